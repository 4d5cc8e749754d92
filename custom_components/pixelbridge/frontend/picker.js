// A group of buttons of which one is chosen.

import { changeDetector, clamp, h } from "./dom.js";

const MARGIN_PX = 4; // room for the ring around the chosen one

/** One tab stop. Arrows only move the focus, so that passing over a strobe does not start it. */
export class Picker {
  #optionsChanged = changeDetector();
  #choiceChanged = changeDetector();
  #buttons = new Map();
  #content;
  #onPick;

  /** `content(option)` gives a button's children. An option has a `value`, and may have a `title`. */
  constructor(label, className, content, onPick) {
    this.#content = content;
    this.#onPick = onPick;
    this.element = h("div", {
      class: `picker ${className}`,
      role: "toolbar",
      "aria-label": label,
      onkeydown: (event) => this.#onKey(event),
    });
  }

  update(options, chosen) {
    const rebuilt = this.#optionsChanged(options);
    if (rebuilt) {
      this.#buttons = new Map(options.map((option) => [option.value, this.#button(option)]));
      this.element.replaceChildren(...this.#buttons.values());
    }
    if (!this.#choiceChanged(chosen) && !rebuilt) return;
    for (const [value, button] of this.#buttons) button.ariaPressed = String(value === chosen);
    const button = this.#buttons.get(chosen);
    this.#makeTabStop(button ?? this.element.firstChild);
    if (button) requestAnimationFrame(() => this.#reveal(button));
  }

  #button(option) {
    const button = h("button", { onclick: () => this.#onPick(option.value) });
    if (option.title) button.title = option.title;
    button.append(...this.#content(option));
    return button;
  }

  #makeTabStop(stop) {
    for (const button of this.#buttons.values()) button.tabIndex = button === stop ? 0 : -1;
  }

  // Not scrollIntoView, which would scroll the whole dashboard too.
  #reveal({ offsetLeft, offsetTop, offsetWidth, offsetHeight }) {
    const box = this.element;
    const nearest = (now, start, size, room) =>
      start >= now && start + size <= now + room ? now : start - MARGIN_PX;
    box.scrollLeft = nearest(box.scrollLeft, offsetLeft, offsetWidth, box.clientWidth);
    box.scrollTop = nearest(box.scrollTop, offsetTop, offsetHeight, box.clientHeight);
  }

  #onKey(event) {
    const buttons = [...this.#buttons.values()];
    const columns = buttons.filter(({ offsetTop }) => offsetTop === buttons[0].offsetTop).length;
    const step = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    const next = buttons[clamp(buttons.indexOf(event.target) + step, 0, buttons.length - 1)];
    this.#makeTabStop(next);
    next.focus();
  }
}
