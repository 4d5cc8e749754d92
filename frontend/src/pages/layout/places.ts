// Where a light's pixels are, and the maps and files that are made of that.

import type { Light } from "../../data/types";

/** Right, down and back. */
export type Place = [number, number, number];

/** The answer to `map/get`. A pixel that stays dark has no place. */
export interface LightMap {
  dimensions: number;
  places: (Place | null)[];
  /** As `map/set` was given them, less any list of points. */
  keys: Record<string, unknown> | null;
}

const LONGEST_SIDE = 1000;

/** With the skipped ones, as a map counts them. */
export const pixelCount = (light: Light): number =>
  light.ranges.reduce((sum, { length }) => sum + length, 0);

/** A row for each pixel, as the bridge reads a table: in a solid map, z is the height. */
export function rowsOf(places: (Place | null)[]): number[][] {
  const isSolid = places.some((place) => place?.[2]);
  const foot = places.reduce((lowest, place) => Math.max(lowest, place?.[1] ?? 0), 0);
  // One that stays dark shares its neighbour's place, which leaves the outline as it is.
  let last = places.find((place) => place) ?? [0, 0, 0];
  return places.map((place) => {
    const [right, down, back] = (last = place ?? last);
    const row = isSolid ? [right, back, foot - down] : [right, down];
    return row.map((each) => Math.round(each * LONGEST_SIDE * 100) / 100);
  });
}

export function csvOf(places: (Place | null)[]): string {
  const rows = rowsOf(places);
  const headings = ["pixel", "x", "y", "z"].slice(0, 1 + rows[0].length);
  return `${[headings, ...rows.map((row, pixel) => [pixel, ...row])].join("\n")}\n`;
}

/** Whether effects wrap round it. They do round a single ring, unless it says otherwise. */
export function isWrapped(keys: LightMap["keys"]): boolean {
  const isOneRing = Array.isArray(keys?.rings) && keys.rings.length === 1;
  return (keys?.view ?? (isOneRing ? "around" : "front")) === "around";
}

export const viewKey = (wraps: boolean): { view: string } => ({ view: wraps ? "around" : "front" });
