// Where each pixel of the wire is drawn: a grid of { width, height, cells }. A cell is
// { strip, pixel, spot }, and spots count along the rows from the top left.

export function lineLayout(strip) {
  const cells = Array.from({ length: strip.pixels }, (_, pixel) => ({
    strip: strip.id,
    pixel,
    spot: pixel,
  }));
  return { width: strip.pixels, height: 1, cells };
}

/** A light's panel, turned as its picture is. */
export function matrixLayout({ matrix, ranges }) {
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

function spotOf(place, { width, height, serpentine, start, vertical, rotation }) {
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
