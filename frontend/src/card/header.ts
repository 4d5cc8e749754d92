// The chosen light's name and state, and the buttons beside them.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { fire } from "../common/events";
import { t } from "../common/localize";
import { icon } from "../components/controls";
import { LightElement } from "../components/element";
import { hasEntity, isAvailable, isOn, powerSwitch } from "../components/light-state";
import { baseStyles } from "../components/styles";
import type { Bridge } from "../data/bridge";

interface Devices {
  devices?: Record<string, { identifiers?: string[][] } | undefined>;
}

/** The identifier of each of its devices is `<bridge id>/<light id>`. */
function idOf({ hass, data }: Bridge): string {
  const deviceId = data.lights
    .map(({ entity_id }) => hass.entities[entity_id ?? ""]?.device_id)
    .find(Boolean);
  const identifiers = (hass as Devices).devices?.[deviceId ?? ""]?.identifiers;
  return identifiers?.find(([domain]) => domain === "pixelbridge")?.[1].split("/")[0] ?? "";
}

/** Its children go before the switch. */
@customElement("pixelbridge-card-header")
export class CardHeader extends LightElement {
  @property() heading = "";
  @property() status = "";

  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const showDetails = (): void => fire(this, "hass-more-info", { entityId: light.entity_id });
    return html`<div class="row ${isOn(bridge, light) ? "on" : ""}">
      <button class="about row grow" ?disabled=${!hasEntity(bridge, light)} @click=${showDetails}>
        <span class="round badge">${icon("led-strip-variant")}</span>
        <span class="words">
          <span class="name ellipsis">${this.heading}</span>
          <span class="status hint ellipsis">${this.status}</span>
        </span>
      </button>
      <slot></slot>
      ${bridge.hass.user.is_admin ? this.panelLink() : nothing}
      ${powerSwitch(bridge, light, isAvailable(bridge, light) && hasEntity(bridge, light))}
    </div>`;
  }

  /** Home Assistant follows its own links without loading the page anew. */
  private panelLink(): TemplateResult {
    const query = new URLSearchParams({ bridge: idOf(this.bridge), light: this.light.id });
    const label = t("card.open_panel");
    return html`<a
      class="round"
      href="/pixelbridge/effects?${query}"
      title=${label}
      aria-label=${label}
      >${icon("tune-variant")}</a
    >`;
  }

  static override styles = [
    baseStyles,
    css`
      div.row {
        gap: 0;
      }
      .about {
        gap: 10px;
        text-align: start;
      }
      .about:disabled {
        opacity: 1;
      }
      .words {
        display: grid;
        line-height: 1.35;
      }
      .name {
        font-weight: 500;
      }
      .badge {
        background: var(--fill);
      }
      .on .badge {
        color: var(--active);
        background: color-mix(in srgb, var(--active) 20%, transparent);
      }
      .switch {
        margin-inline-start: 6px;
      }
    `,
  ];
}
