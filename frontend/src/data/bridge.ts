// One bridge as the card and the panel see it: what it last reported, and requests to it.

import { notify } from "../common/events";
import { Listeners, type Stop } from "../common/listeners";
import { bytesOf } from "../common/pixels";
import type { HomeAssistant } from "./hass";
import { type Address, asRefusal, sendRequest } from "./requests";
import { subscribe } from "./subscription";
import type { BridgeData, Frames, Light, LightState } from "./types";

const NOTHING: BridgeData = {
  ...{ online: false, audio: false, states: {}, palettes: {} },
  ...{ lights: [], effects: [], effect_lists: [], saved_pictures: [], looks: [], playlists: [] },
};

export class Bridge {
  /** Replaced at each change. A key that did not change keeps its object. */
  data = NOTHING;
  isLoaded = false;
  /** Why Home Assistant will not tell of it, if it has said. */
  trouble?: string;
  readonly changes = new Listeners();

  #frames: Frames = {};
  #viewers = new Listeners<Frames>();
  #stopUpdates?: Stop;
  #stopPreview?: Stop;

  /** Its owner keeps `hass` current. */
  constructor(
    public hass: HomeAssistant,
    private readonly given: Address,
  ) {}

  /** A card's own entity may have been a segment's, and have gone since. */
  get address(): Address {
    const strip = this.data.lights.at(0)?.entity_id;
    return "entity_id" in this.given && strip ? { entity_id: strip } : this.given;
  }

  get strips(): Light[] {
    return this.data.lights.filter((light) => !light.strip);
  }

  light(id: string | undefined): Light | undefined {
    return this.data.lights.find((light) => light.id === id);
  }

  stateOf(light: Light): LightState | undefined {
    return this.data.states[light.id] ?? undefined;
  }

  /** Those that have pixels on the strip. */
  segmentsOn(stripId: string): Light[] {
    const liesOn = (light: Light): boolean => light.ranges.some(({ strip }) => strip === stripId);
    return this.data.lights.filter((light) => light.strip && liesOn(light));
  }

  connect(): void {
    if (this.#stopUpdates) return;
    const message = { type: "pixelbridge/subscribe", ...this.given };
    this.#stopUpdates = subscribe(this.hass.connection, message, this.#onUpdate, this.#onLost);
    document.addEventListener("visibilitychange", this.#askForFrames);
  }

  disconnect(): void {
    document.removeEventListener("visibilitychange", this.#askForFrames);
    this.#stopUpdates?.();
    this.#stopUpdates = undefined;
    this.#askForFrames();
  }

  /** Frames flow only while someone watches, in a visible tab. */
  watchFrames(viewer: (frames: Frames) => void): Stop {
    const stop = this.#viewers.add(viewer);
    viewer(this.#frames);
    this.#askForFrames();
    return () => {
      stop();
      this.#askForFrames();
    };
  }

  /** Makes a request of docs/mqtt.md, or throws a `Refusal`. By its answer, `data` is current. */
  request<T = object>(name: string, payload: object = {}): Promise<T> {
    return sendRequest<T>(this.hass, this.address, name, payload);
  }

  /** The same, but on a refusal it shows why and gives nothing. */
  attempt<T = object>(name: string, payload: object = {}): Promise<T | undefined> {
    return this.request<T>(name, payload).catch((error: unknown) => {
      notify(asRefusal(error).message);
      return undefined;
    });
  }

  /** Sets a light with the keys of a command. */
  command(light: Light, keys: object): Promise<object | undefined> {
    return this.attempt("lights/set", { lights: { [light.id]: keys } });
  }

  /** Calls an action on a light's entity, so that the rest of the house knows who changed it. */
  call(light: Light, domain: string, action: string, data: object = {}): void {
    // Home Assistant shows a failure itself.
    this.hass
      .callService(domain, action, data, { entity_id: light.entity_id })
      .catch(() => undefined);
  }

  #onUpdate = (update: Partial<BridgeData>): void => {
    const states = update.states ? { ...this.data.states, ...update.states } : this.data.states;
    this.data = { ...this.data, ...update, states };
    this.isLoaded = true;
    this.trouble = undefined;
    this.#changed();
  };

  #onLost = ({ message }: { message?: string }): void => {
    this.data = { ...this.data, online: false };
    this.trouble = message;
    this.#changed();
  };

  #changed(): void {
    if (!this.data.online) this.#show({});
    this.#askForFrames();
    this.changes.tell();
  }

  #askForFrames = (): void => {
    if (this.#stopUpdates && this.#viewers.size && this.data.online && !document.hidden) {
      const message = { type: "pixelbridge/preview", ...this.address };
      this.#stopPreview ??= subscribe(this.hass.connection, message, this.#onFrames);
    } else {
      this.#stopPreview?.();
      this.#stopPreview = undefined;
    }
  };

  #onFrames = ({ strips }: { strips: Record<string, string> }): void => {
    this.#show(Object.fromEntries(Object.entries(strips).map(([id, rgb]) => [id, bytesOf(rgb)])));
  };

  #show(frames: Frames): void {
    this.#frames = frames;
    this.#viewers.tell(frames);
  }
}
