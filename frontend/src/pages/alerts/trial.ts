// A form that shows an alert on the light that is picked.

import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";

import { valueOf } from "../../common/events";
import { t } from "../../common/localize";
import { numberField, selectField, textField } from "../../components/controls";
import { LightElement } from "../../components/element";
import { baseStyles } from "../../components/styles";
import { MOST_SECONDS } from "../../components/transition-fields";

@customElement("pixelbridge-alert-trial")
export class AlertTrial extends LightElement {
  @state() private color = "#ff0000";
  @state() private effect = "";
  @state() private text = "";
  @state() private seconds: number | null = 10;

  /** Those that suit the light. */
  private get effects(): string[] {
    return this.bridge.data.effect_lists.at(this.light.effect_list) ?? [];
  }

  private get chosenEffect(): string {
    return this.effects.includes(this.effect) ? this.effect : "";
  }

  private get takesText(): boolean {
    const effect = this.bridge.data.effects.find(({ name }) => name === this.chosenEffect);
    return Boolean(effect?.controls?.text);
  }

  protected override render(): TemplateResult {
    const choices = [
      { value: "", label: t("alerts.plain") },
      ...[...this.effects].sort().map((name) => ({ value: name, label: name })),
    ];
    const setColor = (event: Event): unknown => (this.color = valueOf(event));
    return html`<form class="card" @submit=${this.show}>
      <h2>${t("alerts.try_heading")}</h2>
      <p class="secondary">${t("alerts.try_text")}</p>
      <div class="fields">
        <label class="field">
          <span>${t("alerts.color")}</span>
          <input type="color" .value=${this.color} @input=${setColor} />
        </label>
        ${selectField(t("alerts.effect"), this.chosenEffect, choices, (it) => (this.effect = it))}
        ${numberField(t("alerts.seconds"), this.seconds, (it) => (this.seconds = it), {
          min: 1,
          max: MOST_SECONDS,
          placeholder: t("alerts.until_cleared"),
        })}
      </div>
      ${
        this.takesText
          ? textField(t("alerts.text"), this.text, (it) => (this.text = it), { maxlength: 500 })
          : nothing
      }
      <button class="button primary">${t("alerts.show_on", { light: this.light.name })}</button>
    </form>`;
  }

  private readonly show = (event: Event): void => {
    event.preventDefault();
    void this.bridge.attempt("alert/show", {
      light: this.light.id,
      id: "test",
      color: this.color,
      effect: this.chosenEffect || undefined,
      text: this.takesText ? this.text : undefined,
      duration: this.seconds ?? undefined,
    });
  };

  static override styles = [
    baseStyles,
    css`
      .button {
        align-self: start;
        overflow-wrap: anywhere;
      }
      [type="color"] {
        height: 24px;
        cursor: pointer;
      }
      ::-webkit-color-swatch-wrapper {
        padding: 2px 0;
      }
      ::-webkit-color-swatch {
        border: 0;
        border-radius: 4px;
      }
    `,
  ];
}
