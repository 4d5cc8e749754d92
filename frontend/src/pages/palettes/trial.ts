// Shows a gradient on a light as status pixels, which change nothing and run out by themselves.

import { notify } from "../../common/events";
import type { Bridge } from "../../data/bridge";
import { asRefusal } from "../../data/requests";
import type { Light } from "../../data/types";
import { type Gradient, sampled } from "./gradient";

const MOST_PIXELS = 2048; // under one id
const LASTS_S = 15;
const RENEW_MS = 5000;

const idOf = (part: number): string => `palette_preview_${part + 1}`;

export class Trial {
  #gradient?: Gradient;
  #isStale = false;
  #isSending = false;
  #parts = 0;
  #renewal?: number;

  constructor(
    private readonly bridge: Bridge,
    readonly lightId: string,
    private readonly onRefused: () => void,
  ) {}

  /** With no gradient, it gives the light back. */
  show(gradient?: Gradient): void {
    if (gradient === this.#gradient) return;
    this.#gradient = gradient;
    void this.#send();
  }

  /** One at a time, so that a drag builds up no queue and a late picture cannot follow the end. */
  async #send(): Promise<void> {
    this.#isStale = true;
    if (this.#isSending) return;
    this.#isSending = true;
    clearTimeout(this.#renewal);
    while (this.#isStale) {
      this.#isStale = false;
      const light = this.bridge.light(this.lightId);
      if (light) await (this.#gradient ? this.#paint(light, this.#gradient) : this.#clear());
    }
    this.#isSending = false;
    if (this.#gradient) this.#renewal = setTimeout(() => void this.#send(), RENEW_MS);
  }

  async #paint(light: Light, { stops }: Gradient): Promise<void> {
    const [width, height] = light.map ? [light.pixels, 1] : [light.width, light.height];
    const row = sampled(stops, width);
    const spots = Array.from(
      { length: width * height },
      (_, spot) => [spot, row[spot % width]] as const,
    );
    const keys = {
      light: light.id,
      duration: LASTS_S,
      brightness: this.bridge.stateOf(light)?.brightness,
    };
    this.#parts = Math.ceil(spots.length / MOST_PIXELS);
    try {
      for (let part = 0; part < this.#parts; part++) {
        const pixels = Object.fromEntries(
          spots.slice(part * MOST_PIXELS, (part + 1) * MOST_PIXELS),
        );
        await this.bridge.request("pixels/show", { ...keys, id: idOf(part), pixels });
      }
    } catch (error) {
      notify(asRefusal(error).message);
      this.onRefused();
    }
  }

  async #clear(): Promise<void> {
    for (let part = 0; part < this.#parts; part++) {
      const keys = { light: this.lightId, id: idOf(part) };
      await this.bridge.request("pixels/clear", keys).catch(() => undefined);
    }
  }
}
