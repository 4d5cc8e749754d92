// What lies above a light's look, and how the light comes on and goes off.

import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { t } from "../../common/localize";
import { notice } from "../../components/controls";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import "./layer-list";
import "./transitions";

@customElement("pixelbridge-layers-page")
export class LayersPage extends LightElement {
  protected override render(): TemplateResult {
    const { bridge, light } = this;
    const { blends, transition_styles } = bridge.data.info ?? {};
    return html`<div class="columns">
      ${
        blends
          ? keyed(
              light.id,
              html`<pixelbridge-layer-list
                .bridge=${bridge}
                .light=${light}
              ></pixelbridge-layer-list>`,
            )
          : notice("info", t("common.bridge_too_old"))
      }
      ${
        transition_styles
          ? html`<pixelbridge-light-transitions
              .bridge=${bridge}
              .light=${light}
            ></pixelbridge-light-transitions>`
          : nothing
      }
    </div>`;
  }

  static override styles = baseStyles;
}
