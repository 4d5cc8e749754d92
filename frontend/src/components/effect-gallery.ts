// The effects of a light, each as a picture that the bridge draws.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";

import { emit, valueOf } from "../common/events";
import { language, t } from "../common/localize";
import type { Effect } from "../data/types";
import { type Choice, icon } from "./controls";
import "./effect-picture";
import { descriptionOf, effectName, familyName, NO_EFFECT } from "./effect-words";
import { LightElement } from "./element";
import { colorOf } from "./light-state";
import "./look-picture";
import "./picker";
import type { Option } from "./picker";
import { matches, searchField, searchStyles } from "./search";
import { baseStyles } from "./styles";

// No family has these names.
const ALL = "";
const FAVOURITES = "*";
// Favourites may name looks, which are listed as a family of their own.
const LOOKS = "Looks";

/** Sends `picked`, with an effect's name or "off". It shows every effect that suits the light. */
@customElement("pixelbridge-effect-gallery")
export class EffectGallery extends LightElement {
  /** The chosen effect, or several. */
  @property({ attribute: false }) value?: string | readonly string[] | null;
  /** Shows what the light's entity offers: only its favourites, if it has some. */
  @property({ type: Boolean }) offered = false;
  /** For choosing favourites: it leaves out "off", and adds the looks. */
  @property({ type: Boolean }) marking = false;
  /** Names to leave out. */
  @property({ attribute: false }) without: readonly string[] = [];

  @state() private family = ALL;
  @state() private query = "";

  protected override render(): TemplateResult {
    const { effects, effect_lists, looks, online } = this.bridge.data;
    const all = this.listed();
    const groups = this.groups(all);
    const family = groups.some(({ value }) => value === this.family) ? this.family : ALL;
    const shown = all.filter((each) => this.isIn(family, each) && this.isFound(each));
    const inputs = [effects, effect_lists, looks, online, this.light, this.offered, this.marking];
    return html`
      <div class="row">
        ${searchField(t("effects.search"), this.query, (query) => (this.query = query))}
        <select
          aria-label=${t("effects.family")}
          ?hidden=${groups.length < 3}
          @change=${(event: Event) => (this.family = valueOf(event))}
        >
          ${groups.map(
            ({ value, label }) =>
              html`<option value=${value} .selected=${live(value === family)}>${label}</option>`,
          )}
        </select>
      </div>
      <pixelbridge-picker
        kind="tiles"
        label=${t("effects.effects")}
        .value=${this.value}
        style="--solid: ${colorOf(this.bridge.stateOf(this.light))}"
        .options=${guard([...inputs, this.without.join(), family, this.query, language()], () => this.tiles(shown))}
        @picked=${({ detail }: CustomEvent<string>) => emit(this, "picked", detail)}
      ></pixelbridge-picker>
      <p class="empty" role="status" ?hidden=${shown.length > 0}>${t("effects.none_found")}</p>
    `;
  }

  private listed(): Effect[] {
    const { light } = this;
    const { effects, effect_lists, looks } = this.bridge.data;
    const byName = new Map(effects.map((effect) => [effect.name, effect]));
    // An older bridge does not say which effects suit a light.
    const suited =
      effect_lists.at(light.effect_list) ??
      effects.filter(({ matrix }) => light.height > 1 || !matrix).map(({ name }) => name);
    const names =
      this.offered && light.effects.length ? light.effects : [...suited, ...light.effects];
    const listed = [...new Set(names)].flatMap((name) => byName.get(name) ?? []);
    const isFavourite = (name: string): boolean => light.effects.includes(name);
    const ownLooks = looks
      .filter(
        ({ name, lights }) => isFavourite(name) || (this.marking && lights.includes(light.id)),
      )
      .filter(({ name }) => (this.offered || this.marking) && !byName.has(name))
      .map(({ name }) => ({ name, family: LOOKS }));
    return [...ownLooks, ...listed].filter(({ name }) => !this.without.includes(name));
  }

  private groups(effects: Effect[]): Choice[] {
    const families = [...new Set(effects.flatMap(({ family }) => family ?? []))]
      .map((value) => ({ value, label: familyName(value) }))
      .sort((a, b) => a.label.localeCompare(b.label, language()));
    const hasFavourites = !this.offered && this.light.effects.length > 0;
    return [
      { value: ALL, label: t("effects.all") },
      ...(hasFavourites ? [{ value: FAVOURITES, label: t("effects.favourites") }] : []),
      ...families,
    ];
  }

  private isIn(group: string, { name, family }: Effect): boolean {
    return group === FAVOURITES ? this.light.effects.includes(name) : [ALL, family].includes(group);
  }

  private isFound(effect: Effect): boolean {
    const { name, family = "", description } = effect;
    return (
      !this.query ||
      matches(this.query, name, family, familyName(family), description, descriptionOf(effect))
    );
  }

  private tiles(effects: Effect[]): Option[] {
    const isNamed = ({ name }: Effect): number => Number(matches(this.query, name));
    if (this.query) effects.sort((a, b) => isNamed(b) - isNamed(a));
    const tiles = effects.map((effect) => this.tile(effect));
    if (this.marking || this.query || this.without.includes(NO_EFFECT)) return tiles;
    const picture = html`<div class="picture" style="background: var(--solid)"></div>`;
    return [{ value: NO_EFFECT, label: effectName(NO_EFFECT), picture }, ...tiles];
  }

  private tile(effect: Effect): Option {
    const { bridge } = this;
    const { name, strobe, family } = effect;
    const look = family === LOOKS && bridge.data.looks.find((each) => each.name === name);
    const picture = html`${
        look
          ? html`<pixelbridge-look-picture
              class="picture look"
              .bridge=${bridge}
              .look=${look}
            ></pixelbridge-look-picture>`
          : html`<pixelbridge-effect-picture
              class="picture"
              .bridge=${bridge}
              .effect=${name}
              .edition=${bridge.data.online && bridge.data.effects}
            ></pixelbridge-effect-picture>`
      }<span class="marks"
        >${strobe ? html`<small>${t("effects.flashes")}</small>` : nothing}${
          family === "Music" ? icon("music-note") : nothing
        }${!this.offered && this.light.effects.includes(name) ? icon("star") : nothing}</span
      >`;
    return { value: name, label: name, title: descriptionOf(effect), picture };
  }

  static override styles = [
    baseStyles,
    searchStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      select {
        max-width: 42%;
        height: 36px;
        text-overflow: ellipsis;
        cursor: pointer;
      }
      pixelbridge-picker {
        --tallest: var(--gallery-height, 212px);
      }
      .empty {
        padding: 0 0 12px;
      }
    `,
  ];
}
