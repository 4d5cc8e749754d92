// The controls that the running effect has, under the names it gives them.

import { gradientOf, toHex } from "./colors.js";
import { changeDetector, h, showValue } from "./dom.js";
import { Picker } from "./picker.js";
import { Slider } from "./slider.js";

// Each kind of control is a function of (label, set) that gives { element, update(value, view) }.

function slider(label, set) {
  const control = new Slider(0, set);
  return { element: control.element, update: (value) => control.update(label, value) };
}

function field(label, input) {
  return {
    element: h("label", { class: "field" }, h("span", {}, label), input),
    update: (value) => showValue(input, value || ""),
  };
}

function text(label, set) {
  return field(label, h("input", { maxlength: 500, onchange: ({ target }) => set(target.value) }));
}

function duration(label, set) {
  const onchange = ({ target }) => set(Number(target.value));
  const input = h("input", { type: "number", min: 0, placeholder: "Default", onchange });
  return field(`${label} (seconds)`, input);
}

function colors(labels, set) {
  const inputs = labels.map((_, index) =>
    h("input", { type: "color", onchange: () => set(chosen(index)) }),
  );
  let count = 0;
  // The list has no gaps, so choosing one colour also fixes those before it.
  const chosen = (index) => inputs.slice(0, Math.max(count, index + 1)).map(({ value }) => value);
  const reset = h("button", { class: "action", onclick: () => set([]) }, "Reset");
  const fields = inputs.map((input, index) => h("label", {}, input, labels[index]));
  const changed = changeDetector();
  return {
    element: h("div", { class: "effect-colors wide" }, ...fields, reset),
    update(value, { color }) {
      if (!changed([value, color])) return;
      count = value?.length ?? 0;
      reset.hidden = count === 0;
      inputs.forEach((input, index) => {
        input.value = index < count ? toHex(value[index]) : color;
        input.classList.toggle("wheel", index > 0 && index >= count);
      });
    },
  };
}

function paletteTile({ value, stops }) {
  const picture = h("div", { class: "picture" });
  if (stops) picture.style.background = gradientOf(stops);
  else picture.classList.add("own");
  return [picture, h("span", {}, value)];
}

function palette(label, set) {
  const picker = new Picker(label, "tiles palettes", paletteTile, set);
  return {
    element: h("div", { class: "section wide" }, h("h3", {}, label), picker.element),
    update(value, { palettes }) {
      const names = new Set(["Default", ...Object.keys(palettes)]);
      picker.update(
        [...names].map((name) => ({ value: name, stops: palettes[name] })),
        value,
      );
    },
  };
}

const KINDS = { speed: slider, intensity: slider, text, duration, colors, palette };

export class EffectControls {
  element = h("div", { class: "effect-controls" });
  #changed = changeDetector();
  #controls = [];
  #actions;

  constructor(actions) {
    this.#actions = actions;
  }

  update(view) {
    const labels = view.effects.find(({ name }) => name === view.state.effect)?.controls ?? {};
    if (this.#changed([view.light.id, labels])) {
      this.#controls = Object.entries(KINDS)
        .filter(([key]) => key in labels)
        .map(([key, make]) => [key, make(labels[key], (to) => this.#actions.adjust({ [key]: to }))]);
      this.element.replaceChildren(...this.#controls.map(([, { element }]) => element));
    }
    for (const [key, control] of this.#controls) control.update(view.state[key], view);
  }
}
