// Building elements. Strings only ever become text nodes or attribute values, never markup.

/** An element. Keys that start with "on" are listeners; the rest are attributes. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

export const icon = (name) => h("ha-icon", { icon: `mdi:${name}`, "aria-hidden": "true" });

/** Returns a function that says whether its value differs from last time.
 *
 * Parts are rebuilt only then, since rebuilding takes away focus, drags and scroll positions.
 */
export function changeDetector() {
  let last;
  return (value) => {
    const before = last;
    last = JSON.stringify(value);
    return last !== before;
  };
}

/** Shows a value in a field, unless someone is typing there. */
export function showValue(input, value) {
  if (!input.matches(":focus")) input.value = value;
}

export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

export const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** Puts RGB bytes on a canvas, one to a pixel. */
export function paint(canvas, width, height, rgb) {
  const image = new ImageData(width, height);
  image.data.fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    image.data.set(rgb.subarray(pixel * 3, pixel * 3 + 3), pixel * 4);
  }
  Object.assign(canvas, { width, height });
  canvas.getContext("2d").putImageData(image, 0, 0);
}
