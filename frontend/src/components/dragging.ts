// Follows a mouse, a pen or a finger that drags something. The browser's own drag and drop is
// missing or awkward on touch screens.

const SLACK_PX = 6;
const EDGE_PX = 48;
const MOST_SCROLL_PX = 14;

export interface Point {
  x: number;
  y: number;
}

/** The nearest element above, through shadow roots, that scrolls up and down. */
function scrollerOf(element: Element): Element | null {
  const parent = element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
  if (!parent) return null;
  const scrolls = /auto|scroll/.test(getComputedStyle(parent).overflowY);
  return scrolls && parent.scrollHeight > parent.clientHeight ? parent : scrollerOf(parent);
}

function scrollNearEdge(scroller: Element, { y }: Point): void {
  const { top, bottom } = scroller.getBoundingClientRect();
  const depth = Math.max(y - bottom + EDGE_PX, 0) - Math.max(top + EDGE_PX - y, 0);
  scroller.scrollTop += Math.max(-1, Math.min(depth / EDGE_PX, 1)) * MOST_SCROLL_PX;
}

function swallowNextClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  addEventListener("click", swallow, { capture: true, signal: AbortSignal.timeout(0) });
}

/** A press that hardly moves stays a click, and calls nothing. `onEnd` gets no point after Escape.
 *
 * Near its edges, the page around `within` scrolls.
 */
export function followDrag(
  press: PointerEvent,
  within: Element,
  onMove: (at: Point) => void,
  onEnd: (at?: Point) => void,
): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const over = new AbortController();
  const options = { signal: over.signal, capture: true };
  const scroller = scrollerOf(within);
  let at: Point | undefined;

  function eachFrame(): void {
    if (over.signal.aborted || !at) return;
    if (scroller) scrollNearEdge(scroller, at);
    onMove(at);
    requestAnimationFrame(eachFrame);
  }

  function move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const isFar = Math.hypot(x - press.clientX, y - press.clientY) >= SLACK_PX;
    if (pointerId !== press.pointerId || !(at ?? isFar)) return;
    if (!at) requestAnimationFrame(eachFrame);
    at = { x, y };
  }

  function end(event: PointerEvent | KeyboardEvent): void {
    if ("key" in event ? event.key !== "Escape" : event.pointerId !== press.pointerId) return;
    over.abort();
    if (!at) return;
    swallowNextClick();
    onEnd(event.type === "pointerup" ? at : undefined);
  }

  addEventListener("pointermove", move, options);
  for (const type of ["pointerup", "pointercancel", "keydown"] as const) {
    addEventListener(type, end, options);
  }
}
