// The palette being edited. While it has changes the browser keeps it, so no way out loses them.

import type { Bridge } from "../../data/bridge";
import { asRefusal } from "../../data/requests";
import { fromWritten, type Gradient, spread, toWritten, type WrittenStop } from "./gradient";

const VERSION = 1;

export interface Draft {
  /** The palette that it started from. Null for a new one. */
  name: string | null;
  /** What `revisionOf` gave then. */
  revision: string;
  original: Gradient;
  gradient: Gradient;
}

export const isChanged = ({ original, gradient }: Draft): boolean =>
  JSON.stringify(toWritten(original)) !== JSON.stringify(toWritten(gradient));

/** Text that differs once the palette has been changed, and is empty if it is gone. */
export function revisionOf({ data }: Bridge, name: string | null): string {
  if (name === null || !Object.hasOwn(data.palettes, name)) return "";
  return JSON.stringify([data.info?.own_palettes?.[name], data.palettes[name]]);
}

export function newDraft(): Draft {
  const gradient = spread(["#ff6000", "#6000ff"]);
  return { name: null, revision: "", original: gradient, gradient };
}

export async function draftOf(bridge: Bridge, name: string): Promise<Draft> {
  const gradient = fromWritten(await stopsOf(bridge, name));
  return { name, revision: revisionOf(bridge, name), original: gradient, gradient };
}

async function stopsOf(bridge: Bridge, name: string): Promise<WrittenStop[]> {
  try {
    return (await bridge.request<{ colors: WrittenStop[] }>("palette/get", { palette: name }))
      .colors;
  } catch (error) {
    if (asRefusal(error).code !== "unknown_request") throw error;
    const own = bridge.data.info?.own_palettes?.[name]?.colors as WrittenStop[] | undefined;
    return own ?? bridge.data.palettes[name].map((color) => ({ color }));
  }
}

const keyOf = (bridge: Bridge): string => `pixelbridge-palette-${bridge.data.info?.id ?? ""}`;

export function keep(bridge: Bridge, draft: Draft): void {
  try {
    if (isChanged(draft))
      localStorage.setItem(keyOf(bridge), JSON.stringify({ version: VERSION, draft }));
    else localStorage.removeItem(keyOf(bridge));
  } catch {
    // A browser may have storage switched off. The draft then lasts as long as the page.
  }
}

export function kept(bridge: Bridge): Draft | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(keyOf(bridge)) ?? "{}") as {
      version?: number;
      draft?: Draft;
    };
    return stored.version === VERSION ? stored.draft : undefined;
  } catch {
    return undefined;
  }
}
