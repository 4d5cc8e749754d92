// What editing does to the segments of a strip. An edge lies between pixels: a span covers
// `start` up to, but not including, `end`.

import { clamp } from "../common/pixels";
import type { Bridge } from "./bridge";
import type { Light } from "./types";

export type Edge = "start" | "end";

export interface Span {
  segment: Light;
  start: number;
  end: number;
}

export interface Gap {
  start: number;
  length: number;
}

/** Why a segment's edges cannot be dragged, or nothing if they can. */
export function whyFixed(segment: Light): "config" | "ranges" | "matrix" | "map" | undefined {
  if (segment.source === "config") return "config";
  if (segment.ranges.length > 1) return "ranges";
  if (segment.matrix) return "matrix";
  return segment.map ? "map" : undefined;
}

/** The light itself if it is a strip. A card has only its own, where a segment may not begin. */
export const stripOf = (bridge: Bridge, light: Light): Light =>
  bridge.light(light.strip ?? light.id) ?? bridge.strips.at(0) ?? light;

/** Each stretch of the strip that a segment has, in order. */
export function spansOf(bridge: Bridge, strip: Light): Span[] {
  return bridge
    .segmentsOn(strip.id)
    .flatMap((segment) =>
      segment.ranges
        .filter((range) => range.strip === strip.id)
        .map(({ start, length }) => ({ segment, start, end: start + length })),
    )
    .sort((a, b) => a.start - b.start);
}

function withNeighbours(spans: Span[], id: string): [Span | undefined, Span, Span | undefined] {
  const index = spans.findIndex(({ segment }) => segment.id === id);
  return [spans[index - 1], spans[index], spans[index + 1]];
}

/** How far an edge may go. A neighbour that can be resized gives way, down to one pixel. */
export function edgeLimits(
  spans: Span[],
  id: string,
  edge: Edge,
  pixels: number,
): [number, number] {
  const [before, span, after] = withNeighbours(spans, id);
  if (edge === "start") {
    return [before ? (whyFixed(before.segment) ? before.end : before.start + 1) : 0, span.end - 1];
  }
  return [span.start + 1, after ? (whyFixed(after.segment) ? after.start : after.end - 1) : pixels];
}

/** The spans after moving one edge as near to `to` as it may go. */
export function moveEdge(
  spans: Span[],
  id: string,
  edge: Edge,
  to: number,
  pixels: number,
): Span[] {
  const moved = spans.map((span) => ({ ...span }));
  const [before, span, after] = withNeighbours(moved, id);
  span[edge] = clamp(to, ...edgeLimits(spans, id, edge, pixels));
  if (before) before.end = Math.min(before.end, span.start);
  if (after) after.start = Math.max(after.start, span.end);
  return moved;
}

/** Makes the updates that lead from one list of spans to another, those that make room first. */
export async function saveSpans(bridge: Bridge, from: Span[], to: Span[]): Promise<void> {
  const changed = to
    .map((span, index) => ({ ...span, was: from[index] }))
    .filter(({ start, end, was }) => start !== was.start || end !== was.end)
    .map((span) => ({ ...span, grows: span.start < span.was.start || span.end > span.was.end }))
    .sort((a, b) => Number(a.grows) - Number(b.grows));
  for (const { segment, start, end } of changed) {
    const keys = { id: segment.id, start, length: end - start };
    if (!(await bridge.attempt("segment/update", keys))) return;
  }
}

/** The longest stretch that no segment has, if there is one. */
export function longestGap(spans: Span[], pixels: number): Gap | undefined {
  return [0, ...spans.map(({ end }) => end)]
    .map((start, index) => ({ start, length: (spans.at(index)?.start ?? pixels) - start }))
    .filter(({ length }) => length > 0)
    .sort((a, b) => b.length - a.length)
    .at(0);
}
