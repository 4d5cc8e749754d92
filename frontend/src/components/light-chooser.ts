// Chooses one of many lights in a single row: from a list, or by stepping to a neighbour.

import { css, html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";

import { fire, valueOf } from "../common/events";
import { t } from "../common/localize";
import type { Light } from "../data/types";
import { iconButton } from "./controls";
import { LightElement } from "./element";
import { baseStyles } from "./styles";

const INDENT = "\u2003";

/** Fires `light-picked`, with an id. */
@customElement("pixelbridge-light-chooser")
export class LightChooser extends LightElement {
  protected override render(): TemplateResult {
    const { lights } = this.bridge.data;
    const at = lights.findIndex(({ id }) => id === this.light.id);
    const step = (by: number) => () =>
      fire(this, "light-picked", lights.at((at + by) % lights.length)?.id);
    const option = ({ id, name, strip }: Light): TemplateResult =>
      html`<option value=${id}>${strip ? INDENT : ""}${name}</option>`;
    return html`
      <select
        aria-label=${t("common.light")}
        @change=${(event: Event) => fire(this, "light-picked", valueOf(event))}
      >
        ${guard([lights], () => repeat(lights, ({ id }) => id, option))}
      </select>
      ${iconButton("chevron-left", t("controls.previous_light"), step(-1))}
      ${iconButton("chevron-right", t("controls.next_light"), step(1))}
    `;
  }

  protected override updated(): void {
    const select = this.renderRoot.querySelector("select");
    if (select && select.value !== this.light.id) select.value = this.light.id;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        align-items: center;
      }
      select {
        flex: 1;
        min-width: 0;
        height: 40px;
        margin-inline-end: 4px;
        padding: 0 8px;
        cursor: pointer;
        border-inline-end: 8px solid transparent;
        border-radius: var(--radius);
        background: var(--fill);
        font-size: 16px;
        text-overflow: ellipsis;
      }
    `,
  ];
}
