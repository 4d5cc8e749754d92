// Reads the code word that blinks at each place of the picture.

import type { Contrast, Point } from "./images";
import { type Motion, steadyLevel } from "./steadying";

export interface Shot {
  frame: Contrast;
  motion: Motion;
}

/** The shots of a bit and of its opposite. */
export type Pair = [Shot, Shot];

export interface Sighting extends Point {
  strength: number;
}

const LEAST_SWING = 4; // between lit and dark
const DOUBTFUL = 0.3; // of the usual swing: a bit that may have been read wrongly
const MOST_STRAYS = 2; // shots that are nearer to lit though they should be dark, or the reverse
const LEAST_AREA = 2;

/** Reads one place at a time. `rows` has the row of the map for each code word. */
class WordReader {
  /** Of the last word that was read. */
  strength = 0;
  readonly #lit: Float32Array;
  readonly #dark: Float32Array;

  constructor(
    private readonly pairs: Pair[],
    private readonly rows: Map<number, number>,
  ) {
    this.#lit = new Float32Array(pairs.length);
    this.#dark = new Float32Array(pairs.length);
  }

  rowAt(x: number, y: number): number | undefined {
    const { pairs, rows } = this;
    let [word, faint, lit, dark, weakest, weakestBit] = [0, 0, 0, 0, Infinity, 0];
    for (let bit = 0; bit < pairs.length; bit++) {
      const pair = pairs[bit];
      const first = steadyLevel(pair[0].frame, pair[0].motion, x, y);
      const second = steadyLevel(pair[1].frame, pair[1].motion, x, y);
      const swing = Math.abs(first - second);
      if (swing < LEAST_SWING && ++faint > 1) return undefined;
      if (swing < weakest) [weakest, weakestBit] = [swing, bit];
      if (first > second) word |= 1 << bit;
      lit += this.#lit[bit] = Math.max(first, second);
      dark += this.#dark[bit] = Math.min(first, second);
    }
    const [swing, middle] = [(lit - dark) / pairs.length, (lit + dark) / pairs.length / 2];
    // Words differ in four bits, so one can be put right and two more wrong ones still be noticed.
    const mended = weakest < swing * DOUBTFUL ? word ^ (1 << weakestBit) : word;
    const row = rows.get(word) ?? rows.get(mended);
    if (row === undefined || lit <= 0) return undefined;
    // Noise passes the check once in 256 times, but it does not keep to two levels.
    const strays =
      this.#lit.filter((level) => level < middle).length +
      this.#dark.filter((level) => level > middle).length;
    this.strength = swing ** 2;
    return strays > MOST_STRAYS ? undefined : row;
  }
}

/** Each pixel that shows, by its row. One that shows twice is where it is stronger. */
export async function sightingsIn(
  pairs: Pair[],
  rows: Map<number, number>,
  pause: () => Promise<void>,
): Promise<Map<number, Sighting>> {
  const { width, height } = pairs[0][0].frame;
  const reader = new WordReader(pairs, rows);
  const unclaimed = new Map<number, { row: number; strength: number }>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const row = reader.rowAt(x, y);
      if (row !== undefined) unclaimed.set(y * width + x, { row, strength: reader.strength });
    }
    await pause();
  }
  const sightings = new Map<number, Sighting>();
  for (const [start, first] of unclaimed) {
    const patch = [{ at: start, ...first }];
    const sum = { x: 0, y: 0, strength: 0 };
    unclaimed.delete(start);
    for (const { at, strength } of patch) {
      sum.x += (at % width) * strength;
      sum.y += Math.floor(at / width) * strength;
      sum.strength += strength;
      for (const next of [at - width, at, at + width].flatMap((it) => [it - 1, it, it + 1])) {
        const found = unclaimed.get(next);
        if (found?.row === first.row && unclaimed.delete(next)) patch.push({ at: next, ...found });
      }
    }
    const { x, y, strength } = sum;
    if (patch.length >= LEAST_AREA && strength > (sightings.get(first.row)?.strength ?? 0)) {
      sightings.set(first.row, { x: x / strength, y: y / strength, strength });
    }
  }
  return sightings;
}
