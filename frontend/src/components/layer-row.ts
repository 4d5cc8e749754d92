// Names the layers above a light's look, which its other controls do not change.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";

import { t } from "../common/localize";
import { icon } from "./controls";
import { NO_EFFECT } from "./effect-words";
import { LightElement } from "./element";
import { hasEntity } from "./light-state";
import { baseStyles } from "./styles";
import type { Layer, LightState } from "../data/types";

@customElement("pixelbridge-layer-row")
export class LayerRow extends LightElement {
  /** Of the layers on any of the light's pixels, each once. */
  private get names(): string[] {
    const { bridge, light } = this;
    const names = [light, ...bridge.segmentsOn(light.id)]
      .map((each): (LightState & { rest?: { layers?: Layer[] } }) | undefined =>
        bridge.stateOf(each),
      )
      .flatMap((state) => [...(state?.layers ?? []), ...(state?.rest?.layers ?? [])])
      .filter(({ opacity }) => opacity !== 0)
      .map(({ effect = NO_EFFECT }) => (effect === NO_EFFECT ? t("controls.color") : effect));
    return [...new Set(names)];
  }

  protected override render(): TemplateResult | typeof nothing {
    const { names } = this;
    this.hidden = names.length === 0;
    if (this.hidden) return nothing;
    const text = t("card.layers", { names: names.join(", ") });
    return html`<div class="row layers">
      ${icon("layers-outline")}<span class="grow ellipsis" title=${text}>${text}</span>
      <button class="button plain" aria-label=${t("card.remove_layers")} @click=${this.clear}>
        ${t("card.remove")}
      </button>
    </div>`;
  }

  private readonly clear = (): void => {
    const { bridge, light } = this;
    if (hasEntity(bridge, light)) bridge.call(light, "pixelbridge", "clear_layers");
    else void bridge.command(light, { layers: [] });
  };

  static override styles = [
    baseStyles,
    css`
      .layers {
        padding-inline-start: 12px;
        border-radius: var(--radius);
        background: var(--fill);
        --mdc-icon-size: 20px;
      }
      ha-icon {
        color: var(--secondary-text-color);
      }
    `,
  ];
}
