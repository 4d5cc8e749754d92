// Pixels drawn as LEDs: in a line, as a matrix, or at the places of a map.

import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";

import { paint } from "../common/pixels";
import type { Frames } from "../data/types";
import { type Dots, paintDots } from "./pixel-dots";
import { fillGrid, type Grid } from "./pixel-grid";

const MIN_DOT_PX = 3.5;

/** Give it the class `line`, `matrix` or `map`. `--tallest` limits the last two.
 *
 * A grid's canvas holds one pixel per LED. CSS enlarges it, and rounds each LED with a mask.
 */
@customElement("pixelbridge-pixel-view")
export class PixelView extends LitElement {
  @property({ attribute: false }) shape!: Grid | Dots;
  @query(".leds") private leds!: HTMLCanvasElement;
  @query(".glow") private glow!: HTMLCanvasElement;

  #frames: Frames = {};
  #resizes = new ResizeObserver(() => this.fit());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  protected override render(): TemplateResult {
    return html`<canvas class="glow"></canvas><canvas class="leds"></canvas>`;
  }

  protected override updated(): void {
    this.style.setProperty("--columns", String(this.shape.width));
    this.style.setProperty("--rows", String(this.shape.height));
    this.fit();
    this.show(this.#frames);
  }

  show(frames: Frames): void {
    this.#frames = frames;
    if (!this.hasUpdated) return;
    const { shape, leds, glow } = this;
    if ("dots" in shape) paintDots(leds, shape, frames);
    else paint(leds, shape.width, shape.height, fillGrid(shape, frames));
    Object.assign(glow, { width: shape.width, height: shape.height });
    glow.getContext("2d")?.drawImage(leds, 0, 0);
  }

  private fit(): void {
    this.toggleAttribute(
      "smooth",
      "dots" in this.shape || this.clientWidth / this.shape.width < MIN_DOT_PX,
    );
  }

  static override styles = css`
    :host {
      position: relative;
      display: block;
      margin: auto;
      aspect-ratio: var(--columns) / var(--rows);
      width: min(100%, var(--tallest, 240px) * var(--columns) / var(--rows));
      --led: radial-gradient(closest-side, #000 72%, transparent 88%);
    }
    :host(.line) {
      width: 100%;
      height: 18px;
      aspect-ratio: auto;
      --led: linear-gradient(90deg, transparent 8%, #000 22% 78%, transparent 92%);
    }
    canvas,
    :host::after {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
    }
    .glow {
      filter: blur(7px);
      opacity: 0.6;
    }
    :host(.line) .glow {
      filter: blur(11px) saturate(1.3);
      transform: scaleY(1.7);
      opacity: 0.85;
    }
    .leds {
      image-rendering: pixelated;
    }
    /* Unlit LEDs stay faintly visible. */
    :host(:not(.map))::after {
      content: "";
      background: #23252c;
      mix-blend-mode: lighten;
    }
    .leds,
    :host::after {
      mask: var(--led) 0 0 / calc(100% / var(--columns)) calc(100% / var(--rows));
    }
    :host([smooth]) .leds,
    :host([smooth])::after {
      mask: none;
      border-radius: 4px;
      image-rendering: auto;
    }
  `;
}
