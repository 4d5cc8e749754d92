// The segments under the strip, with handles on the edges of the one being edited.

import { changeDetector, h } from "./dom.js";
import { edgeLimits, moveEdge, resizes, spansOf, whyFixed } from "./segment-plan.js";

const KEY_STEPS = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};
const KEY_PAUSE_MS = 400;

export class SegmentBar {
  #blocks = h("div");
  #handles = { start: this.#handle("start"), end: this.#handle("end") };
  #blocksChanged = changeDetector();
  #actions;
  #view;
  #saved = [];
  #draft; // the spans as shown while an edge is moving, until the bridge has answered
  #saving = Promise.resolve();
  #keyTimer;

  constructor(actions) {
    this.#actions = actions;
    this.element = h("div", { class: "bar" }, this.#blocks, ...Object.values(this.#handles));
  }

  update(view) {
    this.#view = view;
    this.#saved = spansOf(view.strip, view.segments);
    // A draft is of no use once a segment has come or gone.
    const ids = this.#saved.map(({ segment }) => segment.id);
    if (this.#blocksChanged(ids)) {
      this.#draft = undefined;
      this.#blocks.replaceChildren(
        ...ids.map((id) => h("div", { class: "block", onclick: () => this.#actions.select(id) })),
      );
    }
    this.element.classList.toggle("editing", view.editing);
    this.#draw();
  }

  /** Moves an edge of the selected segment, and saves it. */
  place(edge, position) {
    this.#move(this.#saved, edge, position);
    return this.#save();
  }

  get #spans() {
    return this.#draft ?? this.#saved;
  }

  get #selected() {
    return this.#spans.find(({ segment }) => segment.id === this.#view.light.id);
  }

  #draw() {
    const { strip, light, editing } = this.#view;
    const percent = (pixels) => `${(100 * pixels) / strip.pixels}%`;
    this.#spans.forEach(({ segment, start, end }, index) => {
      const block = this.#blocks.children[index];
      block.textContent = block.title = segment.name;
      block.style.left = percent(start);
      block.style.width = percent(end - start);
      block.classList.toggle("selected", segment.id === light.id);
    });
    const span = this.#selected;
    for (const [edge, handle] of Object.entries(this.#handles)) {
      handle.hidden = !editing || !span || Boolean(whyFixed(span.segment));
      if (handle.hidden) continue;
      // People count the last pixel, not the edge after it.
      const pixelAt = (position) => (edge === "end" ? position - 1 : position);
      const limits = edgeLimits(this.#spans, light.id, edge, strip.pixels);
      [handle.ariaValueMin, handle.ariaValueMax] = limits.map(pixelAt);
      handle.ariaValueNow = pixelAt(span[edge]);
      handle.ariaLabel = `${edge === "end" ? "Last" : "First"} pixel of ${light.name}`;
      handle.style.left = percent(span[edge]);
    }
  }

  #handle(edge) {
    let grabbed;
    const release = (finish) => () => {
      if (grabbed) finish();
      grabbed = undefined;
    };
    return h("div", {
      class: `handle ${edge}`,
      role: "slider",
      tabindex: 0,
      onpointerdown: (event) => {
        if (event.button !== 0) return;
        event.target.setPointerCapture(event.pointerId);
        grabbed = { x: event.clientX, position: this.#selected[edge], spans: this.#spans };
      },
      onpointermove: (event) => {
        if (grabbed?.spans.length !== this.#saved.length) return;
        const share = (event.clientX - grabbed.x) / this.element.clientWidth;
        const position = grabbed.position + Math.round(share * this.#view.strip.pixels);
        this.#move(grabbed.spans, edge, position);
      },
      onpointerup: release(() => this.#save()),
      onpointercancel: release(() => this.#discard()),
      onkeydown: (event) => {
        if (!(event.key in KEY_STEPS)) return;
        event.preventDefault();
        this.#move(this.#spans, edge, this.#selected[edge] + KEY_STEPS[event.key]);
        clearTimeout(this.#keyTimer);
        this.#keyTimer = setTimeout(() => this.#save(), KEY_PAUSE_MS);
      },
    });
  }

  #move(spans, edge, position) {
    this.#draft = moveEdge(spans, this.#view.light.id, edge, position, this.#view.strip.pixels);
    this.#draw();
  }

  #discard() {
    this.#draft = undefined;
    this.#draw();
  }

  #save() {
    this.#saving = this.#saving.then(async () => {
      const draft = this.#draft;
      if (!draft) return;
      for (const resize of resizes(this.#saved, draft)) {
        if (!(await this.#actions.editSegment("update", resize))) break;
      }
      if (this.#draft === draft) this.#discard();
    });
    return this.#saving;
  }
}
