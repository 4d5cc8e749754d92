"""Closes, tries and opens outputs for a request, while the render thread goes on."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from typing import Any

import numpy as np

from pixelbridge.advice.power import room_anywhere_ma
from pixelbridge.board import Board
from pixelbridge.common.errors import HardwareError, PixelbridgeError, RefusedError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import Config, Relay, StripConfig
from pixelbridge.control.engine import Engine
from pixelbridge.outputs import open_output
from pixelbridge.outputs.probe import Probe
from pixelbridge.outputs.questions import Question
from pixelbridge.render.relay import PowerSwitch
from pixelbridge.render.renderer import relays_by_strip, wiring_of
from pixelbridge.setup.claims import check_controller, looked_up, output_claims
from pixelbridge.setup.options import strip_findings
from pixelbridge.storage.handover import LitProbe

# Runs a job on the thread that owns the state, with the time, and returns its result.
Caller = Callable[[Callable[[float], Any]], Any]

_DIM_WITHIN_S = 5.0
_POLL_S = 0.005


class Workbench:
    """One thread uses it at a time. It changes the engine only through `call`."""

    def __init__(
        self, engine: Engine, board: Board, call: Caller, lit: LitProbe | None = None
    ) -> None:
        self._lit = lit
        self.engine = engine
        self.board = board
        self.call = call
        self.probe_ends_at = math.inf
        self._probe: Probe | None = None
        self._probed: StripConfig | None = None

    def clear_way(self, config: Config, tried: StripConfig | None = None) -> None:
        """Readies the outputs for a config that is about to be taken up.

        If the output of `tried` does not open, it refuses, and all runs on as before.
        """
        with self._undone_on_failure():
            self.close_probe()
            if tried:
                self._try(tried, config)
            for old in self.engine.config.strips:
                new = config.strip(old.id)
                if new is None or wiring_of(new) != wiring_of(old):
                    self._suspend(old.id)
            self._open_relays(config)

    def show(self, strip: StripConfig, config: Config, question: Question, for_s: float) -> None:
        """Lights a question's pattern. A running strip with that id is dark meanwhile."""
        with self._undone_on_failure():
            if self._probe is None or strip != self._probed:
                self.end_probe()
                self._probe = self._begin_probe(strip, config)
                self._make_room(strip, self._probe.most_ma)
                self._power_up(relays_by_strip(config).get(strip.id))
            if self._lit:
                self._lit.leave(strip.keys, self._probe.shape_for(question.channels, question.lit))
            self._probe.show(question.channels, question.lit)
            self.probe_ends_at = time.monotonic() + for_s

    def put_out(self, strip: StripConfig, shape: tuple[int, int]) -> None:
        """Darkens a pattern that an earlier bridge left lit."""
        config = self.engine.config.with_strip(strip)
        with self._undone_on_failure():
            self._probe = self._begin_probe(strip, config)
            self._power_up(relays_by_strip(config).get(strip.id))
            self._probe.open(shape)
        self.end_probe()

    def end_probe(self) -> None:
        if self._probe:
            self._hand_back()

    def close_probe(self) -> None:
        """Leaves its pixels dark, and gives nothing back."""
        probe, self._probe, self.probe_ends_at = self._probe, None, math.inf
        if probe:
            with suppress(HardwareError, OSError):
                probe.close()
            if self._lit:
                self._lit.clear()

    @contextmanager
    def _undone_on_failure(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self._hand_back()
            if isinstance(error, PixelbridgeError | OSError) and not isinstance(
                error, RefusedError
            ):
                raise RefusedError("output_failed", str(error)) from None
            raise

    def _begin_probe(self, strip: StripConfig, config: Config) -> Probe:
        self._check(strip, config)
        self._probed = strip
        self._suspend(strip.id)
        return Probe(strip, self.board, room_anywhere_ma(strip, config))

    def _make_room(self, strip: StripConfig, pattern_ma: float) -> None:
        """Returns once the other strips of its supply have dimmed."""
        renderer, old = self.engine.renderer, self.engine.config.strip(strip.id)
        counted_ma = old.pixels * old.chip.idle_ma if old and old.supply == strip.supply else 0.0
        idle_ma = max(strip.pixels * strip.chip.idle_ma - counted_ma, 0.0)
        self.call(lambda _: renderer.set_aside(strip.supply, pattern_ma + idle_ma))
        ends_at = time.monotonic() + _DIM_WITHIN_S
        while not self.call(lambda now: renderer.make_room(strip, now)):
            if time.monotonic() > ends_at:
                raise HardwareError(
                    tr(
                        'Another strip on the supply "{supply}" does not dim, so no current is '
                        "free for a pattern. Connect that strip again, or remove it.",
                        supply=strip.supply,
                    )
                )
            time.sleep(_POLL_S)

    def _hand_back(self) -> None:
        engine = self.engine
        self.close_probe()
        self._open_relays(engine.config)
        self.call(lambda now: engine.renderer.resume(engine.config, now))

    def _check(self, strip: StripConfig, config: Config) -> None:
        for finding in strip_findings(strip, config, self.board):
            if finding.severity == "error":
                raise HardwareError(finding.text)
        check_controller(strip, config, looked_up)

    def _try(self, strip: StripConfig, config: Config) -> None:
        old, relay = self.engine.config.strip(strip.id), relays_by_strip(config).get(strip.id)
        if old is None or wiring_of(old) != wiring_of(strip):
            self._check(strip, config)
            if old and self._share_output(old, strip):
                self._suspend(old.id)
            with closing(open_output(strip, self.board)) as output:
                if relay is None:  # data must not reach a strip that has no power
                    kind = np.uint16 if strip.chip.is_deep else np.uint8
                    output.send(np.zeros((strip.pixels, strip.chip.channels), kind))
        if relay:
            self._open_relay(relay)

    def _share_output(self, old: StripConfig, new: StripConfig) -> bool:
        taken = {*output_claims(old, self.board)}.intersection(output_claims(new, self.board))
        has_one_driver = old.driver == new.driver == "gpio"
        return bool(taken) or has_one_driver or (new.host is not None and old.host == new.host)

    def _suspend(self, strip_id: str) -> None:
        renderer = self.engine.renderer
        if strip_id in renderer.pipelines:
            self.call(lambda now: renderer.suspend(strip_id, now)).close()

    def _open_relays(self, config: Config) -> None:
        for relay in relays_by_strip(config).values():
            with suppress(HardwareError):  # its switch will try again, and give the finding
                self._open_relay(relay)

    def _open_relay(self, relay: Relay) -> None:
        renderer = self.engine.renderer

        def release_pin(now: float) -> None:
            for old in [each for each in renderer.switches if each.pin == relay.pin]:
                renderer.switches.pop(old).close(now)

        if relay not in renderer.switches:
            self.call(release_pin)
            switch = PowerSwitch(relay, renderer.open_line, renderer.open_line(relay))
            self.call(lambda _: renderer.switches.update({relay: switch}))

    def _power_up(self, relay: Relay | None) -> None:
        def hold(now: float) -> None:
            switch.is_held_on = True
            switch.update(now)

        if relay:
            self._open_relay(relay)
            switch = self.engine.renderer.switches[relay]
            self.call(hold)
            time.sleep(relay.wake_ms / 1000)
