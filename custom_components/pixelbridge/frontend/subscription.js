// A websocket subscription that comes back by itself.

const RETRY_MS = 2000;

/** Subscribes until the returned function is called.
 *
 * The connection's own resubscribing gives up at the first error, and after a restart Home
 * Assistant accepts connections before the integration is loaded. So this retries.
 */
export function subscribe(connection, message, onEvent, onLost = () => {}) {
  let attempt = 0;
  let timer;
  let unsubscribe;

  function drop() {
    attempt++;
    clearTimeout(timer);
    unsubscribe?.().catch(() => {});
    unsubscribe = undefined;
  }

  function retry(error) {
    drop();
    onLost(error);
    timer = setTimeout(open, RETRY_MS);
  }

  async function open() {
    const mine = attempt;
    const receive = (event) => {
      if (mine === attempt) (event.ended ? retry : onEvent)(event);
    };
    try {
      const close = await connection.subscribeMessage(receive, message, { resubscribe: false });
      if (mine === attempt) unsubscribe = close;
      else await close();
    } catch (error) {
      if (mine === attempt) retry(error);
    }
  }

  function disconnected() {
    // The next connection numbers its subscriptions afresh, so this number may become another's.
    unsubscribe = undefined;
    retry({});
  }

  connection.addEventListener("disconnected", disconnected);
  open();
  return () => {
    connection.removeEventListener("disconnected", disconnected);
    drop();
  };
}
