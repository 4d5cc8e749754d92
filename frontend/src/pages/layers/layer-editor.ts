// One layer's settings.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { emit } from "../../common/events";
import { lookUp, t } from "../../common/localize";
import { colorField } from "../../components/color-field";
import { colorInputStyles } from "../../components/color-input";
import { selectField, toggleRow } from "../../components/controls";
import "../../components/effect-controls";
import { LightElement } from "../../components/element";
import { percentOf } from "../../components/slider";
import { baseStyles } from "../../components/styles";
import type { Layer } from "../../data/types";
import { areaFields } from "./area-fields";
import { blendName, colorKeys, colorOfLayer, isPlain } from "./words";

/** Sends `adjusted`, with the keys that changed. */
@customElement("pixelbridge-layer-editor")
export class LayerEditor extends LightElement {
  @property({ attribute: false }) layer!: Layer;

  protected override render(): TemplateResult {
    const { bridge, layer, adjust } = this;
    const blend = layer.blend ?? "normal";
    const blends = (bridge.data.info?.blends ?? [blend]).map((value) => ({
      value,
      label: blendName(value),
    }));
    const across = bridge.light(layer.across as string | undefined);
    const color = colorOfLayer(layer);
    return html`<div class="stack">
      ${across ? html`<p class="hint">${t("layers.across", { strip: across.name, light: this.light.name })}</p>` : nothing}
      ${isPlain(layer) ? colorField(color, (picked) => adjust(colorKeys(picked))) : nothing}
      <div>
        ${selectField(t("layers.blend"), blend, blends, (picked) => adjust({ blend: picked }))}
        <p class="hint below">${lookUp(`layers.blend_hint.${blend}`)}</p>
      </div>
      ${this.level("opacity", 0)} ${this.level("brightness", 1)}
      ${
        isPlain(layer)
          ? nothing
          : html`
              <pixelbridge-effect-controls
                compact
                .bridge=${bridge}
                .effect=${layer.effect}
                .values=${layer}
                .color=${color}
                .without=${["duration"]}
                @adjusted=${({ detail }: CustomEvent<object>) => adjust(detail)}
              ></pixelbridge-effect-controls>
              ${toggleRow(t("layers.reverse"), layer.reverse === true, (reverse) => adjust({ reverse }))}
            `
      }
      <details>
        <summary>${t("layers.area.heading")}</summary>
        <div class="stack">${areaFields(layer, across ?? this.light, adjust)}</div>
      </details>
    </div>`;
  }

  /** In whole percent, which also keeps an opacity from being 1: that would mean all of it. */
  private level(key: "opacity" | "brightness", min: number): TemplateResult {
    return html`<pixelbridge-slider
      label=${t(`layers.level.${key}`)}
      min=${min}
      max="100"
      .value=${percentOf((this.layer[key] as number | undefined) ?? 255)}
      .describe=${(value: number) => t("common.percent", { value })}
      @moved=${({ detail }: CustomEvent<number>) => this.adjust({ [key]: Math.round((detail * 255) / 100) })}
    ></pixelbridge-slider>`;
  }

  private readonly adjust = (keys: object): void => emit(this, "adjusted", keys);

  static override styles = [
    baseStyles,
    colorInputStyles,
    css`
      .below {
        padding: 4px 12px 0;
      }
      summary {
        padding: 10px 0;
        font-weight: 500;
        cursor: pointer;
      }
    `,
  ];
}
