export const bytesOf = (base64: string): Uint8Array =>
  Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

/** Fills a canvas from three bytes a pixel. */
export function paint(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  rgb: Uint8Array,
): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const image = new ImageData(width, height);
  image.data.fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      image.data[pixel * 4 + channel] = rgb[pixel * 3 + channel] ?? 0;
    }
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
