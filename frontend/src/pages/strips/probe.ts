// Finds a strip's colour order or length: the bridge lights some pixels, and the user says what shows.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";

import { emit } from "../../common/events";
import { lookUp, t } from "../../common/localize";
import { button, notice, numberField } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import type { StripKeys } from "./setup";
import { tileStyles } from "./tiles";

const RENEW_MS = 60_000; // the bridge goes dark after twice that
const MOST_PIXELS = 20_000;
const SWATCHES: Record<string, string> = {
  red: "#f22",
  green: "#1c3",
  blue: "#25f",
  white: "#fff",
  warm_white: "#ffd9a0",
  cold_white: "#d6e8ff",
  mixed: "conic-gradient(#f22 0 33%, #1c3 0 67%, #25f 0)",
  nothing: "#23252c",
};

export interface Found {
  keys: StripKeys;
  advice: string[];
}

interface Answer {
  question?: { id: string; text: string; choices: string[]; pixel: number | null };
  result?: Found;
  problem?: { message: string };
}

/** Sends `found`, or `back` from its first question. */
@customElement("pixelbridge-strip-probe")
export class StripProbe extends BridgeElement {
  /** The keys of `strip/probe`. They are read when the element is first shown. */
  @property({ attribute: false }) keys: StripKeys = {};
  @property() find: "order" | "length" = "order";

  @state() private shown?: Answer;
  @state() private isWaiting = false;
  #answers: string[] = [];
  #guess?: number;
  #turn = 0;
  #renewal?: number;

  protected override firstUpdated(): void {
    this.#guess = this.keys.pixels;
    void this.show([]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#renewal);
    this.#turn++;
    if (!this.shown?.result)
      this.bridge.request("strip/probe", { stop: true }).catch(() => undefined);
  }

  private async show(answers: string[]): Promise<void> {
    const turn = ++this.#turn;
    const request = { ...this.keys, pixels: this.#guess, find: this.find, answers };
    clearTimeout(this.#renewal);
    this.isWaiting = true;
    const answer = await this.bridge
      .request<Answer>("strip/probe", request)
      .catch((error: unknown): Answer => ({ problem: asRefusal(error) }));
    if (turn !== this.#turn) return;
    this.#answers = answers;
    this.shown = answer;
    this.isWaiting = false;
    if (answer.result) emit(this, "found", answer.result);
    else if (answer.question) this.#renewal = setTimeout(() => void this.show(answers), RENEW_MS);
  }

  protected override updated(changed: PropertyValues): void {
    // The button that was pressed may have gone with its question.
    if (changed.has("shown") && !this.shadowRoot?.activeElement) {
      this.renderRoot.querySelector<HTMLElement>("h3")?.focus({ preventScroll: true });
    }
  }

  protected override render(): TemplateResult {
    const { question, problem } = this.shown ?? {};
    const answers = this.#answers;
    const back = (): unknown =>
      answers.length ? this.show(answers.slice(0, -1)) : emit(this, "back");
    return html`<div class="stack" aria-busy=${this.isWaiting}>
      ${question ? this.question(question) : nothing}
      ${problem ? notice("error", problem.message) : nothing}
      ${this.shown ? nothing : html`<p class="secondary">${t("strips.lighting")}</p>`}
      <div class="row wrap">
        ${button(t("strips.back"), back, { kind: "plain" })}
        ${problem ? button(t("strips.try_again"), () => this.show([])) : nothing}
        <span class="grow"></span><slot></slot>
      </div>
    </div>`;
  }

  private question({ id, text, choices, pixel }: NonNullable<Answer["question"]>): TemplateResult {
    const isLength = id === "length";
    const answer = (choice: string): unknown =>
      this.isWaiting || this.show([...this.#answers, choice]);
    const guess = (pixels: number | null): void => {
      this.#guess = pixels ?? undefined;
      void this.show([]);
    };
    const heading = isLength
      ? t("strips.ask_length", { pixel: pixel ?? 0 })
      : id === "color"
        ? t("strips.ask_color", { number: this.#answers.length + 1 })
        : text;
    return html`
      <h3 id="question" tabindex="-1" aria-live="polite">${heading}</h3>
      <div class="tiles ${isLength ? "" : "small"}" role="group" aria-labelledby="question">
        ${choices.map(
          (choice) =>
            html`<button type="button" class="tile row" @click=${() => answer(choice)}>
              ${
                isLength
                  ? html`<span class="sketch ${choice}"></span>`
                  : html`<span
                      class="swatch"
                      style=${styleMap({ background: SWATCHES[choice] })}
                    ></span>`
              }
              ${lookUp(`strips.answer.${choice}`) ?? choice}
            </button>`,
        )}
      </div>
      ${isLength ? numberField(t("strips.guess"), this.#guess, guess, { min: 1, max: MOST_PIXELS }) : nothing}
    `;
  }

  static override styles = [
    baseStyles,
    tileStyles,
    css`
      h3 {
        font-size: 16px;
        outline: 0;
      }
      [aria-busy="true"] .tile {
        cursor: progress;
      }
      .swatch {
        flex: none;
        width: 24px;
        height: 24px;
        border-radius: 50%;
        box-shadow: 0 0 0 1px #8888;
      }
      .sketch {
        --lit: -20px;
        flex: none;
        width: 62px;
        height: 22px;
        border-radius: 6px;
        background:
          radial-gradient(circle, #fff 3.5px, transparent 4.5px) var(--lit) 0 / 11px 100% no-repeat,
          radial-gradient(circle, #4a4e5a 3px, transparent 4px) 4px 0 / 11px 100% content-box,
          var(--stage);
        padding: 0 4px;
        background-origin: border-box;
      }
      .sketch.last {
        --lit: 48px;
      }
      .sketch.more {
        --lit: 15px;
      }
    `,
  ];
}
