// Colours as the bridge reports them, and as CSS wants them.

export const rgbOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** A colour of a state: [r, g, b] or { r, g, b }. */
export function toHex(color) {
  const rgb = Array.isArray(color) ? color : [color.r, color.g, color.b];
  return `#${rgb.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}

/** Only real colours get in: other text could make the browser fetch an address. */
export function gradientOf(colors) {
  const stops = colors.filter((color) => /^#[0-9a-f]{6}$/i.test(color));
  return `linear-gradient(90deg, ${stops.join()})`;
}
