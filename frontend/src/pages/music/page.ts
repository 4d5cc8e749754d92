// What the bridge hears, and the settings for it.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";

import { lookUp, t } from "../../common/localize";
import { notice, toggleRow } from "../../components/controls";
import { LightElement } from "../../components/element";
import "../../components/slider";
import { baseStyles } from "../../components/styles";
import type { Sound } from "../../data/types";
import "./delay";
import "./meters";

const EXAMPLES = {
  alsa: "audio: {source: alsa}",
  pulse: "audio: {source: pulse}",
  snapcast: "audio: {source: snapcast, host: 192.168.1.20}",
  sendspin: "audio: {source: sendspin, host: 192.168.1.20}",
  wled: "audio: {source: wled}",
};

function statusOf({ listening, detect, open, playing }: Sound, isMicrophone: boolean): string {
  if (!listening) return "off";
  if (!open) return isMicrophone && !detect ? "microphone" : "closed";
  if (playing === null) return "unsure";
  return playing ? "playing" : "silent";
}

@customElement("pixelbridge-music-page")
export class MusicPage extends LightElement {
  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const { audio, sound, info } = bridge.data;
    // A bridge that knows of sound says so, even when it has no source.
    if (info?.audio === undefined) return notice("info", t("common.bridge_too_old"));
    if (!audio) return this.withoutSource();
    if (!sound) return notice("info", t("common.loading"));
    return html`<div class="columns">
      <div class="stack">${this.meters(sound)} ${this.settings(sound)}</div>
      <pixelbridge-music-delay .bridge=${bridge} .light=${light} .sound=${sound}>
      </pixelbridge-music-delay>
    </div>`;
  }

  private withoutSource(): TemplateResult {
    const example = ([source, line]: [string, string]): TemplateResult =>
      html`<li class="wrap"><span>${t(`music.source.${source}`)}</span><code>${line}</code></li>`;
    return html`<section class="card">
      <h2>${t("music.none_heading")}</h2>
      <p class="secondary">${t("music.none_text")}</p>
      <ul class="list">
        ${Object.entries(EXAMPLES).map(example)}
      </ul>
    </section>`;
  }

  private meters(sound: Sound): TemplateResult {
    const { audio, findings = [] } = this.bridge.data.info ?? {};
    const status = statusOf(sound, audio?.microphone ?? false);
    const troubles = findings.filter(({ id }) => id.startsWith("audio"));
    return html`<section class="card">
      <div class="row wrap">
        <div class="title">
          <h2>${t("music.meters")}</h2>
          <p class="hint">${lookUp(`music.source.${audio?.source ?? ""}`) ?? audio?.source}</p>
        </div>
        <span class="status ${status}" role="status">${t(`music.status.${status}`)}</span>
      </div>
      ${troubles.map(({ severity, message, fix }) => notice(severity, `${message} ${fix}`))}
      <pixelbridge-meters .bridge=${this.bridge}></pixelbridge-meters>
      ${status === "microphone" ? html`<p class="hint">${t("music.microphone_hint")}</p>` : nothing}
    </section>`;
  }

  private settings(sound: Sound): TemplateResult {
    const set = (keys: Partial<Sound>): unknown => this.bridge.attempt("audio/configure", keys);
    const choice = (key: "listening" | "detect", label: string, hint: string): TemplateResult =>
      toggleRow(label, sound[key], (on) => set({ [key]: on }), hint);
    return html`<section class="card">
      <h2>${t("music.settings")}</h2>
      ${choice("listening", t("music.listening"), t("music.listening_hint"))}
      ${choice("detect", t("music.detect"), t("music.detect_hint"))}
      <pixelbridge-slider
        .label=${t("music.sensitivity")}
        .value=${sound.sensitivity}
        .max=${100}
        .describe=${(value: number) => t("common.percent", { value })}
        @moved=${({ detail }: CustomEvent<number>) => set({ sensitivity: detail })}
      ></pixelbridge-slider>
      <p class="hint">${t("music.sensitivity_hint")}</p>
    </section>`;
  }

  static override styles = [
    baseStyles,
    css`
      .stack {
        gap: 16px;
      }
      .title {
        flex: 1 1 auto;
      }
      .status {
        padding: 4px 12px;
        border-radius: 16px;
        background: var(--fill);
      }
      .status.playing {
        background: color-mix(in srgb, var(--success-color) 22%, transparent);
      }
      .list > li {
        gap: 4px 12px;
        padding: 8px 0;
      }
      li span {
        flex: 0 1 320px;
      }
      code {
        padding: 4px 8px;
        border-radius: 6px;
        background: var(--fill);
        user-select: all;
      }
    `,
  ];
}
