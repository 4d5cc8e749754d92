// The entry point, which Home Assistant loads on every page.

// Home Assistant replaces the element registry as it starts, and forgets what was defined before.
await customElements.whenDefined("home-assistant");
const { PixelbridgeCard } = await import("./card.js");

if (!customElements.get("pixelbridge-card")) {
  customElements.define("pixelbridge-card", PixelbridgeCard);
  (window.customCards ??= []).push({
    type: "pixelbridge-card",
    name: "Pixelbridge",
    description: "An LED strip or matrix, live, with its segments, effects and palettes.",
    preview: true,
  });
}
