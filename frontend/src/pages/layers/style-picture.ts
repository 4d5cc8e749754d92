// A small drawing of how a transition travels (render/orders.py has the real orders).

import { html, svg, type TemplateResult } from "lit";

import { clamp } from "../../common/pixels";

const COLUMNS = 12;
const ROWS = 5;
const STEPS = 4;

/** When a place is reached, from 0 to 1. `x` runs to the right and `y` down, both from 0 to 1. */
type Order = (x: number, y: number) => number;

const inSteps = (share: number): number =>
  Math.min(Math.floor(share * STEPS), STEPS - 1) / (STEPS - 1);

function orders(isFlat: boolean): Partial<Record<string, Order>> {
  const out: Order = (x, y) =>
    isFlat ? Math.hypot(x - 0.5, y - 0.5) * Math.SQRT2 : Math.abs(2 * x - 1);
  const up: Order = (x, y) => (isFlat ? 1 - y : x);
  return {
    ...{ wipe: (x) => x, wipe_right: (x) => x, wipe_back: (x) => 1 - x, wipe_left: (x) => 1 - x },
    ...{ wipe_up: up, wipe_down: (x, y) => 1 - up(x, y) },
    ...{ middle: out, edges: (x, y) => 1 - out(x, y) },
    ...{ steps: (x, y) => inSteps(up(x, y)), steps_back: (x, y) => 1 - inSteps(up(x, y)) },
    dissolve: (x, y) => Math.abs(Math.sin(x * 91 + y * 57) * 43) % 1,
    clock: (x, y) => (isFlat ? (Math.atan2(x - 0.5, 0.5 - y) / (2 * Math.PI) + 1) % 1 : x),
  };
}

/** A flat light is drawn halfway through. A line has a row for each moment. */
export function stylePicture(style: string, isFlat: boolean, isOff: boolean): TemplateResult {
  const order = orders(isFlat)[style];
  const level = (x: number, y: number): number => {
    if (isFlat) return order ? clamp(2 - 3 * order(x, y), 0, 1) : 0.5;
    return order ? Number(order(x, 0) <= 0.1 + 0.9 * y) : y;
  };
  const cells = Array.from({ length: COLUMNS * ROWS }, (_, at) => {
    const [column, row] = [at % COLUMNS, Math.floor(at / COLUMNS)];
    const reached = level(column / (COLUMNS - 1), row / (ROWS - 1));
    const opacity = 0.12 + 0.88 * (isOff ? 1 - reached : reached);
    return svg`<circle cx=${column + 1} cy=${row + 1} r="0.38" opacity=${opacity}></circle>`;
  });
  return html`<svg
    viewBox="0 0 ${COLUMNS + 1} ${ROWS + 1}"
    fill="#ffc107"
    aria-hidden="true"
    style="display: block; width: 100%; height: 100%; background: var(--stage)"
  >
    ${cells}
  </svg>`;
}
