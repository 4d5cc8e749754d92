"""A connection to the broker that keeps coming back."""

import logging
import secrets
import socket
import sys
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from paho.mqtt import client as paho
from paho.mqtt.enums import CallbackAPIVersion
from paho.mqtt.packettypes import PacketTypes
from paho.mqtt.properties import Properties
from paho.mqtt.reasoncodes import ReasonCode

from pixelbridge.common.limits import MAX_IMPORT_BYTES, MAX_PACKET_BYTES, MAX_PAYLOAD_BYTES
from pixelbridge.config.model import MqttConfig
from pixelbridge.mqtt import failures
from pixelbridge.mqtt.failures import BrokerError
from pixelbridge.mqtt.receipts import Receipts
from pixelbridge.mqtt.tls import use_tls
from pixelbridge.mqtt.topics import OFFLINE, ONLINE

__all__ = ["BrokerError", "Connection", "probe"]

_LOG = logging.getLogger(__name__)

_PATIENCE_S = 6.0
# paho holds back what is past 20, and a later message would then overtake it.
_MOST_UNCONFIRMED = 10
_MOST_TRIED_TOPICS = 2_048

OnMessage = Callable[[str, bytes, bool], None]  # topic, payload, and whether it is a replay


class Connection:
    """Its callbacks run on the network thread. Each session is clean, so nothing old arrives."""

    def __init__(
        self,
        config: MqttConfig,
        client_id: str | None = None,
        will_topic: str | None = None,
        on_connect: Callable[[], None] = lambda: None,
        on_message: OnMessage = lambda *_: None,
    ) -> None:
        self.config = config
        self.failure: BrokerError | None = None
        self.is_connected = False
        self.found_online = False  # whether the will's topic said so before this client did
        self._will_topic = will_topic
        self._on_connect = on_connect
        self._on_message = on_message
        self._answered = threading.Event()
        self._is_closing = self._was_refused = False
        self._last_error = ""
        self._tried: set[str] = set()
        self._receipts = Receipts(self._report_denied)

        client = self._client = _new_client(config, client_id or f"pb{secrets.token_hex(8)}")
        if will_topic:
            client.will_set(will_topic, OFFLINE, qos=1, retain=True)
        client.on_message = lambda _c, _u, message: self._received(message)
        client.on_connect = lambda _c, _u, _flags, reason, _p: self._connected(reason)
        client.on_disconnect = lambda *_: self._disconnected()
        # paho passes no error, but calls this while it handles one.
        client.on_connect_fail = lambda *_: self._fail(
            failures.unreachable(config, sys.exception())
        )
        client.on_publish = lambda _c, _u, mid, reason, _p: self._receipts.got(mid, reason)
        client.on_subscribe = lambda _c, _u, mid, reasons, _p: self._receipts.got(mid, reasons[0])
        client.on_log = lambda _c, _u, level, text: self._logged(level, text)
        client.on_socket_open = lambda _c, _u, opened: _send_at_once(opened)

    @property
    def is_congested(self) -> bool:
        return self._client.want_write()

    @property
    def awaits_confirmation(self) -> bool:
        return self._receipts.awaited > 0

    def start(self) -> None:
        properties = None
        if self.config.protocol == "5":
            properties = Properties(PacketTypes.CONNECT)  # type: ignore[no-untyped-call]
            properties.MaximumPacketSize = MAX_PACKET_BYTES
        config = self.config
        self._client.connect_async(
            config.host, config.port, config.keepalive_s, properties=properties
        )
        self._client.loop_start()

    def connect(self) -> None:
        """Starts, and waits to be let in. For commands that try only once."""
        self.start()
        self._answered.wait(_PATIENCE_S)
        if not self.is_connected:
            failure = self.failure or failures.unreachable(self.config, None)
            self.close()
            raise failure

    def subscribe(self, topics: Iterable[str]) -> None:
        """At QoS 0. In a clean session more adds no safety, only a queue that overflows."""
        for topic in topics:
            with self._receipts.sending():
                if mid := self._client.subscribe(topic)[1]:
                    self._receipts.expect(mid, topic)

    def unsubscribe(self, topic: str) -> None:
        self._client.unsubscribe(topic)

    def publish(self, topic: str, payload: bytes, *, retain: bool = False) -> None:
        """Dropped while there is no connection: all that matters is published again on the next."""
        is_untried = topic not in self._tried and len(self._tried) < _MOST_TRIED_TOPICS
        if is_untried and self._receipts.awaited < _MOST_UNCONFIRMED:
            self.publish_checked(topic, payload, retain=retain)
        elif self.is_connected:
            self._client.publish(topic, payload, retain=retain)

    def publish_checked(self, topic: str, payload: bytes, *, retain: bool = False) -> None:
        """Asks the broker to confirm, which under MQTT 5 tells if the topic is denied."""
        if self.is_connected:
            self._tried.add(topic)
            with self._receipts.sending():
                self._receipts.expect(self._client.publish(topic, payload, 1, retain).mid, topic)

    def close(self, *, with_will: bool = False) -> None:
        """A clean goodbye cancels the last will, so it is published here if it is wanted."""
        self._is_closing = True
        if with_will and self._will_topic and self.is_connected:
            with suppress(RuntimeError):
                self._client.publish(self._will_topic, OFFLINE, 1, True).wait_for_publish(2)
        self._client.disconnect()
        # Its thread may be stuck in a connection attempt, which is not worth waiting for.
        stopper = threading.Thread(target=self._client.loop_stop, daemon=True)
        stopper.start()
        stopper.join(1.5)
        self.is_connected = False

    def _connected(self, reason: ReasonCode) -> None:
        self._was_refused = reason.is_failure
        if reason.is_failure:
            self._fail(failures.refused(self.config, reason))
            return
        if self._will_topic:
            _LOG.info("Connected to the %s.", failures.broker_at(self.config))
        self._tried.clear()
        self._receipts.start_over()
        self.failure = None
        self.is_connected, self.found_online = True, False
        self._answered.set()
        self._on_connect()

    def _received(self, message: paho.MQTTMessage) -> None:
        # One byte over is enough to be refused, and the rest need not wait in memory.
        most = MAX_IMPORT_BYTES if message.topic.endswith("/look/import") else MAX_PAYLOAD_BYTES
        payload = bytes(message.payload[: most + 1])
        if message.retain and message.topic == self._will_topic:
            self.found_online = payload == ONLINE
        self._on_message(message.topic, payload, message.retain)

    def _disconnected(self) -> None:
        was_connected, self.is_connected = self.is_connected, False
        if self._is_closing:
            return
        if was_connected:
            _LOG.warning("Lost the %s. Trying again.", failures.broker_at(self.config))
        elif not self._was_refused:
            self._fail(failures.hung_up(self.config, self._last_error))
        self._was_refused, self._last_error = False, ""

    def _report_denied(self, topic: str) -> None:
        if self._will_topic:
            _LOG.error("%s", failures.denied(self.config, topic))

    def _logged(self, level: int, text: str) -> None:
        if level == paho.MQTT_LOG_ERR:
            self._last_error = text

    def _fail(self, failure: BrokerError) -> None:
        if self._will_topic and str(failure) != str(self.failure):
            _LOG.error("%s The bridge keeps trying.", failure)
        self.failure = failure
        self._answered.set()


def probe(config: MqttConfig) -> None:
    """Logs in once, and raises `BrokerError` if that fails."""
    connection = Connection(config)
    connection.connect()
    connection.close()


def _new_client(config: MqttConfig, client_id: str) -> paho.Client:
    client = paho.Client(
        CallbackAPIVersion.VERSION2,
        client_id,
        protocol=paho.MQTTv5 if config.protocol == "5" else paho.MQTTv311,
        transport="websockets" if config.transport == "websockets" else "tcp",
    )
    client.reconnect_delay_set(1, 4)
    if config.username is not None:
        client.username_pw_set(config.username, config.password)
    if config.transport == "websockets":
        client.ws_set_options(config.websocket_path)
    if config.tls:
        use_tls(client, config.tls)
    return client


def _send_at_once(opened: Any) -> None:
    """Nagle's algorithm would hold a response behind the state sent just before it."""
    with suppress(OSError), socket.fromfd(opened.fileno(), socket.AF_INET, socket.SOCK_STREAM) as s:
        s.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
