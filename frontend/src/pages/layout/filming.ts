// Makes a map from a video of the light.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { button, fileButton, notice } from "../../components/controls";
import { LightElement } from "../../components/element";
import "../../components/slider";
import { baseStyles } from "../../components/styles";
import { BadVideo, type Code, secondsNeeded } from "./decoder/find-pixels";
import type { Move } from "./drawing";
import "./drawing";
import { pixelCount, rowsOf } from "./places";
import { type Filmed, searchVideo } from "./searching";

const OVERLAY = "filming";
const SPARE_SECONDS = 3;
const MANY_GUESSED = 0.4;

/** Sends `closed` when the map has been saved, or the user gives up. */
@customElement("pixelbridge-filming")
export class Filming extends LightElement {
  @property({ attribute: false }) code!: Code;

  @state() private brightness = 64;
  @state() private search?: AbortController;
  @state() private progress = 0;
  @state() private trouble?: BadVideo["reason"];
  @state() private filmed?: Filmed;

  private get isFlashing(): boolean {
    return this.bridge.stateOf(this.light)?.overlays.includes(OVERLAY) ?? false;
  }

  private get seconds(): number {
    return Math.ceil(secondsNeeded(this.code)) + SPARE_SECONDS;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.search?.abort();
    if (this.isFlashing) this.stop();
  }

  protected override willUpdate(): void {
    // A light whose length has changed shows another sequence.
    if (pixelCount(this.light) !== this.code.words.length) emit(this, "closed");
  }

  protected override render(): TemplateResult {
    const step = this.filmed ? this.review(this.filmed) : this.search ? this.wait() : this.guide();
    return html`<div class="stack">
      <h2 tabindex="-1">${t("filming.title")}</h2>
      ${step}
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    // The button that led to this step has gone with the last one.
    if (changed.has("code") || changed.has("search") || (changed.has("filmed") && !this.filmed)) {
      this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
      requestAnimationFrame(() => this.scrollIntoView({ block: "nearest" }));
    }
  }

  private guide(): TemplateResult {
    const { seconds, isFlashing } = this;
    const dim = ({ detail }: CustomEvent<number>): void => {
      this.brightness = detail;
      if (this.isFlashing) this.start();
    };
    return html`${this.trouble ? notice("error", t(`filming.bad.${this.trouble}`, { seconds })) : nothing}
      <ol class="stack">
        <li>
          <div class="stack">
            <p>${t("filming.step_start")}</p>
            ${notice("warning", t("filming.flashes"))}
            <div>
              ${
                isFlashing
                  ? button(t("filming.stop"), this.stop, { icon: "stop" })
                  : button(t("filming.start"), this.start, { icon: "play", kind: "primary" })
              }
            </div>
            <pixelbridge-slider
              label=${t("filming.brightness")}
              min="1"
              .value=${this.brightness}
              @moved=${dim}
            ></pixelbridge-slider>
            <p class="hint">${t("filming.brightness_hint")}</p>
          </div>
        </li>
        <li>${t("filming.step_film", { seconds })}</li>
        <li>
          <div class="stack">
            <p>${t("filming.step_choose")}</p>
            <div>
              ${fileButton(t("filming.choose"), ([file]) => this.read(file), {
                ...{ accept: "video/*", icon: "video-outline" },
                kind: isFlashing ? "primary" : undefined,
              })}
            </div>
          </div>
        </li>
      </ol>
      <div class="row end">
        ${button(t("common.cancel"), () => emit(this, "closed"), { kind: "plain" })}
      </div>`;
  }

  private wait(): TemplateResult {
    return html`<label class="stack">
        ${t("filming.searching")}<progress .value=${this.progress}></progress>
      </label>
      <div class="row end">
        ${button(t("common.cancel"), () => this.search?.abort(), { kind: "plain" })}
      </div>`;
  }

  private review({ places, guessed, backdrop }: Filmed): TemplateResult {
    const pixels = places.filter(Boolean).length;
    const found = t("filming.found", { found: pixels - guessed.size, pixels });
    const move = ({ detail: { row, place } }: CustomEvent<Move>): void => {
      this.filmed = { places: places.with(row, place), guessed, backdrop };
    };
    const save = async (): Promise<void> => {
      const keys = { light: this.light.id, map: rowsOf(places) };
      if (await this.bridge.attempt("map/set", keys)) emit(this, "closed");
    };
    return html`${
        guessed.size
          ? notice("info", `${found} ${t("filming.guessed", { count: guessed.size })}`)
          : notice("success", found)
      }
      ${guessed.size > pixels * MANY_GUESSED ? notice("warning", t("filming.few")) : nothing}
      <pixelbridge-map-drawing
        movable
        .places=${places}
        .guessed=${guessed}
        .backdrop=${backdrop}
        @moved=${move}
      ></pixelbridge-map-drawing>
      <div class="row wrap end">
        ${button(t("filming.again"), () => (this.filmed = undefined), { kind: "plain" })}
        ${button(t("filming.save"), save, { kind: "primary" })}
      </div>`;
  }

  private readonly start = (): void => {
    void this.bridge.attempt("map/film", { light: this.light.id, brightness: this.brightness });
  };

  private readonly stop = (): void => {
    void this.bridge.attempt("pixels/clear", { id: OVERLAY });
  };

  private async read(file: File): Promise<void> {
    if (this.isFlashing) this.stop();
    const { signal } = (this.search = new AbortController());
    this.trouble = undefined;
    this.progress = 0;
    try {
      this.filmed = await searchVideo(file, this.code, (share) => (this.progress = share), signal);
    } catch (error) {
      if (!signal.aborted) this.trouble = error instanceof BadVideo ? error.reason : "unreadable";
    } finally {
      this.search = undefined;
    }
  }

  static override styles = [
    baseStyles,
    css`
      h2:focus-visible {
        outline: 0;
      }
      ol.stack {
        gap: 20px;
        padding-inline-start: 22px;
      }
      li::marker {
        color: var(--accent-text);
        font-weight: 500;
      }
      pixelbridge-map-drawing {
        --tallest: 50dvh;
      }
      progress {
        width: 100%;
        accent-color: var(--primary-color);
      }
    `,
  ];
}
