// The page for cutting a strip into segments, and for saying what shape a light has.

import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import "./segments-card";
import "./shape-card";

@customElement("pixelbridge-layout-page")
export class LayoutPage extends LightElement {
  protected override render(): TemplateResult {
    const { bridge, light } = this;
    return html`<div class="columns">
      <pixelbridge-segments-card .bridge=${bridge} .light=${light}></pixelbridge-segments-card>
      ${keyed(
        light.id,
        html`<pixelbridge-shape-card .bridge=${bridge} .light=${light}></pixelbridge-shape-card>`,
      )}
    </div>`;
  }

  static override styles = baseStyles;
}
