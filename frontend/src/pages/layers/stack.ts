// A light's layers while they are being edited.
//
// A command replaces the whole list. So each edit builds on the last one, not on the state, whose
// echo may be late, and only one command is on its way at a time.

import type { Bridge } from "../../data/bridge";
import type { Layer, Light } from "../../data/types";

export const MOST_LAYERS = 8;

export interface Entry {
  /** Stays with the layer while it is edited and moved. */
  key: number;
  layer: Layer;
}

export class LayerStack {
  #entries: Entry[] = [];
  #lastKey = 0;
  #isSending = false;
  #waiting?: object;

  constructor(
    private readonly bridge: Bridge,
    private readonly light: Light,
    private readonly onChange: () => void,
  ) {}

  /** From the bottom to the top. */
  get entries(): Entry[] {
    if (!this.#isSending) this.#follow(this.bridge.stateOf(this.light)?.layers ?? []);
    return this.#entries;
  }

  /** Puts it on top, switches the light on to show it, and gives its key. */
  add(layer: Layer): number {
    const key = ++this.#lastKey;
    const isOff = this.bridge.stateOf(this.light)?.state === "OFF";
    this.set([...this.entries, { key, layer }], isOff ? { state: "ON" } : {});
    return key;
  }

  /** A key that is set to undefined returns to its default. */
  change(key: number, keys: Layer): void {
    this.set(
      this.entries.map((it) => (it.key === key ? { key, layer: { ...it.layer, ...keys } } : it)),
    );
  }

  remove(key: number): void {
    this.set(this.entries.filter((it) => it.key !== key));
  }

  /** `keys` are others for the same command. */
  set(entries: Entry[], keys: object = {}): void {
    this.#entries = entries;
    this.#waiting = { ...this.#waiting, ...keys, layers: entries.map(({ layer }) => layer) };
    if (!this.#isSending) void this.#send();
    this.onChange();
  }

  async #send(): Promise<void> {
    this.#isSending = true;
    while (this.#waiting) {
      const keys = this.#waiting;
      this.#waiting = undefined;
      await this.bridge.command(this.light, keys);
    }
    this.#isSending = false;
    this.onChange();
  }

  /** Layers have no ids, so a key goes to one that is the same, or else to one of the same effect. */
  #follow(layers: Layer[]): void {
    const free = new Set(this.#entries);
    const claim = (matches: (old: Layer) => boolean): number | undefined => {
      const found = [...free].find(({ layer }) => matches(layer));
      if (found) free.delete(found);
      return found?.key;
    };
    const same = layers.map((layer) =>
      claim((old) => JSON.stringify(old) === JSON.stringify(layer)),
    );
    this.#entries = layers.map((layer, at) => ({
      key: same[at] ?? claim((old) => old.effect === layer.effect) ?? ++this.#lastKey,
      layer,
    }));
  }
}
