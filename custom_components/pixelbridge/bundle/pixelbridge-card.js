await customElements.whenDefined("home-assistant"),customElements.get("pixelbridge-card")||await import("./card.js");
