/** A file's text, in whichever encoding an editor has saved it. */
export async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // A few damaged bytes do not make it another encoding, if it has good letters beyond ASCII too.
  const isUtf8 = !text.includes("\ufffd") || /[\u0080-\ufffc]/.test(text);
  return isUtf8 ? text : new TextDecoder("windows-1252").decode(bytes);
}
