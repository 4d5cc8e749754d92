// The card as Home Assistant sees it: its config, and its connection to a bridge.

import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { t } from "../common/localize";
import { themeStyles } from "../components/styles";
import { Bridge } from "../data/bridge";
import type { HomeAssistant } from "../data/hass";
import "./body";
import { CARD_TYPE, type CardConfig, CONFIG_FORM, DEFAULTS, stubConfig } from "./config";

@customElement(CARD_TYPE)
export class PixelbridgeCard extends LitElement {
  @state() private config?: CardConfig;
  @state() private bridge?: Bridge;
  #hass?: HomeAssistant;

  static getConfigForm = (): object => CONFIG_FORM;
  static getStubConfig = stubConfig;

  getCardSize = (): number => (this.config?.show_effects ? 9 : 4);
  getGridOptions = (): object => ({ columns: 12, min_columns: 9 });

  setConfig(config: Partial<CardConfig>): void {
    const { entity } = config;
    if (typeof entity !== "string" || !entity.startsWith("light."))
      throw new Error(t("card.no_entity"));
    if (entity !== this.config?.entity) {
      this.bridge?.disconnect();
      this.bridge = undefined;
    }
    this.config = { ...DEFAULTS, ...config, entity };
    this.connect();
  }

  set hass(hass: HomeAssistant) {
    const before = this.#hass;
    this.#hass = hass;
    this.connect();
    // `hass` changes with every state in the house, of which only our entities' coming and going shows.
    const cameOrWent = ({ entity_id: id }: { entity_id: string | null }): boolean =>
      id !== null && !before?.states[id] !== !hass.states[id];
    if (this.bridge?.data.lights.some(cameOrWent)) this.bridge.changes.tell();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.bridge?.disconnect();
  }

  private connect(): void {
    if (!this.#hass || !this.config) return;
    this.bridge ??= new Bridge(this.#hass, { entity_id: this.config.entity });
    this.bridge.hass = this.#hass;
    if (this.isConnected) this.bridge.connect();
  }

  protected override render(): TemplateResult {
    const { bridge, config } = this;
    const body = html`<pixelbridge-card-body
      .bridge=${bridge}
      .config=${config}
    ></pixelbridge-card-body>`;
    return html`<ha-card>${bridge ? keyed(bridge, body) : nothing}</ha-card>`;
  }

  static override styles = [
    themeStyles,
    css`
      :host {
        display: block;
        height: 100%;
      }
      /* A dashboard may give it a fixed number of rows. */
      ha-card {
        box-sizing: border-box;
        height: 100%;
        padding: 12px;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
    `,
  ];
}
