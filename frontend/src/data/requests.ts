// Carries a request to the integration, and its answer or refusal back.

import { language, t } from "../common/localize";
import type { HomeAssistant } from "./hass";

/** The panel names a bridge by its config entry, and a card by one of its lights. */
export type Address = { entry_id: string } | { entity_id: string };

// Home Assistant closes a websocket on a message over 4 MiB, and a character takes up to 3 bytes.
const MOST_BY_WEBSOCKET = 1_000_000;

/** `message` is in the user's language. `code` is the bridge's, if it was the bridge that refused. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { code, message } = (error ?? {}) as { code?: unknown; message?: string };
  if (code === "unknown_request") return new Refusal(code, t("common.bridge_too_old"));
  if (typeof code === "string" && message) return new Refusal(code, message);
  return new Refusal("connection_lost", t("common.connection_lost"));
}

export async function sendRequest<T>(
  hass: HomeAssistant,
  address: Address,
  name: string,
  payload: object,
): Promise<T> {
  const message = { ...address, name, payload, language: language() };
  const body = JSON.stringify(message);
  try {
    if (body.length <= MOST_BY_WEBSOCKET) {
      return await hass.callWS<T>({ type: "pixelbridge/request", ...message });
    }
    const response = await hass.fetchWithAuth("/api/pixelbridge/request", { method: "POST", body });
    if (response.status === 413) throw new Refusal("too_large", t("common.too_large"));
    const answer: unknown = await response.json();
    if (!response.ok) throw asRefusal(answer);
    return answer as T;
  } catch (error) {
    throw asRefusal(error);
  }
}
