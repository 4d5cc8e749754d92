// The panel in Home Assistant's sidebar: its toolbar, and the choice of a bridge.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { navigate, valueOf } from "./common/events";
import type { Stop } from "./common/listeners";
import { language, t, useLanguage } from "./common/localize";
import { LocalizedElement } from "./components/element";
import { baseStyles, themeStyles } from "./components/styles";
import { Bridge } from "./data/bridge";
import type { HomeAssistant } from "./data/hass";
import { subscribe } from "./data/subscription";
import "./panel/workspace";

interface Entry {
  entry_id: string;
  bridge_id: string;
  title: string;
  has_strips: boolean;
}

/** Its address is `/pixelbridge/<page>?bridge=<id>&light=<id>`, and every part may be left out. */
@customElement("pixelbridge-panel")
export class Panel extends LocalizedElement {
  @property({ attribute: false }) hass!: HomeAssistant;
  @property({ attribute: false }) route?: { path: string };
  @property({ type: Boolean }) narrow = false;
  @state() private entries?: Entry[];

  #open?: { entry: Entry; bridge: Bridge };
  #stopEntries?: Stop;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopEntries?.();
    this.#stopEntries = undefined;
    this.#open?.bridge.disconnect();
  }

  protected override shouldUpdate(changed: PropertyValues<this>): boolean {
    return this.isConnected && (this.hasUpdated || changed.has("hass"));
  }

  protected override willUpdate(): void {
    void useLanguage(this.hass.language);
    this.lang = language();
    this.#stopEntries ??= subscribe<{ bridges: Entry[] }>(
      this.hass.connection,
      { type: "pixelbridge/bridges" },
      ({ bridges }) => (this.entries = bridges),
    );
    const entry = this.chosenEntry();
    if (entry?.entry_id !== this.#open?.entry.entry_id) {
      this.#open?.bridge.disconnect();
      this.#open = entry && { entry, bridge: new Bridge(this.hass, { entry_id: entry.entry_id }) };
    }
    if (this.#open) {
      this.#open.bridge.hass = this.hass;
      this.#open.bridge.connect();
    }
  }

  private chosenEntry(): Entry | undefined {
    const entries = this.entries ?? [];
    const named = new URLSearchParams(location.search).get("bridge");
    return (
      entries.find(({ bridge_id }) => bridge_id === named) ??
      entries.find(({ entry_id }) => entry_id === this.#open?.entry.entry_id) ??
      entries.find(({ has_strips }) => has_strips === (this.path !== "strips")) ??
      entries.at(0)
    );
  }

  private get path(): string {
    return this.route?.path.split("/").at(1) ?? "";
  }

  protected override render(): TemplateResult {
    const open = this.#open;
    return html`
      <header class="row">
        <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
        <h1 class="grow ellipsis">Pixelbridge</h1>
        ${this.bridgeChooser()}
      </header>
      ${
        open
          ? keyed(
              open,
              html`<pixelbridge-workspace
                .bridge=${open.bridge}
                .path=${this.path}
              ></pixelbridge-workspace>`,
            )
          : this.entries &&
            html`<main class="empty">
              <p>${t("panel.no_bridge")}</p>
              <a class="button primary" href="/config/integrations/dashboard"
                >${t("panel.add_bridge")}</a
              >
            </main>`
      }
    `;
  }

  private bridgeChooser(): TemplateResult | typeof nothing {
    const entries = this.entries ?? [];
    const isOpen = ({ entry_id }: Entry): boolean => entry_id === this.#open?.entry.entry_id;
    if (entries.length < 2)
      return entries.length ? html`<span class="ellipsis">${entries[0].title}</span>` : nothing;
    const choose = (event: Event): void => {
      navigate(`${location.pathname}?bridge=${encodeURIComponent(valueOf(event))}`, {
        replace: true,
      });
      this.requestUpdate();
    };
    return html`<select aria-label=${t("common.bridge")} @change=${choose}>
      ${entries.map((each) => html`<option value=${each.bridge_id} .selected=${isOpen(each)}>${each.title}</option>`)}
    </select>`;
  }

  static override styles = [
    themeStyles,
    baseStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        height: calc(100dvh - var(--safe-area-inset-top, 0px) - var(--safe-area-inset-bottom, 0px));
        background: var(--primary-background-color);
        color: var(--primary-text-color);
      }
      header {
        flex: none;
        height: var(--header-height, 56px);
        padding: 0 20px 0 12px;
        background: var(--app-header-background-color);
        color: var(--app-header-text-color);
      }
      h1 {
        margin: 0;
        font-size: 20px;
        font-weight: 400;
      }
      header > :is(select, span) {
        max-width: 45%;
      }
      select {
        min-height: 40px;
        cursor: pointer;
      }
      .empty p {
        margin: 48px 0 16px;
      }
    `,
  ];
}
