// Live meters of the sound. They flow only while this is on a visible page.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import type { Stop } from "../../common/listeners";
import { t } from "../../common/localize";
import { notice } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { subscribe } from "../../data/subscription";

/** The topic `meters`. */
interface Reading {
  level: number;
  bands: number[];
  bpm: number | null;
  beats: number | null;
}

const SILENCE: Reading = { level: 0, bands: Array<number>(8).fill(0), bpm: null, beats: null };
const BAR = [0, 1, 2, 3];

@customElement("pixelbridge-meters")
export class Meters extends BridgeElement {
  @state() private reading = SILENCE;
  @state() private beat?: number;
  @state() private isTooOld = false;
  #stop?: Stop;
  #beatTimer?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("visibilitychange", this.follow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("visibilitychange", this.follow);
    this.follow();
  }

  protected override willUpdate(): void {
    this.follow();
  }

  protected override render(): TemplateResult {
    if (this.isTooOld) return notice("info", t("common.bridge_too_old"));
    const { level, bands, bpm } = this.reading;
    const band = (height: number, at: number): TemplateResult => {
      const background = `hsl(${(250 * at) / bands.length} 85% 60%)`;
      return html`<i style=${styleMap({ height: `${height}%`, background })}></i>`;
    };
    return html`<div class="stage stack">
      <div class="bands" role="img" aria-label=${t("music.bands")}>${bands.map(band)}</div>
      <div class="row ends" aria-hidden="true">
        <span>${t("music.bass")}</span><span>${t("music.treble")}</span>
      </div>
      <div class="readings">
        <span id="level">${t("music.level")}</span>
        <div class="level" role="meter" aria-labelledby="level" aria-valuenow=${level}>
          <i style=${styleMap({ width: `${level}%` })}></i>
        </div>
        <span>${t("music.beat")}</span>
        <div class="row">
          ${BAR.map((at) => html`<i class="lamp" data-lit=${at === this.beat || nothing}></i>`)}
          <span class="grow tempo">${bpm ? t("music.bpm", { bpm }) : t("music.no_beat")}</span>
        </div>
      </div>
    </div>`;
  }

  private readonly follow = (): void => {
    const { hass, address, data } = this.bridge;
    if (this.isConnected && data.online && !document.hidden) {
      const message = { type: "pixelbridge/meters", ...address };
      this.#stop ??= subscribe(hass.connection, message, this.hear, () => this.hear(SILENCE));
    } else if (this.#stop) {
      this.#stop();
      this.#stop = undefined;
      this.hear(SILENCE);
    }
  };

  private readonly hear = (event: Reading | { unsupported: true }): void => {
    this.isTooOld = "unsupported" in event;
    const { bpm, beats } = (this.reading = "unsupported" in event ? SILENCE : event);
    clearTimeout(this.#beatTimer);
    const lamp = bpm && beats !== null ? Math.floor(beats) % BAR.length : undefined;
    // A reading from just before a beat may arrive after the timer below has shown that beat.
    const isBehind = lamp !== undefined && (lamp + 1) % BAR.length === this.beat;
    if (!isBehind) this.beat = lamp;
    if (lamp === undefined || !bpm || beats === null) return;
    const untilNextMs = ((1 - (beats % 1)) * 60_000) / bpm;
    this.#beatTimer = setTimeout(() => (this.beat = (lamp + 1) % BAR.length), untilNextMs);
  };

  static override styles = [
    baseStyles,
    css`
      .stage {
        padding: 16px;
        border-radius: var(--radius);
        background: var(--stage);
        color: #c4c7cf;
      }
      .bands {
        display: flex;
        align-items: flex-end;
        gap: 6px;
        height: 120px;
      }
      .bands i {
        flex: 1;
        min-height: 3px;
        border-radius: 4px 4px 1px 1px;
      }
      .ends {
        justify-content: space-between;
        margin-top: -6px;
        font-size: 12px;
      }
      .readings {
        display: grid;
        grid-template-columns: auto 1fr;
        align-items: center;
        gap: 10px 16px;
      }
      .level {
        height: 10px;
        overflow: hidden;
        border-radius: 5px;
        background: #fff2;
      }
      .level i {
        display: block;
        height: 100%;
        background: #fff;
      }
      .lamp {
        width: 14px;
        height: 14px;
        border-radius: 50%;
        background: #fff2;
      }
      .lamp[data-lit] {
        background: #fff;
      }
      .tempo {
        color: #fff;
        font-variant-numeric: tabular-nums;
        text-align: end;
      }
      @media (prefers-reduced-motion: no-preference) {
        .bands i,
        .level i {
          transition: 0.1s linear;
        }
      }
    `,
  ];
}
