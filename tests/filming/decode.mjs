// Runs the panel's decoder on a file of raw gray frames, and prints what it finds as JSON.

import { openSync, readFileSync, readSync, statSync } from "node:fs";

const { decoder, path, width, height, fps, code } = JSON.parse(readFileSync(0, "utf8"));
const { BadVideo, findPixels } = await import(decoder);
const [file, size] = [openSync(path), width * height];
const footage = {
  seconds: statSync(path).size / size / fps,
  async frameAt(seconds) {
    const levels = new Uint8Array(size);
    readSync(file, levels, 0, size, Math.floor(seconds * fps) * size);
    return { width, height, levels };
  },
};
const watcher = { progress() {}, async pause() {} };
const found = await findPixels(footage, code, watcher).catch((error) => {
  if (error instanceof BadVideo) return { refused: error.reason };
  throw error;
});
console.log(JSON.stringify(found));
