"""A bridge's stream inputs, as its config asks for them."""

from functools import partial
from typing import TYPE_CHECKING, Any

from pixelbridge.board.finding import Finding
from pixelbridge.common.messages import tr
from pixelbridge.config.keys import LAST_UNIVERSES
from pixelbridge.config.model import StreamConfig
from pixelbridge.control.engine import Engine
from pixelbridge.control.inbox import Inbox
from pixelbridge.lights.overlays import StreamFrame

if TYPE_CHECKING:
    from pixelbridge.streams.feed import Feed
    from pixelbridge.streams.listener import Listener


class Streams:
    def __init__(self, engine: Engine, inbox: Inbox) -> None:
        self._engine = engine
        self._inbox = inbox
        self._configs: tuple[StreamConfig, ...] = ()
        self._feeds: list[Feed] = []
        self._listeners: list[Listener] = []

    def listen(self) -> None:
        if self._configs == self._engine.config.streams:
            return
        from pixelbridge.streams.feed import Feed
        from pixelbridge.streams.listener import Listener

        self.close()
        self._configs = self._engine.config.streams
        self._feeds = [Feed(config, partial(self._deliver, config)) for config in self._configs]
        self.resize()
        by_address: dict[tuple[str, int], list[Feed]] = {}
        for feed in self._feeds:
            by_address.setdefault((feed.config.bind, feed.config.port), []).append(feed)
        self._listeners = [Listener(feeds, self._engine.config.id) for feeds in by_address.values()]

    def resize(self) -> None:
        for feed in self._feeds:
            light = self._engine.layout.lights.get(feed.config.light)
            feed.pixels = light.width * light.height if light else 0
        for listener in self._listeners:
            listener.wake()

    def close(self) -> None:
        for listener in self._listeners:
            listener.close()
        self._listeners = []

    def counts(self) -> list[dict[str, Any]]:
        return [
            {"protocol": feed.config.protocol, "light": feed.config.light}
            | {key: getattr(feed, key) for key in ("packets", "malformed", "refused")}
            for feed in self._feeds
        ]

    @property
    def findings(self) -> list[Finding]:
        unheard = [
            Finding(
                f"stream.{each.config.bind}.{each.config.port}",
                "error",
                tr(
                    "Cannot listen for {protocol} on {bind}, port {port}: {failure}.",
                    protocol=each.config.protocol,
                    bind=each.config.bind,
                    port=each.config.port,
                    failure=each.failure,
                ),
                tr("Check the stream's bind and port, and that no other program uses them."),
            )
            for each in self._listeners
            if each.failure
        ]
        missing = {feed.config.light for feed in self._feeds if not feed.pixels}
        cut_short = [
            Finding(
                f"stream_universes.{feed.config.protocol}.{feed.config.light}",
                "warning",
                tr(
                    'The light "{light}" needs universes up to {needed}, but {protocol} ends at '
                    "{last}. Its last pixels stay dark in that stream.",
                    light=feed.config.light,
                    needed=feed.universes_needed[-1],
                    protocol=feed.config.protocol,
                    last=feed.universes[-1],
                ),
                tr("Give the stream a lower universe, or a larger universe_size."),
            )
            for feed in self._feeds
            if feed.config.protocol in LAST_UNIVERSES and feed.universes != feed.universes_needed
        ]
        unfed = [
            Finding(
                f"stream_light.{light_id}",
                "warning",
                tr('A stream feeds the light "{light}", which does not exist.', light=light_id),
                tr("Create that strip or segment, or change the stream's light in the config."),
            )
            for light_id in sorted(missing)
        ]
        return unheard + cut_short + unfed

    def _deliver(self, config: StreamConfig, frame: StreamFrame | None, until: float) -> None:
        """Only a stream's latest frame waits, so a sender faster than the wire builds no delay."""
        self._inbox.put(partial(self._show, config, frame, until), config)

    def _show(
        self, config: StreamConfig, frame: StreamFrame | None, until: float, now: float
    ) -> None:
        if config in self._configs:  # a reload may have overtaken the frame
            place = f"{config.port} {config.universe} {config.start_channel}"
            name = f"{config.protocol} {config.bind} {place}"
            self._engine.stream(config.light, frame, name, until)
