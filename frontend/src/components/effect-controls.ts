// The controls that an effect has, under the names it gives them.

import { css, html, noChange, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";

import { toHex } from "../common/colors";
import { emit, valueOf } from "../common/events";
import { t } from "../common/localize";
import type { Controls, Effect } from "../data/types";
import { colorInputStyles } from "./color-input";
import { button } from "./controls";
import { controlLabel } from "./effect-words";
import { BridgeElement } from "./element";
import "./palette-picker";
import "./picker";
import type { Option } from "./picker";
import "./slider";
import { baseStyles } from "./styles";

const DEFAULTS: Controls = {
  ...{ speed: 128, intensity: 128, palette: "Default", colors: [], reverse: false },
  ...{ text: "", duration: 0, music: "off", picture: "" },
};
const MUSIC = ["off", "pace", "brightness", "both"];
// This palette is made of the light's `colors`, whichever effect draws it.
const MY_COLORS = "My Colors";
const MY_COLOR_LABELS = ["Color", "Second color", "Third color"];

/** Sends `adjusted`, with the keys that changed, and nothing to the bridge. */
@customElement("pixelbridge-effect-controls")
export class EffectControls extends BridgeElement {
  /** An effect, or its name. */
  @property({ attribute: false }) effect?: Effect | string;
  /** A light's state, or a layer. A key that is left out has its default. */
  @property({ attribute: false }) values: Partial<Controls> = {};
  /** What the effect draws with until it is given colours. */
  @property() color = "#ffffff";
  /** Keys to have no control for. */
  @property({ attribute: false }) without: readonly string[] = [];
  @property({ type: Boolean }) compact = false;

  protected override render(): TemplateResult {
    const values = { ...DEFAULTS, ...this.values };
    const labels = this.labels(values);
    const control = (key: keyof Controls, draw: (label: string) => unknown): unknown => {
      const label = labels[key];
      return label && !this.without.includes(key) ? draw(controlLabel(String(label))) : nothing;
    };
    const music = MUSIC.map((value) => ({ value, label: t(`effects.music.${value}`) }));
    return html`
      ${control("speed", (label) => this.slider("speed", label, values.speed))}
      ${control("intensity", (label) => this.slider("intensity", label, values.intensity))}
      ${control("music", () => this.chips("music", t("effects.follow_music"), music, values.music))}
      ${control("text", (label) => this.text(label, values.text))}
      ${control("picture", (label) => this.pictures(label, values.picture))}
      ${control("duration", (label) => this.duration(label, values.duration))}
      ${control(
        "palette",
        (label) =>
          html`<pixelbridge-palette-picker
            .bridge=${this.bridge}
            label=${label}
            ?compact=${this.compact}
            .value=${values.palette}
            @picked=${this.sender("palette")}
          ></pixelbridge-palette-picker>`,
      )}
      ${control("colors", () => this.colors([labels.colors ?? []].flat(), values.colors ?? []))}
    `;
  }

  protected override updated(): void {
    this.hidden = !this.renderRoot.querySelector(":not(style)");
  }

  private labels(values: Controls): NonNullable<Effect["controls"]> {
    const { effects, audio } = this.bridge.data;
    const effect =
      typeof this.effect === "string"
        ? effects.find(({ name }) => name === this.effect)
        : this.effect;
    const labels = { ...effect?.controls };
    // An effect of the family Music follows it already, so there the choice shows only to be undone.
    if (audio && effect && (effect.family !== "Music" || values.music !== "off"))
      labels.music = "Music";
    if (labels.palette && values.palette === MY_COLORS) labels.colors ??= MY_COLOR_LABELS;
    return labels;
  }

  private adjust(key: string, value: unknown): void {
    emit(this, "adjusted", { [key]: value });
  }

  private sender(key: string): (event: CustomEvent<unknown>) => void {
    return ({ detail }) => this.adjust(key, detail);
  }

  /** It has its entity's name and scale, and then what it means to this effect. */
  private slider(
    key: "speed" | "intensity",
    meaning: string,
    value: number | null,
  ): TemplateResult {
    const name = t(`effects.control.${key}`);
    return html`<pixelbridge-slider
      label=${meaning === name ? name : `${name} · ${meaning}`}
      .value=${value}
      .describe=${String}
      @moved=${this.sender(key)}
    ></pixelbridge-slider>`;
  }

  private chips(
    key: string,
    label: string,
    options: Option[],
    value?: string | null,
  ): TemplateResult {
    return html`<div class="group">
      <h3>${label}</h3>
      <pixelbridge-picker
        label=${label}
        .options=${options}
        .value=${value}
        @picked=${this.sender(key)}
      ></pixelbridge-picker>
    </div>`;
  }

  private pictures(label: string, value?: string | null): TemplateResult {
    const options = this.bridge.data.saved_pictures.map((name) => ({ value: name, label: name }));
    return options.length
      ? this.chips("picture", label, options, value)
      : html`<div class="group">
          <h3>${label}</h3>
          <p class="secondary">${t("effects.no_pictures")}</p>
        </div>`;
  }

  /** A value from the bridge never replaces what someone is typing. */
  private unlessTyping(key: string, value: string | number | null): unknown {
    return this.renderRoot.querySelector(`input[name=${key}]:focus`)
      ? noChange
      : live(String(value || ""));
  }

  private text(label: string, value: string | null): TemplateResult {
    return html`<label class="field"
      ><span>${label}</span>
      <input
        name="text"
        maxlength="500"
        autocomplete="off"
        .value=${this.unlessTyping("text", value)}
        @change=${(event: Event) => this.adjust("text", valueOf(event))}
        @blur=${() => this.requestUpdate()}
      />
    </label>`;
  }

  private duration(label: string, value: number | null): TemplateResult {
    return html`<label class="field"
      ><span>${t("effects.in_seconds", { label })}</span>
      <input
        name="duration"
        type="number"
        min="0"
        step="any"
        placeholder=${t("effects.own_duration")}
        .value=${this.unlessTyping("duration", value)}
        @blur=${() => this.requestUpdate()}
        @change=${(event: Event) => this.adjust("duration", Number(valueOf(event)))}
      />
    </label>`;
  }

  private colors(labels: string[], chosen: NonNullable<Controls["colors"]>): TemplateResult {
    const shown = labels.map((_, index) =>
      index < chosen.length ? toHex(chosen[index]) : this.color,
    );
    // The list has no gaps, so choosing one colour also fixes those before it.
    const choose = (index: number): void => {
      const inputs = [...this.renderRoot.querySelectorAll<HTMLInputElement>("input[type=color]")];
      this.adjust(
        "colors",
        inputs.slice(0, Math.max(chosen.length, index + 1)).map(({ value }) => value),
      );
    };
    return html`<div class="row wrap colors">
      ${labels.map(
        (label, index) =>
          html`<label class="row">
            <input
              type="color"
              class=${index > 0 && index >= chosen.length ? "wheel" : ""}
              .value=${shown[index]}
              @change=${() => choose(index)}
            />${controlLabel(label)}</label
          >`,
      )}
      ${chosen.length ? button(t("effects.reset"), () => this.adjust("colors", []), { kind: "plain" }) : nothing}
    </div>`;
  }

  static override styles = [
    baseStyles,
    colorInputStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      .group {
        display: flex;
        flex-direction: column;
        gap: 8px;
      }
      .colors {
        column-gap: 16px;
      }
    `,
  ];
}
