// A bridge's palettes to open: the user's own, then the built-in ones.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { gradientOf, toHex } from "../../common/colors";
import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { button } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import "../../components/picker";
import type { Option } from "../../components/picker";
import { matches, searchField, searchStyles } from "../../components/search";
import { baseStyles } from "../../components/styles";
import { fromWritten, sampled, spread, type WrittenStop } from "./gradient";

const SAMPLES = 48;

/** Sends `picked`, with a palette's name, or null for a new one. */
@customElement("pixelbridge-palette-list")
export class PaletteList extends BridgeElement {
  @property({ attribute: false }) value?: string | null;
  @state() private query = "";

  #tiles: { of?: object; and?: object; own: Option[]; builtIn: Option[] } = {
    own: [],
    builtIn: [],
  };

  protected override willUpdate(): void {
    const { palettes, info } = this.bridge.data;
    if (this.#tiles.of === palettes && this.#tiles.and === info) return;
    const written = new Map(Object.entries(info?.own_palettes ?? {}));
    const tiles = Object.entries(palettes).map(([name, colors]) => {
      const own = written.get(name)?.colors as WrittenStop[] | undefined;
      const { stops } = own ? fromWritten(own) : spread(colors);
      const background = gradientOf(sampled(stops, SAMPLES).map(toHex));
      const picture = html`<div class="picture" style="background: ${background}"></div>`;
      return { value: name, label: name, title: name, picture };
    });
    const own = tiles.filter(({ value }) => written.has(value));
    this.#tiles = {
      of: palettes,
      and: info,
      own,
      builtIn: tiles.filter((it) => !own.includes(it)),
    };
  }

  protected override render(): TemplateResult {
    const { own, builtIn } = this.#tiles;
    return html`<section class="card">
      <div class="row">
        ${searchField(t("effects.search_palettes"), this.query, (query) => (this.query = query))}
        ${button(t("palettes.start_new"), () => emit(this, "picked", null), { icon: "plus" })}
      </div>
      ${this.group(t("palettes.own"), own)}
      ${own.length ? nothing : html`<p class="secondary">${t("palettes.none_yet")}</p>`}
      ${this.group(t("palettes.built_in"), builtIn)}
    </section>`;
  }

  private group(heading: string, tiles: Option[]): TemplateResult {
    const found = tiles.filter(({ label }) => matches(this.query, label));
    return html`
      <h3>${heading}</h3>
      <pixelbridge-picker
        kind="tiles"
        label=${heading}
        .options=${found}
        .value=${this.value}
        ?hidden=${!found.length}
        @picked=${({ detail }: CustomEvent<string>) => emit(this, "picked", detail)}
      ></pixelbridge-picker>
      ${
        tiles.length && !found.length
          ? html`<p class="secondary" role="status">${t("effects.no_palette_found")}</p>`
          : nothing
      }
    `;
  }

  static override styles = [
    baseStyles,
    searchStyles,
    css`
      pixelbridge-picker {
        --tallest: 350px;
        --tile-width: 96px;
        --picture-height: 30px;
      }
    `,
  ];
}
