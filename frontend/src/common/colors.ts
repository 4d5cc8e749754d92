// Colours as the bridge reports them, and as CSS wants them.

import type { Color } from "../data/types";

export type Rgb = [number, number, number];

export const rgbOf = (hex: string): Rgb =>
  [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)) as Rgb;

export function toHex(color: Color | readonly number[]): string {
  const rgb = "r" in color ? [color.r, color.g, color.b] : color.slice(0, 3);
  return `#${rgb.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}

/** Only real colours get in: other text could make the browser fetch an address. */
export function gradientOf(colors: readonly string[]): string {
  const stops = colors.filter((color) => /^#[0-9a-f]{6}$/i.test(color));
  return `linear-gradient(90deg, ${stops.join()})`;
}
