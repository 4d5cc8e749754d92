// A list whose order is changed by dragging, or with the arrow keys.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { emit } from "../common/events";
import { t } from "../common/localize";
import { icon } from "./controls";
import { followDrag, type Point } from "./dragging";
import { LocalizedElement } from "./element";
import { baseStyles } from "./styles";

/** How far outside the list something from elsewhere may be let go. */
const REACH_PX = 16;

export interface Move {
  from: number;
  to: number;
}

export function moved<T>(items: readonly T[], from: number, to: number): T[] {
  const result = [...items];
  result.splice(to, 0, ...result.splice(from, 1));
  return result;
}

export const dragHandle = (name: string): TemplateResult =>
  html`<button
    type="button"
    class="round handle"
    data-name=${name}
    aria-label=${t("sortable.move", { name })}
    title=${t("sortable.how")}
  >
    ${icon("drag-horizontal-variant")}
  </button>`;

/** For the element that renders the list. */
export const sortableStyles = css`
  .handle {
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  [data-dragged] {
    opacity: 0.4;
  }
`;

/** Wraps an `<ol>` with a `dragHandle` in each `<li>`. Sends `moved`, and its owner reorders. */
@customElement("pixelbridge-sortable")
export class Sortable extends LocalizedElement {
  @state() private drag?: { name: string; at: Point; lineY?: number };
  @state() private said = "";

  private get items(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(":scope > * > li")];
  }

  /** Lets something be dragged in from elsewhere. Call it on that thing's `pointerdown`. */
  receive(press: PointerEvent, name: string, onDrop: (index: number) => void): void {
    const gapIfOver = (at?: Point): number | undefined =>
      at && this.isUnder(at) ? this.gapAt(at) : undefined;
    this.follow(press, name, gapIfOver, (gap) => gap !== undefined && onDrop(gap));
  }

  protected override render(): TemplateResult {
    const { name, at, lineY } = this.drag ?? {};
    return html`<slot @pointerdown=${this.pressed} @keydown=${this.keyed}></slot>
      ${
        lineY === undefined
          ? nothing
          : html`<div class="line" style=${styleMap({ top: `${lineY}px` })}></div>`
      }
      ${
        at &&
        html`<div class="ghost ellipsis" style=${styleMap({ left: `${at.x}px`, top: `${at.y}px` })}>
          ${name}
        </div>`
      }
      <span class="unseen" aria-live="polite">${this.said}</span>`;
  }

  private follow(
    press: PointerEvent,
    name: string,
    gapAt: (at?: Point) => number | undefined,
    onEnd: (gap?: number) => unknown,
    item?: HTMLElement,
  ): void {
    const onMove = (at: Point): void => {
      const gap = gapAt(at);
      item?.toggleAttribute("data-dragged", true);
      this.drag = { name, at, lineY: gap === undefined ? gap : this.heightOf(gap) };
    };
    followDrag(press, this, onMove, (at) => {
      item?.removeAttribute("data-dragged");
      this.drag = undefined;
      onEnd(gapAt(at));
    });
  }

  private readonly pressed = (press: PointerEvent): void => {
    const handle = (press.target as Element).closest<HTMLElement>(".handle");
    const item = handle?.closest("li");
    if (!item) return;
    const drop = (gap?: number): void => {
      const from = this.items.indexOf(item);
      if (gap !== undefined) this.move(from, gap > from ? gap - 1 : gap);
    };
    this.follow(press, handle?.dataset.name ?? "", (at) => at && this.gapAt(at), drop, item);
  };

  private readonly keyed = (event: KeyboardEvent): void => {
    const item = (event.target as Element).closest(".handle")?.closest("li");
    if (!item) return;
    const from = this.items.indexOf(item);
    const places = { ArrowUp: from - 1, ArrowDown: from + 1, Home: 0, End: this.items.length - 1 };
    if (!(event.key in places)) return;
    event.preventDefault();
    const to = places[event.key as keyof typeof places];
    if (!this.move(from, to)) return;
    // Moving an element takes the focus from it. A microtask later its owner has rendered.
    queueMicrotask(() => this.items.at(to)?.querySelector<HTMLElement>(".handle")?.focus());
  };

  private move(from: number, to: number): boolean {
    const total = this.items.length;
    if (from < 0 || to < 0 || to >= total || to === from) return false;
    emit(this, "moved", { from, to } satisfies Move);
    this.said = t("sortable.moved", { place: to + 1, total });
    return true;
  }

  private isUnder({ x, y }: Point): boolean {
    const { left, right, top, bottom } = this.getBoundingClientRect();
    return Math.max(left - x, x - right, top - y, y - bottom) <= REACH_PX;
  }

  /** The number of items above that point. */
  private gapAt({ y }: Point): number {
    const boxes = this.items.map((item) => item.getBoundingClientRect());
    return boxes.filter(({ top, height }) => top + height / 2 < y).length;
  }

  private heightOf(gap: number): number {
    const above = gap ? this.items.at(gap - 1) : undefined;
    return above ? above.getBoundingClientRect().bottom - this.getBoundingClientRect().top : 0;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        position: relative;
      }
      .line,
      .ghost {
        pointer-events: none;
      }
      .line {
        position: absolute;
        inset-inline: 0;
        height: 3px;
        margin-top: -1px;
        border-radius: 2px;
        background: var(--primary-color);
      }
      .ghost {
        position: fixed;
        z-index: 10;
        max-width: 200px;
        padding: 8px 14px;
        border-radius: 18px;
        translate: -16px -130%;
        background: var(--accent-fill);
        color: #fff;
        box-shadow: 0 4px 12px #0005;
      }
    `,
  ];
}
