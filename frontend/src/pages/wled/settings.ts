// Cuts WLED's cfg.json down to what the bridge reads, as it also holds network names and logins.

export type JsonObject = Record<string, unknown>;

/** A list stands for a list of such objects, and `null` for a number or a switch. */
type Shape = null | [Shape] | { [key: string]: Shape };

const leaves = (keys: string): Record<string, null> =>
  Object.fromEntries(keys.split(" ").map((key) => [key, null]));

// The same as `_READ` in the bridge's wled/settings.py.
const READ: Shape = {
  vid: null,
  hw: {
    led: {
      ...leaves("maxpwr ledma rgbwm cct cb rev"),
      ins: [leaves("len type order rev skip maxpwr ledma rgbwm")],
      matrix: { panels: [leaves("x y w h b r v s")] },
    },
    relay: leaves("pin"),
    com: [leaves("len")],
  },
  light: { "scale-bri": null, gc: leaves("bri col") },
  if: { live: leaves("rlm no-gc") },
};

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isSettings = ({ hw }: JsonObject): boolean => isObject(hw) && isObject(hw.led);

/** No text is left in it, so it is safe to send. */
export function stripped(value: unknown, shape: Shape = READ): unknown {
  if (shape === null) {
    if (typeof value === "string")
      return /^\s*-?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : null;
    return typeof value === "number" || typeof value === "boolean" ? value : null;
  }
  if (Array.isArray(shape)) return [value ?? []].flat().map((each) => stripped(each, shape[0]));
  const given = isObject(value) ? value : {};
  const keys = Object.keys(shape).filter((key) => key in given);
  return Object.fromEntries(keys.map((key) => [key, stripped(given[key], shape[key])]));
}
