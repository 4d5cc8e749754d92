// One colour, chosen with the browser's picker or typed in hex.

import { html, type TemplateResult } from "lit";

import { valueOf } from "../common/events";
import { t } from "../common/localize";

const HEX = String.raw`\s*#?([0-9a-fA-F]{3}){1,2}\s*`;

/** `value` and what it reports are `#rrggbb`. Its host needs `colorInputStyles`. */
export function colorField(value: string, onChange: (color: string) => unknown): TemplateResult {
  const typed = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (!input.reportValidity()) return;
    const digits = input.value.trim().replace("#", "").toLowerCase();
    onChange(`#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`);
  };
  return html`<div class="row">
    <input
      type="color"
      aria-label=${t("color_field.pick")}
      .value=${value}
      @input=${(event: Event) => onChange(valueOf(event))}
    />
    <label class="field grow"
      ><span>${t("color_field.hex")}</span>
      <input
        type="text"
        required
        autocomplete="off"
        spellcheck="false"
        pattern=${HEX}
        title=${t("color_field.format")}
        .value=${value}
        @change=${typed}
      />
    </label>
  </div>`;
}
