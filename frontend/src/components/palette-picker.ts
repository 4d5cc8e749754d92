// A bridge's palettes, each as its gradient.

import { css, html, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";

import { gradientOf } from "../common/colors";
import { emit } from "../common/events";
import { t } from "../common/localize";
import { BridgeElement } from "./element";
import "./picker";
import type { Option } from "./picker";
import { matches, searchField, searchStyles } from "./search";
import { baseStyles } from "./styles";

const HATCHED = "repeating-linear-gradient(135deg, var(--fill) 0 6px, transparent 0 12px)";

/** Sends `picked`, with a palette's name. */
@customElement("pixelbridge-palette-picker")
export class PalettePicker extends BridgeElement {
  @property() label = "";
  @property({ attribute: false }) value?: string | null;
  /** In one row, which scrolls sideways. */
  @property({ type: Boolean }) compact = false;
  @state() private query = "";

  protected override render(): TemplateResult {
    const { palettes } = this.bridge.data;
    const names = [...new Set(["Default", ...Object.keys(palettes)])].filter((name) =>
      matches(this.query, name),
    );
    const tile = (name: string): Option => {
      const background = Object.hasOwn(palettes, name) ? gradientOf(palettes[name]) : HATCHED;
      const picture = html`<div class="picture" style="background: ${background}"></div>`;
      return { value: name, label: name, title: name, picture };
    };
    return html`
      <div class="row">
        <h3 class="grow">${this.label}</h3>
        ${searchField(t("effects.search_palettes"), this.query, (query) => (this.query = query))}
      </div>
      <pixelbridge-picker
        kind="tiles"
        label=${this.label}
        ?single-row=${this.compact}
        .value=${this.value}
        .options=${guard([palettes, this.query], () => names.map(tile))}
        @picked=${({ detail }: CustomEvent<string>) => emit(this, "picked", detail)}
      ></pixelbridge-picker>
      <p class="secondary" role="status" ?hidden=${names.length > 0}>
        ${t("effects.no_palette_found")}
      </p>
    `;
  }

  static override styles = [
    baseStyles,
    searchStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 10px;
      }
      .search {
        flex: 0 1 190px;
      }
      pixelbridge-picker {
        --tallest: 190px;
        --tile-width: 76px;
        --picture-height: 26px;
      }
    `,
  ];
}
