// All of a strip's keys on one page, beside what the bridge makes of them.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { button, notice, numberField, textField } from "../../components/controls";
import { BridgeElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import "./advice";
import { hardwareFields, lacksHost, powerFields, rareFields } from "./fields";
import "./probe";
import type { Found } from "./probe";
import { changesBetween, type Options, type StripKeys } from "./setup";

// What a new strip first shows, so that the user sees that it works.
const FIRST_LIGHT = { state: "ON", color_temp: 2700, brightness: 128 };

/** Sends `changed` with the keys as they are edited, `saved` with the strip's id, and `back`. */
@customElement("pixelbridge-strip-form")
export class StripForm extends BridgeElement {
  @property({ attribute: false }) options!: Options;
  @property({ attribute: false }) keys: StripKeys = {};
  /** The keys that the bridge has, if the strip is not new. */
  @property({ attribute: false }) stored?: StripKeys;
  /** What the bridge advised when it found the order or the length. */
  @property({ attribute: false }) advice: string[] = [];
  /** If not, its field is in sight from the start. */
  @property({ attribute: false }) isLengthKnown = false;

  @state() private finding?: "order" | "length";
  @state() private refusal?: string;
  @state() private isSaving = false;

  /** The request's keys: of a strip that exists, only those that change. */
  private get payload(): StripKeys {
    const { keys, stored } = this;
    return stored ? { ...changesBetween(stored, keys), id: stored.id } : keys;
  }

  private readonly change = (changes: StripKeys): void => {
    this.refusal = undefined;
    emit(this, "changed", { ...this.keys, ...changes });
  };

  protected override render(): TemplateResult {
    if (this.finding) return this.probe(this.finding);
    const { keys, options, change, stored } = this;
    const order = options.chips.find(({ id }) => id === keys.chip)?.order ?? "";
    const { name, ...unnamed } = this.payload;
    return html`<form class="columns" @submit=${this.save}>
      <div class="stack">
        ${textField(t("common.name"), keys.name ?? name ?? "", (it) => change({ name: it }), { required: true })}
        ${powerFields(keys, options, change)}
        <details ?open=${!this.isLengthKnown}>
          <summary>${t("strips.hardware")}</summary>
          <div class="stack">
            ${hardwareFields(keys, options, change)}
            <div class="row">
              ${textField(t("strips.step.order"), keys.order ?? "", (it) => change({ order: it || undefined }), { maxlength: 6, placeholder: order })}
              ${button(t("strips.find_order"), () => (this.finding = "order"))}
            </div>
            <div class="row">
              ${numberField(t("strips.key.pixels"), keys.pixels, (it) => change({ pixels: it ?? undefined }), { min: 1, required: true })}
              ${button(t("strips.find_length"), () => (this.finding = "length"))}
            </div>
            ${rareFields(keys, options, change)}
          </div>
        </details>
      </div>
      <div class="stack">
        ${this.advice.map((text) => notice("warning", text))}
        <pixelbridge-strip-advice
          .bridge=${this.bridge}
          .keys=${unnamed}
          ?hidden=${Boolean(this.refusal) || lacksHost(keys)}
        ></pixelbridge-strip-advice>
      </div>
      <div class="stack whole">
        ${this.warnings().map((text) => notice("warning", text))}
        ${this.refusal ? notice("error", this.refusal) : nothing}
        <div class="row wrap">
          ${button(stored ? t("common.cancel") : t("strips.back"), () => emit(this, "back"), { kind: "plain" })}
          <span class="grow"></span>
          <button class="button primary" aria-disabled=${this.isSaving}>
            ${stored ? t("common.save") : t("strips.add_and_light")}
          </button>
        </div>
      </div>
    </form>`;
  }

  /** What saving would do to the bridge's other lights. */
  private warnings(): string[] {
    if (this.isSaving) return []; // the new strip is among the lights before the answer comes
    const id = this.stored?.id;
    const { name, pixels } = this.payload;
    const others = this.bridge.data.lights.filter((light) => light.id !== id);
    const namesake = others.find((it) => it.name.toLowerCase() === name?.trim().toLowerCase());
    const cutOff = others.filter(({ ranges }) =>
      ranges.some(
        ({ strip, start, length }) => strip === id && start + length > (pixels ?? Infinity),
      ),
    );
    return [
      ...(namesake ? [t("strips.name_taken", { name: namesake.name })] : []),
      ...(cutOff.length
        ? [t("strips.too_short", { names: cutOff.map((it) => it.name).join(", ") })]
        : []),
    ];
  }

  private probe(find: "order" | "length"): TemplateResult {
    const found = ({ detail }: CustomEvent<Found>): void => {
      this.finding = undefined;
      this.advice = detail.advice;
      this.change(detail.keys);
    };
    return html`<pixelbridge-strip-probe
      .bridge=${this.bridge}
      .find=${find}
      .keys=${{ ...this.payload, pixels: this.keys.pixels }}
      @found=${found}
      @back=${() => (this.finding = undefined)}
    ></pixelbridge-strip-probe>`;
  }

  private readonly save = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (this.isSaving) return;
    this.isSaving = true;
    try {
      const { bridge, stored } = this;
      const name = stored ? "strip/update" : "strip/create";
      const answer = await bridge.request<{ id?: string }>(name, this.payload);
      if (answer.id && !stored)
        await bridge.attempt("lights/set", { lights: { [answer.id]: FIRST_LIGHT } });
      emit(this, "saved", answer.id ?? stored?.id);
    } catch (error) {
      this.refusal = asRefusal(error).message;
    } finally {
      this.isSaving = false;
    }
  };

  static override styles = [
    baseStyles,
    css`
      .whole {
        grid-column: 1 / -1;
      }
      .row > .field {
        flex: 1;
      }
      details > .stack {
        margin-top: 8px;
      }
      [aria-disabled="true"] {
        cursor: progress;
      }
    `,
  ];
}
