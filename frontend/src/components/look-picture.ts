// A saved look, drawn by the bridge as it would appear. No light changes for it.

import { css, html, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { bytesOf, paint } from "../common/pixels";
import type { Bridge } from "../data/bridge";
import { asRefusal } from "../data/requests";
import type { Look } from "../data/types";
import { icon } from "./controls";
import { BridgeElement } from "./element";

interface Picture {
  width: number;
  height: number;
  data: string;
}

/** A bridge's pictures, for as long as its lights, palettes and effects stay the same. */
class Album {
  readonly #basis: unknown[];
  readonly #pictures = new Map<string, { revision?: number; drawn: Promise<Picture[]> }>();
  #last: Promise<unknown> = Promise.resolve();
  #isTooOld = false;

  constructor(private readonly bridge: Bridge) {
    this.#basis = this.#presentBasis();
    const stop = bridge.changes.add(() => {
      // The id of a deleted look may be given to a new one.
      const ids = new Set(bridge.data.looks.map(({ id }) => id));
      for (const id of this.#pictures.keys()) if (!ids.has(id)) this.#pictures.delete(id);
      if (this.#presentBasis().every((each, at) => each === this.#basis[at])) return;
      albums.delete(bridge);
      stop();
    });
  }

  /** The same promise until the look is saved over. */
  of({ id, revision }: Look & { revision?: number }): Promise<Picture[]> {
    const known = this.#pictures.get(id);
    if (known && known.revision === revision) return known.drawn;
    // One at a time, so that the bridge renders its frames in between.
    const drawn = this.#last.then(() => this.#fetch(id));
    this.#last = drawn;
    this.#pictures.set(id, { revision, drawn });
    return drawn;
  }

  #presentBasis(): unknown[] {
    const { online, lights, palettes, effects, saved_pictures } = this.bridge.data;
    return [online, lights, palettes, effects, saved_pictures];
  }

  async #fetch(id: string): Promise<Picture[]> {
    const { bridge } = this;
    const look = bridge.data.looks.find((each) => each.id === id)?.name;
    if (!look || !bridge.data.online || this.#isTooOld || albums.get(bridge) !== this) return [];
    try {
      return (await bridge.request<{ pictures: Picture[] }>("look/picture", { look })).pictures;
    } catch (error) {
      this.#isTooOld = asRefusal(error).code === "unknown_request";
      return [];
    }
  }
}

const albums = new WeakMap<Bridge, Album>();

/** It is fetched once it scrolls into view. Give it any size; `--padding` is its margin of dark. */
@customElement("pixelbridge-look-picture")
export class LookPicture extends BridgeElement {
  @property({ attribute: false }) look!: Look;
  @state() private pictures?: Picture[];
  @state() private isInView = false;

  #wanted?: Promise<Picture[]>;
  #painted?: Picture[];
  #observer = new IntersectionObserver((all) => {
    this.isInView = all.at(-1)?.isIntersecting ?? false;
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.ariaHidden = "true";
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  protected override render(): TemplateResult {
    if (this.pictures?.length === 0) return icon("palette-outline");
    const rows = (height: number): string => (height > 1 ? "grid" : "line");
    const all = (kind: string): TemplateResult[] =>
      (this.pictures ?? []).flatMap(({ height }, at) =>
        rows(height) === kind ? [html`<canvas class=${kind} data-number=${at}></canvas>`] : [],
      );
    const grids = all("grid");
    return html`<div ?hidden=${!grids.length}>${grids}</div>
      ${all("line")}`;
  }

  protected override updated(): void {
    if (this.isInView && this.bridge.data.online) this.fetch();
    if (this.#painted === this.pictures) return;
    const pictures = (this.#painted = this.pictures) ?? [];
    for (const canvas of this.renderRoot.querySelectorAll("canvas")) {
      const { width, height, data } = pictures[Number(canvas.dataset.number)];
      paint(canvas, width, height, bytesOf(data));
    }
  }

  private fetch(): void {
    const album = albums.get(this.bridge) ?? new Album(this.bridge);
    albums.set(this.bridge, album);
    const wanted = album.of(this.look);
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    void wanted.then((pictures) => {
      if (wanted === this.#wanted) this.pictures = pictures;
    });
  }

  static override styles = css`
    :host {
      display: flex;
      flex-direction: column;
      justify-content: center;
      gap: 3px;
      overflow: hidden;
      box-sizing: border-box;
      height: 48px;
      padding: var(--padding, 6px);
      border-radius: 8px;
      background: var(--stage);
      color: #fff6;
    }
    ha-icon {
      display: flex;
      align-self: center;
    }
    div:not([hidden]) {
      display: flex;
      flex: 4 1 0;
      gap: 3px;
      min-height: 0;
    }
    canvas {
      min-width: 0;
      min-height: 0;
      image-rendering: pixelated;
    }
    .grid {
      flex: 1 1 0;
      height: 100%;
      object-fit: contain;
    }
    .line {
      flex: 1 1 0;
      width: 100%;
      max-height: 18px;
      border-radius: 3px;
    }
  `;
}
