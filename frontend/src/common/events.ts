/** Sends an event up through shadow roots, as Home Assistant's own elements do. */
export function fire(from: EventTarget, type: string, detail?: unknown): void {
  from.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Tells only the element's own parent, so that nested controls never hear each other. */
export function emit(from: EventTarget, type: string, detail?: unknown): void {
  from.dispatchEvent(new CustomEvent(type, { detail }));
}

/** Shows Home Assistant's toast. */
export function notify(message: string): void {
  fire(document.querySelector("home-assistant") ?? document, "hass-notification", { message });
}

/** Goes to another page of Home Assistant without loading it anew. */
export function navigate(path: string, { replace = false } = {}): void {
  if (replace) history.replaceState(history.state, "", path);
  else history.pushState(null, "", path);
  fire(window, "location-changed", { replace });
}

/** The value of the field that sent an event. */
export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
