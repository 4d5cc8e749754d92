// The gradient, the chosen stop's colour and position, and changes to all the stops at once.

import { css, html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";

import { emit } from "../../common/events";
import { t } from "../../common/localize";
import { colorField } from "../../components/color-field";
import { colorInputStyles } from "../../components/color-input";
import { button, iconButton, numberField } from "../../components/controls";
import { LocalizedElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import {
  added,
  banded,
  blended,
  type Gradient,
  isBanded,
  middleOfWidestGap,
  MOST_STOPS,
  moved,
  recolored,
  removed,
  reversed,
  type Selection,
  spreadEvenly,
} from "./gradient";
import { percentAt } from "./gradient-bar";

/** Sends `edited`, with the new `Selection`. */
@customElement("pixelbridge-gradient-editor")
export class GradientEditor extends LocalizedElement {
  @property({ attribute: false }) selection!: Selection;

  protected override render(): TemplateResult {
    return html`<div class="stack">
      <p class="hint">${t("palettes.bar_hint")}</p>
      <pixelbridge-gradient-bar
        .selection=${this.selection}
        @edited=${(event: CustomEvent<Selection>) => this.edit(event.detail)}
      ></pixelbridge-gradient-bar>
      ${this.stopFields()} ${this.tools()}
    </div>`;
  }

  private stopFields(): TemplateResult {
    const { selection } = this;
    const { gradient, index } = selection;
    const total = gradient.stops.length;
    const choose = (step: number): void =>
      this.edit({ gradient, index: (index + step + total) % total });
    const place = (percent: number | null): void =>
      this.edit(moved(selection, (percent ?? 0) / 100));
    return html`
      <div class="row stepper">
        ${iconButton("chevron-left", t("palettes.previous"), () => choose(-1))}
        <span aria-live="polite">${t("palettes.stop", { number: index + 1, total })}</span>
        ${iconButton("chevron-right", t("palettes.next"), () => choose(1))}
        <span class="grow"></span>
        ${iconButton(
          "plus",
          t("palettes.add"),
          () => this.edit(added(gradient, middleOfWidestGap(gradient))),
          {
            disabled: total >= MOST_STOPS,
          },
        )}
        ${iconButton("delete-outline", t("palettes.remove"), () => this.edit(removed(selection)), {
          disabled: total === 1,
        })}
      </div>
      <div class="fields">
        ${keyed(
          index,
          colorField(gradient.stops[index].color, (color) =>
            this.edit(recolored(selection, color)),
          ),
        )}
        ${numberField(t("palettes.position"), percentAt(gradient.stops[index]), place, {
          ...{ min: 0, max: 100, step: "any", required: true },
        })}
      </div>
    `;
  }

  private tools(): TemplateResult {
    const { gradient } = this.selection;
    const total = gradient.stops.length;
    const tool = (
      label: string,
      icon: string,
      change: (old: Gradient) => Gradient,
      fits = true,
    ): TemplateResult =>
      button(label, () => this.edit({ gradient: change(gradient), index: 0 }), {
        ...{ icon, kind: "plain", disabled: total === 1 || !fits },
      });
    return html`<div class="row wrap tools">
      ${tool(t("palettes.reverse"), "swap-horizontal", reversed)}
      ${tool(t("palettes.spread"), "distribute-horizontal-center", spreadEvenly)}
      ${
        isBanded(gradient)
          ? tool(t("palettes.soften"), "gradient-horizontal", blended)
          : tool(t("palettes.harden"), "view-column-outline", banded, total * 2 <= MOST_STOPS)
      }
    </div>`;
  }

  private edit(selection: Selection): void {
    emit(this, "edited", selection);
  }

  static override styles = [
    baseStyles,
    colorInputStyles,
    css`
      .fields {
        grid-template-columns: 3fr 2fr;
      }
      .stepper,
      .tools {
        gap: 0;
      }
      .tools .button {
        padding: 0 10px;
      }
    `,
  ];
}
