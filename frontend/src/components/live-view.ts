// Live pixels, drawn as LEDs.

import { css, html, type TemplateResult } from "lit";
import { customElement, query } from "lit/decorators.js";

import type { Stop } from "../common/listeners";
import { paint } from "../common/pixels";
import { LightElement } from "./element";

/** Shows the strip of `light`. */
@customElement("pixelbridge-live-view")
export class LiveView extends LightElement {
  @query("canvas") private canvas!: HTMLCanvasElement;
  #stop?: Stop;

  protected override updated(): void {
    const strip = this.bridge.light(this.light.strip) ?? this.light;
    const old = this.#stop;
    this.#stop = this.bridge.watchFrames((frames) => {
      paint(this.canvas, strip.pixels, 1, frames[strip.id] ?? new Uint8Array());
    });
    old?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  protected override render(): TemplateResult {
    return html`<canvas class="leds"></canvas>`;
  }

  static override styles = css`
    :host { display: block; padding: 22px 16px; border-radius: var(--radius); background: var(--stage); }
    canvas { display: block; width: 100%; height: 18px; image-rendering: pixelated; }
  `;
}
