// The delay between sound and light, with a test for setting it by eye.

import { css, html, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { t } from "../../common/localize";
import { clamp } from "../../common/pixels";
import { button, numberField } from "../../components/controls";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import type { Sound } from "../../data/types";

const LIMITS = { min: -500, max: 5000 };
const NUDGE_MS = 20;
// As an alert it leaves the light as it was, and ends by itself if the browser is closed.
const TEST = { id: "delay_test", effect: "Beat Pulse", duration: 180 };

@customElement("pixelbridge-music-delay")
export class MusicDelay extends LightElement {
  @property({ attribute: false }) sound!: Sound;
  /** Sent, but not yet reported, so that quick taps add up. */
  @state() private asked?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.isTesting && this.bridge.data.online) void this.stopTest();
  }

  private get isTesting(): boolean {
    const { bridge } = this;
    return bridge.data.lights.some((light) => bridge.stateOf(light)?.overlays.includes(TEST.id));
  }

  private get delayMs(): number {
    return this.asked ?? this.sound.delay_ms;
  }

  protected override render(): TemplateResult {
    const { light, isTesting } = this;
    const nudge = (label: string, byMs: number): TemplateResult =>
      button(label, () => this.set(this.delayMs + byMs), { icon: byMs > 0 ? "plus" : "minus" });
    const startTest = (): unknown =>
      this.bridge.attempt("alert/show", { light: light.id, ...TEST });
    return html`<section class="card">
      <h2>${t("music.delay")}</h2>
      <p class="secondary">${t("music.delay_text")}</p>
      ${button(
        isTesting ? t("music.stop_test") : t("music.start_test", { light: light.name }),
        isTesting ? this.stopTest : startTest,
        { kind: "primary", disabled: !isTesting && !this.sound.listening },
      )}
      ${numberField(t("music.delay_ms"), this.delayMs, (ms) => ms !== null && this.set(ms), {
        ...LIMITS,
        required: true,
      })}
      <div class="row wrap nudges">
        ${nudge(t("music.too_late"), -NUDGE_MS)} ${nudge(t("music.too_early"), NUDGE_MS)}
      </div>
    </section>`;
  }

  private readonly stopTest = (): Promise<unknown> =>
    this.bridge.attempt("alert/clear", { id: TEST.id });

  private async set(wantedMs: number): Promise<void> {
    const delay_ms = (this.asked = clamp(wantedMs, LIMITS.min, LIMITS.max));
    await this.bridge.attempt("audio/configure", { delay_ms });
    if (this.asked === delay_ms) this.asked = undefined;
  }

  static override styles = [
    baseStyles,
    css`
      .primary {
        align-self: start;
        overflow-wrap: anywhere;
      }
      .nudges .button {
        flex: 1 0 auto;
      }
    `,
  ];
}
