// What `pixelbridge check` and `doctor` say of a strip, kept current as its keys change.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { formatNumber, language, t } from "../../common/localize";
import { notice } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { Finding } from "../../data/types";
import { amps } from "./setup";

const TYPING_MS = 250;

interface Advice {
  figures: {
    supply_v: number;
    full_white_ma: number;
    white_share: number;
    buy_a: number;
    fps: number;
  };
  warnings: string[];
  notes: string[];
  findings: Finding[];
}

export const findingNotice = ({ severity, message, fix }: Finding): TemplateResult =>
  notice(severity, `${message} ${fix}`);

@customElement("pixelbridge-strip-advice")
export class StripAdvice extends BridgeElement {
  /** The keys of `strip/check`. */
  @property({ attribute: false }) keys: object = {};
  @state() private advice?: Advice;
  @state() private refusal?: string;

  #asked = "";
  #timer?: number;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { online, info } = this.bridge.data;
    const asking = JSON.stringify([this.keys, language(), online, info?.findings]);
    if (asking === this.#asked || !online) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.ask(asking), this.#asked ? TYPING_MS : 0);
    this.#asked = asking;
  }

  private async ask(asking: string): Promise<void> {
    let advice: Advice | undefined, refusal: string | undefined;
    try {
      advice = await this.bridge.request<Advice>("strip/check", this.keys);
    } catch (error) {
      refusal = asRefusal(error).message;
    }
    if (asking === this.#asked) Object.assign(this, { advice, refusal });
  }

  protected override render(): TemplateResult {
    if (!this.advice)
      return this.refusal
        ? notice("error", this.refusal)
        : html`<p class="secondary">${t("common.loading")}</p>`;
    const { figures, warnings, notes, findings } = this.advice;
    const shown = [
      [t("strips.full_white"), amps(figures.full_white_ma)],
      [
        t("strips.white_share"),
        t("common.percent", { value: Math.round(100 * figures.white_share) }),
      ],
      [
        t("strips.supply_needed"),
        `${formatNumber(figures.supply_v)} V, ${amps(1000 * figures.buy_a)}`,
      ],
      [t("strips.fps"), formatNumber(figures.fps, 0)],
    ];
    return html`<div class="stack">
      <dl>
        ${shown.map(
          ([name, figure]) =>
            html`<div>
              <dt class="hint">${name}</dt>
              <dd>${figure}</dd>
            </div>`,
        )}
      </dl>
      ${findings.map(findingNotice)} ${warnings.map((text) => notice("warning", text))}
      ${findings.length + warnings.length ? nothing : notice("success", t("strips.all_well"))}
      ${
        notes.length
          ? html`<details>
              <summary>${t("strips.notes")}</summary>
              ${notes.map((text) => html`<p class="hint">${text}</p>`)}
            </details>`
          : nothing
      }
    </div>`;
  }

  static override styles = [
    baseStyles,
    css`
      dl {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 12px;
        margin: 0;
      }
      dd {
        margin: 0;
        font-size: 18px;
      }
      details p {
        margin-top: 8px;
      }
    `,
  ];
}
