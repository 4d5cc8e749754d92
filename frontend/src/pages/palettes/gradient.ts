// A palette's colours, how the bridge blends them (effects/palette.py), and edits to them.

import { type Rgb, rgbOf, toHex } from "../../common/colors";
import { clamp } from "../../common/pixels";

export const MOST_STOPS = 256;
/** The share of a loop in which placed colours blend from the last back to the first. */
const WAY_BACK = 1 / 32;

export interface ColorStop {
  color: string;
  /** From 0 to 1. */
  position: number;
}

export interface Gradient {
  /** At least one, in the order of their positions. */
  stops: ColorStop[];
  /** Such colours are saved with no positions, and so share a loop equally. */
  isEven: boolean;
}

/** A colour as the palette requests have it. */
export interface WrittenStop {
  color: string;
  position?: number;
}

const rounded = (position: number): number => Number(clamp(position, 0, 1).toFixed(6));
const placed = (stops: ColorStop[]): Gradient => ({ stops, isEven: false });
export const colorsOf = ({ stops }: Gradient): string[] => stops.map(({ color }) => color);

export const spread = (colors: readonly string[]): Gradient => ({
  stops: colors.map((color, at) => ({ color, position: rounded(at / (colors.length - 1 || 1)) })),
  isEven: true,
});

export function fromWritten(stops: WrittenStop[]): Gradient {
  const isPlaced = (stop: WrittenStop): stop is ColorStop => stop.position !== undefined;
  return stops.every(isPlaced) ? placed(stops) : spread(stops.map(({ color }) => color));
}

export const toWritten = ({ stops, isEven }: Gradient): WrittenStop[] =>
  isEven ? stops.map(({ color }) => ({ color })) : stops;

export function colorAt(stops: readonly ColorStop[], position: number): Rgb {
  const next = stops.findIndex((stop) => stop.position > position);
  if (next <= 0) return rgbOf(stops[next < 0 ? stops.length - 1 : 0].color);
  const [left, right] = [stops[next - 1], stops[next]];
  const share = (position - left.position) / (right.position - left.position);
  const between = (from: number, to: number): number => from + (to - from) * share;
  const [from, to] = [rgbOf(left.color), rgbOf(right.color)];
  const blend = from.map((level, channel) => between(level, to[channel]));
  // The strongest channel is held up, where a CSS gradient would sag between two hues.
  const lift = between(Math.max(...from), Math.max(...to)) / (Math.max(...blend) || 1);
  return blend.map((level) => Math.round(level * lift)) as Rgb;
}

/** From the first colour to the last, as the effect Gradient shows it on so many pixels. */
export const sampled = (stops: readonly ColorStop[], count: number): Rgb[] =>
  Array.from({ length: count }, (_, at) => colorAt(stops, count > 1 ? at / (count - 1) : 0.5));

/** One round, as the effects that go round and round the palette see it. */
export function looped({ stops, isEven }: Gradient): ColorStop[] {
  const share = 1 - (isEven ? 1 / stops.length : WAY_BACK);
  const squeezed = stops.map(({ color, position }) => ({ color, position: position * share }));
  return [...squeezed, { color: stops[0].color, position: 1 }];
}

/** A gradient, and which of its stops is being edited. */
export interface Selection {
  gradient: Gradient;
  index: number;
}

function inserted(others: ColorStop[], stop: ColorStop, index: number): Selection {
  return { gradient: placed([...others.slice(0, index), stop, ...others.slice(index)]), index };
}

export function added({ stops }: Gradient, place: number): Selection {
  const position = rounded(place);
  const index = stops.filter((stop) => stop.position <= position).length;
  return inserted(stops, { color: toHex(colorAt(stops, position)), position }, index);
}

export function middleOfWidestGap({ stops }: Gradient): number {
  const edges = [0, ...stops.map(({ position }) => position), 1];
  const gaps = edges.slice(1).map((edge, at) => edge - edges[at]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return edges[widest] + gaps[widest] / 2;
}

/** A stop that lands on another stays on the side that it came from. */
export function moved({ gradient, index }: Selection, place: number): Selection {
  const position = rounded(place);
  if (position === gradient.stops[index].position) return { gradient, index };
  const others = gradient.stops.filter((_, at) => at !== index);
  const before = others.filter(
    (other, at) => other.position < position || (other.position === position && at < index),
  );
  return inserted(others, { ...gradient.stops[index], position }, before.length);
}

export function recolored({ gradient, index }: Selection, color: string): Selection {
  const stops = gradient.stops.map((stop, at) => (at === index ? { ...stop, color } : stop));
  return { gradient: { ...gradient, stops }, index };
}

export function removed({ gradient, index }: Selection): Selection {
  if (gradient.stops.length === 1) return { gradient, index };
  const stops = gradient.stops.filter((_, at) => at !== index);
  return { gradient: placed(stops), index: Math.max(index - 1, 0) };
}

export function reversed(gradient: Gradient): Gradient {
  if (gradient.isEven) return spread(colorsOf(gradient).reverse());
  const mirrored = gradient.stops.map((stop) => ({
    ...stop,
    position: rounded(1 - stop.position),
  }));
  return placed(mirrored.reverse());
}

/** Whether it is made of bands, with no blend between them. */
export const isBanded = ({ stops }: Gradient): boolean =>
  stops.length > 2 &&
  stops
    .slice(1)
    .every(
      ({ color, position }, at) => color === stops[at].color || position === stops[at].position,
    );

/** Each colour becomes a band: equal ones if they were even, or else halfway to its neighbours. */
export function banded({ stops, isEven }: Gradient): Gradient {
  const edge = (at: number): number =>
    isEven || at === 0 || at === stops.length
      ? at / stops.length
      : (stops[at - 1].position + stops[at].position) / 2;
  const band = ({ color }: ColorStop, at: number): ColorStop[] =>
    [at, at + 1].map((side) => ({ color, position: rounded(edge(side)) }));
  return placed(stops.flatMap(band));
}

/** The colours of its bands, blended again. */
export const blended = (gradient: Gradient): Gradient =>
  spread(colorsOf(gradient).filter((color, at, all) => color !== all[at - 1]));

export function spreadEvenly(gradient: Gradient): Gradient {
  return isBanded(gradient) ? banded(blended(gradient)) : spread(colorsOf(gradient));
}
