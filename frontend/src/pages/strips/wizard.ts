// Adds a strip, one question at a time.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { button, iconButton, notice } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import type { Bridge } from "../../data/bridge";
import { findingNotice } from "./advice";
import { addressFields, keysFor, keysForChip } from "./fields";
import "./form";
import "./probe";
import type { Found } from "./probe";
import {
  type Chip,
  chipSummary,
  driverName,
  isBlocked,
  likelierChips,
  type Options,
  type Output,
  outputName,
  outputOf,
  type StripKeys,
} from "./setup";
import { tileStyles } from "./tiles";

const STEPS = ["output", "chip", "order", "length", "power"] as const;
type Step = (typeof STEPS)[number];

// Nearly every strip that is sold has one of these.
const COMMON_CHIPS = ["ws2812b", "ws2812e", "sk6812-rgbw", "ws2811", "ws2815", "ws2814"];
// Any supply, and a thin wire, can carry this.
const SAFE_LIMIT_MA = 1000;

/** What the bridge advised at each step that was answered. */
type Advice = Partial<Record<"order" | "length", string[]>>;

/** Where the user had got to, for when they come back from another page. */
export const unfinished = new WeakMap<Bridge, { step: Step; keys: StripKeys; advice: Advice }>();

/** Sends `saved` with the new strip's id, or `back`. */
@customElement("pixelbridge-strip-wizard")
export class StripWizard extends BridgeElement {
  @property({ attribute: false }) options!: Options;

