// One bridge in the panel: the tabs, the live view, and the page that is open.

import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { html as staticHtml } from "lit/static-html.js";

import { navigate } from "../common/events";
import { language, t } from "../common/localize";
import { notice } from "../components/controls";
import { BridgeElement } from "../components/element";
import { baseStyles } from "../components/styles";
import { type Page, PAGES } from "./pages";
import "./stage";

/** A page chooses another light by firing `light-picked` with its id. */
@customElement("pixelbridge-workspace")
export class Workspace extends BridgeElement {
  @property() path = "";
  @property({ attribute: false }) lightId?: string;

  /** The page that the user was led to while there was no strip. It stays when the first is made. */
  #firstPage?: Page;
  #tabs?: string;

  constructor() {
    super();
    new ResizeObserver(() => this.revealTab()).observe(this);
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("path")) this.#firstPage = undefined;
  }

  protected override render(): TemplateResult {
    const { bridge } = this;
    if (!bridge.isLoaded)
      return html`<div class="content">
        ${notice("info", bridge.trouble ? t("panel.offline") : t("common.loading"))}
      </div>`;
    const light = bridge.light(this.lightId) ?? bridge.data.lights.at(0);
    const pages = PAGES.filter((each) => light ?? each.needsNoLight);
    const page = pages.find(({ path }) => path === this.path) ?? this.#firstPage ?? pages[0];
    if (!light) this.#firstPage = page;
    return html`
      <nav aria-label=${t("panel.pages")}>
        ${pages.map((each) => this.tab(each, each === page))}
      </nav>
      ${
        light
          ? html`<section class="stage" aria-label=${t("panel.live")}>
              <pixelbridge-stage
                .bridge=${bridge}
                .light=${light}
                .page=${page.path}
              ></pixelbridge-stage>
            </section>`
          : nothing
      }
      ${keyed(
        page,
        html`<main tabindex="-1">
          <div class="content stack">
            ${bridge.data.online ? nothing : notice("warning", t("panel.offline"))}
            ${staticHtml`<${page.tag} .bridge=${bridge} .light=${light} ?inert=${!bridge.data.online}></${page.tag}>`}
          </div>
        </main>`,
      )}
    `;
  }

  protected override updated(): void {
    const tabs = [this.path, language(), this.renderRoot.querySelectorAll("nav a").length].join();
    if (tabs !== this.#tabs) this.revealTab();
    this.#tabs = tabs;
  }

  private revealTab(): void {
    const tab = this.renderRoot.querySelector<HTMLElement>("[aria-current]");
    const nav = tab?.parentElement;
    if (nav) nav.scrollLeft = tab.offsetLeft - (nav.clientWidth - tab.offsetWidth) / 2;
  }

  private tab({ path }: Page, isOpen: boolean): TemplateResult {
    const href = `/pixelbridge/${path}${location.search}`;
    const open = (event: MouseEvent): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      navigate(href);
    };
    return html`<a href=${href} aria-current=${isOpen ? "page" : nothing} @click=${open}
      >${t(`panel.page.${path}`)}</a
    >`;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex: 1;
        flex-direction: column;
        min-height: 0;
      }
      nav {
        position: relative;
        display: flex;
        flex: none;
        padding: 0 8px;
        overflow-x: auto;
        scrollbar-width: none;
        background: var(--app-header-background-color);
        color: var(--app-header-text-color);
        border-bottom: var(--app-header-border-bottom, 1px solid var(--divider-color));
      }
      nav a {
        padding: 12px 14px 10px;
        border-bottom: 2px solid transparent;
        color: inherit;
        text-decoration: none;
        white-space: nowrap;
        outline-offset: -4px;
      }
      nav a[aria-current] {
        border-color: var(--app-header-selection-bar-color, var(--primary-color));
        font-weight: 500;
      }
      .stage,
      .content {
        width: 100%;
        max-width: 1120px;
        margin: 0 auto;
        padding: 16px;
      }
      .stage {
        flex: none;
        padding-bottom: 8px;
      }
      main {
        position: relative;
        flex: 1;
        overflow-y: auto;
        outline: 0;
        scrollbar-width: thin;
      }
      .stage + main .content {
        padding-top: 8px;
      }
      [inert] {
        opacity: 0.5;
      }
      @media (max-width: 600px) {
        .stage,
        .content {
          padding: 8px;
        }
      }
      /* A phone on its side has no room to keep the live view in place. */
      @media (max-height: 440px) {
        :host {
          display: block;
          overflow-y: auto;
        }
      }
    `,
  ];
}
