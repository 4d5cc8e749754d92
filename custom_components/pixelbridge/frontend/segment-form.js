// Naming, sizing, adding and deleting segments.

import { changeDetector, h, icon, showValue } from "./dom.js";
import { longestGap, spansOf, whyFixed } from "./segment-plan.js";

const field = (label, input) => h("label", { class: "field" }, h("span", {}, label), input);

export class SegmentForm {
  #name = h("input", { maxlength: 100, onchange: () => this.#rename() });
  #first = this.#pixelInput("start", 0);
  #last = this.#pixelInput("end", 1);
  #fields = h(
    "div",
    { class: "fields" },
    field("Name", this.#name),
    field("First pixel", this.#first),
    field("Last pixel", this.#last),
  );
  #hint = h("p", { class: "hint" });
  #add = h(
    "button",
    { class: "action", onclick: () => this.#create() },
    icon("plus"),
    "Add segment",
  );
  #delete = h("button", {
    class: "action danger",
    onclick: () => this.#confirmDelete(),
    onblur: () => this.#arm(false),
  });
  #lightChanged = changeDetector();
  #armed = false;
  #actions;
  #bar;
  #view;

  constructor(actions, bar) {
    this.#actions = actions;
    this.#bar = bar;
    const buttons = h("div", { class: "buttons" }, this.#add, this.#delete);
    this.element = h("div", { class: "section" }, this.#fields, this.#hint, buttons);
  }

  update(view) {
    this.#view = view;
    const { light, strip } = view;
    const isSegment = light !== strip;
    if (this.#lightChanged(light.id)) this.#arm(false);
    this.#fields.hidden = !isSegment;
    this.#name.disabled = this.#delete.hidden = light.source !== "runtime";
    this.#add.disabled = !this.#gap;
    const hints = [
      isSegment
        ? (whyFixed(light) ?? "Drag an edge, or move it with the arrow keys.")
        : view.segments.length > 0 && "Choose a segment to change it.",
      !this.#gap && "Every pixel is taken: shorten a segment to add another.",
    ];
    this.#hint.textContent = hints.filter(Boolean).join(" ");
    if (!isSegment) return;
    this.#first.disabled = this.#last.disabled = Boolean(whyFixed(light));
    for (const [input, value] of this.#values) showValue(input, value);
  }

  get #values() {
    const { name, start, length } = this.#view.light;
    return new Map([
      [this.#name, name],
      [this.#first, start],
      [this.#last, start + length - 1],
    ]);
  }

  get #gap() {
    const { strip, segments } = this.#view;
    return longestGap(spansOf(strip, segments), strip.pixels);
  }

  #pixelInput(edge, toEdge) {
    const onchange = async ({ target }) => {
      const pixel = target.valueAsNumber;
      if (Number.isInteger(pixel)) await this.#bar.place(edge, pixel + toEdge);
      target.value = this.#values.get(target);
    };
    return h("input", { type: "number", min: 0, onchange });
  }

  async #rename() {
    await this.#actions.editSegment("update", { id: this.#view.light.id, name: this.#name.value });
    this.#name.value = this.#view.light.name;
  }

  async #create() {
    const { strip, segments } = this.#view;
    let number = segments.length + 1;
    while (segments.some(({ name }) => name === `Segment ${number}`)) number++;
    const segment = { name: `Segment ${number}`, strip: strip.id, ...this.#gap };
    const answer = await this.#actions.editSegment("create", segment);
    if (!answer) return;
    this.#actions.select(answer.id);
    this.#name.select();
  }

  #arm(armed) {
    this.#armed = armed;
    this.#delete.textContent = armed ? "Really delete?" : "Delete";
  }

  #confirmDelete() {
    if (this.#armed) this.#actions.editSegment("delete", { id: this.#view.light.id });
    this.#arm(!this.#armed);
  }
}
