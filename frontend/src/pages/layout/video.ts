// Reads frames from a video file, inside the browser.

import { BadVideo, type Footage } from "./decoder/find-pixels";
import type { Gray } from "./decoder/images";

// A loop of such frames takes about 45 MB, however large the video is.
const LONGEST_SIDE = 960;
const GIVES_UP_MS = 30_000;

export class Video implements Footage {
  readonly #element = Object.assign(document.createElement("video"), {
    ...{ muted: true, playsInline: true, preload: "auto" },
  });
  readonly canvas = document.createElement("canvas");

  constructor(private readonly signal: AbortSignal) {}

  get seconds(): number {
    return this.#element.duration;
  }

  async open(file: File): Promise<void> {
    const video = this.#element;
    video.src = URL.createObjectURL(file);
    video.load();
    await this.#next("loadedmetadata");
    // A browser's own recording states no length until its end has been seen.
    if (!Number.isFinite(video.duration)) await this.#seek(Number.MAX_SAFE_INTEGER);
    // These two are already turned upright. They are 0 if only the sound can be played.
    const { videoWidth, videoHeight } = video;
    if (!videoWidth || !Number.isFinite(video.duration)) throw new BadVideo("unreadable");
    const scale = Math.min(LONGEST_SIDE / Math.max(videoWidth, videoHeight), 1);
    this.canvas.width = Math.ceil(videoWidth * scale);
    this.canvas.height = Math.ceil(videoHeight * scale);
  }

  close(): void {
    URL.revokeObjectURL(this.#element.src);
    this.#element.removeAttribute("src");
    this.#element.load();
  }

  /** The frame also stays on `canvas`. */
  async frameAt(seconds: number): Promise<Gray> {
    await this.#seek(seconds);
    const { width, height } = this.canvas;
    const context = this.canvas.getContext("2d", { willReadFrequently: true });
    if (!context) throw new BadVideo("unreadable");
    // Otherwise a small pixel of the light can fall between the samples.
    context.imageSmoothingQuality = "high";
    context.drawImage(this.#element, 0, 0, width, height);
    const { data } = context.getImageData(0, 0, width, height);
    const levels = new Uint8Array(width * height);
    for (let at = 0; at < levels.length; at++) {
      levels[at] = (data[4 * at] + 2 * data[4 * at + 1] + data[4 * at + 2]) >> 2;
    }
    return { width, height, levels };
  }

  #seek(seconds: number): Promise<void> {
    this.#element.currentTime = seconds;
    return this.#next("seeked");
  }

  #next(type: string): Promise<void> {
    const waiting = new AbortController();
    const options = { signal: waiting.signal };
    return new Promise<void>((resolve, reject) => {
      const fail = (): void => reject(new BadVideo("unreadable"));
      this.signal.throwIfAborted();
      this.#element.addEventListener(type, () => resolve(), options);
      this.#element.addEventListener("error", fail, options);
      this.signal.addEventListener("abort", fail, options);
      AbortSignal.timeout(GIVES_UP_MS).addEventListener("abort", fail, options);
    }).finally(() => waiting.abort());
  }
}
