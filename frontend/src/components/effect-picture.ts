// An effect's picture. The bridge draws it on request, so it is asked for only once in view.

import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";

import { bytesOf, paint } from "../common/pixels";
import type { Bridge } from "../data/bridge";

interface Picture {
  width: number;
  height: number;
  data: string;
}

// A new list of effects may draw differently, and so starts afresh.
const drawn = new WeakMap<object, Map<string, Promise<Picture | undefined>>>();

function pictureOf(bridge: Bridge, effect: string): Promise<Picture | undefined> {
  const pictures =
    drawn.get(bridge.data.effects) ?? new Map<string, Promise<Picture | undefined>>();
  drawn.set(bridge.data.effects, pictures);
  const picture =
    pictures.get(effect) ??
    bridge.request<Picture>("effect/picture", { effect }).catch(() => void pictures.delete(effect));
  pictures.set(effect, picture);
  return picture;
}

const inView = new IntersectionObserver((entries) => {
  for (const { isIntersecting, target } of entries) {
    if (isIntersecting) void (target as EffectPicture).load();
  }
});

@customElement("pixelbridge-effect-picture")
export class EffectPicture extends LitElement {
  @property({ attribute: false }) bridge!: Bridge;
  @property() effect = "";
  /** The bridge's list of effects while it is online. A change loads the picture again. */
  @property({ attribute: false }) edition?: unknown;
  @query("canvas") private canvas!: HTMLCanvasElement;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    inView.unobserve(this);
  }

  protected override render(): TemplateResult {
    return html`<canvas data-effect=${this.effect}></canvas>`;
  }

  protected override updated(): void {
    inView.unobserve(this);
    if (this.isConnected) inView.observe(this);
  }

  /** After a failure it stays observed, and is tried again when it next comes into view. */
  async load(): Promise<void> {
    const { bridge, effect } = this;
    const picture = bridge.data.online && (await pictureOf(bridge, effect));
    if (!picture || effect !== this.effect) return;
    inView.unobserve(this);
    paint(this.canvas, picture.width, picture.height, bytesOf(picture.data));
  }

  static override styles = css`
    :host,
    canvas {
      display: block;
    }
    canvas {
      width: 100%;
      height: 100%;
    }
  `;
}
