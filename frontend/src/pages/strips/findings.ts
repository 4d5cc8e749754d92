// What needs attention on the bridge, in the user's language if the bridge has it.

import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";

import { language, t } from "../../common/localize";
import { notice } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import type { Finding } from "../../data/types";
import { findingNotice } from "./advice";

@customElement("pixelbridge-bridge-findings")
export class BridgeFindings extends BridgeElement {
  /** Until they come, or if they do not, the English ones of `info` show. */
  @state() private translated?: Finding[];

  #asked = "";

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { online, info } = this.bridge.data;
    const asking = JSON.stringify([language(), online, info?.findings]);
    if (asking === this.#asked) return;
    this.#asked = asking;
    this.translated = undefined;
    const isWorthAsking = info?.languages && info.findings.length && language() !== "en";
    if (online && isWorthAsking) void this.ask(asking);
  }

  private async ask(asking: string): Promise<void> {
    const answer = await this.bridge
      .request<{ findings: Finding[] }>("findings/get")
      .catch(() => undefined);
    if (asking === this.#asked) this.translated = answer?.findings;
  }

  protected override render(): TemplateResult {
    const findings = this.translated ?? this.bridge.data.info?.findings ?? [];
    if (!findings.length) return notice("success", t("strips.all_well"));
    return html`${findings.map(findingNotice)}`;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];
}
