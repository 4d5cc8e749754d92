"""Joins an engine to the broker: messages in, and what they changed out."""

import logging
import math
from collections.abc import Callable
from functools import partial

from pixelbridge.api.commands import read_command
from pixelbridge.api.payloads import Json, encode
from pixelbridge.api.requests import REQUESTS, Call, Envelope, SlowCall, max_bytes_of, read_request
from pixelbridge.api.requests.base import Task
from pixelbridge.common.errors import RefusedError, internal_error
from pixelbridge.common.limits import MAX_NAME_LENGTH
from pixelbridge.common.messages import sentences, tr
from pixelbridge.control.changes import Changes
from pixelbridge.control.engine import Engine
from pixelbridge.control.inbox import Inbox, Job
from pixelbridge.control.merging import WaitingCommand
from pixelbridge.lights.events import Event, ReportWanted
from pixelbridge.lights.look import Command
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.discovery import with_visible_color
from pixelbridge.mqtt.greeting import Greeting
from pixelbridge.mqtt.presence import client_id
from pixelbridge.mqtt.reports import Meters, Preview, Telemetry
from pixelbridge.mqtt.retained import Retained
from pixelbridge.mqtt.sync import SyncGroups
from pixelbridge.mqtt.topics import DISCOVERED, OFFLINE, ONLINE, Topics
from pixelbridge.storage.store import OnSaved
from pixelbridge.values import quoted

_LOG = logging.getLogger(__name__)

# The request that saves one may still be waiting, ahead of the command that names it.
_MAY_BE_ON_ITS_WAY = ("unknown_palette", "unknown_picture")
_SETTLE_S = 1.9  # after a command, long enough for a whole second of the new frame rate
_ANNOUNCE_GAP_S = 5.0  # however often Home Assistant says that it is online


