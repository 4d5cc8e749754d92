// Buttons and fields, as templates. They are the browser's own elements, dressed by `baseStyles`,
// as Home Assistant loads most of its own only for the pages that use them.

import { html, nothing, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { live } from "lit/directives/live.js";

import { valueOf } from "../common/events";

export const icon = (name: string): TemplateResult =>
  html`<ha-icon icon="mdi:${name}" aria-hidden="true"></ha-icon>`;

interface ButtonOptions {
  kind?: "primary" | "plain" | "danger";
  icon?: string;
  disabled?: boolean;
}

export const button = (
  label: string,
  onClick: () => unknown,
  options: ButtonOptions = {},
): TemplateResult =>
  html`<button
    type="button"
    class="button ${options.kind ?? ""}"
    ?disabled=${options.disabled}
    @click=${onClick}
  >
    ${options.icon ? icon(options.icon) : nothing}${label}
  </button>`;

export const iconButton = (
  name: string,
  label: string,
  onClick: () => unknown,
  { disabled, pressed }: { disabled?: boolean; pressed?: boolean } = {},
): TemplateResult =>
  html`<button
    type="button"
    class="round"
    title=${label}
    aria-label=${label}
    aria-pressed=${ifDefined(pressed)}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${icon(name)}
  </button>`;

export const toggle = (
  label: string,
  on: boolean,
  onChange: (on: boolean) => unknown,
): TemplateResult =>
  html`<button
    type="button"
    class="switch"
    role="switch"
    aria-label=${label}
    aria-checked=${on}
    @click=${() => onChange(!on)}
  ></button>`;

/** A switch at the end of a row that says what it does. */
export const toggleRow = (
  label: string,
  on: boolean,
  onChange: (on: boolean) => unknown,
  hint?: string,
): TemplateResult =>
  html`<label class="row">
    <span class="grow"
      >${label}${hint ? html`<br /><span class="hint">${hint}</span>` : nothing}</span
    >
    ${toggle(label, on, onChange)}
  </label>`;

/** It reports every keystroke. */
export const textField = (
  label: string,
  value: string,
  onInput: (value: string) => unknown,
  { required = false, maxlength = 100, type = "text", placeholder = "" } = {},
): TemplateResult =>
  html`<label class="field"
    ><span>${label}</span>
    <input
      type=${type}
      autocomplete="off"
      maxlength=${maxlength}
      placeholder=${placeholder}
      ?required=${required}
      .value=${value}
      @input=${(event: Event) => onInput(valueOf(event))}
    />
  </label>`;

interface NumberOptions {
  min?: number;
  max?: number;
  step?: number | "any";
  required?: boolean;
  placeholder?: string;
}

/** It reports when the user leaves it or presses Enter: a valid number, or null if it is empty. */
export function numberField(
  label: string,
  value: number | null | undefined,
  onChange: (value: number | null) => unknown,
  { min, max, step = 1, required = false, placeholder = "" }: NumberOptions = {},
): TemplateResult {
  const changed = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.reportValidity()) onChange(input.value === "" ? null : input.valueAsNumber);
  };
  return html`<label class="field"
    ><span>${label}</span>
    <input
      type="number"
      min=${ifDefined(min)}
      max=${ifDefined(max)}
      step=${step}
      placeholder=${placeholder}
      ?required=${required}
      .value=${String(value ?? "")}
      @change=${changed}
    />
  </label>`;
}

export interface Choice {
  value: string;
  label: string;
  disabled?: boolean;
}

export const selectField = (
  label: string,
  value: string,
  choices: readonly Choice[],
  onChange: (value: string) => unknown,
): TemplateResult =>
  html`<label class="field"
    ><span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => onChange(valueOf(event))}>
      ${choices.map(
        (each) =>
          html`<option
            value=${each.value}
            ?disabled=${each.disabled}
            .selected=${live(each.value === value)}
          >
            ${each.label}
          </option>`,
      )}
    </select>
  </label>`;

/** A button that opens the browser's file chooser. The same file can be chosen twice. */
export function fileButton(
  label: string,
  onFiles: (files: File[]) => unknown,
  {
    accept = "",
    multiple = false,
    ...options
  }: ButtonOptions & { accept?: string; multiple?: boolean } = {},
): TemplateResult {
  const choose = (): void => {
    const input = Object.assign(document.createElement("input"), {
      type: "file",
      accept,
      multiple,
    });
    // Safari reports no choice from a field that is not in the page.
    input.hidden = true;
    input.oncancel = () => input.remove();
    input.onchange = () => {
      input.remove();
      if (input.files?.length) onFiles([...input.files]);
    };
    document.body.appendChild(input).click();
  };
  return button(label, choose, { icon: "upload", ...options });
}

export const notice = (
  kind: "info" | "success" | "warning" | "error",
  message: unknown,
): TemplateResult =>
  html`<p class="notice ${kind}" role=${kind === "error" ? "alert" : "status"}>${message}</p>`;
