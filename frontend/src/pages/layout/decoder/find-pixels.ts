// Finds each pixel of a light in a video of its coded sequence, which docs/maps.md describes.
// Nothing in this folder needs a browser.

import { type Contrast, contrastOf, type Gray, meanOfSquares } from "./images";
import { type Pair, type Sighting, sightingsIn } from "./reading";
import { motionsOf, STILL } from "./steadying";
import { type Found, withGuesses, withoutReflections } from "./wire";

/** The answer to `map/code`. A pixel that stays dark has no word. */
export interface Code {
  slot: number;
  bits: number;
  words: (number | null)[];
}

export interface Footage {
  seconds: number;
  frameAt(seconds: number): Promise<Gray>;
}

export interface Watcher {
  /** From 0 to 1. */
  progress(share: number): void;
  /** Called often, so that a page can go on working. It throws to end the search. */
  pause(): Promise<void>;
}

export interface Finding {
  /** By row, in the pixels of a frame. */
  places: Found[];
  /** When the frame that they belong to is shown. It has every pixel lit. */
  at: number;
}

export class BadVideo extends Error {
  constructor(readonly reason: "unreadable" | "too_short" | "no_sequence") {
    super(reason);
  }
}

interface Attempt {
  sightings: Map<number, Sighting>;
  at: number;
  size: { width: number; height: number };
}

const LEAST_FOUND = 0.2;
const ENOUGH_FOUND = 0.6;
const MOST_STRETCHES = 5;
const LAST_FRAME_S = 0.05;

const slotsOf = (code: Code): number => 2 + 2 * code.bits;

/** The shortest video that can be read. */
export const secondsNeeded = (code: Code): number =>
  (slotsOf(code) + 0.5) * code.slot + LAST_FRAME_S;

/** Where to begin reading a loop: the middle first, as a hand shakes most at the button. */
function startsIn(footage: Footage, code: Code): number[] {
  const spare = footage.seconds - secondsNeeded(code);
  if (!(spare >= 0)) throw new BadVideo("too_short");
  const stretches = Math.min(1 + 2 * Math.round(spare / secondsNeeded(code) + 0.3), MOST_STRETCHES);
  return [0.5, 0, 1, 0.25, 0.75].slice(0, stretches).map((share) => share * spare);
}

export async function findPixels(footage: Footage, code: Code, watcher: Watcher): Promise<Finding> {
  const rows = new Map(code.words.flatMap((word, row) => (word === null ? [] : [[word, row]])));
  let best: Attempt | undefined;
  const found = (): number => best?.sightings.size ?? 0;
  let done = 0;
  for (const [stretch, start] of startsIn(footage, code).entries()) {
    // The first stretch is usually the only one, so it gets most of the bar.
    const step = (stretch ? (1 - done) / 2 : 0.85) / 2 / (slotsOf(code) + 1);
    const advance = (): void => watcher.progress((done += step));
    // Of two sets of frames half a slot apart, one lies well clear of the changes.
    for (const from of [start, start + code.slot / 2]) {
      for await (const attempt of attempts({ footage, code, rows, watcher, from, advance })) {
        if (attempt.sightings.size > found()) best = attempt;
        if (found() === rows.size) break;
      }
      if (found() === rows.size) break;
    }
    if (found() >= rows.size * ENOUGH_FOUND) break;
  }
  if (!best || found() < Math.max(rows.size * LEAST_FOUND, 2)) throw new BadVideo("no_sequence");
  return { places: withGuesses(best.sightings, code.words.length, best.size), at: best.at };
}

interface Search {
  footage: Footage;
  code: Code;
  rows: Map<number, number>;
  watcher: Watcher;
  from: number;
  advance(): void;
}

/** Takes one frame from each slot of a loop, and reads them as if held still, and as if shaken. */
async function* attempts(search: Search): AsyncGenerator<Attempt> {
  const { footage, code, rows, watcher, from, advance } = search;
  const slots = slotsOf(code);
  const frames: Contrast[] = [];
  const brightness: number[] = [];
  // With one more, a bit that the loop's end cuts from its opposite still has it alongside.
  for (let slot = 0; slot <= slots; slot++) {
    const frame = await footage.frameAt(from + slot * code.slot);
    frames.push(contrastOf(frame));
    brightness.push(meanOfSquares(frame));
    advance();
    await watcher.pause();
  }
  const [{ width, height }] = frames;
  // A loop begins where all is lit and then all is dark. Either measure alone can be misled.
  const beginnings = new Set([steepestFall(brightness), steepestFall(frames.map(meanOfSquares))]);
  for (const begins of beginnings) {
    const motions = frames.map(() => STILL);
    const read = async (): Promise<Attempt> => {
      const shotAt = (at: number): Pair[0] => ({ frame: frames[at], motion: motions[at] });
      const pairs = Array.from({ length: code.bits }, (_, bit): Pair => {
        const at = (begins + 2 + 2 * bit) % slots;
        return [shotAt(at), shotAt(at + 1)];
      });
      const sightings = withoutReflections(await sightingsIn(pairs, rows, watcher.pause));
      return { sightings, at: from + begins * code.slot, size: { width, height } };
    };
    yield await read();
    for (const [at, motion] of motionsOf(frames, begins)) {
      motions[at] = motion;
      await watcher.pause();
    }
    yield await read();
  }
}

function steepestFall(values: number[]): number {
  const falls = values.slice(1).map((value, at) => values[at] / (value + 1));
  return falls.indexOf(Math.max(...falls));
}
