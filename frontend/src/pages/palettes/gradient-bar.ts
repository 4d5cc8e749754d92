// A gradient with a handle under each stop. The keyboard has one slider: the chosen stop's.

import { css, html, type TemplateResult } from "lit";
import { customElement, property, query, queryAll } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { paint } from "../../common/pixels";
import { LocalizedElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import {
  added,
  type ColorStop,
  looped,
  MOST_STOPS,
  moved,
  removed,
  sampled,
  type Selection,
} from "./gradient";

const SAMPLES = 1024;
const REACH_PX = 22;
const SNAP_PX = 6;
const DRAG_FROM_PX = 3;
const KEY_STEPS: Partial<Record<string, number>> = {
  ...{ ArrowLeft: -0.01, ArrowDown: -0.01, PageDown: -0.1, Home: -1 },
  ...{ ArrowRight: 0.01, ArrowUp: 0.01, PageUp: 0.1, End: 1 },
};

export const percentAt = (stop: ColorStop): number => Number((stop.position * 100).toFixed(2));

/** Sends `edited`, with the new `Selection`. */
@customElement("pixelbridge-gradient-bar")
export class GradientBar extends LocalizedElement {
  @property({ attribute: false }) selection!: Selection;
  @query(".ramp") private ramp!: HTMLCanvasElement;
  @query(".loop") private loop!: HTMLCanvasElement;
  @query(".handles") private slider!: HTMLElement;
  @queryAll(".handle") private handles!: NodeListOf<HTMLElement>;

  #drag?: { from: Selection; x: number; hasMoved: boolean };

  protected override render(): TemplateResult {
    const {
      gradient: { stops },
      index,
    } = this.selection;
    const percent = percentAt(stops[index]);
    return html`
      <canvas class="ramp" aria-hidden="true" @click=${this.add}></canvas>
      <div
        class="handles"
        role="slider"
        tabindex="0"
        aria-valuenow=${percent}
        aria-label=${t("palettes.stop", { number: index + 1, total: stops.length })}
        aria-valuetext=${t("common.percent", { value: percent })}
        @keydown=${this.keyPressed}
        @pointerdown=${this.grab}
        @pointermove=${this.pull}
        @lostpointercapture=${() => (this.#drag = undefined)}
      >
        ${stops.map(({ color, position }, at) => {
          // Two at one position stand on either side of their edge.
          const side =
            Number(stops[at - 1]?.position === position) -
            Number(stops[at + 1]?.position === position);
          const style = { left: `${position * 100}%`, backgroundColor: color, "--side": side };
          return html`<div
            class="handle ${at === index ? "chosen" : ""}"
            style=${styleMap(style)}
          ></div>`;
        })}
      </div>
      <div class="row hint">
        ${t("palettes.repeated")}<canvas class="loop grow" aria-hidden="true"></canvas>
      </div>
    `;
  }

  protected override updated(): void {
    const { gradient } = this.selection;
    paint(this.ramp, SAMPLES, 1, Uint8Array.from(sampled(gradient.stops, SAMPLES).flat()));
    const round = sampled(looped(gradient), SAMPLES / 2).flat();
    paint(this.loop, SAMPLES, 1, Uint8Array.from([...round, ...round]));
  }

  private readonly add = (event: MouseEvent): void => {
    const { gradient } = this.selection;
    if (gradient.stops.length >= MOST_STOPS) return;
    const { left, width } = this.ramp.getBoundingClientRect();
    emit(this, "edited", added(gradient, Number(((event.clientX - left) / width).toFixed(2))));
    this.slider.focus();
  };

  private readonly grab = (event: PointerEvent): void => {
    const distances = [...this.handles].map((handle) => {
      const { left, width } = handle.getBoundingClientRect();
      return Math.abs(left + width / 2 - event.clientX);
    });
    const nearest = Math.min(...distances);
    if (event.button !== 0 || nearest > REACH_PX) return;
    const from = { ...this.selection, index: distances.indexOf(nearest) };
    this.#drag = { from, x: event.clientX, hasMoved: false };
    this.slider.setPointerCapture(event.pointerId);
    emit(this, "edited", from);
  };

  private readonly pull = (event: PointerEvent): void => {
    const drag = this.#drag;
    if (!drag) return;
    drag.hasMoved ||= Math.abs(event.clientX - drag.x) >= DRAG_FROM_PX;
    if (!drag.hasMoved) return;
    const {
      gradient: { stops },
      index,
    } = drag.from;
    const width = this.ramp.clientWidth;
    const place = stops[index].position + (event.clientX - drag.x) / width;
    const near = stops.find(
      (it, at) => at !== index && Math.abs(it.position - place) * width < SNAP_PX,
    );
    emit(this, "edited", moved(drag.from, near?.position ?? Number(place.toFixed(2))));
  };

  private readonly keyPressed = (event: KeyboardEvent): void => {
    const { selection } = this;
    const step = KEY_STEPS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (step) {
      emit(
        this,
        "edited",
        moved(selection, selection.gradient.stops[selection.index].position + step),
      );
    } else if (event.key === "Delete" || event.key === "Backspace") {
      emit(this, "edited", removed(selection));
    } else return;
    event.preventDefault();
  };

  static override styles = [
    baseStyles,
    css`
      :host {
        padding: 0 12px;
        direction: ltr;
      }
      canvas {
        display: block;
        outline: 1px solid var(--divider-color);
      }
      .ramp {
        width: 100%;
        height: 56px;
        border-radius: 8px;
        cursor: copy;
      }
      .loop {
        width: 0;
        height: 10px;
        border-radius: 5px;
      }
      .handles {
        position: relative;
        isolation: isolate;
        height: 48px;
        margin: 0 -24px;
        outline: 0;
        border: solid transparent;
        border-width: 0 24px;
        touch-action: none;
        user-select: none;
      }
      .handle {
        position: absolute;
        top: 10px;
        width: 22px;
        height: 28px;
        border-radius: 7px;
        cursor: ew-resize;
        translate: calc(var(--side) * 55% - 50%);
        border: 2px solid var(--card-background-color);
        box-shadow: 0 0 0 1px var(--secondary-text-color);
        forced-color-adjust: none;
      }
      .handle::before {
        content: "";
        position: absolute;
        bottom: calc(100% + 3px);
        left: calc(50% - 1px - var(--side) * 8px);
        width: 2px;
        height: 9px;
        background: var(--secondary-text-color);
      }
      .chosen {
        z-index: 1;
        box-shadow: 0 0 0 3px var(--primary-color);
      }
      :focus-visible .chosen {
        outline: 2px solid var(--primary-text-color);
        outline-offset: 4px;
      }
    `,
  ];
}
