"""Wires the parts together, and runs the loop that owns the state and renders."""

import logging
import time
from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from pixelbridge.board import Board, hardware_findings
from pixelbridge.board.finding import Finding
from pixelbridge.common.errors import ConfigError, HardwareError, RefusedError
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.control.changes import Changes
from pixelbridge.control.engine import Engine
from pixelbridge.control.health import running_findings
from pixelbridge.control.inbox import Inbox
from pixelbridge.control.merging import merged
from pixelbridge.effects.catalog import Catalog, load_catalog
from pixelbridge.lights.library import Library
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.link import Link
from pixelbridge.outputs import open_output
from pixelbridge.outputs.base import Output
from pixelbridge.outputs.relay import open_relay
from pixelbridge.outputs.sender import Sender
from pixelbridge.process.audio import Audio, load_audio
from pixelbridge.process.setup import SetupThread
from pixelbridge.render.renderer import Renderer
from pixelbridge.storage.handover import HeldCurrents, HungEffects
from pixelbridge.storage.store import Store
from pixelbridge.streams.inputs import Streams

_LOG = logging.getLogger(__name__)

_REVIEW_S = 1.0
_SAVE_ENERGY_S = 600.0


class Bridge:
    def __init__(self, config: Config, board: Board) -> None:
        Connection(config.mqtt)  # so that unusable TLS files are refused before anything opens
        self._board = board
        self._store = Store(config.state_dir, config.id)
        config = self._config = self._with_stored(config, self._store.library)
        self._held, self._hung = HeldCurrents(config.state_dir), HungEffects(config.state_dir)
        self._hardware = hardware_findings(config, board)
        self._logged: set[Finding] = set()
        self._log(self._hardware)
        self._failures: list[str | None] = []
        self._is_running, self._has_started = True, False
        self.inbox = Inbox()

        catalog, store, now = self._catalog(config), self._store, time.monotonic()
        open_line = partial(open_relay, board=board)
        renderer = Renderer(self._open_sender, open_line, store.energy_kwh, self._held.of)
        self.engine = Engine(config, catalog, store.library, store.snapshot, renderer, now)
        self._streams = Streams(self.engine, self.inbox)
        self._audio = Audio(self.engine, self.inbox)
        self._setup = SetupThread(self.engine, self.inbox, board)
        self._setup.put_out_old_probe()
        self._link = self._new_link(now)
        self.beat_at = self._review_at = self._chores_at = now
        self._save_energy_at = now + _SAVE_ENERGY_S
        self._has_started = True

    @property
    def controller(self) -> Engine:
        """The released name of `engine`."""
        return self.engine

    def run(self) -> None:
        """Returns after `stop`. However it ends, the strips and the broker are left in order."""
        try:
            self._streams.listen()
            self._audio.listen(time.monotonic())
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
        catalog = self._catalog(config)
        with self._setup.paused():
            config = self._with_stored(config, self.engine.library)
            hardware = hardware_findings(config, self._board)
            self.inbox.put(partial(self._reconfigure, config, catalog, hardware))

    def leave_out(self, files: Iterable[str]) -> str | None:
        """Rendering hangs in those files. The next start skips the first that is the user's."""
        digests = self.engine.catalog.digests
        if culprit := next((path for path in files if path in digests), None):
            self._hung.add(culprit, digests[culprit])
        return culprit

    def _with_stored(self, config: Config, library: Library) -> Config:
        if not library.strips:
            return config
        from pixelbridge.setup.building import fit_strips

        return fit_strips(config, library.strips, self._board)

    def _catalog(self, config: Config) -> Catalog:
        load_audio(config)
        hung, music = self._hung.digests, config.audio is not None
        return load_catalog(config.palettes, config.effects_dir, config.hide_strobes, hung, music)

    def _step(self) -> None:
        renderer = self.engine.renderer
        jobs = self.inbox.take(min(renderer.next_frame_at, self._chores_at) - time.monotonic())
        for job in merged(jobs, lambda: self.engine.layout) if jobs else ():
            self.beat_at = time.monotonic()
            job(self.beat_at)
        now = self.beat_at = time.monotonic()
        # Most turns only make a frame, and a Pi Zero feels all that is done beside it.
        if (
            jobs
            or now >= self._chores_at
            or renderer.failed_effects
            or self._output_failures() != self._failures
        ):
            self._do_everything(now)
        else:
            renderer.render(now)

    def _do_everything(self, now: float) -> None:
        engine = self.engine
        engine.tick(now)
        self._link.keep_in_step(now)
        if engine.changes.info:
            self._streams.resize()
        engine.renderer.render(now)
        self._review(now)

        changes, engine.changes = engine.changes, Changes()
        waiting = self._link.publish(changes, now)
        if changes.restored:
            energy_kwh = engine.renderer.energy_kwh(now)
            self._store.save_all(engine.library, engine.snapshot(), energy_kwh, waiting)
        elif changes.library:
            self._store.save_library(engine.library, waiting)
        if changes.state:
            self._store.save_state(engine.snapshot())
        self._chores_at = min(engine.next_due, self._link.next_due, self._review_at)

    def _output_failures(self) -> list[str | None]:
        return [pipeline.sink.failure for pipeline in self.engine.renderer.pipelines.values()]

    def _review(self, now: float) -> None:
        """Notices what other threads found wrong, or right again."""
        engine, renderer = self.engine, self.engine.renderer
        failures = self._output_failures()
        if failures != self._failures or engine.config is not self._config:
            self._failures, self._config = failures, engine.config
            self._hardware = hardware_findings(self._config, self._board)
            engine.changes.lights.update(engine.layout.lights)
            for pipeline in renderer.pipelines.values():
                pipeline.measure(now)
        elif now < self._review_at and not engine.changes.info:
            return
        self._review_at = now + _REVIEW_S
        others = [*self._store.findings, *self._streams.findings]
        others += self._audio.findings(self._hardware)
        findings = [*running_findings(engine, self._hardware), *others]
        if findings != self._link.retained.findings:
            self._link.retained.findings = findings
            engine.changes.info = True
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

    def _reconfigure(
        self, config: Config, catalog: Catalog, hardware: list[Finding], now: float
    ) -> None:
        old, self._config, self._hardware = self._config, config, hardware
        self.engine.reconfigure(config, catalog, now)
        self._streams.listen()
        if config.mqtt != old.mqtt:
            self._link.close()
            self._link = self._new_link(now)
            self._link.start(now)
        _LOG.info("Reloaded %s.", config.path)

    def _new_link(self, now: float) -> Link:
        model, counts = self._board.model, self._streams.counts
        return Link(self.engine, self.inbox, model, counts, now, self._setup.submit)

    def _open_sender(self, strip: StripConfig) -> Sender:
        # At the start, so that what is wrong with a strip is known before the bridge is online.
        opener, at_once = partial(self._open_output, strip), not self._has_started
        return Sender(strip.id, opener, self.inbox.wake, opens_at_once=at_once)

    def _open_output(self, strip: StripConfig) -> Output:
        """The board is checked at every try, as a device may appear after the bridge starts."""
        config = self.engine.config if self._has_started else self._config
        for finding in hardware_findings(config, self._board):
            if finding.severity == "error" and finding.strip == strip.id:
                raise HardwareError(finding.text)
        if strip.is_runtime:
            from pixelbridge.setup.claims import check_controller, looked_up

            written = tuple(each for each in config.strips if not each.is_runtime)
            try:
                check_controller(strip, replace(config, strips=written), looked_up)
            except RefusedError as error:
                raise HardwareError(str(error)) from None
        return open_output(strip, self._board)

    def _close(self) -> None:
        now, engine = time.monotonic(), self.engine
        self.inbox.close()
        self._streams.close()
        self._setup.close()
        try:
            engine.close(now)
            self._held.leave(engine.renderer.held_ma())
            self._store.save_energy(engine.renderer.energy_kwh(now))
        finally:
            self._store.close()
            self._audio.close()
            self._link.close()
