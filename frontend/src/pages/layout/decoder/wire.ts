// What follows from the pixels being on one wire: none is far from the next.

import { clamp } from "../../../common/pixels";
import { type Point, quantile } from "./images";
import type { Sighting } from "./reading";

export interface Found extends Point {
  /** It did not show in the video, and was put between its neighbours. */
  isGuessed: boolean;
}

type Entry = [row: number, Sighting];

const LONGEST_STEP = 3; // times the usual one
const FAINT = 0.4; // of the usual strength
const MOST_STEPS_BEYOND_AN_END = 3;

const stepBetween = ([rowA, a]: Entry, [rowB, b]: Entry): number =>
  Math.hypot(a.x - b.x, a.y - b.y) / Math.abs(rowA - rowB);

const usualStrength = (entries: Entry[]): number =>
  quantile(
    entries.map(([, { strength }]) => strength),
    0.5,
  );

/** Drops the reflections of hidden pixels: runs that are out of the wire's reach, and faint. */
export function withoutReflections(sightings: Map<number, Sighting>): Map<number, Sighting> {
  const entries = [...sightings].sort(([a], [b]) => a - b);
  const steps = entries.slice(1).map((entry, at) => stepBetween(entry, entries[at]));
  const reach = quantile(steps, 0.75) * LONGEST_STEP;
  const runs: Entry[][] = [];
  entries.forEach((entry, at) => {
    if (at === 0 || steps[at - 1] > reach) runs.push([]);
    runs.at(-1)?.push(entry);
  });
  const usual = usualStrength(entries);
  const isReal = (run: Entry[], at: number): boolean => {
    const [before, after] = [at ? runs[at - 1].at(-1) : undefined, runs.at(at + 1)?.[0]];
    const isDetour = run.length === 1 && before && after && stepBetween(before, after) <= reach;
    return !isDetour && usualStrength(run) >= usual * FAINT;
  };
  return new Map(runs.filter(isReal).flat());
}

/** A place for every row, inside the picture. It needs two sightings. */
export function withGuesses(
  sightings: Map<number, Point>,
  count: number,
  { width, height }: { width: number; height: number },
): Found[] {
  const seen = [...sightings].sort(([a], [b]) => a - b);
  let next = 1;
  return Array.from({ length: count }, (_, row) => {
    const sighting = sightings.get(row);
    if (sighting) return { x: sighting.x, y: sighting.y, isGuessed: false };
    while (next < seen.length - 1 && seen[next][0] < row) next++;
    const [[rowA, a], [rowB, b]] = [seen[next - 1], seen[next]];
    // A long hidden end is drawn together, or it would stretch the whole map.
    const [end, hidden] = row < rowA ? [rowA, rowA] : [rowB, count - 1 - rowB];
    const squeeze = row > rowA && row < rowB ? 1 : Math.min(MOST_STEPS_BEYOND_AN_END / hidden, 1);
    const share = (end + (row - end) * squeeze - rowA) / (rowB - rowA);
    return {
      x: clamp(a.x + (b.x - a.x) * share, 0, width - 1),
      y: clamp(a.y + (b.y - a.y) * share, 0, height - 1),
      isGuessed: true,
    };
  });
}
