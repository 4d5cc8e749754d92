// Changes the favourites of a light.

import type { Bridge } from "../../data/bridge";
import type { Light } from "../../data/types";

/** Each request replaces the whole list, so they go one at a time, and quick presses all count. */
export class Favourites {
  #last: Promise<unknown> = Promise.resolve();

  toggle(bridge: Bridge, light: Light, name: string): void {
    this.#change(bridge, light, (names) =>
      names.includes(name) ? names.filter((each) => each !== name) : [...names, name],
    );
  }

  clear(bridge: Bridge, light: Light): void {
    this.#change(bridge, light, () => []);
  }

  #change(bridge: Bridge, { id }: Light, edit: (names: string[]) => string[]): void {
    this.#last = this.#last.then(() => {
      const { effects, looks } = bridge.data;
      // The bridge refuses a list that names an effect or a look that has gone.
      const known = new Set([...effects, ...looks].map(({ name }) => name));
      const names = (bridge.light(id)?.effects ?? []).filter((name) => known.has(name));
      return bridge.attempt("light/configure", { light: id, effects: edit(names) });
    });
  }
}
