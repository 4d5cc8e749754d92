// Live pixels, drawn as LEDs.

import { h, paint } from "./dom.js";

const MIN_DOT_PX = 3.5;
const MAX_MATRIX_HEIGHT_PX = 240;

/** The canvases hold one pixel per LED. CSS enlarges them, and rounds each LED with a mask. */
export class PixelView {
  #leds = h("canvas", { class: "leds" });
  #glow = h("canvas", { class: "glow" });
  #layout;
  #frames = {};

  constructor(kind) {
    this.element = h("div", { class: `pixels ${kind}`, role: "img" }, this.#glow, this.#leds);
    new ResizeObserver(() => this.#fit()).observe(this.element);
  }

  /** Shows this layout, or nothing. */
  arrange(layout, name) {
    this.#layout = layout;
    this.element.hidden = !layout;
    if (!layout) return;
    const { width, height } = layout;
    this.element.ariaLabel = `Live view of ${name}`;
    this.element.style.setProperty("--columns", width);
    this.element.style.setProperty("--rows", height);
    this.element.style.setProperty("--widest", `${(MAX_MATRIX_HEIGHT_PX * width) / height}px`);
    this.#fit();
    this.show(this.#frames);
  }

  /** `frames` has the RGB bytes of each strip, in wire order. */
  show(frames) {
    this.#frames = frames;
    if (!this.#layout) return;
    const { width, height, cells } = this.#layout;
    const rgb = new Uint8Array(width * height * 3);
    for (const { strip, pixel, spot } of cells) {
      rgb.set(frames[strip]?.subarray(pixel * 3, pixel * 3 + 3) ?? [], spot * 3);
    }
    paint(this.#leds, width, height, rgb);
    paint(this.#glow, width, height, rgb);
  }

  #fit() {
    const pitchPx = this.element.clientWidth / (this.#layout?.width ?? 1);
    this.element.classList.toggle("dense", pitchPx < MIN_DOT_PX);
  }
}
