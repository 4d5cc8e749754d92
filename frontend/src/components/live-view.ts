// A light's live pixels on their dark ground.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";

import type { Stop } from "../common/listeners";
import { t } from "../common/localize";
import type { Bridge } from "../data/bridge";
import type { Frames, Light } from "../data/types";
import { LightElement } from "./element";
import { type Dots, dotsOf, type Places } from "./pixel-dots";
import { lineGrid, matrixGrid } from "./pixel-grid";
import "./pixel-view";
import type { PixelView } from "./pixel-view";

/** Shows the strip of `light`, and the matrix or map of either. Its children go under the line. */
@customElement("pixelbridge-live-view")
export class LiveView extends LightElement {
  /** The strip to show, for a segment that lies on several. */
  @property({ attribute: false }) strip?: Light;
  /** Shows the line even for a strip that is a matrix or has a map. */
  @property({ type: Boolean }) wire = false;
  @state() private isOnScreen = false;
  @state() private map?: { of: string; dots?: Dots };

  #asked?: string;
  #frames: Frames = {};
  #watched?: { bridge: Bridge; stop: Stop };
  #visibility = new IntersectionObserver((entries) => {
    this.isOnScreen = Boolean(entries.at(-1)?.isIntersecting);
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#visibility.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#visibility.disconnect();
    this.isOnScreen = false;
    this.watch();
  }

  private get shownStrip(): Light {
    return this.strip ?? this.bridge.light(this.light.strip) ?? this.light;
  }

  private get shaped(): Light | undefined {
    return [this.light, this.shownStrip].find(({ matrix, map }) => matrix ?? map);
  }

  protected override willUpdate(): void {
    const { shaped } = this;
    const wanted =
      shaped?.map && this.bridge.data.online
        ? JSON.stringify([shaped.id, shaped.map, shaped.ranges, shaped.reverse])
        : undefined;
    if (shaped && wanted && wanted !== this.#asked) void this.loadMap(shaped.id, wanted);
    this.#asked = wanted;
  }

  private async loadMap(light: string, wanted: string): Promise<void> {
    // An older bridge does not tell, and its map is drawn as a line.
    const places = await this.bridge.request<Places>("map/get", { light }).catch(() => undefined);
    if (this.#asked === wanted) this.map = { of: light, dots: places && dotsOf(places) };
  }

  protected override render(): TemplateResult {
    const { shaped, shownStrip: strip } = this;
    const dots = shaped?.map && this.map?.of === shaped.id ? this.map.dots : undefined;
    const matrix = shaped?.matrix;
    const view = (kind: string, { name }: Light, shape: unknown): TemplateResult =>
      html`<pixelbridge-pixel-view
        class=${kind}
        role="img"
        aria-label=${t("controls.live_view", { name })}
        .shape=${shape}
      ></pixelbridge-pixel-view>`;
    const hasLine = this.wire || !(dots ?? matrix) || !(strip.matrix ?? strip.map);
    return html`
      ${shaped && dots ? view("map", shaped, dots) : nothing}
      ${
        matrix && !dots
          ? view(
              "matrix",
              shaped,
              guard([shaped], () => matrixGrid(matrix, shaped.ranges)),
            )
          : nothing
      }
      ${
        hasLine
          ? html`${view(
                "line",
                strip,
                guard([strip], () => lineGrid(strip)),
              )}<slot></slot>`
          : nothing
      }
    `;
  }

  protected override updated(): void {
    this.watch();
    for (const view of this.views) if (!view.hasUpdated) view.show(this.#frames);
  }

  private get views(): PixelView[] {
    return [...this.renderRoot.querySelectorAll<PixelView>("pixelbridge-pixel-view")];
  }

  private watch(): void {
    const bridge = this.isOnScreen ? this.bridge : undefined;
    if (bridge === this.#watched?.bridge) return;
    this.#watched?.stop();
    this.#watched = bridge && { bridge, stop: bridge.watchFrames(this.show) };
  }

  private readonly show = (frames: Frames): void => {
    this.#frames = frames;
    for (const view of this.views) view.show(frames);
  };

  static override styles = css`
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 14px;
      padding: 18px 22px;
      overflow: hidden;
      border-radius: var(--radius);
      background: var(--stage);
      isolation: isolate;
      direction: ltr;
    }
  `;
}
