// For a light with warm and cold white: its colour temperature, or the level of each white.

import { css, html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";

import { t } from "../common/localize";
import type { Color, LightState } from "../data/types";
import { NO_EFFECT } from "./effect-words";
import { LightElement } from "./element";
import { turnOn } from "./light-state";
import "./slider";

const MIN_KELVIN = 2000;
const MAX_KELVIN = 6500;
const BLACK = { r: 0, g: 0, b: 0, c: 0, w: 0 };

@customElement("pixelbridge-white-controls")
export class WhiteControls extends LightElement {
  /** What was last sent, so that a second slider moved before the answer keeps the first. */
  #sent?: { during?: LightState; color: Required<Color> };

  // A light has a temperature or levels, never both. One whose parts differ has neither.
  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const state = bridge.stateOf(light);
    const isPlain = state?.effect === NO_EFFECT;
    const levels = isPlain && !state.color_temp ? state.color : undefined;
    const white = (channel: "c" | "w", label: string): TemplateResult => {
      const moved = ({ detail }: CustomEvent<number>): void => {
        const before = this.#sent?.during === state ? this.#sent?.color : levels;
        this.#sent = { during: state, color: { ...BLACK, ...before, [channel]: detail } };
        const { r, g, b, c, w } = this.#sent.color;
        turnOn(bridge, light, { effect: NO_EFFECT, rgbww_color: [r, g, b, c, w] });
      };
      return html`<pixelbridge-slider
        class=${channel}
        label=${label}
        .value=${isPlain ? levels?.[channel] : null}
        @moved=${moved}
      ></pixelbridge-slider>`;
    };
    return html`
      <pixelbridge-slider
        scale
        label=${t("controls.temperature")}
        min=${MIN_KELVIN}
        max=${MAX_KELVIN}
        step="50"
        .describe=${(kelvin: number) => `${kelvin} K`}
        .value=${isPlain ? (state.color_temp ?? undefined) : null}
        @moved=${({ detail }: CustomEvent<number>) =>
          turnOn(bridge, light, { effect: NO_EFFECT, color_temp_kelvin: detail })}
      ></pixelbridge-slider>
      ${white("w", t("controls.warm"))} ${white("c", t("controls.cold"))}
    `;
  }

  static override styles = css`
    :host {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      gap: 12px;
    }
    .w {
      --color: #ffa24d;
    }
    .c {
      --color: #7fb4ff;
    }
    [scale] {
      grid-column: 1 / -1;
      --scale: linear-gradient(90deg, #ff8a1266, #ffd9b066, #a6c8ff66);
    }
  `;
}
