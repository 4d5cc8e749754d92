// The part of a light that a layer lies on, and how its picture is laid out there.

import { html, nothing, type TemplateResult } from "lit";

import { t } from "../../common/localize";
import { numberField, toggleRow } from "../../components/controls";
import type { Layer, Light } from "../../data/types";

const EXTENT = String.raw`\s*(\d+|\d+([.,]\d+)?\s*%)\s*`;

type OnChange = (keys: Layer) => unknown;

/** `light` is the one that the layer lies across. */
export function areaFields(layer: Layer, light: Light, onChange: OnChange): TemplateResult {
  const hasRows = light.height > 1;
  const extent = (key: string, label: string, usual: string): TemplateResult =>
    extentField(label, layer[key] as number | string | undefined, usual, (value) =>
      onChange({ [key]: value }),
    );
  const count = (key: string, usual: number, min?: number): TemplateResult =>
    numberField(
      t(`layers.area.${key}`),
      layer[key] as number | undefined,
      (value) => onChange({ [key]: value ?? undefined }),
      {
        ...{ min, placeholder: String(usual) },
      },
    );
  const choice = (key: string): TemplateResult =>
    toggleRow(t(`layers.area.${key}`), layer[key] === true, (on) =>
      onChange({ [key]: on || undefined }),
    );
  // One that is set stays in sight, whatever the light's shape.
  const choices = ["mirror", "flip_x", "mirror_y", "flip_y", "transpose"].filter(
    (key, at) => (!light.map && (at < 2 || hasRows)) || layer[key],
  );
  return html`
    <p class="hint">
      ${
        hasRows
          ? t("layers.area.hint_rows", { width: light.width, height: light.height })
          : t("layers.area.hint", { width: light.width })
      }
    </p>
    <div class="fields">
      ${extent("start", t(hasRows ? "layers.area.left" : "layers.area.start"), "0")}
      ${extent("length", t(hasRows ? "layers.area.width" : "layers.area.length"), t("layers.area.rest"))}
      ${hasRows ? extent("top", t("layers.area.top"), "0") : nothing}
      ${hasRows ? extent("height", t("layers.area.height"), t("layers.area.rest")) : nothing}
    </div>
    <div class="fields">
      ${count("grouping", 1, 1)} ${count("spacing", 0, 0)} ${count("offset", 0)}
    </div>
    ${choices.map(choice)}
  `;
}

/** Pixels, or a share such as `25%`. Empty is the default. */
function extentField(
  label: string,
  value: number | string | undefined,
  placeholder: string,
  onChange: (value: number | string | undefined) => unknown,
): TemplateResult {
  const changed = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const typed = input.value.replace(/\s/g, "").replace(",", ".");
    if (input.reportValidity())
      onChange(typed.endsWith("%") ? typed : typed ? Number(typed) : undefined);
  };
  return html`<label class="field"
    ><span>${label}</span>
    <input
      type="text"
      autocomplete="off"
      pattern=${EXTENT}
      title=${t("layers.area.format")}
      placeholder=${placeholder}
      .value=${String(value ?? "")}
      @change=${changed}
    />
  </label>`;
}
