// A wide slider with its label inside, like those of Home Assistant's tiles.

import { css, html, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";

import { emit } from "../common/events";
import { t } from "../common/localize";
import { LocalizedElement } from "./element";
import { baseStyles } from "./styles";

const SEND_EVERY_MS = 150;
const SETTLE_MS = 1000;
const SLIDE_FROM_PX = 8;

export const percentOf = (level: number): number =>
  level ? Math.max(1, Math.round(level / 2.55)) : 0;
export const asPercentage = (level: number): string =>
  t("common.percent", { value: percentOf(level) });

/** Sends `moved`, with the value, while it is being dragged. `--color` colours it.
 *
 * With the attribute `scale`, it shows the gradient `--scale` and a mark in place of a filled bar.
 */
@customElement("pixelbridge-slider")
export class Slider extends LocalizedElement {
  @property() label = "";
  /** Null while the parts of a light disagree on it, and undefined if it has none. */
  @property({ attribute: false }) value?: number | null;
  @property({ type: Number }) min = 0;
  @property({ type: Number }) max = 255;
  @property({ type: Number }) step = 1;
  @property({ attribute: false }) describe: (value: number) => string = asPercentage;

  /** Shown in place of `value`, as echoes of earlier positions would pull it from under the finger. */
  @state() private held?: number;
  #sendTimer?: number;
  #settleTimer?: number;
  /** A finger that may only be scrolling the page. The browser moves the slider as it lands. */
  #finger?: { x: number; y: number; value?: number };

  protected override render(): TemplateResult {
    const { min, max } = this;
    const value = this.held ?? this.value;
    const text =
      value === null ? t("common.mixed") : value === undefined ? "–" : this.describe(value);
    const filled = (100 * ((value ?? min) - min)) / (max - min);
    return html`<div
      class="slider ${typeof value === "number" ? "" : "unset"}"
      style="--filled: ${filled}%"
    >
      <input
        type="range"
        min=${min}
        max=${max}
        step=${this.step}
        aria-label=${this.label}
        aria-valuetext=${text}
        .value=${live(String(value ?? (min + max) / 2))}
        @input=${this.moved}
        @pointerdown=${this.pressed}
        @pointermove=${this.pulled}
        @pointerup=${this.followFinger}
        @touchend=${this.forgetFinger}
        @touchcancel=${this.forgetFinger}
      />
      <div aria-hidden="true"><span class="ellipsis">${this.label}</span><span>${text}</span></div>
    </div>`;
  }

  private readonly pressed = ({ pointerType, x, y }: PointerEvent): void => {
    this.#finger = pointerType === "touch" ? { x, y } : undefined;
  };

  private readonly pulled = ({ x, y }: PointerEvent): void => {
    const from = this.#finger;
    if (from && Math.abs(x - from.x) > Math.max(SLIDE_FROM_PX, Math.abs(y - from.y)))
      this.followFinger();
  };

  private readonly followFinger = (): void => {
    const value = this.#finger?.value;
    this.#finger = undefined;
    if (value !== undefined) this.hold(value);
  };

  private readonly forgetFinger = (): void => {
    this.#finger = undefined;
    this.requestUpdate();
  };

  private readonly moved = (event: Event): void => {
    const value = (event.target as HTMLInputElement).valueAsNumber;
    if (this.#finger) this.#finger.value = value;
    else this.hold(value);
  };

  private hold(value: number): void {
    this.held = value;
    if (this.#sendTimer === undefined)
      this.#sendTimer = setTimeout(() => {
        this.#sendTimer = undefined;
        emit(this, "moved", this.held);
      }, SEND_EVERY_MS);
    clearTimeout(this.#settleTimer);
    this.#settleTimer = setTimeout(() => (this.held = undefined), SETTLE_MS);
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        --color: var(--primary-color);
      }
      .slider {
        position: relative;
        height: 42px;
        border-radius: var(--radius);
        direction: ltr;
        background:
          linear-gradient(
            90deg,
            color-mix(in srgb, var(--color) 38%, transparent) var(--filled),
            transparent 0
          ),
          color-mix(in srgb, var(--color) 12%, transparent);
      }
      :host([scale]) .slider {
        --mark: max(var(--filled), 4px);
        background:
          linear-gradient(
              90deg,
              transparent calc(var(--mark) - 4px),
              var(--primary-text-color) 0 var(--mark),
              transparent 0
            )
            bottom / 100% 8px no-repeat,
          var(--scale);
      }
      :host([scale]) .slider.unset {
        --mark: 0px;
      }
      .slider:has(:focus-visible) {
        outline: 2px solid var(--primary-text-color);
      }
      input {
        width: 100%;
        height: 100%;
        opacity: 0;
        cursor: pointer;
        touch-action: pan-y;
      }
      .slider div {
        position: absolute;
        inset: 0 12px;
        display: flex;
        align-items: center;
        gap: 8px;
        justify-content: space-between;
        pointer-events: none;
      }
      span:last-child {
        flex: none;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];
}
