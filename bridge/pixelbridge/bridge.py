"""Wires the parts together, and runs the loop that owns the state and renders."""

import logging
import time
from functools import partial

from pixelbridge.board import Board, hardware_findings
from pixelbridge.board.finding import Finding
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.control.changes import Changes
from pixelbridge.control.controller import Controller
from pixelbridge.control.health import running_findings
from pixelbridge.control.inbox import Inbox
from pixelbridge.effects.catalog import Catalog, load_catalog
from pixelbridge.errors import ConfigError, HardwareError
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.link import Link
from pixelbridge.outputs import open_output
from pixelbridge.outputs.base import Output
from pixelbridge.outputs.relay import open_relay
from pixelbridge.outputs.sender import Sender
from pixelbridge.render.renderer import Renderer
from pixelbridge.storage.store import Store
from pixelbridge.streams.inputs import Streams

_LOG = logging.getLogger(__name__)

_REVIEW_S = 1.0
_SAVE_ENERGY_S = 600.0


class Bridge:
    def __init__(self, config: Config, board: Board) -> None:
        Connection(config.mqtt)  # so that unusable TLS files are refused before anything opens
        self._config = config
        self._board = board
        self._store = Store(config.state_dir, config.id)
        self._hardware = hardware_findings(config, board)
        self._logged: set[Finding] = set()
        self._log(self._hardware)
        self._failures: list[str | None] = []
        self._is_running = True
        self.inbox = Inbox()

        catalog, store, now = _catalog(config), self._store, time.monotonic()
        renderer = Renderer(self._open_sender, partial(open_relay, board=board), store.energy_kwh)
        self.controller = Controller(config, catalog, store.library, store.snapshot, renderer, now)
        self._streams = Streams(self.controller, self.inbox)
        self._link = self._new_link(now)
        self.beat_at = self._review_at = now
        self._save_energy_at = now + _SAVE_ENERGY_S

    def run(self) -> None:
        """Returns after `stop`. However it ends, the strips and the broker are left in order."""
        try:
            self._streams.listen()
            self._link.start(time.monotonic())
            while self._is_running:
                self._step()
        finally:
            self._close()

    def stop(self) -> None:
        self._is_running = False
        self.inbox.wake()

    def reload(self, config: Config) -> None:
        """Takes up a new config between two frames, or raises and leaves the old one running."""
        for key in ("id", "state_dir"):
            if getattr(config, key) != getattr(self._config, key):
                raise ConfigError(f"{config.path}: a new {key} needs a restart, not a reload.")
        Connection(config.mqtt)
        self.inbox.put(partial(self._reconfigure, config, _catalog(config)))

    def _step(self) -> None:
        controller, renderer = self.controller, self.controller.renderer
        due = min(controller.next_due, renderer.next_frame_at, self._link.next_due, self._review_at)
        for job in self.inbox.take(due - time.monotonic()):
            self.beat_at = time.monotonic()
            job(self.beat_at)
        now = self.beat_at = time.monotonic()
        controller.tick(now)
        self._link.keep_in_step(now)
        if controller.changes.info:
            self._streams.resize()
        renderer.render(now)
        self._review(now)

        changes, controller.changes = controller.changes, Changes()
        waiting = self._link.publish(changes, now)
        if changes.library:
            self._store.save_library(controller.library, waiting)
        if changes.state:
            self._store.save_state(controller.snapshot())

    def _review(self, now: float) -> None:
        """Notices what other threads found wrong, or right again."""
        controller, renderer = self.controller, self.controller.renderer
        failures = [pipeline.sink.failure for pipeline in renderer.pipelines.values()]
        if failures != self._failures:
            self._failures = failures
            self._hardware = hardware_findings(self._config, self._board)
            controller.changes.lights.update(controller.layout.lights)
            for pipeline in renderer.pipelines.values():
                pipeline.measure(now)
        elif now < self._review_at and not controller.changes.info:
            return
        self._review_at = now + _REVIEW_S
        others = [*self._store.findings, *self._streams.findings]
        findings = [*running_findings(controller, self._hardware), *others]
        if findings != self._link.retained.findings:
            self._link.retained.findings = findings
            controller.changes.info = True
            self._log(findings)
        if now >= self._save_energy_at:
            self._save_energy_at = now + _SAVE_ENERGY_S
            self._store.save_energy(renderer.energy_kwh(now))

    def _log(self, findings: list[Finding]) -> None:
        for finding in findings:
            if finding not in self._logged:
                level = logging.ERROR if finding.severity == "error" else logging.WARNING
                _LOG.log(level, "%s %s", finding.message, finding.fix)
        self._logged = set(findings)

    def _reconfigure(self, config: Config, catalog: Catalog, now: float) -> None:
        old, self._config = self._config, config
        self._hardware = hardware_findings(config, self._board)
        self.controller.reconfigure(config, catalog, now)
        self._streams.listen()
        if config.mqtt != old.mqtt:
            self._link.close()
            self._link = self._new_link(now)
            self._link.start(now)
        _LOG.info("Reloaded %s.", config.path)

    def _new_link(self, now: float) -> Link:
        return Link(self.controller, self.inbox, self._board.model, self._streams.counts, now)

    def _open_sender(self, strip: StripConfig) -> Sender:
        return Sender(strip.id, partial(self._open_output, strip), self.inbox.wake)

    def _open_output(self, strip: StripConfig) -> Output:
        """The board is checked at every try, as a device may appear after the bridge starts."""
        for finding in hardware_findings(self._config, self._board):
            if finding.severity == "error" and finding.strip == strip.id:
                raise HardwareError(f"{finding.message} {finding.fix}")
        return open_output(strip, self._board)

    def _close(self) -> None:
        now, controller = time.monotonic(), self.controller
        self.inbox.close()
        self._streams.close()
        try:
            controller.close(now)
            self._store.save_energy(controller.renderer.energy_kwh(now))
        finally:
            self._store.close()
            self._link.close()


def _catalog(config: Config) -> Catalog:
    return load_catalog(config.palettes, config.effects_dir, config.hide_strobes)
