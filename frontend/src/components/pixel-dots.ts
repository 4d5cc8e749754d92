// Draws the pixels of a map at their places. One in three dimensions is seen from the front.

import { clamp } from "../common/pixels";
import type { Frames } from "../data/types";

/** The answer to `map/get`. */
export interface Places {
  pixels: [strip: string, pixel: number][];
  places: (number[] | null)[];
}

/** In pixels of the canvas. */
export interface Dots {
  width: number;
  height: number;
  radius: number;
  dots: { strip: string; pixel: number; x: number; y: number }[];
}

const LONGEST_SIDE = 480;
const SAMPLES = 48;
const UNLIT = [35, 37, 44];

export function dotsOf({ pixels, places }: Places): Dots | undefined {
  const placed = pixels.flatMap(([strip, pixel], index) => {
    const place = places[index];
    return place ? [{ strip, pixel, x: place[0], y: place[1] }] : [];
  });
  if (!placed.length) return undefined;
  const [[left, right], [top, bottom]] = (["x", "y"] as const).map((axis) => [
    placed.reduce((least, dot) => Math.min(least, dot[axis]), Infinity),
    placed.reduce((most, dot) => Math.max(most, dot[axis]), -Infinity),
  ]);
  const scale = LONGEST_SIDE / (Math.max(right - left, bottom - top) || 1);
  const radius = clamp(0.42 * scale * usualGap(placed), 3, 16);
  const margin = Math.ceil(radius);
  return {
    width: Math.ceil((right - left) * scale) + 2 * margin,
    height: Math.ceil((bottom - top) * scale) + 2 * margin,
    radius,
    dots: placed.map((dot) => ({
      ...dot,
      x: (dot.x - left) * scale + margin,
      y: (dot.y - top) * scale + margin,
    })),
  };
}

/** The median distance to the nearest other place, from a sample. */
function usualGap(dots: Dots["dots"]): number {
  const step = Math.ceil(dots.length / SAMPLES);
  const gaps = dots
    .filter((_, index) => index % step === 0)
    .map(({ x, y }) =>
      dots.reduce(
        (least, to) => Math.min(least, Math.hypot(to.x - x, to.y - y) || Infinity),
        Infinity,
      ),
    )
    .sort((a, b) => a - b);
  return gaps[gaps.length >> 1];
}

export function paintDots(
  canvas: HTMLCanvasElement,
  { width, height, radius, dots }: Dots,
  frames: Frames,
): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) return;
  context.clearRect(0, 0, width, height);
  const colored = dots.map(({ strip, pixel, x, y }) => {
    const [r = 0, g = 0, b = 0] = frames[strip]?.subarray(pixel * 3, pixel * 3 + 3) ?? [];
    const level = Math.max(r, g, b);
    return {
      x,
      y,
      level,
      rgb: level < UNLIT[2] ? [r, g, b].map((each, at) => Math.max(each, UNLIT[at])) : [r, g, b],
    };
  });
  // The brightest go on top, as a dark LED does not hide a lit one behind it.
  for (const { x, y, rgb } of colored.sort((a, b) => a.level - b.level)) {
    context.fillStyle = `rgb(${rgb.join()})`;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  }
}
