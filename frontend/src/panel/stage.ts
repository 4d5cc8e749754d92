// The top of every page of the panel: the live view, and which light the page is about.

import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";

import { fire } from "../common/events";
import { t } from "../common/localize";
import { selectField } from "../components/controls";
import { LightElement } from "../components/element";
import "../components/live-view";
import { baseStyles } from "../components/styles";

@customElement("pixelbridge-stage")
export class Stage extends LightElement {
  protected override render(): TemplateResult {
    const choices = this.bridge.data.lights.map(({ id, name }) => ({ value: id, label: name }));
    return html`<div class="stack">
      <pixelbridge-live-view .bridge=${this.bridge} .light=${this.light}></pixelbridge-live-view>
      ${selectField(t("common.light"), this.light.id, choices, (id) => fire(this, "light-picked", id))}
    </div>`;
  }

  static override styles = baseStyles;
}
