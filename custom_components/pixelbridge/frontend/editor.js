// The card's settings, as a form that Home Assistant draws.

export const DEFAULTS = { show_segments: true, show_controls: true, show_effects: true };

const LABELS = {
  entity: "Strip or segment",
  name: "Name",
  show_segments: "Show segments",
  show_controls: "Show brightness and color",
  show_effects: "Show effects",
};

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
  computeLabel: ({ name }) => LABELS[name],
};

export function stubConfig(hass) {
  const light = Object.values(hass.entities).find(
    ({ platform, entity_id }) => platform === "pixelbridge" && entity_id.startsWith("light."),
  );
  return { entity: light?.entity_id ?? "" };
}
