// How a light comes on and goes off.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { t } from "../../common/localize";
import { button, numberField } from "../../components/controls";
import { LightElement } from "../../components/element";
import { type Option, Picker } from "../../components/picker";
import { baseStyles } from "../../components/styles";
import { MOST_SECONDS, styleName } from "../../components/transition-fields";
import { stylePicture } from "./style-picture";

const SAME = "";
const DEFAULTS = {
  ...{ transition_style: null, transition_style_off: null },
  ...{ transition_on: null, transition_off: null, transition_steps: null },
};
// On a line these run as one of the two plain wipes.
const ONLY_FLAT = ["wipe_left", "wipe_right", "wipe_up", "wipe_down", "clock"];

type Way = "on" | "off";

/** A style's name is too long for one line of a tile. */
@customElement("pixelbridge-style-picker")
export class StylePicker extends Picker {
  static override styles = [
    ...Picker.styles,
    css`
      :host {
        --tile-width: 96px;
        --picture-height: 48px;
      }
      .tiles {
        align-items: start;
      }
      .tiles .label {
        white-space: normal;
        line-height: 1.3;
      }
    `,
  ];
}

@customElement("pixelbridge-light-transitions")
export class LightTransitions extends LightElement {
  @state() private way: Way = "on";

  #configured: Promise<unknown> = Promise.resolve();

  protected override render(): TemplateResult {
    const { light, way } = this;
    const styleKey = way === "on" ? "transition_style" : "transition_style_off";
    const style = light[styleKey] ?? SAME;
    const ways = ["on", "off"].map((value) => ({ value, label: t(`transitions.way.${value}`) }));
    return html`<section class="card">
      <h2>${t("transitions.heading")}</h2>
      <p class="secondary">${t("transitions.about", { light: light.name })}</p>
      <pixelbridge-picker
        label=${t("transitions.heading")}
        .options=${ways}
        .value=${way}
        @picked=${({ detail }: CustomEvent<Way>) => (this.way = detail)}
      ></pixelbridge-picker>
      <pixelbridge-style-picker
        kind="tiles"
        label=${t("transition.style_label")}
        .options=${this.tiles(style)}
        .value=${style}
        @picked=${({ detail }: CustomEvent<string>) => this.chooseStyle(styleKey, detail)}
      ></pixelbridge-style-picker>
      <p class="hint">${t(light.height > 1 ? "transitions.key_flat" : "transitions.key_line")}</p>
      <div class="fields">
        ${keyed(`${light.id} ${way}`, this.fields(style || light.transition_style))}
      </div>
      <div class="row wrap end">
        ${button(t("transitions.reset"), () => this.configure(DEFAULTS), { kind: "plain" })}
        ${button(t(`transitions.try.${way}`), () => this.try(), { icon: "play" })}
      </div>
    </section>`;
  }

  private tiles(chosen: string): Option[] {
    const { light } = this;
    const isFlat = light.height > 1;
    const tile = (value: string, label: string, drawn = value): Option => {
      const picture = html`<div class="picture">
        ${stylePicture(drawn, isFlat, this.way === "off")}
      </div>`;
      return { value, label, picture };
    };
    const tiles = (this.bridge.data.info?.transition_styles ?? [])
      .filter((style) => isFlat || style === chosen || !ONLY_FLAT.includes(style))
      .map((style) => tile(style, styleName(style)));
    return this.way === "on"
      ? tiles
      : [tile(SAME, t("transitions.same"), light.transition_style ?? ""), ...tiles];
  }

  private fields(style: string | null | undefined): TemplateResult {
    const { light, way } = this;
    const field = (
      label: string,
      key: "transition_on" | "transition_off" | "transition_steps",
      limits: object,
    ): TemplateResult =>
      numberField(label, light[key], (value) => this.configure({ [key]: value }), {
        ...{ ...limits, placeholder: t("transition.default") },
      });
    return html`
      ${field(t(`transitions.time.${way}`), `transition_${way}`, { min: 0, max: MOST_SECONDS, step: "any" })}
      ${style?.startsWith("steps") ? field(t("transitions.steps"), "transition_steps", { min: 2, max: 1000 }) : nothing}
    `;
  }

  /** Null brings back the config's or the strip's style for off, so "the same" may have to be named. */
  private async chooseStyle(key: string, style: string): Promise<void> {
    const { id } = this.light;
    await this.configure({ [key]: style || null });
    const now = this.bridge.light(id);
    if (style === SAME && now?.transition_style_off)
      await this.configure({ [key]: now.transition_style }, id);
  }

  private configure(keys: object, light = this.light.id): Promise<unknown> {
    return (this.#configured = this.bridge.attempt("light/configure", { light, ...keys }));
  }

  private async try(): Promise<void> {
    const { bridge, light } = this;
    const [from, to] = this.way === "on" ? ["OFF", "ON"] : ["ON", "OFF"];
    // A time that was typed just before is still on its way.
    await this.#configured;
    if (await bridge.command(light, { state: from, transition: 0 }))
      await bridge.command(light, { state: to });
  }

  static override styles = baseStyles;
}
