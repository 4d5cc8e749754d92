import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";

import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";

@customElement("pixelbridge-looks-page")
export class LooksPage extends LightElement {
  protected override render(): TemplateResult {
    return html`<section class="card"></section>`;
  }

  static override styles = baseStyles;
}