  @state() private step: Step = "output";
  @state() private keys: StripKeys = {};
  @state() private showsAllChips = false;
  #advice: Advice = {};
  #allAdvice: string[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const left = this.hasUpdated ? undefined : unfinished.get(this.bridge);
    if (left) ({ step: this.step, keys: this.keys, advice: this.#advice } = left);
    if (changed.has("step")) this.#allAdvice = Object.values(this.#advice).flat();
    if (!changed.has("step") && !changed.has("keys")) return;
    if (this.step === "output") unfinished.delete(this.bridge);
    else unfinished.set(this.bridge, { step: this.step, keys: this.keys, advice: this.#advice });
  }

  private go(by: number, changes: StripKeys = {}): void {
    this.keys = { ...this.keys, ...changes };
    const next = STEPS[STEPS.indexOf(this.step) + by] as Step | undefined;
    if (!next) return emit(this, "back");
    // A strip that is only drawn on the screen has nothing to look at.
    const isSkipped = this.keys.driver === "virtual" && (next === "order" || next === "length");
    this.step = next;
    if (isSkipped) this.go(by);
    else if (next === "power") {
      const name = this.bridge.strips.length ? "" : this.bridge.data.info?.name;
      this.keys = { name, pixels: 60, max_current_ma: SAFE_LIMIT_MA, ...this.keys };
    }
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.get("step")) this.renderRoot.querySelector<HTMLElement>("h2")?.focus();
  }

  protected override render(): TemplateResult {
    const at = STEPS.indexOf(this.step);
    return html`<section class="card">
      <ol aria-label=${t("strips.add")}>
        ${STEPS.map(
          (step, place) =>
            html`<li
              class=${place <= at ? "reached" : ""}
              aria-current=${place === at ? "step" : nothing}
            >
              <span class="hint">${t(`strips.step.${step}`)}</span>
            </li>`,
        )}
      </ol>
      <div class="row">
        <h2 class="grow" tabindex="-1">${t(`strips.heading.${this.step}`)}</h2>
        ${this.bridge.strips.length ? iconButton("close", t("common.cancel"), () => emit(this, "back")) : nothing}
      </div>
      ${keyed(this.step, this[this.step]())}
    </section>`;
  }

  private output(): TemplateResult {
    // The usual pin stays first even if it is not ready, as that is where most strips are wired.
    const [usual, ...others] = this.options.outputs;
    const outputs = [usual, ...others.filter((it) => !isBlocked(it)), ...others.filter(isBlocked)];
    const chosen = this.keys.driver ? outputOf(this.keys, this.options) : undefined;
    const choose = (output: Output): void => {
      const needsMore = output.needs.length > 0 || output.driver === "serial" || isBlocked(output);
      const keys = output === chosen ? {} : { ...keysFor(output), order: undefined };
      if (needsMore) this.keys = { ...this.keys, ...keys };
      else this.go(1, keys);
    };
    const hint = (output: Output): string => {
      if (output.used_by)
        return t("strips.used_by", {
          name: this.bridge.light(output.used_by)?.name ?? output.used_by,
        });
      if (isBlocked(output)) return t("strips.not_ready");
      return output.pins.data
        ? driverName(output.driver)
        : t(`strips.driver_hint.${output.driver}`);
    };
    const next = (event: Event): void => {
      event.preventDefault();
      this.go(1);
    };
    return html`<form class="stack" @submit=${next}>
      <div class="tiles">
        ${outputs.map(
          (output) =>
            html`<button
              type="button"
              class="tile"
              aria-pressed=${output === chosen}
              ?disabled=${Boolean(output.used_by)}
              @click=${() => choose(output)}
            >
              ${outputName(output)}<span class="hint">${hint(output)}</span>
            </button>`,
        )}
      </div>
      ${chosen?.findings.map(findingNotice)}
      ${addressFields(this.keys, (changes) => (this.keys = { ...this.keys, ...changes }))}
      <div class="row">
        <span class="grow"></span>
        ${chosen && !isBlocked(chosen) ? html`<button class="button primary">${t("strips.next")}</button>` : nothing}
      </div>
    </form>`;
  }

  private chip(): TemplateResult {
    const suited = this.options.chips.filter(({ drivers }) =>
      drivers.includes(this.keys.driver ?? ""),
    );
    const likelier = likelierChips(this.keys, this.options);
    const usual = COMMON_CHIPS.flatMap((id) => suited.filter((chip) => chip.id === id));
    const common = likelier.length
      ? [...new Set([...usual.filter((chip) => likelier.includes(chip)), ...likelier])]
      : usual;
    const choose = (chip: Chip): void => {
      this.#advice = {};
      // The colours that pointed to this chip need not be asked again.
      this.go(likelier.includes(chip) ? 2 : 1, keysForChip(chip, this.keys, this.options));
    };
    const others = this.showsAllChips ? suited.filter((chip) => !common.includes(chip)) : [];
    const tile = (chip: Chip): TemplateResult =>
      html`<button
        type="button"
        class="tile"
        aria-pressed=${chip.id === this.keys.chip}
        @click=${() => choose(chip)}
      >
        ${chip.name}<span class="hint">${chipSummary(chip)}</span>
      </button>`;
    return html`${likelier.length ? notice("warning", t("strips.other_chip", { kind: t(`strips.channels.${likelier[0].channels}`) })) : html`<p class="secondary">${t("strips.chip_hint")}</p>`}
      <div class="tiles">${[...common, ...others].map(tile)}</div>
      <div class="row wrap">
        ${button(t("strips.back"), () => this.go(-1), { kind: "plain" })}<span class="grow"></span>
        ${this.showsAllChips ? nothing : button(t("strips.all_chips"), () => (this.showsAllChips = true))}
      </div>`;
  }

  private order(): TemplateResult {
    return this.probe("order");
  }

  private length(): TemplateResult {
    return this.probe("length");
  }

  private probe(find: "order" | "length"): TemplateResult {
    const found = ({ detail }: CustomEvent<Found>): void => {
      this.#advice[find] = detail.advice;
      const isOtherChip = likelierChips({ ...this.keys, ...detail.keys }, this.options).length > 0;
      if (isOtherChip) this.showsAllChips = false;
      this.go(find === "order" && isOtherChip ? -1 : 1, detail.keys);
    };
    return html`<p class="secondary">${t("strips.look_at_it")}</p>
      <pixelbridge-strip-probe
        .bridge=${this.bridge}
        .keys=${{ ...this.keys, name: undefined }}
        .find=${find}
        @found=${found}
        @back=${() => this.go(-1)}
      >
        ${button(t("strips.skip"), () => this.go(1), { kind: "plain" })}
      </pixelbridge-strip-probe>`;
  }

  private power(): TemplateResult {
    return html`<pixelbridge-strip-form
      .bridge=${this.bridge}
      .options=${this.options}
      .keys=${this.keys}
      .advice=${this.#allAdvice}
      .isLengthKnown=${"length" in this.#advice}
      @changed=${({ detail }: CustomEvent<StripKeys>) => (this.keys = detail)}
      @saved=${({ detail }: CustomEvent<string>) => emit(this, "saved", detail)}
      @back=${() => this.go(-1)}
    ></pixelbridge-strip-form>`;
  }

  static override styles = [
    baseStyles,
    tileStyles,
    css`
      h2 {
        outline: 0;
      }
      ol {
        display: flex;
        gap: 6px;
        padding: 0;
        list-style: none;
      }
      li {
        flex: 1;
        min-width: 0;
        padding-top: 4px;
        border-top: 4px solid var(--divider-color);
      }
      li.reached {
        border-color: var(--primary-color);
      }
      li[aria-current] .hint {
        color: var(--primary-text-color);
        font-weight: 500;
      }
      @media (max-width: 600px) {
        li span {
          position: absolute;
          clip-path: inset(50%);
          width: 1px;
          height: 1px;
          overflow: hidden;
        }
      }
    `,
  ];
}
