// The bridge describes its effects in English. What we have no translation for stays so.

import { language, lookUp, t } from "../common/localize";
import type { Effect } from "../data/types";

export const NO_EFFECT = "off";

/** Names stay English, as automations use them. */
export const effectName = (name: string): string => (name === NO_EFFECT ? t("effects.none") : name);

export const familyName = (family: string): string => lookUp(`effect_families.${family}`) ?? family;

export const controlLabel = (label: string): string => lookUp(`effect_labels.${label}`) ?? label;

export function descriptionOf({ name, description }: Effect): string | undefined {
  return language() === "en" ? description : (lookUp(`effect_descriptions.${name}`) ?? description);
}
