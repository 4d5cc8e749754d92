// The panel in Home Assistant's sidebar: its toolbar, and the choice of a bridge.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { navigate, valueOf } from "./common/events";
import type { Stop } from "./common/listeners";
import { language, t, useLanguage } from "./common/localize";
import { button } from "./components/controls";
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

const NAVIGATIONS = ["location-changed", "popstate"];

const openBridge = (id: string): void =>
  navigate(`${location.pathname}?bridge=${encodeURIComponent(id)}`, { replace: true });

/** Its address is `/pixelbridge/<page>?bridge=<id>&light=<id>`, and every part may be left out. */
@customElement("pixelbridge-panel")
export class Panel extends LocalizedElement {
  @property({ attribute: false }) hass!: HomeAssistant;
  @property({ attribute: false }) route?: { path: string };
  @property({ type: Boolean }) narrow = false;
  @state() private entries?: Entry[];
  @state() private lightId?: string;

  /** The address's query as it was last read or written. */
  #query?: string;
  #open?: { entry: Entry; bridge: Bridge };
  #stopEntries?: Stop;

  // Home Assistant gives no new route when only the query changes.
  readonly #onNavigation = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of NAVIGATIONS) window.addEventListener(type, this.#onNavigation);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of NAVIGATIONS) window.removeEventListener(type, this.#onNavigation);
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
    if (location.pathname.split("/")[1] !== "pixelbridge") return; // it is being left
    const entry = this.chosenEntry();
    if (entry?.entry_id !== this.#open?.entry.entry_id) {
      this.#open?.bridge.disconnect();
      this.lightId = this.#query = undefined;
      this.#open = entry && { entry, bridge: new Bridge(this.hass, { entry_id: entry.entry_id }) };
    }
    if (this.#open) {
      this.#open.bridge.hass = this.hass;
      this.#open.bridge.connect();
      this.keepAddress(this.#open.entry);
    }
  }

  /** Follows a new address, and has it name the bridge and the light, for a reload or a bookmark. */
  private keepAddress({ bridge_id }: Entry): void {
    const query = new URLSearchParams(location.search);
    if (location.search !== this.#query) this.lightId = query.get("light") ?? this.lightId;
    query.set("bridge", bridge_id);
    if (this.lightId) query.set("light", this.lightId);
    const search = `?${query.toString()}`;
    try {
      if (search !== location.search) history.replaceState(history.state, "", search);
    } catch {
      // Safari refuses very many in a row, as when a key is held. The next update catches up.
    }
    this.#query = location.search;
  }

  private chosenEntry(): Entry | undefined {
    const entries = this.entries ?? [];
    const named = new URLSearchParams(location.search).get("bridge");
    // No other takes its place unasked: a backup might be restored to the wrong one.
    if (named) return entries.find(({ bridge_id }) => bridge_id === named);
    return (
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
                .lightId=${this.lightId}
                @light-picked=${({ detail }: CustomEvent<string>) => (this.lightId = detail)}
              ></pixelbridge-workspace>`,
            )
          : this.entries && html`<main class="empty">${this.noBridge(this.entries)}</main>`
      }
    `;
  }

  private noBridge(others: Entry[]): TemplateResult {
    if (!others.length) {
      return html`<p>${t("panel.no_bridge")}</p>
        <a class="button primary" href="/config/integrations/dashboard"
          >${t("panel.add_bridge")}</a
        >`;
    }
    return html`<p>${t("panel.bridge_gone")}</p>
      ${others.map(({ bridge_id, title }) => button(t("panel.open_bridge", { name: title }), () => openBridge(bridge_id)))}`;
  }

  private bridgeChooser(): TemplateResult | typeof nothing {
    const entries = this.#open ? (this.entries ?? []) : [];
    const isOpen = ({ entry_id }: Entry): boolean => entry_id === this.#open?.entry.entry_id;
    if (entries.length < 2)
      return entries.length ? html`<span class="ellipsis">${entries[0].title}</span>` : nothing;
    const choose = (event: Event): void => openBridge(valueOf(event));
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
      .empty .button {
        margin: 4px;
      }
    `,
  ];
}
