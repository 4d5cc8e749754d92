// All that covers the bridge's lights now, and a way to try an alert.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";

import { gradientOf } from "../../common/colors";
import { t } from "../../common/localize";
import { button, icon, iconButton } from "../../components/controls";
import { LightElement } from "../../components/element";
import { clearOverlays, OVERLAY_ICONS } from "../../components/overlay-rows";
import { baseStyles } from "../../components/styles";
import { asRefusal } from "../../data/requests";
import { detailsOf, kindOf, type Overlay } from "./overlays";
import "./trial";

// No state tells of a new value or of the time left, so the list is fetched while it has anything.
const REFRESH_MS = 1000;

@customElement("pixelbridge-alerts-page")
export class AlertsPage extends LightElement {
  @state() private overlays: Overlay[] = [];
  /** A bridge without `overlay/list` gives only the ids, in its lights' states. */
  @state() private isTooOld = false;
  #fetchedFor?: string;
  #fetches = 0;
  #timer?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.#fetchedFor = undefined;
  }

  /** What the states say covers the lights. Empty if nothing does. */
  private get covered(): string {
    const { bridge } = this;
    const each = bridge.data.lights.map((light) => {
      const { overlays = [], stream } = bridge.stateOf(light) ?? {};
      return overlays.length || stream ? JSON.stringify([light.id, overlays, stream]) : "";
    });
    return bridge.data.online ? each.join("") : "";
  }

  protected override willUpdate(): void {
    const { covered } = this;
    if (covered === this.#fetchedFor) return;
    this.#fetchedFor = covered;
    void this.fetch();
  }

  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const { lights } = bridge.data;
    const canClear = lights.some((each) => bridge.stateOf(each)?.overlays.length);
    const isEmpty = this.isTooOld ? !canClear : !this.covered;
    const keyOf = (each: Overlay): string => JSON.stringify([each.kind, each.light, each.id]);
    return html`<div class="columns">
      <section class="card">
        <div class="row wrap top">
          <h2>${t("alerts.heading")}</h2>
          ${canClear ? button(t("alerts.clear_all"), () => clearOverlays(bridge, {})) : nothing}
        </div>
        ${isEmpty ? html`<p class="secondary">${t("alerts.empty")}</p>` : nothing}
        ${
          this.isTooOld
            ? html`<pixelbridge-overlay-rows .bridge=${bridge} .lights=${lights}>
              </pixelbridge-overlay-rows>`
            : html`<ul class="list" ?hidden=${isEmpty}>
                ${repeat(this.overlays, keyOf, this.row)}
              </ul>`
        }
      </section>
      <pixelbridge-alert-trial .bridge=${bridge} .light=${light}></pixelbridge-alert-trial>
    </div>`;
  }

  private readonly row = (overlay: Overlay): TemplateResult => {
    const { bridge } = this;
    const { kind, light, id, color, palette, value } = overlay;
    const lights = bridge.light(light)?.name ?? light;
    const name = t("overlays.on", { what: t(`overlays.kind.${kindOf(overlay)}`), lights });
    const colors = palette ? bridge.data.palettes[palette] : color ? [color] : overlay.colors;
    const clear = (): unknown => clearOverlays(bridge, { light, id }, [kind]);
    const swatch = colors && {
      width: `${value ?? 100}%`,
      background: gradientOf(colors.flatMap((each) => [each, each])),
    };
    return html`<li>
      ${icon(OVERLAY_ICONS[kindOf(overlay)])}
      <div class="grow">
        <h3 class="ellipsis">${name}</h3>
        <p class="hint">${detailsOf(overlay)}</p>
      </div>
      ${swatch && html`<div class="swatch"><i style=${styleMap(swatch)}></i></div>`}
      ${
        kind === "stream"
          ? nothing
          : iconButton("close", t("overlays.clear_named", { name: `${name} (${id})` }), clear)
      }
    </li>`;
  };

  private async fetch(): Promise<void> {
    const mine = ++this.#fetches;
    clearTimeout(this.#timer);
    if (!this.covered) {
      this.overlays = [];
      return;
    }
    try {
      if (!document.hidden) {
        const { overlays } = await this.bridge.request<{ overlays: Overlay[] }>("overlay/list");
        if (mine !== this.#fetches) return;
        this.overlays = overlays;
        this.isTooOld = false;
      }
    } catch (error) {
      if (asRefusal(error).code === "unknown_request") this.isTooOld = true;
    }
    if (mine === this.#fetches && this.isConnected && !this.isTooOld) {
      this.#timer = setTimeout(() => void this.fetch(), REFRESH_MS);
    }
  }

  static override styles = [
    baseStyles,
    css`
      .top {
        justify-content: space-between;
      }
      .list > li {
        padding: 6px 0;
      }
      li > ha-icon {
        color: var(--secondary-text-color);
      }
      li .round {
        margin-inline: -8px;
      }
      .swatch {
        flex: none;
        width: 48px;
        padding: 3px;
        border-radius: 6px;
        background: var(--stage);
      }
      .swatch i {
        display: block;
        height: 10px;
        border-radius: 3px;
      }
    `,
  ];
}
