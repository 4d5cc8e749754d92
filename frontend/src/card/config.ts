// The card's options, and the form in which Home Assistant edits them.

import { t } from "../common/localize";
import type { HomeAssistant } from "../data/hass";

export const CARD_TYPE = "pixelbridge-card";

export const DEFAULTS = {
  show_segments: true,
  show_controls: true,
  show_effects: true,
  show_looks: true,
  show_playlists: true,
};

export type CardConfig = typeof DEFAULTS & { entity: string; name?: string };

export const CONFIG_FORM = {
  schema: [
    {
      name: "entity",
      required: true,
      selector: { entity: { filter: { integration: "pixelbridge", domain: "light" } } },
    },
    { name: "name", selector: { text: {} } },
    ...Object.keys(DEFAULTS).map((name) => ({ name, default: true, selector: { boolean: {} } })),
  ],
  computeLabel: ({ name }: { name: string }): string => t(`card.option.${name}`),
};

export const isOurLight = (hass: HomeAssistant, entityId: string): boolean =>
  entityId.startsWith("light.") && hass.entities[entityId]?.platform === "pixelbridge";

export const stubConfig = (hass: HomeAssistant): object => ({
  entity: Object.keys(hass.entities).find((entityId) => isOurLight(hass, entityId)) ?? "",
});

export const suggestionFor = (hass: HomeAssistant, entity: string): object | null =>
  isOurLight(hass, entity) ? { config: { type: `custom:${CARD_TYPE}`, entity } } : null;
