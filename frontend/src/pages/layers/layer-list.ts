// A light's layers, with the top one first.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";

import { fire } from "../../common/events";
import { t } from "../../common/localize";
import { button, icon, iconButton, notice } from "../../components/controls";
import { ask } from "../../components/dialog";
import "../../components/effect-gallery";
import "../../components/effect-picture";
import { NO_EFFECT } from "../../components/effect-words";
import { LightElement } from "../../components/element";
import "../../components/picker";
import { asPercentage } from "../../components/slider";
import { dragHandle, type Move, moved, sortableStyles } from "../../components/sortable";
import { baseStyles } from "../../components/styles";
import { Refusal } from "../../data/requests";
import type { Layer } from "../../data/types";
import "./layer-editor";
import { type Entry, LayerStack, MOST_LAYERS } from "./stack";
import { blendName, colorKeys, colorOfLayer, isPlain, layerName } from "./words";

// They end by changing the light, so the bridge refuses them as layers.
const ENDING = ["Sunrise", "Sunset", "Countdown"];

/** It serves one light. Another light needs a new one. */
@customElement("pixelbridge-layer-list")
export class LayerList extends LightElement {
  @state() private openKey?: number;
  @state() private removed?: { entry: Entry; at: number };

  #stack!: LayerStack;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!changed.has("bridge")) return;
    this.#stack = new LayerStack(this.bridge, this.light, () => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    const isDisputed = this.bridge.stateOf(this.light)?.layers === null;
    return html`<section class="card">
      <h2 tabindex="-1">${t("layers.heading")}</h2>
      ${isDisputed ? this.dispute() : this.layers(this.#stack)}
    </section>`;
  }

  private layers(stack: LayerStack): TemplateResult {
    const { effect = NO_EFFECT, state } = this.bridge.stateOf(this.light) ?? {};
    const topFirst = [...stack.entries].reverse();
    const disabled = topFirst.length >= MOST_LAYERS;
    const reorder = ({ detail: { from, to } }: CustomEvent<Move>): void =>
      stack.set(moved(topFirst, from, to).reverse());
    // A plain ON would remove layers that leave the light dark.
    const turnOn = (): void => stack.set(stack.entries, { state: "ON" });
    return html`
      ${
        topFirst.length
          ? html`<pixelbridge-sortable @moved=${reorder}>
                <ol class="list">
                  ${repeat(
                    topFirst,
                    ({ key }) => key,
                    (entry) => this.row(stack, entry),
                  )}
                </ol>
              </pixelbridge-sortable>
              <p class="hint">${t("layers.base", { name: layerName({ effect }) })}</p>`
          : html`<p class="secondary">${t("layers.none_yet")}</p>`
      }
      ${
        this.removed && !disabled
          ? offer(
              t("layers.removed", { name: layerName(this.removed.entry.layer) }),
              t("layers.undo"),
              () => this.restore(),
            )
          : nothing
      }
      ${
        state === "OFF" && topFirst.length
          ? offer(t("layers.is_off", { light: this.light.name }), t("layers.turn_on"), turnOn)
          : nothing
      }
      ${disabled ? notice("info", t("layers.full", { most: MOST_LAYERS })) : nothing}
      <div class="row wrap">
        ${button(t("layers.add_effect"), () => this.addEffect(), { icon: "plus", disabled })}
        ${button(t("layers.add_color"), () => this.add({ effect: NO_EFFECT, ...colorKeys("#0060ff"), opacity: 128 }), { icon: "plus", disabled })}
      </div>
    `;
  }

  private row(stack: LayerStack, entry: Entry): TemplateResult {
    const { bridge } = this;
    const { key, layer } = entry;
    const name = layerName(layer);
    const isOpen = key === this.openKey;
    return html`<li>
      <div class="row">
        ${dragHandle(name)}
        <button
          type="button"
          class="row grow opener"
          aria-expanded=${isOpen}
          @click=${() => (this.openKey = isOpen ? undefined : key)}
        >
          ${
            isPlain(layer)
              ? html`<span class="picture" style="background: ${colorOfLayer(layer)}"></span>`
              : html`<pixelbridge-effect-picture
                  class="picture"
                  .bridge=${bridge}
                  .effect=${name}
                  .edition=${bridge.data.online && bridge.data.effects}
                ></pixelbridge-effect-picture>`
          }
          <span class="grow">
            <span class="ellipsis">${name}</span>
            <span class="hint ellipsis"
              >${blendName(layer.blend ?? "normal")} · ${asPercentage(layer.opacity ?? 255)}</span
            >
          </span>
          ${icon(isOpen ? "chevron-up" : "chevron-down")}
        </button>
        ${iconButton("delete-outline", t("layers.remove", { name }), () => this.takeOut(entry))}
      </div>
      ${
        isOpen
          ? html`<pixelbridge-layer-editor
              .bridge=${bridge}
              .light=${this.light}
              .layer=${layer}
              @adjusted=${({ detail }: CustomEvent<Layer>) => stack.change(key, detail)}
            ></pixelbridge-layer-editor>`
          : nothing
      }
    </li>`;
  }

  private dispute(): TemplateResult {
    const { bridge, light } = this;
    const options = bridge
      .segmentsOn(light.id)
      .filter((segment) => bridge.stateOf(segment)?.layers?.length !== 0)
      .map(({ id, name }) => ({ value: id, label: name }));
    const clear = (): unknown =>
      ask(this, {
        ...{ heading: t("layers.clear"), action: t("common.delete"), danger: true },
        content: () => html`<p>${t("common.cannot_undo")}</p>`,
        submit: () => bridge.request("lights/set", { lights: { [light.id]: { layers: [] } } }),
      });
    return html`
      ${notice("info", t("layers.disputed", { light: light.name }))}
      <pixelbridge-picker
        label=${t("layers.segments")}
        .options=${options}
        ?hidden=${!options.length}
        @picked=${({ detail }: CustomEvent<string>) => fire(this, "light-picked", detail)}
      ></pixelbridge-picker>
      <div class="row end">${button(t("layers.clear"), clear, { kind: "danger" })}</div>
    `;
  }

  private add(layer: Layer): void {
    this.removed = undefined;
    this.openKey = this.#stack.add(layer);
  }

  private addEffect(): Promise<boolean> {
    let effect: string | undefined;
    return ask(this, {
      heading: t("layers.add_effect"),
      action: t("layers.add"),
      content: () =>
        html`<pixelbridge-effect-gallery
          style="--gallery-height: 45vh"
          .bridge=${this.bridge}
          .light=${this.light}
          .value=${effect}
          .without=${[NO_EFFECT, ...ENDING]}
          @picked=${({ detail }: CustomEvent<string>) => (effect = detail)}
        ></pixelbridge-effect-gallery>`,
      submit: () => {
        if (!effect) throw new Refusal("invalid_value", t("layers.choose_first"));
        // With this blend the light still shows wherever the effect is dark.
        this.add({ effect, blend: "over" });
      },
    });
  }

  private takeOut(entry: Entry): void {
    const at = this.#stack.entries.findIndex(({ key }) => key === entry.key);
    this.removed = { entry, at };
    this.#stack.remove(entry.key);
    this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
  }

  private restore(): void {
    if (!this.removed) return;
    const { entries } = this.#stack;
    this.#stack.set(moved([...entries, this.removed.entry], entries.length, this.removed.at));
    this.removed = undefined;
  }

  static override styles = [
    baseStyles,
    sortableStyles,
    css`
      h2:focus-visible {
        outline: 0;
      }
      .list {
        border-bottom: 1px solid var(--divider-color);
      }
      .list > li {
        display: block;
      }
      li > .row {
        gap: 0;
        margin-inline: -8px;
      }
      .opener {
        gap: 12px;
        min-height: 56px;
        text-align: start;
      }
      .opener .ellipsis {
        display: block;
      }
      .opener ha-icon {
        color: var(--secondary-text-color);
      }
      .picture {
        flex: none;
        width: 48px;
        height: 32px;
        overflow: hidden;
        border-radius: 6px;
        background: var(--stage);
        box-shadow: 0 0 0 1px var(--divider-color);
      }
      .notice.row {
        padding-block: 2px;
        padding-inline-end: 0;
      }
      pixelbridge-picker {
        --tallest: 160px;
      }
      pixelbridge-layer-editor {
        padding: 4px 0 8px;
      }
    `,
  ];
}

const offer = (message: string, action: string, onClick: () => unknown): TemplateResult =>
  html`<div class="notice row" role="status">
    <span class="grow">${message}</span>${button(action, onClick, { kind: "plain" })}
  </div>`;
