// Sets a light's brightness, colour and effect, and chooses its favourites.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { t } from "../../common/localize";
import { button, iconButton, notice, toggleRow } from "../../components/controls";
import "../../components/effect-gallery";
import { descriptionOf } from "../../components/effect-words";
import { LightElement } from "../../components/element";
import "../../components/layer-row";
import "../../components/light-controls";
import { turnOn } from "../../components/light-state";
import { runningEffectControls } from "../../components/running-effect";
import { baseStyles } from "../../components/styles";
import type { Effect } from "../../data/types";
import { Favourites } from "./favourites";

@customElement("pixelbridge-effects-page")
export class EffectsPage extends LightElement {
  /** While it is set, a tile marks its effect in place of starting it. */
  @state() private isMarking = false;
  #favourites = new Favourites();

  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const running = bridge.data.effects.find(({ name }) => name === bridge.stateOf(light)?.effect);
    return html`
      <section class="card plain" aria-label=${t("effects.brightness_and_color")}>
        ${keyed(light.id, html`<pixelbridge-light-controls .bridge=${bridge} .light=${light}></pixelbridge-light-controls>`)}
      </section>
      ${this.gallery()} ${running ? this.controls(running) : nothing}
    `;
  }

  private gallery(): TemplateResult {
    const { bridge, light, isMarking } = this;
    const count = light.effects.length;
    const pick = ({ detail: effect }: CustomEvent<string>): void =>
      isMarking
        ? this.#favourites.toggle(bridge, light, effect)
        : turnOn(bridge, light, { effect });
    return html`<section class="card gallery">
      <div class="row">
        <h2 class="grow">${t("effects.effects")}</h2>
        ${button(
          t(isMarking ? "effects.done" : "effects.choose_favourites"),
          () => (this.isMarking = !isMarking),
          {
            kind: isMarking ? "primary" : "plain",
            icon: isMarking ? "check" : "star-outline",
          },
        )}
      </div>
      ${isMarking ? notice("info", t("effects.marking")) : nothing}
      <pixelbridge-layer-row .bridge=${bridge} .light=${light}></pixelbridge-layer-row>
      <pixelbridge-effect-gallery
        .bridge=${bridge}
        .light=${light}
        ?marking=${isMarking}
        .value=${isMarking ? light.effects : bridge.stateOf(light)?.effect}
        @picked=${pick}
      ></pixelbridge-effect-gallery>
      <div class="row wrap end">
        <p class="hint grow" role="status">
          ${count ? t("effects.only_favourites", { count, name: light.name }) : t("effects.no_favourites", { name: light.name })}
        </p>
        ${
          isMarking && count
            ? button(t("effects.clear_favourites"), () => this.#favourites.clear(bridge, light), {
                kind: "plain",
              })
            : nothing
        }
      </div>
    </section>`;
  }

  private controls(effect: Effect): TemplateResult {
    const { bridge, light } = this;
    const pressed = light.effects.includes(effect.name);
    const mark = (): void => this.#favourites.toggle(bridge, light, effect.name);
    return html`<section class="card running">
      <div class="row">
        <div class="grow">
          <h2 class="ellipsis">${effect.name}</h2>
          <p class="secondary">${descriptionOf(effect)}</p>
        </div>
        ${iconButton(pressed ? "star" : "star-outline", t("effects.favourite"), mark, { pressed })}
      </div>
      ${runningEffectControls(bridge, light)}
      ${toggleRow(t("effects.reverse"), Boolean(bridge.stateOf(light)?.reverse), (reverse) =>
        bridge.command(light, { reverse }),
      )}
    </section>`;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 8px;
        --gallery-height: 280px;
      }
      .gallery .hint {
        flex-basis: 200px;
      }
      .running p {
        overflow-wrap: anywhere;
      }
      @media (min-width: 1000px) {
        :host {
          grid-template: "plain gallery" auto "running gallery" 1fr / minmax(0, 2fr) minmax(0, 3fr);
          gap: 16px;
          align-items: start;
          --gallery-height: max(280px, 100dvh - 470px);
          --tile-width: 96px;
        }
        .plain {
          grid-area: plain;
        }
        .gallery {
          grid-area: gallery;
          --picture-height: 54px;
        }
        .running {
          grid-area: running;
        }
      }
    `,
  ];
}
