"""A connection to the broker that keeps coming back."""

import logging
import math
import secrets
import threading
from collections.abc import Callable, Iterable
from contextlib import closing, suppress
from dataclasses import replace

from paho.mqtt import client as paho
from paho.mqtt.reasoncodes import ReasonCode

from pixelbridge.common.limits import MAX_PAYLOAD_BYTES
from pixelbridge.config.model import MqttConfig
from pixelbridge.mqtt import failures
from pixelbridge.mqtt.failures import BrokerError
from pixelbridge.mqtt.limits import Limits, SizeGuess, packet_size
from pixelbridge.mqtt.login import Login, LoginError
from pixelbridge.mqtt.receipts import Sent
from pixelbridge.mqtt.session import LARGE_BYTES, Session
from pixelbridge.mqtt.tls import tls_context
from pixelbridge.mqtt.topics import OFFLINE, ONLINE

__all__ = ["BrokerError", "Connection", "probe", "publish_once"]

_LOG = logging.getLogger(__name__)

_PATIENCE_S = 6.0
_SILENCE_S = 3.0  # after which a broker is taken not to know MQTT 5
_RETRY_5_S = 30.0  # after a fallback that is in doubt; each later wait is four times as long
_FIRST_PAUSE_S, _LONGEST_PAUSE_S = 1.0, 4.0
_OPTIONS = b"\0"  # a SUBSCRIBE is as large as a PUBLISH with this for its payload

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
        max_bytes: Callable[[str], int] = lambda _: MAX_PAYLOAD_BYTES,
    ) -> None:
        """`max_bytes` is the most that is wanted of a payload on a topic."""
        self._max_bytes = max_bytes
        self.config = config
        self.failure: BrokerError | None = None
        self.found_online = False  # whether the will's topic said so before this client did
        self.limits = Limits()  # these two are of the latest session
        self.protocol = config.protocol
        self.sessions = 0
        self._login = Login(
            client_id or f"pb{secrets.token_hex(8)}",
            config.protocol,
            config.keepalive_s,
            will_topic,
            may_fall_back=config.may_fall_back and config.protocol == "5",
        )
        self._will_topic = will_topic
        self._on_connect = on_connect
        self._on_message = on_message
        self._tls = tls_context(config.tls) if config.tls else None
        self._thread = threading.Thread(target=self._run, name="network", daemon=True)
        self._session: Session | None = None
        self._answered, self._closing = threading.Event(), threading.Event()
        self._size_guess = SizeGuess()
        self._has_spoken_5 = self._is_upgrading = False
        self._shunned: set[str] = set()
        self._oversized: set[str] = set()

    @property
    def is_connected(self) -> bool:
        return self._session is not None

    @property
    def is_congested(self) -> bool:
        session = self._session
        return session is not None and session.is_congested

    @property
    def awaits_confirmation(self) -> bool:
        session = self._session
        return session is not None and session.receipts.awaited > 0

    @property
    def settled_config(self) -> MqttConfig:
        """For another connection, which need not find out the protocol again."""
        return replace(self.config, protocol=self.protocol, may_fall_back=False)

    def start(self) -> None:
        self._thread.start()

    def connect(self) -> None:
        """Starts, and waits to be let in. For commands that try only once."""
        self.start()
        self._answered.wait(_PATIENCE_S + _SILENCE_S * self._login.may_fall_back)
        if not self.is_connected:
            failure = self.failure or failures.unreachable(self.config, None)
            self.close()
            raise failure

    def subscribe(self, topics: Iterable[str], *, is_optional: bool = False) -> None:
        """At QoS 0. In a clean session more adds no safety, only a queue that overflows.

        An optional topic may be denied with no error. If the broker hangs up over it, the next
        session does without.
        """
        if session := self._session:
            for topic in topics:
                if not self.fits(topic, _OPTIONS):
                    self._report_oversized(topic, _OPTIONS)
                elif topic not in self._shunned:
                    session.subscribe(topic, is_optional=is_optional)

    def unsubscribe(self, topic: str) -> None:
        if (session := self._session) and topic not in self._shunned and self.fits(topic, b""):
            session.unsubscribe(topic)

    def fits(self, topic: str, payload: bytes) -> bool:
        return packet_size(topic, payload) <= self.limits.packet_bytes

    def publish(self, topic: str, payload: bytes, *, retain: bool = False) -> None:
        """Dropped while there is no connection: all that matters is published again on the next."""
        self._send(topic, payload, retain, is_checked=False)

    def publish_checked(self, topic: str, payload: bytes, *, retain: bool = False) -> None:
        """Asks the broker to confirm, which under MQTT 5 tells if the topic is denied."""
        self._send(topic, payload, retain, is_checked=True)

    def close(self, *, with_will: bool = False) -> None:
        """A clean goodbye cancels the last will, so it is published here if it is wanted."""
        self._closing.set()
        if session := self._session:
            if with_will and self._will_topic:
                last = session.publish(self._will_topic, OFFLINE, retain=True, is_checked=True)
                with suppress(RuntimeError):
                    last.wait_for_publish(2)
            session.say_goodbye()
        if self._thread.is_alive():
            self._thread.join(1.5)  # it may be stuck in an attempt, which is not worth waiting for
        self._session = None

    def _send(self, topic: str, payload: bytes, retain: bool, *, is_checked: bool) -> None:
        if (session := self._session) is None:
            return
        if not self.fits(topic, payload):
            self._report_oversized(topic, payload)
        elif retain or is_checked:
            session.publish(topic, payload, retain=retain, is_checked=is_checked)
        else:
            session.publish_behind_retained(topic, payload)

    def _report_oversized(self, topic: str, payload: bytes) -> None:
        if topic not in self._oversized:
            self._oversized.add(topic)
            size = packet_size(topic, payload)
            self._log(logging.ERROR, failures.too_large(self.config, self.limits, topic, size))

    def _run(self) -> None:
        pause_s = _FIRST_PAUSE_S
        while not self._closing.is_set():
            try:
                session = self._log_in()
            except LoginError as error:
                self._fail(error.failure)
            else:
                self._serve(session)
                pause_s = _FIRST_PAUSE_S
            self._closing.wait(0 if self._is_upgrading else pause_s)
            self._is_upgrading, pause_s = False, min(pause_s * 2, _LONGEST_PAUSE_S)

    def _log_in(self) -> Session:
        """Always asks for the most first, as the broker may have been changed."""
        login = self._login
        while True:
            session = Session(self.config, login, self._tls)
            is_hasty = login.may_fall_back and not self._has_spoken_5
            try:
                session.open(_SILENCE_S if is_hasty else math.inf, self._closing.is_set)
            except LoginError as error:
                session.close(with_goodbye=True)
                other = login.instead(error.reason)
                if other is None or self._closing.is_set():
                    raise
                login = other
                continue
            if not session.ignores_keepalive:
                return session
            session.close(with_goodbye=True)
            login = replace(login, keepalive_s=session.limits.keepalive_s)

    def _serve(self, session: Session) -> None:
        self._begin(session)
        if self._closing.is_set():
            session.say_goodbye()
        else:
            self._on_connect()
        is_over = threading.Event()
        if self._will_topic and session.login.is_fallback_in_doubt:
            threading.Thread(target=self._retry_5, args=(session, is_over), daemon=True).start()
        while session.turn(self._received, self._rejected):
            pass
        self._session = None
        is_over.set()
        session.close()
        if not (self._closing.is_set() or self._is_upgrading):
            self._learn_from_loss(session)

    def _begin(self, session: Session) -> None:
        self.limits, self.protocol = session.limits, session.login.protocol
        if (guess := self._size_guess.packet_bytes) < self.limits.packet_bytes:
            self.limits = replace(self.limits, packet_bytes=guess, is_size_inferred=True)
        self._has_spoken_5 |= self.protocol == "5"
        how = "" if self.protocol == self.config.protocol else " with MQTT 3.1.1, as 5 failed"
        self._log(logging.INFO, f"Connected to the {failures.broker_at(self.config)}{how}.")
        self._oversized.clear()
        self.failure, self.found_online = None, False
        self.sessions += 1
        self._session = session
        self._answered.set()

    def _retry_5(self, session: Session, is_over: threading.Event) -> None:
        """Tries MQTT 5 on the side, and ends the session if that works after all."""
        wait_s = _RETRY_5_S
        while not is_over.wait(wait_s):
            wait_s *= 4
            with suppress(BrokerError):
                probe(replace(self.config, may_fall_back=False))
                if not (is_over.is_set() or self._closing.is_set()):
                    self._has_spoken_5 = self._is_upgrading = True
                    session.say_goodbye()
                return

    def _learn_from_loss(self, session: Session) -> None:
        suspects = session.suspects()
        optional = {sent.topic for sent in suspects if sent.is_optional}
        large = [sent for sent in suspects if sent.packet_bytes > LARGE_BYTES]
        largest = max(large, key=lambda sent: sent.packet_bytes, default=None)
        self._shunned |= optional
        if largest:
            self._size_guess.note(largest.packet_bytes)
        elif not optional:  # it may have restarted with other rules
            self._size_guess.note(None)
            self._shunned.clear()
        self._log(logging.WARNING, failures.lost(self.config, session.farewell, largest))

    def _received(self, message: paho.MQTTMessage) -> None:
        # One byte over is enough to be refused, and the rest need not wait in memory.
        payload = bytes(message.payload[: self._max_bytes(message.topic) + 1])
        if message.retain and message.topic == self._will_topic:
            self.found_online = payload == ONLINE
        self._on_message(message.topic, payload, message.retain)

    def _rejected(self, sent: Sent, reason: ReasonCode) -> None:
        if not sent.is_optional:
            self._log(logging.ERROR, failures.rejected(self.config, sent.topic, reason))

    def _fail(self, failure: BrokerError) -> None:
        if str(failure) != str(self.failure) and not self._closing.is_set():
            self._log(logging.ERROR, f"{failure} The bridge keeps trying.")
        self.failure = failure
        self._answered.set()

    def _log(self, level: int, what: object) -> None:
        """Only the bridge logs. A command that tries once prints what it raises."""
        if self._will_topic:
            _LOG.log(level, "%s", what)


def probe(config: MqttConfig) -> Limits:
    """Logs in once, and raises `BrokerError` if that fails."""
    with closing(Connection(config)) as connection:
        connection.connect()
        return connection.limits


def publish_once(config: MqttConfig, topic: str, payload: bytes) -> None:
    """Publishes as another client, for a broker that gives no client its own messages back."""
    with suppress(BrokerError), closing(Connection(config)) as connection:
        connection.connect()
        connection.publish(topic, payload)
