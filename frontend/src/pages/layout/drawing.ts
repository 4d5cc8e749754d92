// A light's pixels as dots on their wire. One can be picked, and moved.

import { css, html, nothing, type PropertyValues, svg, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";

import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { clamp } from "../../common/pixels";
import { numberField, selectField } from "../../components/controls";
import { LocalizedElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import type { Place } from "./places";

export interface Move {
  row: number;
  place: Place;
}

/** A frame of a video, whose longer side is 1. */
export interface Backdrop {
  url: string;
  width: number;
  height: number;
}

// The axes that run across and down the drawing.
const SIDES: Record<string, [number, number]> = { front: [0, 1], side: [2, 1] };
const ARROWS: Partial<Record<string, [number, number]>> = {
  ...{ ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] },
};
const PAGE_STEPS: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1 };
const MARGIN = 0.06;
const KEY_STEP = 0.005;
const SHIFTED_KEY_STEP = 0.05;
const PICKS_WITHIN_PX = 24;

/** While `movable`, it sends `moved` with a `Move`. */
@customElement("pixelbridge-map-drawing")
export class MapDrawing extends LocalizedElement {
  @property({ attribute: false }) places: (Place | null)[] = [];
  @property({ attribute: false }) guessed: ReadonlySet<number> = new Set();
  @property({ attribute: false }) backdrop?: Backdrop;
  @property({ type: Boolean }) movable = false;

  @state() private row?: number;
  @state() private side = "front";
  @query(".paper") private paper!: HTMLElement;

  #box = { left: 0, top: 0, width: 1, height: 1 };
  /** From the pointer to the pixel that it drags. */
  #grip?: [number, number];

  private get isSolid(): boolean {
    return this.places.some((place) => place?.[2]);
  }

  private get axes(): [number, number] {
    return SIDES[this.isSolid ? this.side : "front"];
  }

