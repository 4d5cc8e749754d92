// A playlist that is being edited. It is kept in the browser's tab until it is saved.

import type { Bridge } from "../../data/bridge";
import type { Playlist, Step } from "../../data/types";
import { named } from "../looks/names";

const VERSION = 1;

/** The key tells two steps of one look apart, as they move. */
export type DraftStep = Step & { key: number };

export interface Draft extends Omit<Playlist, "id" | "steps"> {
  steps: DraftStep[];
  /** The saved playlist, as it was when the editing began. */
  original?: Playlist;
}

export const NEW: Draft = { name: "", steps: [], repeat: true, shuffle: false };

export function draftOf(original: Playlist): Draft {
  const { name, repeat, shuffle, resume, times } = original;
  const steps = original.steps.map((step, key) => ({ ...step, key }));
  return { name, steps, repeat, shuffle, resume, times, original };
}

/** The keys of `playlist/save` but its name. An older bridge refuses those that it lacks. */
function contentOf({ steps, repeat, shuffle, resume, times }: Draft | Playlist): {
  steps: Step[];
  [other: string]: unknown;
} {
  return {
    steps: steps.map(({ look, duration, transition, transition_style }) => ({
      look,
      duration,
      transition: transition ?? undefined,
      transition_style: transition_style ?? undefined,
    })),
    repeat,
    shuffle,
    resume: resume === true ? resume : undefined,
    times: times === 0 ? undefined : times,
  };
}

export const isAlike = (one: Draft | Playlist, other: Draft | Playlist): boolean =>
  JSON.stringify(contentOf(one)) === JSON.stringify(contentOf(other));

export function isUnsaved(draft: Draft): boolean {
  const before = draft.original ?? NEW;
  return draft.name !== before.name || !isAlike(draft, before);
}

/** Saves over the playlist of that name, if there is one. */
export async function saveAs(bridge: Bridge, name: string, draft: Draft): Promise<void> {
  const { looks, playlists } = bridge.data;
  const inUse = named(playlists, name)?.steps.map(({ look }) => look) ?? [];
  // The bridge reads the id of a look that is new to the playlist as a name first.
  const wordFor = (id: string): string =>
    named(looks, id) && !inUse.includes(id) ? (looks.find((it) => it.id === id)?.name ?? id) : id;
  const content = contentOf(draft);
  const steps = content.steps.map((step) => ({ ...step, look: wordFor(step.look) }));
  await bridge.request("playlist/save", { ...content, name, steps });
}

const storageKey = (bridge: Bridge): string =>
  `pixelbridge-playlist-${VERSION}-${JSON.stringify(bridge.address)}`;

// For a browser that allows no storage.
const inMemory = new Map<string, Draft>();

export function keptDraft(bridge: Bridge): Draft {
  const key = storageKey(bridge);
  try {
    return inMemory.get(key) ?? (JSON.parse(sessionStorage.getItem(key) ?? "") as Draft);
  } catch {
    return NEW;
  }
}

export function keepDraft(bridge: Bridge, draft: Draft): void {
  const key = storageKey(bridge);
  const kept = isUnsaved(draft) ? draft : NEW;
  inMemory.set(key, kept);
  try {
    sessionStorage.setItem(key, JSON.stringify(kept));
  } catch {
    // It is then lost only with the whole page.
  }
}
