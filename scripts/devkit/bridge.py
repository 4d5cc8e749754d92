"""The bridge as a process of its own."""

import json
import os
import queue
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import yaml
from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion

from .broker import Broker
from .process import LOOPBACK, Server, wait_for


class Bridge(Server):
    """`pixelbridge run`, on a broker that lets anyone in.

    `config` needs `id` and `strips`. It is written out at each start, so change it and start again.
    """

    name = "bridge"

    def __init__(
        self, folder: Path, program: Path, broker: Broker, config: Mapping[str, Any]
    ) -> None:
        super().__init__(folder)
        self.program = program
        self.broker = broker
        self.config: dict[str, Any] = {"state_dir": "state", **config}
        self.config["mqtt"] = {"host": LOOPBACK, "port": broker.port, **config.get("mqtt", {})}
        self.config_path = self.folder / "pixelbridge.yaml"
        self.id: str = config["id"]

    def start(self) -> None:
        self.write_config()
        env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        with self.listen("status") as (_, statuses):
            self._launch([self.program, "run", self.config_path], env)
            self._wait_until(lambda: b"online" in list(statuses.queue), timeout_s=60)

    def write_config(self) -> None:
        self.config_path.write_text(yaml.safe_dump(self.config, sort_keys=False))

    def request(self, name: str, /, **payload: object) -> Any:
        """Make a request over MQTT, and return the answer. A refusal is raised."""
        with self.listen(f"response/{name}") as (client, answers):
            message = json.dumps({**payload, "transaction": "devkit"})
            client.publish(f"pixelbridge/{self.id}/request/{name}", message)
            while (answer := json.loads(answers.get(timeout=30)))["transaction"] != "devkit":
                pass
        if answer["status"] != "ok":
            raise RuntimeError(f"The bridge refused {name}: {answer['message']}")
        return answer

    @contextmanager
    def listen(self, topic: str) -> Iterator[tuple[Client, queue.Queue[bytes]]]:
        """Give a client, and what is published from now on, on one of this bridge's topics."""
        payloads: queue.Queue[bytes] = queue.Queue()
        subscribed = threading.Event()

        def on_message(_client: Client, _data: object, message: MQTTMessage) -> None:
            if not message.retain:
                payloads.put(bytes(message.payload))

        client = Client(CallbackAPIVersion.VERSION2)
        client.on_message = on_message
        client.on_subscribe = lambda *_: subscribed.set()
        client.connect(LOOPBACK, self.broker.port)
        client.subscribe(f"pixelbridge/{self.id}/{topic}")
        client.loop_start()
        try:
            wait_for(subscribed.is_set, "a subscription")
            yield client, payloads
        finally:
            client.disconnect()
            client.loop_stop()
