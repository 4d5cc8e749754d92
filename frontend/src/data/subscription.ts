// A websocket subscription that comes back by itself.

import type { Stop } from "../common/listeners";
import type { Connection } from "./hass";

const RETRY_MS = 2000;

/** Subscribes until the returned function is called.
 *
 * The connection's own resubscribing gives up at the first error, and after a restart Home
 * Assistant accepts connections before the integration is loaded. So this retries.
 */
export function subscribe<T extends object>(
  connection: Connection,
  message: object,
  onEvent: (event: T) => void,
  onLost: (reason: { message?: string }) => void = () => undefined,
): Stop {
  let attempt = 0;
  let timer: number | undefined;
  let unsubscribe: (() => Promise<void>) | undefined;

  function drop(): void {
    attempt++;
    clearTimeout(timer);
    unsubscribe?.().catch(() => undefined);
    unsubscribe = undefined;
  }

  function retry(reason: { message?: string }): void {
    drop();
    timer = setTimeout(() => void open(), RETRY_MS);
    onLost(reason);
  }

  async function open(): Promise<void> {
    const mine = attempt;
    const receive = (event: T): void => {
      if (mine !== attempt) return;
      if ("ended" in event) retry({});
      else onEvent(event);
    };
    try {
      const close = await connection.subscribeMessage(receive, message, { resubscribe: false });
      if (mine === attempt) unsubscribe = close;
      else await close();
    } catch (error) {
      if (mine === attempt) retry(error as { message?: string });
    }
  }

  function disconnected(): void {
    // The next connection numbers its subscriptions afresh, so this number may become another's.
    unsubscribe = undefined;
    retry({});
  }

  connection.addEventListener("disconnected", disconnected);
  void open();
  return () => {
    connection.removeEventListener("disconnected", disconnected);
    drop();
  };
}
