// The segments of a strip side by side, with handles on the edges of the one being edited.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";

import { fire } from "../common/events";
import { t } from "../common/localize";
import { clamp } from "../common/pixels";
import {
  type Edge,
  edgeLimits,
  moveEdge,
  saveSpans,
  type Span,
  spansOf,
  stripOf,
  whyFixed,
} from "../data/segment-plan";
import { LightElement } from "./element";
import { baseStyles } from "./styles";

const KEY_STEPS: Partial<Record<string, number>> = {
  ...{ ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 },
  ...{ PageDown: -10, PageUp: 10, Home: -Infinity, End: Infinity },
};
const KEY_PAUSE_MS = 400;
// A segment under this share of its strip is too short for a finger, so it is edited in close-up.
const SHORT = 1 / 16;
const CLOSE_UP_LENGTHS = 5;
const CLOSE_UP_LEAST_PIXELS = 30;

/** Shows the strip of `light`, and fires `light-picked` for a segment that is pressed. */
@customElement("pixelbridge-segment-bar")
export class SegmentBar extends LightElement {
  @property({ type: Boolean, reflect: true }) editing = false;

  /** The spans as shown while an edge is moving, until the bridge has answered. */
  @state() private draft?: Span[];
  @query(".bar") private bar!: HTMLElement;

  #saved: Span[] = [];
  #pixels = 1;
  #shown = { start: 0, length: 1 };
  #grabbed?: { x: number; position: number; spans: Span[] };
  #saving = Promise.resolve();
  #keyTimer?: number;

  private get spans(): Span[] {
    return this.draft ?? this.#saved;
  }

  private get selected(): Span | undefined {
    return this.spans.find(({ segment }) => segment.id === this.light.id);
  }

