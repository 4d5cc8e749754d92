// A transition's style and time, wherever one can be chosen.

import { html, nothing, type TemplateResult } from "lit";

import { lookUp, t } from "../common/localize";
import type { Bridge } from "../data/bridge";
import type { Transition } from "../data/types";
import { numberField, selectField } from "./controls";

export const MOST_SECONDS = 86_400;

/** A style that only a newer bridge has keeps its own name. */
export const styleName = (style: string): string => lookUp(`transition.style.${style}`) ?? style;

/** Two fields, for a `.fields` grid. `onChange` gets the changed key, which is null for the default. */
export function transitionFields(
  bridge: Bridge,
  { transition, transition_style: style }: Transition,
  onChange: (changed: Transition) => unknown,
): TemplateResult {
  const styles = bridge.data.info?.transition_styles ?? [];
  const choices = [
    { value: "", label: t("transition.default") },
    ...styles.map((value) => ({ value, label: styleName(value) })),
  ];
  const chooseStyle = (chosen: string): unknown => onChange({ transition_style: chosen || null });
  return html`
    ${
      styles.length
        ? selectField(t("transition.style_label"), style ?? "", choices, chooseStyle)
        : nothing
    }
    ${numberField(t("transition.seconds"), transition, (time) => onChange({ transition: time }), {
      min: 0,
      max: MOST_SECONDS,
      step: "any",
      placeholder: t("transition.default"),
    })}
  `;
}
