// The entry point, which Home Assistant loads on every page.

// Home Assistant replaces the element registry as it starts, and forgets what was defined before.
await customElements.whenDefined("home-assistant");
if (!customElements.get("pixelbridge-card")) await import("./card.js");

export {};