  protected override willUpdate(): void {
    const strip = stripOf(this.bridge, this.light);
    const ids = (): string => this.#saved.map(({ segment }) => segment.id).join();
    const before = ids();
    this.#saved = spansOf(this.bridge, strip);
    this.#pixels = strip.pixels;
    // A draft is of no use once a segment has come or gone.
    if (ids() !== before) this.draft = this.#grabbed = undefined;
    if (!this.draft && !this.#grabbed) this.#shown = this.stretchToShow();
  }

  private stretchToShow(): { start: number; length: number } {
    const [span, pixels] = [this.selected, this.#pixels];
    if (!this.editing || !span || span.end - span.start >= pixels * SHORT) {
      return { start: 0, length: pixels };
    }
    const wanted = Math.max((span.end - span.start) * CLOSE_UP_LENGTHS, CLOSE_UP_LEAST_PIXELS);
    const length = Math.min(wanted, pixels);
    const start = Math.round((span.start + span.end - length) / 2);
    return { start: clamp(start, 0, pixels - length), length };
  }

  protected override render(): TemplateResult {
    const { start, length } = this.#shown;
    const span = this.selected;
    const hasHandles = this.editing && span && !whyFixed(span.segment);
    const inSight = this.spans.filter((each) => each.end > start && each.start < start + length);
    return html`<div class="bar">
        ${inSight.map((each) => this.block(each))}
        ${hasHandles ? [this.handle(span, "start"), this.handle(span, "end")] : nothing}
      </div>
      ${
        length < this.#pixels
          ? html`<p>${t("segment.close_up", { first: start, last: start + length - 1 })}</p>`
          : nothing
      }`;
  }

  private percentAt(position: number): number {
    return clamp((100 * (position - this.#shown.start)) / this.#shown.length, 0, 100);
  }

  private block({ segment, start, end }: Span): TemplateResult {
    const left = this.percentAt(start);
    return html`<div
      class="block ${segment.id === this.light.id ? "selected" : ""}"
      style="left: ${left}%; width: ${this.percentAt(end) - left}%"
      title=${segment.name}
      @click=${() => fire(this, "light-picked", segment.id)}
    >
      <span class="ellipsis">${segment.name}</span>
    </div>`;
  }

  private handle(span: Span, edge: Edge): TemplateResult {
    // People count the last pixel, not the edge after it.
    const pixelAt = (position: number): number => (edge === "end" ? position - 1 : position);
    const [least, most] = edgeLimits(this.spans, this.light.id, edge, this.#pixels).map(pixelAt);
    const grab = (event: PointerEvent): void => {
      if (event.button !== 0) return;
      (event.target as Element).setPointerCapture(event.pointerId);
      this.#grabbed = { x: event.clientX, position: span[edge], spans: this.spans };
    };
    const drag = ({ clientX }: PointerEvent): void => {
      if (!this.#grabbed) return;
      const { x, position, spans } = this.#grabbed;
      const pixels = Math.round(((clientX - x) / this.bar.clientWidth) * this.#shown.length);
      this.move(spans, edge, position + pixels);
    };
    const step = (event: KeyboardEvent): void => {
      const pixels = KEY_STEPS[event.key];
      if (!pixels) return;
      event.preventDefault();
      this.move(this.spans, edge, (this.selected ?? span)[edge] + pixels);
      clearTimeout(this.#keyTimer);
      this.#keyTimer = setTimeout(this.save, KEY_PAUSE_MS);
    };
    return html`<div
      class="handle ${edge}"
      role="slider"
      tabindex="0"
      style="left: ${this.percentAt(span[edge])}%"
      aria-label=${t(`segment.edge.${edge}`, { name: this.light.name })}
      aria-valuemin=${least}
      aria-valuemax=${most}
      aria-valuenow=${pixelAt(span[edge])}
      @pointerdown=${grab}
      @pointermove=${drag}
      @pointerup=${this.save}
      @keydown=${step}
      @pointercancel=${() => (this.draft = this.#grabbed = undefined)}
    ></div>`;
  }

  private move(spans: Span[], edge: Edge, position: number): void {
    this.draft = moveEdge(spans, this.light.id, edge, position, this.#pixels);
  }

  private readonly save = (): void => {
    this.#grabbed = undefined;
    this.#saving = this.#saving.then(async () => {
      const { draft } = this;
      if (draft) await saveSpans(this.bridge, this.#saved, draft);
      if (this.draft === draft) this.draft = undefined;
    });
  };

  static override styles = [
    baseStyles,
    css`
      :host {
        color: #b4b8c4;
        font-size: 11px;
        text-align: center;
        direction: ltr;
      }
      :host([editing]) {
        padding-top: 16px;
      }
      p {
        margin-top: 8px;
      }
      .bar {
        position: relative;
        height: 22px;
        user-select: none;
      }
      .block {
        position: absolute;
        height: 100%;
        border-top: 2px solid #565a66;
        cursor: pointer;
        clip-path: inset(0 min(1px, 15%));
        container-type: inline-size;
      }
      .block span {
        display: block;
        padding: 3px 2px 0;
      }
      @container (max-width: 24px) {
        .block span {
          display: none;
        }
      }
      .block.selected {
        border-color: var(--primary-color);
        color: #fff;
      }
      :host([editing]) .bar {
        height: 40px;
      }
      :host([editing]) .block {
        border: 0;
        border-radius: 8px;
        background: #262932;
      }
      :host([editing]) .block span {
        padding: 0 6px;
        line-height: 40px;
      }
      :host([editing]) .selected {
        background: color-mix(in srgb, var(--primary-color) 55%, var(--stage));
      }
      /* Each is grabbed mostly from outside the segment, so that both work on a short one. */
      .handle {
        position: absolute;
        top: -4px;
        bottom: -4px;
        width: 32px;
        outline: 0;
        cursor: ew-resize;
        touch-action: none;
      }
      .handle.start {
        --edge: 22px;
        margin-left: -22px;
      }
      .handle.end {
        --edge: 10px;
        margin-left: -10px;
      }
      .handle::before,
      .handle::after {
        position: absolute;
        left: var(--edge);
        translate: -50%;
      }
      .handle::before {
        content: "";
        width: 8px;
        height: 100%;
        border-radius: 4px;
        background: #fff;
        box-shadow: 0 0 0 2px var(--stage);
      }
      .handle:focus-visible::before {
        outline: 2px solid var(--primary-color);
        outline-offset: 2px;
      }
      .handle::after {
        content: attr(aria-valuenow);
        bottom: 100%;
        color: #fff;
        line-height: 18px;
      }
    `,
  ];
}
