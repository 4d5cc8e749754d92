// Images of one channel, and the points of light in them.

export interface Plane<Levels> {
  width: number;
  height: number;
  levels: Levels;
}

export type Gray = Plane<Uint8Array>;
/** How much brighter each place is than its surroundings. */
export type Contrast = Plane<Int16Array>;

export interface Point {
  x: number;
  y: number;
}

export interface Peak extends Point {
  level: number;
}

const SURROUNDINGS = 8;

/** The mean of the square round each place. Beyond an edge, the edge repeats. */
function blurred({ width, height, levels }: Gray, radius: number): Float32Array {
  const across = new Float32Array(levels.length);
  for (let row = 0; row < levels.length; row += width) {
    let sum = 0;
    for (let x = -radius - 1; x < radius; x++) sum += levels[row + Math.max(x, 0)];
    for (let x = 0; x < width; x++) {
      sum += levels[row + Math.min(x + radius, width - 1)];
      sum -= levels[row + Math.max(x - radius - 1, 0)];
      across[row + x] = sum;
    }
  }
  const [means, sums] = [new Float32Array(levels.length), new Float32Array(width)];
  const share = (2 * radius + 1) ** -2;
  for (let y = -2 * radius; y < height; y++) {
    const enters = Math.min(Math.max(y + radius, 0), height - 1) * width;
    const leaves = Math.max(y - radius, 0) * width;
    for (let x = 0; x < width; x++) sums[x] += across[enters + x];
    if (y < 0) continue;
    for (let x = 0; x < width; x++) {
      means[y * width + x] = sums[x] * share;
      sums[x] -= across[leaves + x];
    }
  }
  return means;
}

/** It leaves out noise, the room's light, and the glow of the pixels on a wall. */
export function contrastOf(image: Gray): Contrast {
  const [near, far] = [blurred(image, 1), blurred(image, SURROUNDINGS)];
  const levels = new Int16Array(near.length);
  for (let at = 0; at < levels.length; at++) levels[at] = near[at] - far[at];
  return { ...image, levels };
}

export function meanOfSquares({ levels }: Gray | Contrast): number {
  let sum = 0;
  for (let at = 0; at < levels.length; at++) sum += levels[at] * levels[at];
  return sum / levels.length;
}

/** The places that reach `least` and have no higher neighbour, the highest first. */
export function peaksOf({ width, levels }: Contrast, least: number): Peak[] {
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  const peaks: Peak[] = [];
  for (let at = width + 1; at < levels.length - width - 1; at++) {
    const level = levels[at];
    if (level < least || level <= levels[at - 1] || level <= levels[at - width]) continue;
    if (around.every((step) => levels[at + step] <= level)) {
      peaks.push({ x: at % width, y: Math.floor(at / width), level });
    }
  }
  return peaks.sort((a, b) => b.level - a.level);
}

/** Between places, it is mixed from the four nearest. Outside the image it is 0. */
export function levelAt({ width, height, levels }: Contrast, x: number, y: number): number {
  if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return 0;
  const column = x | 0;
  const row = y | 0;
  const at = row * width + column;
  const upper = levels[at] + (levels[at + 1] - levels[at]) * (x - column);
  const lower = levels[at + width] + (levels[at + width + 1] - levels[at + width]) * (x - column);
  return upper + (lower - upper) * (y - row);
}

/** The value that `share` of them lie below. */
export const quantile = (values: number[], share: number): number =>
  [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? 0;
