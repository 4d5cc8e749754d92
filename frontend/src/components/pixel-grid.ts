// Where each pixel of a line or a matrix is drawn.

import type { Frames, Light, Matrix, PixelRange } from "../data/types";

export interface Grid {
  width: number;
  height: number;
  /** Spots count along the rows from the top left. */
  cells: { strip: string; pixel: number; spot: number }[];
}

export function lineGrid({ id, pixels }: Light): Grid {
  const cells = Array.from({ length: pixels }, (_, pixel) => ({ strip: id, pixel, spot: pixel }));
  return { width: pixels, height: 1, cells };
}

/** A matrix, turned as its picture is. */
export function matrixGrid(matrix: Matrix, ranges: PixelRange[]): Grid {
  let wire = ranges.flatMap(({ strip, start, length, reverse, skip }) =>
    Array.from({ length }, (_, step) => {
      const pixel = reverse ? start + length - 1 - step : start + step;
      return { strip, pixel, dead: skip.includes(pixel) };
    }),
  );
  // Dead pixels keep their place in a matrix that counts them. Elsewhere the gap closes.
  if (wire.length !== matrix.width * matrix.height) wire = wire.filter(({ dead }) => !dead);
  const sideways = matrix.rotation % 180 !== 0;
  return {
    width: sideways ? matrix.height : matrix.width,
    height: sideways ? matrix.width : matrix.height,
    cells: wire.map(({ strip, pixel }, place) => ({ strip, pixel, spot: spotOf(place, matrix) })),
  };
}

function spotOf(
  place: number,
  { width, height, serpentine, start, vertical, rotation }: Matrix,
): number {
  const runLength = vertical ? height : width;
  const run = Math.floor(place / runLength);
  const along = serpentine && run % 2 ? runLength - 1 - (place % runLength) : place % runLength;
  let [row, column] = vertical ? [along, run] : [run, along];
  if (start.startsWith("bottom")) row = height - 1 - row;
  if (start.endsWith("right")) column = width - 1 - column;
  for (let turned = 0; turned < rotation; turned += 90) {
    [row, column, width, height] = [width - 1 - column, row, height, width];
  }
  return row * width + column;
}

/** The grid's picture, as three bytes a spot. */
export function fillGrid({ width, height, cells }: Grid, frames: Frames): Uint8Array {
  const rgb = new Uint8Array(width * height * 3);
  for (const { strip, pixel, spot } of cells) {
    rgb.set(frames[strip]?.subarray(pixel * 3, pixel * 3 + 3) ?? [], spot * 3);
  }
  return rgb;
}
