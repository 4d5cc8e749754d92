import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";

import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";

@customElement("pixelbridge-strips-page")
export class StripsPage extends BridgeElement {
  protected override render(): TemplateResult {
    return html`<section class="card"></section>`;
  }

  static override styles = baseStyles;
}
