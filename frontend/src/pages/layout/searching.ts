// Runs the search for pixels on a video file, without holding up the page.

import { type Code, findPixels } from "./decoder/find-pixels";
import type { Backdrop } from "./drawing";
import type { Place } from "./places";
import { Video } from "./video";

export interface Filmed {
  places: (Place | null)[];
  guessed: Set<number>;
  backdrop: Backdrop;
}

const WORKS_FOR_MS = 30;

/** Throws a `BadVideo`, or anything once `signal` has been aborted. */
export async function searchVideo(
  file: File,
  code: Code,
  progress: (share: number) => void,
  signal: AbortSignal,
): Promise<Filmed> {
  let restedAt = performance.now();
  async function pause(): Promise<void> {
    if (performance.now() - restedAt < WORKS_FOR_MS) return;
    await new Promise((resume) => setTimeout(resume));
    restedAt = performance.now();
    signal.throwIfAborted();
  }

  const video = new Video(signal);
  try {
    await video.open(file);
    const { places, at } = await findPixels(video, code, { progress, pause });
    const { width, height } = await video.frameAt(at);
    const longer = Math.max(width, height);
    const isShown = (row: number): boolean => code.words[row] !== null;
    return {
      places: places.map(({ x, y }, row) =>
        isShown(row) ? [(x + 0.5) / longer, (y + 0.5) / longer, 0] : null,
      ),
      guessed: new Set([...places.keys()].filter((row) => places[row].isGuessed && isShown(row))),
      backdrop: {
        url: video.canvas.toDataURL("image/jpeg"),
        ...{ width: width / longer, height: height / longer },
      },
    };
  } finally {
    video.close();
  }
}
