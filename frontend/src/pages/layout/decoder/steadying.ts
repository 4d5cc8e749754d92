// Undoes a hand's shake: finds how the picture has moved from the frame with every pixel lit.

import { type Contrast, levelAt, type Peak, peaksOf } from "./images";

/** A shift, and a slight turn and zoom about the middle of the picture. */
export interface Motion {
  x: number;
  y: number;
  turn: number;
  zoom: number;
}

export const STILL: Motion = { x: 0, y: 0, turn: 0, zoom: 0 };

const REACH = 14; // the furthest that the picture may move from one slot to the next
const MOST_PEAKS = 250;
const LEAST_PEAKS = 3;
const FAINTEST_PEAK = 12;
// Evenly spaced pixels fit as well when shifted by one of them, so a smaller move is preferred.
const COST_AT_REACH = 0.25;
const FINE_STEPS = [1, 0.5, 0.25];
const MOST_ROUNDS = 8;

/** The level of `frame` at what is a place in the reference. */
export function steadyLevel(frame: Contrast, motion: Motion, x: number, y: number): number {
  const right = x - frame.width / 2;
  const down = y - frame.height / 2;
  return levelAt(
    frame,
    x + motion.x + right * motion.zoom - down * motion.turn,
    y + motion.y + down * motion.zoom + right * motion.turn,
  );
}

/** Whatever is bright in a frame is bright in the reference, whichever pixels it has lit. */
function fitOf(peaks: Peak[], reference: Contrast, { x, y, turn, zoom }: Motion): number {
  const back = { x: -x, y: -y, turn: -turn, zoom: -zoom };
  let sum = 0;
  for (const peak of peaks) sum += Math.max(steadyLevel(reference, back, peak.x, peak.y), 0);
  return sum;
}

/** The motion of each frame. `frames[referenceAt]` has every pixel lit. */
export function* motionsOf(frames: Contrast[], referenceAt: number): Generator<[number, Motion]> {
  const reference = frames[referenceAt];
  const least = Math.max(FAINTEST_PEAK, (peaksOf(reference, FAINTEST_PEAK).at(0)?.level ?? 0) / 5);
  for (const way of [1, -1]) {
    let motion = STILL;
    for (let at = referenceAt + way; at >= 0 && at < frames.length; at += way) {
      const peaks = peaksOf(frames[at], least).slice(0, MOST_PEAKS);
      if (peaks.length >= LEAST_PEAKS) motion = followed(peaks, reference, motion);
      yield [at, motion];
    }
  }
}

function followed(peaks: Peak[], reference: Contrast, before: Motion): Motion {
  let best = { motion: before, fit: 0 };
  const consider = (motion: Motion): void => {
    const moved = ((motion.x - before.x) ** 2 + (motion.y - before.y) ** 2) / REACH ** 2;
    const fit = fitOf(peaks, reference, motion) * (1 - COST_AT_REACH * moved);
    if (fit > best.fit) best = { motion, fit };
  };
  for (let y = -REACH; y <= REACH; y++) {
    for (let x = -REACH; x <= REACH; x++) consider({ ...before, x: before.x + x, y: before.y + y });
  }
  const atEdge = 2 / Math.max(reference.width, reference.height);
  const units = [
    ["x", 1],
    ["y", 1],
    ["turn", atEdge],
    ["zoom", atEdge],
  ] as const;
  for (const step of FINE_STEPS) {
    for (let round = 0, last; round < MOST_ROUNDS && best !== last; round++) {
      last = best;
      for (const [key, unit] of units) {
        const { motion } = best;
        for (const way of [1, -1]) consider({ ...motion, [key]: motion[key] + way * step * unit });
      }
    }
  }
  return best.motion;
}