  private flat(row: number | undefined): [number, number] | undefined {
    const place = row === undefined ? undefined : this.places[row];
    const [across, down] = this.axes;
    return place ? [place[across], place[down]] : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.backdrop) this.#box = { left: 0, top: 0, ...this.backdrop };
    else if (!this.#grip && (changed.has("places") || changed.has("side"))) {
      const [[left, width], [top, height]] = this.axes.map((axis) => {
        const along = this.places.flatMap((place) => (place ? [place[axis]] : []));
        const [least, most] = [Math.min, Math.max].map((end) =>
          along.reduce((a, b) => end(a, b), 0),
        );
        return [least - MARGIN, most - least + 2 * MARGIN];
      });
      this.#box = { left, top, width, height };
    }
  }

  protected override render(): TemplateResult {
    const { left, top, width, height } = this.#box;
    return html`<div class="stack">
      <div class="stage">
        <div
          class="paper"
          style="--aspect: ${width / height}"
          @pointerdown=${this.grab}
          @pointermove=${this.drag}
          @lostpointercapture=${this.release}
        >
          ${this.backdrop ? html`<img alt="" src=${this.backdrop.url} />` : nothing}
          <svg
            viewBox="${left} ${top} ${width} ${height}"
            role="img"
            aria-label=${t("layout.drawing")}
          >
            ${this.dots()}
          </svg>
          ${this.movable ? this.handle() : nothing}
        </div>
      </div>
      ${this.movable ? this.controls() : nothing}
    </div>`;
  }

  private dots(): TemplateResult {
    const [across, down] = this.axes;
    const shown = this.places.flatMap((place, row) =>
      place ? [{ at: `${place[across]} ${place[down]}`, isGuessed: this.guessed.has(row) }] : [],
    );
    if (!shown.length) return svg``;
    const { width, height } = this.#box;
    const spread = Math.max(width, height) * Math.max(Math.min(width, height) - 2 * MARGIN, 0.02);
    const size = clamp(Math.sqrt(spread / shown.length) / 3, 0.003, this.backdrop ? 0.012 : 0.03);
    const path = (some: typeof shown): string => some.map(({ at }) => `M${at}h0`).join("");
    const guesses = path(shown.filter(({ isGuessed }) => isGuessed));
    // A guess is hollow, so that it differs by more than its colour.
    return svg`
      <polyline points=${shown.map(({ at }) => at).join(" ")} stroke-width=${size / 5} />
      <path class="first" d=${path(shown.slice(0, 1))} stroke-width=${size * 2.2} />
      <path class="dots" d=${path(shown)} stroke-width=${size} />
      <path class="guessed" d=${guesses} stroke-width=${size * 1.6} />
      <path class="hollow" d=${guesses} stroke-width=${size * 0.8} />`;
  }

  private handle(): unknown {
    const [at, { left, top, width, height }] = [this.flat(this.row), this.#box];
    if (!at) return nothing;
    const label = t("layout.move_pixel", { pixel: this.row ?? 0 });
    return html`<button
      type="button"
      class="handle"
      aria-label=${label}
      aria-describedby="how"
      style="left: ${(100 * (at[0] - left)) / width}%; top: ${(100 * (at[1] - top)) / height}%"
      @keydown=${this.step}
    ></button>`;
  }

  private controls(): TemplateResult {
    const sides = Object.keys(SIDES).map((value) => ({ value, label: t(`layout.side.${value}`) }));
    const pick = (row: number | null): unknown => (this.row = row ?? undefined);
    return html`<div class="fields">
        ${numberField(t("layout.pixel"), this.row, pick, { min: 0, max: this.places.length - 1 })}
        ${
          this.isSolid
            ? selectField(t("layout.seen"), this.side, sides, (side) => (this.side = side))
            : nothing
        }
      </div>
      <p id="how" class="hint">${t("layout.how_to_move")}</p>`;
  }

  /** In the drawing's own measure. */
  private pointed({ clientX, clientY }: PointerEvent): [number, number] {
    const { left, top, width } = this.paper.getBoundingClientRect();
    const scale = this.#box.width / width;
    return [this.#box.left + (clientX - left) * scale, this.#box.top + (clientY - top) * scale];
  }

  private readonly grab = (event: PointerEvent): void => {
    if (!this.movable || event.button !== 0) return;
    const [x, y] = this.pointed(event);
    if (!(event.target instanceof HTMLButtonElement)) {
      const [across, down] = this.axes;
      const away = this.places.map((it) =>
        it ? Math.hypot(it[across] - x, it[down] - y) : Infinity,
      );
      const nearest = away.reduce((least, each) => Math.min(least, each));
      const reach = (PICKS_WITHIN_PX * this.#box.width) / this.paper.clientWidth;
      this.row = nearest <= reach ? away.indexOf(nearest) : undefined;
      // A finger only picks, as it may be about to scroll the page.
      if (event.pointerType === "touch") return;
    }
    const at = this.flat(this.row);
    if (!at) return;
    this.#grip = [at[0] - x, at[1] - y];
    this.paper.setPointerCapture(event.pointerId);
  };

  private readonly drag = (event: PointerEvent): void => {
    if (!this.#grip) return;
    const [x, y] = this.pointed(event);
    this.moveTo(x + this.#grip[0], y + this.#grip[1]);
  };

  private readonly release = (event: Event): void => {
    if (event.target !== this.paper) return;
    this.#grip = undefined;
    this.requestUpdate("places");
    this.paper.querySelector("button")?.focus({ preventScroll: true });
  };

  private readonly step = (event: KeyboardEvent): void => {
    const [at, arrow, onwards] = [this.flat(this.row), ARROWS[event.key], PAGE_STEPS[event.key]];
    if (!at || !(arrow ?? onwards)) return;
    event.preventDefault();
    const far = event.shiftKey ? SHIFTED_KEY_STEP : KEY_STEP;
    if (arrow) this.moveTo(at[0] + arrow[0] * far, at[1] + arrow[1] * far);
    const rows = this.places.flatMap((place, row) => (place ? [row] : []));
    if (onwards) this.row = rows[rows.indexOf(this.row ?? 0) + onwards] ?? this.row;
  };

  private moveTo(x: number, y: number): void {
    const [row, [across, down]] = [this.row ?? 0, this.axes];
    const { left, top, width, height } = this.#box;
    const place: Place = [...(this.places[row] ?? [0, 0, 0])];
    place[across] = clamp(x, left, left + width);
    place[down] = clamp(y, top, top + height);
    emit(this, "moved", { row, place } satisfies Move);
  }

  static override styles = [
    baseStyles,
    css`
      .stage {
        padding: 12px;
        border-radius: var(--radius);
        background: var(--stage);
      }
      .paper {
        position: relative;
        aspect-ratio: var(--aspect);
        margin: auto;
        user-select: none;
        width: min(100%, var(--tallest, min(340px, 42dvh)) * var(--aspect));
      }
      img,
      svg {
        position: absolute;
        inset: 0;
        width: 100%;
        height: 100%;
      }
      img {
        border-radius: 4px;
        opacity: 0.7;
      }
      svg {
        fill: none;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      polyline {
        stroke: #7c8294;
      }
      .dots {
        stroke: #4fc3f7;
      }
      .first {
        stroke: #fff;
      }
      .guessed {
        stroke: #ffb74d;
      }
      .hollow {
        stroke: var(--stage);
      }
      .handle {
        position: absolute;
        width: 36px;
        height: 36px;
        translate: -50% -50%;
        border-radius: 50%;
        border: 2px dashed #4fc3f7;
        cursor: grab;
        touch-action: none;
      }
      .handle:focus-visible {
        outline-color: #fff;
      }
    `,
  ];
}
