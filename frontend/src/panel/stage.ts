// The top of every page of the panel: the live view, and which light the page is about.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";

import { LightElement } from "../components/element";
import "../components/light-chooser";
import { isAvailable, powerSwitch, statusOf } from "../components/light-state";
import "../components/live-view";
import "../components/segment-bar";
import { baseStyles } from "../components/styles";

@customElement("pixelbridge-stage")
export class Stage extends LightElement {
  /** The path of the open page. */
  @property() page = "";

  protected override render(): TemplateResult {
    const { bridge, light } = this;
    // The page "layout" has a bar of its own.
    const hasBar = this.page !== "layout" && bridge.segmentsOn(light.strip ?? light.id).length > 0;
    return html`
      <pixelbridge-live-view .bridge=${bridge} .light=${light}>
        ${hasBar ? html`<pixelbridge-segment-bar .bridge=${bridge} .light=${light}></pixelbridge-segment-bar>` : nothing}
      </pixelbridge-live-view>
      <div class="row">
        ${
          bridge.data.lights.length > 1
            ? html`<pixelbridge-light-chooser
                class="grow"
                .bridge=${bridge}
                .light=${light}
              ></pixelbridge-light-chooser>`
            : html`<h2 class="grow ellipsis">${light.name}</h2>`
        }
        <span class="status secondary ellipsis">${statusOf(bridge, light).join(" · ")}</span>
        ${powerSwitch(bridge, light, isAvailable(bridge, light))}
      </div>
    `;
  }

  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 8px;
        --tallest: clamp(64px, 16dvh, 180px);
      }
      pixelbridge-live-view {
        gap: 10px;
        padding-block: 14px;
      }
      .row {
        min-height: 40px;
        padding-inline-end: 4px;
      }
      h2 {
        padding-inline-start: 4px;
        font-size: 16px;
        font-weight: 500;
      }
      pixelbridge-light-chooser {
        max-width: 420px;
      }
      .status {
        flex: 1;
        text-align: end;
      }
      @media (max-width: 600px) {
        pixelbridge-light-chooser {
          max-width: none;
        }
        pixelbridge-light-chooser + .status {
          display: none;
        }
      }
    `,
  ];
}
