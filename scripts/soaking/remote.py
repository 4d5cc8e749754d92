"""The soak's own client. It reaches the broker directly, not through the proxy."""

import json
import queue
import secrets
import time
from collections.abc import Iterator
from contextlib import suppress

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion

from scripts.devkit.process import LOOPBACK

from .model import Action, Json

_PATIENCE_S = 30.0


class Remote:
    def __init__(self, port: int, bridge_id: str) -> None:
        self._prefix = f"pixelbridge/{bridge_id}/"
        self._messages: queue.SimpleQueue[MQTTMessage] = queue.SimpleQueue()
        self._client = Client(CallbackAPIVersion.VERSION2)
        self._client.on_message = lambda _c, _u, message: self._messages.put(message)
        self._client.connect(LOOPBACK, port)
        self._client.subscribe(f"{self._prefix}#")
        self._client.loop_start()

    def close(self) -> None:
        self._client.disconnect()
        self._client.loop_stop()

    def send(self, action: Action, transaction: str = "") -> None:
        if action.name == "set":
            self._publish(f"light/{action.light}/set", json.dumps(action.payload))
        else:
            payload = action.payload | {"transaction": transaction}
            self._publish(f"request/{action.name}", json.dumps(payload))

    def ask(self, action: Action, patience_s: float = _PATIENCE_S) -> Json | None:
        """Returns the answer. A command has none, so a request sent behind it stands in."""
        transaction = secrets.token_hex(8)
        self.send(action, transaction)
        if action.name == "set":
            return self.ping(patience_s)
        for name, message in self._arriving(patience_s):
            if name.startswith("response/") and transaction.encode() in message.payload:
                return dict(json.loads(message.payload))
        return None

    def ping(self, patience_s: float) -> Json | None:
        return self.ask(Action("telemetry/get", {}), patience_s)

    def retained(self) -> dict[str, bytes]:
        """What the broker would give a client that came now."""
        self._client.subscribe(f"{self._prefix}#")
        self._publish("marker", "")
        found: dict[str, bytes] = {}
        for name, message in self._arriving(_PATIENCE_S):
            if name == "marker":
                return found
            if message.retain:
                found[name] = bytes(message.payload)
        raise TimeoutError("The broker does not answer")

    def _publish(self, name: str, payload: str) -> None:
        self._client.publish(self._prefix + name, payload)

    def _arriving(self, patience_s: float) -> Iterator[tuple[str, MQTTMessage]]:
        deadline = time.monotonic() + patience_s
        with suppress(queue.Empty):
            while True:
                message = self._messages.get(timeout=max(deadline - time.monotonic(), 0))
                yield message.topic.removeprefix(self._prefix), message
