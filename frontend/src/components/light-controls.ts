// Brightness, and the plain colours and whites that a light shows while no effect runs.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";

import { rgbOf } from "../common/colors";
import { valueOf } from "../common/events";
import { t } from "../common/localize";
import type { LightState } from "../data/types";
import { colorInputStyles } from "./color-input";
import { NO_EFFECT } from "./effect-words";
import { LightElement } from "./element";
import { colorOf, isOn, turnOn } from "./light-state";
import "./picker";
import "./slider";
import { baseStyles } from "./styles";
import "./white-controls";

// A value is a colour, or a colour temperature in kelvin.
const SWATCHES = [
  { name: "warm_white", value: "2700", shown: "#ffc98a" },
  { name: "daylight", value: "6500", shown: "#f4f6ff" },
  { name: "red", value: "#ff0000" },
  { name: "orange", value: "#ff8000" },
  { name: "green", value: "#00ff00" },
  { name: "blue", value: "#0000ff" },
  { name: "purple", value: "#a000ff" },
];

@customElement("pixelbridge-light-controls")
export class LightControls extends LightElement {
  protected override render(): TemplateResult | typeof nothing {
    const { bridge, light } = this;
    const state = bridge.stateOf(light);
    if (!state) return nothing;
    // Colours stay while the segments differ, when the effect is "Mixed", but none is chosen then.
    const hasEffect = bridge.data.effects.some(({ name }) => name === state.effect);
    return html`
      <pixelbridge-slider
        label=${t("controls.brightness")}
        class=${isOn(bridge, light) ? "on" : ""}
        min="1"
        .value=${state.brightness}
        @moved=${({ detail }: CustomEvent<number>) => turnOn(bridge, light, { brightness: detail })}
      ></pixelbridge-slider>
      ${hasEffect ? nothing : this.colors(state)}
      ${
        hasEffect || !light.whites
          ? nothing
          : html`<pixelbridge-white-controls
              .bridge=${bridge}
              .light=${light}
            ></pixelbridge-white-controls>`
      }
    `;
  }

  private colors(state: LightState): TemplateResult {
    const color = colorOf(state);
    const options = SWATCHES.map(({ name, value, shown = value }) => {
      const label = t(`controls.swatch.${name}`);
      return {
        value,
        label,
        title: label,
        picture: html`<div class="picture" style="background: ${shown}"></div>`,
      };
    });
    return html`<div class="row">
      <pixelbridge-picker
        class="grow"
        kind="swatches"
        label=${t("controls.color")}
        .options=${options}
        .value=${state.effect === NO_EFFECT ? String(state.color_temp ?? color) : null}
        @picked=${({ detail }: CustomEvent<string>) => this.setColor(detail)}
      ></pixelbridge-picker>
      <input
        type="color"
        class="wheel"
        title=${t("controls.another_color")}
        aria-label=${t("controls.another_color")}
        .value=${color}
        @change=${(event: Event) => this.setColor(valueOf(event))}
      />
    </div>`;
  }

  private setColor(value: string): void {
    const color = value.startsWith("#")
      ? { rgb_color: rgbOf(value) }
      : { color_temp_kelvin: Number(value) };
    turnOn(this.bridge, this.light, { effect: NO_EFFECT, ...color });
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
      pixelbridge-slider {
        --color: var(--secondary-text-color);
      }
      pixelbridge-slider.on {
        --color: var(--active);
      }
      /* As wide as the gaps between the swatches. */
      .row {
        gap: max(4px, (100% - 8 * 32px) / 7);
      }
    `,
  ];
}