class Link:
    """`_receive` reads and queues, on the network thread. All else runs on the render thread."""

    def __init__(
        self,
        engine: Engine,
        inbox: Inbox,
        board_model: str | None,
        stream_counts: Callable[[], list[Json]],
        now: float,
        submit_slow: Callable[[Task], bool] = lambda _: False,
    ) -> None:
        self._submit_slow = submit_slow
        config = engine.config
        self._engine = engine
        self._inbox = inbox
        topics = self._topics = Topics(config.id, config.mqtt.discovery_prefix)
        connection = self._connection = Connection(
            config.mqtt,
            client_id(config),
            topics.own("status"),
            on_connect=lambda: inbox.put(self._connected),
            on_message=self._receive,
            max_bytes=lambda topic: max_bytes_of(topic.removeprefix(topics.own("request/"))),
        )
        self.retained = Retained(engine, connection, topics, board_model)
        self._greeting = Greeting(connection, topics)
        self._telemetry = Telemetry(engine.renderer, stream_counts, now)
        self._preview = Preview(engine.renderer)
        self._meters = Meters(engine)
        self._sync = SyncGroups(engine, partial(connection.publish_checked, retain=True))
        self._sync_topics: set[str] = set()
        self._answers: list[tuple[str, Envelope, Json, bool]] = []
        self._subscribed: set[str] = set()
        self._announce_at, self._welcomed_at = math.inf, -math.inf
        self._has_said_online = False  # on this connection
        engine.listeners.append(self._hear)

    def start(self, now: float) -> None:
        self._sync.regroup(now)
        self._connection.start()

    @property
    def next_due(self) -> float:
        retained = min(self.retained.next_due, self._announce_at) if self._is_online else math.inf
        reports = min(self._telemetry.next_due, self._preview.next_due, self._meters.next_due)
        return min(retained, self._greeting.next_due, reports)

    def keep_in_step(self, now: float) -> None:
        self._sync.update(now)
        if self._engine.changes.info:
            self._resubscribe()

    def publish(self, changes: Changes, now: float) -> list[OnSaved]:
        """Returns the answers that must wait until the library is on disk."""
        self.retained.note(changes)
        if self._greeting.is_due(now):
            for topic in self._leftover_topics:
                self._connection.unsubscribe(topic)
            self._announce(now)
        elif self._is_online and now >= self._announce_at:
            self._announce(now)
        elif self._is_online and (self._answers or now >= self.retained.next_due):
            if self._connection.is_congested and not self._answers:
                self.retained.postpone(now)
            else:
                self.retained.publish(now)
        if changes.commanded or self._answers:
            self._telemetry.send_by(now + _SETTLE_S)
        for name, report in (
            ("telemetry", self._telemetry),
            ("preview", self._preview),
            ("meters", self._meters),
        ):
            payload = report.due(now)
            if payload and self._is_online:
                self._connection.publish(self._topics.own(name), encode(payload))
        for light_id, error in changes.errors:
            self._publish_error(light_id, error)
        return self._send_answers()

    def close(self) -> None:
        self._sync.close()
        self._engine.listeners.remove(self._hear)
        self._connection.close(with_will=not self._greeting.has_yielded)

    @property
    def _is_online(self) -> bool:
        return self._greeting.is_online

    def _send_answers(self) -> list[OnSaved]:
        answers, self._answers = self._answers, []
        if self._connection.is_connected and not self._is_online:  # so nothing is announced yet
            self._answers = [answer for answer in answers if answer[0] == "announce"]
            answers = [answer for answer in answers if answer[0] != "announce"]
        waiting: list[OnSaved] = []
        for name, envelope, response, is_stored in answers:
            if is_stored:
                waiting.append(partial(self._respond, name, envelope, response))
            else:
                self._respond(name, envelope, response, None)
        return waiting

    def _hear(self, event: Event, now: float) -> None:
        match event:
            case ReportWanted("preview"):
                self._preview.start(now)
            case ReportWanted("meters"):
                self._meters.start(now)
            case ReportWanted("telemetry"):
                self._telemetry.send_by(now)
            case ReportWanted("retained"):
                self._announce_at = now

    def _connected(self, now: float) -> None:
        topics = self._topics
        self.retained.is_claimed = self._has_said_online = False
        self._subscribed = set()
        self._resubscribe()
        is_optional = not self._engine.config.mqtt.discovery  # so an ACL need not allow them
        self._connection.subscribe(self._leftover_topics, is_optional=is_optional)
        self._connection.subscribe([topics.home_assistant_status], is_optional=True)
        self._sync.reconnected(now)
        self._greeting.begin(now)

    @property
    def _leftover_topics(self) -> list[str]:
        """Where lights that are gone, or discovery that is off, may have left something."""
        topics = self._topics
        wildcards = [topics.state("+"), topics.discovered_state("+"), topics.discovery("+")]
        named = [self.retained.sample_topic, topics.own("audio")]
        return wildcards + named if self._connection.limits.has_wildcards else named

    def _announce(self, now: float) -> None:
        self._announce_at = math.inf
        self.retained.start_over()
        self.retained.publish(now)
        self._say_online(now)
        if self._greeting.is_deaf_to_itself:
            # ioBroker 6 puts the will of a failed MQTT 5 login in place of the next `status`.
            self._say_online(now)
        self._telemetry.send_by(now)

    def _welcome(self, now: float) -> None:
        """Home Assistant has started, and its broker may have replayed nothing to it."""
        if self._announce_at == math.inf:
            self._announce_at = self._welcomed_at = max(now, self._welcomed_at + _ANNOUNCE_GAP_S)

    def _say_online(self, now: float) -> None:
        """At the QoS of what went before it, as a broker keeps the order only within one QoS."""
        if self._is_online:
            connection = self._connection
            publish = connection.publish if self._has_said_online else connection.publish_checked
            publish(self._topics.own("status"), ONLINE, retain=True)
            self._has_said_online = True

    def _resubscribe(self) -> None:
        topics, lights = self._topics, self._engine.layout.lights
        if self._connection.limits.has_wildcards:
            wanted = [topics.command("+"), topics.own("request/#")]
        else:
            wanted = [*map(topics.command, lights), *map(topics.discovered_command, lights)]
            wanted += [topics.own(f"request/{name}") for name in REQUESTS]
        self._sync_topics = self._sync.topics
        wanted += [*map(topics.own, ("integration", "status", "presence")), *self._sync_topics]
        old, self._subscribed = self._subscribed, set(wanted)
        self._connection.subscribe(topic for topic in wanted if topic not in old)
        for topic in old - self._subscribed:
            self._connection.unsubscribe(topic)

    def _receive(self, topic: str, payload: bytes, is_replay: bool) -> None:
        put, own = partial(self._inbox.put, size_bytes=len(payload)), self._topics.own("")
        if topic == self._topics.home_assistant_status and payload == ONLINE and not is_replay:
            put(self._welcome)
        match topic.removeprefix(own).split("/") if topic.startswith(own) else []:
            # Clearing a retained command reaches us as an empty one.
            case ["light", light_id, "set"] if payload and not is_replay:
                self._take_command(light_id, payload)
            case ["request", *words] if not is_replay:
                name = "/".join(words)
                put(partial(self._take_request, name, read_request(name, payload)))
            case ["presence"] if not is_replay:
                put(partial(self._greeting.hear, payload))
            case ["integration"]:
                put(partial(self._claim, bool(payload)))
            case ["status"] if payload == OFFLINE and not is_replay:
                put(self._say_online)  # the will of a connection that died unnoticed
            case [] if topic in self._sync_topics:
                put(partial(self._sync.receive, topic, payload))
            case ["light" | "discovery", _, "state"] | ["audio"] if is_replay:
                put(lambda _: self.retained.found(topic))
            case [] if is_replay and topic.endswith("/config"):
                put(lambda _: self.retained.found(topic))

    def _take_command(self, name: str, payload: bytes) -> None:
        try:
            job = self._read_command(name, payload)
        except Exception as error:
            if isinstance(error, RefusedError) and error.code in _MAY_BE_ON_ITS_WAY:
                self._inbox.put(partial(self._read_again, name, payload), size_bytes=len(payload))
            else:
                self._refuse(name.removesuffix(DISCOVERED), error)
        else:
            self._inbox.put(job)

    def _read_command(self, name: str, payload: bytes) -> Job:
        light_id = name.removesuffix(DISCOVERED)
        command = read_command(payload, self._engine.catalog)
        if name != light_id and "color" in command.changes:  # what it does depends on the state
            return partial(self._obey, light_id, command, shows_color=True)
        return WaitingCommand(light_id, command, self._obey)

    def _read_again(self, name: str, payload: bytes, now: float) -> None:
        try:
            self._read_command(name, payload)(now)
        except Exception as error:
            self._refuse(name.removesuffix(DISCOVERED), error)

    def _obey(
        self, light_id: str, command: Command, now: float, *, shows_color: bool = False
    ) -> None:
        try:
            if shows_color:
                command = with_visible_color(self._engine, light_id, command)
            self._engine.command({light_id: command}, now)
        except Exception as error:
            self._refuse(light_id, error)

    def _refuse(self, light_id: str, error: Exception) -> None:
        refused = error if isinstance(error, RefusedError) else internal_error(error)
        _LOG.warning("Refused a command for %s. %s", quoted(light_id), refused)
        self._publish_error(light_id, refused)

    def _publish_error(self, light_id: str, error: RefusedError) -> None:
        payload = {"light": light_id[:MAX_NAME_LENGTH], "code": error.code, "message": str(error)}
        self._connection.publish(self._topics.own("error"), encode(payload))

    def _take_request(self, name: str, call: Call, now: float) -> None:
        if not isinstance(call, SlowCall):
            self._answer(name, call, now)
        elif not self._submit_slow(
            lambda bench: bench.call(partial(self._answer, name, call.prepared(bench)))
        ):
            self._answer(name, call.turned_away(), now)

    def _answer(self, name: str, call: Call, now: float) -> None:
        library = self._engine.library
        response = call(self._engine, now)
        self._answers.append((name, call.envelope, response, self._engine.library is not library))

    def _respond(self, name: str, envelope: Envelope, response: Json, failure: str | None) -> None:
        if failure:
            message = sentences(failure, tr("The change holds until the bridge stops."))
            response = envelope.refusal(RefusedError("not_saved", message))
        topic = self._topics.own(f"response/{name[:MAX_NAME_LENGTH]}")
        payload = encode(response)
        if not self._connection.fits(topic, payload):
            limit = self._connection.limits.size_in_words
            message = tr(
                "The answer has {count} bytes, and the broker {limit}. Raise its limit, or "
                "ask for less.",
                count=len(payload),
                limit=limit,
            )
            payload = encode(envelope.refusal(RefusedError("too_large", message)))
        self._connection.publish(topic, payload)

    def _claim(self, is_claimed: bool, now: float) -> None:
        if is_claimed != self.retained.is_claimed:
            self.retained.is_claimed = is_claimed
            self.retained.note(Changes(info=True))
