// A wide slider with its label inside, like those of Home Assistant's tiles.

import { h } from "./dom.js";

const SEND_EVERY_MS = 150;
const SETTLE_MS = 1000;

export class Slider {
  #label = h("span");
  #readout = h("span");
  #input;
  #onChange;
  #reported;
  #sendTimer;
  #settleTimer;

  /** A slider from `min` to 255, shown as a percentage. It sends while it is being dragged. */
  constructor(min, onChange) {
    this.#onChange = onChange;
    this.#input = h("input", { type: "range", min, max: 255, oninput: () => this.#moved() });
    const text = h("div", { "aria-hidden": "true" }, this.#label, this.#readout);
    this.element = h("div", { class: "slider" }, this.#input, text);
  }

  /** `value` is null while the parts of a light disagree on it. */
  update(label, value) {
    this.#label.textContent = this.#input.ariaLabel = label;
    this.#reported = value;
    // Echoes of earlier positions would pull the slider from under the finger.
    if (!this.#settleTimer) this.#show(value);
  }

  #show(value) {
    this.#input.value = value ?? 128;
    const text = value === null ? "Mixed" : `${percentOf(value)}%`;
    this.#readout.textContent = this.#input.ariaValueText = text;
    this.element.style.setProperty("--filled", `${(value ?? 0) / 2.55}%`);
  }

  #moved() {
    this.#show(this.#input.valueAsNumber);
    this.#sendTimer ??= setTimeout(() => {
      this.#sendTimer = undefined;
      this.#onChange(this.#input.valueAsNumber);
    }, SEND_EVERY_MS);
    clearTimeout(this.#settleTimer);
    this.#settleTimer = setTimeout(() => {
      this.#settleTimer = undefined;
      this.#show(this.#reported);
    }, SETTLE_MS);
  }
}

export const percentOf = (level) => (level ? Math.max(1, Math.round(level / 2.55)) : 0);
