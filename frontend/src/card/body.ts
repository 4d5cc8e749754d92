// What the card shows of one strip, and which of its lights the controls act on.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { t } from "../common/localize";
import { iconButton } from "../components/controls";
import "../components/effect-gallery";
import { BridgeElement } from "../components/element";
import "../components/layer-row";
import "../components/light-chooser";
import "../components/light-controls";
import { hasEntity, isAvailable, statusOf, turnOn } from "../components/light-state";
import "../components/live-view";
import { overlaysOn } from "../components/overlay-rows";
import "../components/picker";
import { runningEffectControls } from "../components/running-effect";
import "../components/segment-bar";
import "../components/segment-editor";
import { baseStyles } from "../components/styles";
import type { Light } from "../data/types";
import { type CardConfig, isOurLight } from "./config";
import "./header";
import { playlistsOn } from "./library";

// More segments than this are chosen from a list, which takes one row however many there are.
const MOST_CHIPS = 8;

@customElement("pixelbridge-card-body")
export class CardBody extends BridgeElement {
  @property({ attribute: false }) config!: CardConfig;
  @state() private pickedId?: string;
  @state() private wantsToEdit = false;

  constructor() {
    super();
    this.addEventListener("light-picked", (event) => {
      this.pickedId = (event as CustomEvent<string>).detail;
    });
  }

  protected override willUpdate(): void {
    // A later segment may get the id of one that has gone.
    if (!this.bridge.light(this.pickedId)) this.pickedId = undefined;
  }

  protected override render(): TemplateResult {
    const { bridge } = this;
    const { lights } = bridge.data;
    const light =
      bridge.light(this.pickedId) ??
      lights.find(({ entity_id }) => entity_id === this.config.entity) ??
      lights.at(0);
    // Home Assistant's own reason is in English, and while it starts is only "Unknown command".
    const { entity } = this.config;
    const trouble = isOurLight(bridge.hass, entity)
      ? t("card.waiting", { entity })
      : t("card.not_ours", { entity });
    return html`${light ? this.parts(light) : nothing}
      <p class="trouble secondary" role="status" ?hidden=${!bridge.trouble}>
        ${bridge.trouble && trouble}
      </p>`;
  }

  private parts(light: Light): TemplateResult {
    const { bridge, config } = this;
    const { lights, online } = bridge.data;
    const [strip] = lights;
    const hasSegments = config.show_segments && lights.length > 1;
    const mayEdit = online && config.show_segments && bridge.hass.user.is_admin;
    const editing = mayEdit && this.wantsToEdit;
    const touched = !isAvailable(bridge, light) ? [] : light === strip ? lights : [strip, light];
    const status = [
      ...statusOf(bridge, light),
      ...playlistsOn(bridge, light === strip ? touched : touched.slice(1)).map(({ name }) => name),
      ...overlaysOn(bridge, touched).map(({ label }) => label),
    ];
    const title = config.name || strip.name;
    const toggleEditing = (): unknown => (this.wantsToEdit = !this.wantsToEdit);
    return html`
      <pixelbridge-card-header
        .bridge=${bridge}
        .light=${light}
        .status=${status.join(" · ")}
        .heading=${light === strip ? title : `${title} · ${light.name}`}
      >
        ${mayEdit ? iconButton("arrow-split-vertical", t("card.edit_segments"), toggleEditing, { pressed: editing }) : nothing}
      </pixelbridge-card-header>
      <pixelbridge-live-view
        class="stage"
        .bridge=${bridge}
        .light=${light}
        .strip=${strip}
        ?wire=${editing}
      >
        ${
          hasSegments
            ? html`<pixelbridge-segment-bar
                .bridge=${bridge}
                .light=${light}
                ?editing=${editing}
              ></pixelbridge-segment-bar>`
            : nothing
        }
      </pixelbridge-live-view>
      <pixelbridge-overlay-rows
        .bridge=${bridge}
        .lights=${editing ? [] : touched}
      ></pixelbridge-overlay-rows>
      ${hasSegments ? this.chooser(light) : nothing}
      ${
        editing
          ? html`<pixelbridge-segment-editor
              .bridge=${bridge}
              .light=${light}
            ></pixelbridge-segment-editor>`
          : this.settings(light)
      }
    `;
  }

  private chooser(light: Light): TemplateResult {
    const [strip, ...segments] = this.bridge.data.lights;
    if (segments.length > MOST_CHIPS) {
      return html`<pixelbridge-light-chooser
        .bridge=${this.bridge}
        .light=${light}
      ></pixelbridge-light-chooser>`;
    }
    const options = [{ ...strip, name: t("card.all") }, ...segments].map(({ id, name }) => ({
      value: id,
      label: name,
    }));
    return html`<pixelbridge-picker
      label=${t("common.light")}
      .options=${options}
      .value=${light.id}
      @picked=${({ detail }: CustomEvent<string>) => (this.pickedId = detail)}
    ></pixelbridge-picker>`;
  }

  private settings(light: Light): TemplateResult | typeof nothing {
    const { bridge, config } = this;
    const state = bridge.stateOf(light);
    if (!state) return nothing;
    const isFixed = !isAvailable(bridge, light) || !hasEntity(bridge, light);
    const controls = html`<pixelbridge-light-controls
      ?inert=${isFixed}
      .bridge=${bridge}
      .light=${light}
    ></pixelbridge-light-controls>`;
    const isDisabled = isAvailable(bridge, light) && !hasEntity(bridge, light);
    return html`
      ${isDisabled ? html`<p class="hint">${t("card.disabled", { name: light.name })}</p>` : nothing}
      ${config.show_controls ? keyed(light.id, controls) : nothing}
      <pixelbridge-library
        ?inert=${!bridge.data.online}
        .bridge=${bridge}
        ?looks=${config.show_looks}
        ?playlists=${config.show_playlists}
      ></pixelbridge-library>
      ${
        config.show_effects
          ? html`<div class="stack" ?inert=${isFixed}>
              <pixelbridge-layer-row .bridge=${bridge} .light=${light}></pixelbridge-layer-row>
              <pixelbridge-effect-gallery
                offered
                .bridge=${bridge}
                .light=${light}
                .value=${state.effect}
                @picked=${({ detail: effect }: CustomEvent<string>) => turnOn(bridge, light, { effect })}
              ></pixelbridge-effect-gallery>
              ${runningEffectControls(bridge, light, { compact: true })}
            </div>`
          : nothing
      }
    `;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
        --gallery-height: 178px;
      }
      [inert] {
        opacity: 0.4;
      }
      .trouble,
      .hint {
        padding: 4px;
        overflow-wrap: anywhere;
      }
    `,
  ];
}
