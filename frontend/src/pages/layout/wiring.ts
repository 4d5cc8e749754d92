// Where the wire of a matrix or a wall of panels runs, to show it before it is saved.

import type { Matrix } from "../../data/types";
import type { Place } from "./places";

export interface Panels extends Matrix {
  across: number;
  down: number;
  chain_start: Matrix["start"];
  chain_serpentine: boolean;
  chain_vertical: boolean;
  turn_back: boolean;
}

const pictureSize = ({ width, height, rotation }: Matrix): [number, number] =>
  rotation % 180 ? [height, width] : [width, height];

/** The column and row of the picture that a pixel shows. */
function cellOf(pixel: number, matrix: Matrix): [number, number] {
  let { width, height } = matrix;
  const length = matrix.vertical ? height : width;
  const run = Math.floor(pixel / length);
  const along = matrix.serpentine && run % 2 ? length - 1 - (pixel % length) : pixel % length;
  let [x, y] = matrix.vertical ? [run, along] : [along, run];
  if (matrix.start.endsWith("right")) x = width - 1 - x;
  if (matrix.start.startsWith("bottom")) y = height - 1 - y;
  for (let turned = 0; turned < matrix.rotation; turned += 90) {
    [x, y, width, height] = [y, width - 1 - x, height, width];
  }
  return [x, y];
}

export const pixelsIn = ({ across, down, width, height }: Panels): number =>
  across * down * width * height;

export function wiringOf(panels: Panels): Place[] {
  const chain: Matrix = {
    ...{ width: panels.across, height: panels.down, rotation: 0, start: panels.chain_start },
    ...{ serpentine: panels.chain_serpentine, vertical: panels.chain_vertical },
  };
  const [width, height] = pictureSize(panels);
  const longest = Math.max(width * panels.across, height * panels.down, 2) - 1;
  return Array.from({ length: pixelsIn(panels) }, (_, pixel) => {
    const panel = Math.floor(pixel / (width * height));
    const [column, row] = cellOf(panel, chain);
    const isBackwards = Math.floor(panel / (chain.vertical ? chain.height : chain.width)) % 2;
    let [x, y] = cellOf(pixel % (width * height), panels);
    if (isBackwards && chain.serpentine && panels.turn_back)
      [x, y] = [width - 1 - x, height - 1 - y];
    return [(column * width + x) / longest, (row * height + y) / longest, 0];
  });
}
