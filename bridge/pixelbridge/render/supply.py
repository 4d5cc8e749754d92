"""Shares one supply's current among its strips."""

import math
from collections.abc import Collection, Sequence

from pixelbridge.common.limits import RUNTIME_SUPPLY_SHARE
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.render.pipeline import Allowance, Pipeline
from pixelbridge.render.power import Limiter, supply_shares_ma

_ROUNDING_MA = 0.001


class SharedSupply:
    """Strips latch at different moments, so one may brighten only after another has dimmed."""

    def __init__(self, max_current_ma: float, pipelines: Sequence[Pipeline]) -> None:
        self.pipelines = pipelines
        idle_ma = sum(p.limiter.idle_ma for p in pipelines)
        self._room_ma = self._whole_room_ma = max(max_current_ma - idle_ma, 0.0)
        self._runtime = [p for p in pipelines if p.strip.is_runtime]
        runtime_idle_ma = sum(p.limiter.idle_ma for p in self._runtime)
        self._runtime_room_ma = max(max_current_ma * RUNTIME_SUPPLY_SHARE - runtime_idle_ma, 0.0)
        self._wanted_ma = dict.fromkeys(pipelines, (0.0, 0.0))
        self._allowed_ma = dict.fromkeys(pipelines, 0.0)
        for pipeline in pipelines:
            pipeline.shares_supply = True
            pipeline.sink.wakes_when_latched = len(pipelines) > 1

    def set_aside(self, current_ma: float) -> None:
        """For something else on the supply."""
        self._room_ma = max(self._whole_room_ma - current_ma, 0.0)

    def has_made_room(self, but: str) -> bool:
        """Whether the frames that leave what is set aside are out, on every strip but one."""
        others = [p for p in self.pipelines if p.strip.id != but]
        held_ma = sum(_held_ma(p, self._allowed_ma[p]) for p in others)
        return held_ma <= self._room_ma + _ROUNDING_MA

    def send(self, composed: Collection[Pipeline], now: float) -> None:
        """Sends the frames just composed, and again any whose allowance has changed."""
        for pipeline in self.pipelines:
            if pipeline in composed:
                self._wanted_ma[pipeline] = pipeline.wanted_ma
        shares, at_end = map(self._shares_ma, zip(*self._wanted_ma.values(), strict=True))
        # Those that must give way go first, as that may free current for the others at once.
        for pipeline in sorted(self.pipelines, key=lambda p: shares[p] - p.sent.lit_ma):
            held_ma = sum(_held_ma(p, shares[p]) for p in self.pipelines if p is not pipeline)
            allowed_ma = max(min(shares[pipeline], self._room_ma - held_ma), 0.0)
            must_dim = pipeline.sent.lit_ma > allowed_ma
            may_brighten = pipeline.is_limiting and allowed_ma > self._allowed_ma[pipeline] * 1.005
            if pipeline in composed or must_dim or may_brighten:
                self._allowed_ma[pipeline] = allowed_ma
                pipeline.send(now, Allowance(allowed_ma, shares[pipeline], at_end[pipeline]))

    def _shares_ma(self, wanted_ma: Sequence[float]) -> dict[Pipeline, float]:
        """Each strip's share of the supply, or all that the others leave if that is more."""
        spare_ma = self._room_ma - sum(wanted_ma)
        if spare_ma < 0 < len(self._runtime) < len(self.pipelines):
            return self._ranked_shares_ma(dict(zip(self.pipelines, wanted_ma, strict=True)))
        shares = supply_shares_ma(self._room_ma, list(wanted_ma))
        return {
            pipeline: max(share, wanted + spare_ma)
            for pipeline, share, wanted in zip(self.pipelines, shares, wanted_ma, strict=True)
        }

    def _ranked_shares_ma(self, wanted_ma: dict[Pipeline, float]) -> dict[Pipeline, float]:
        """The config's strips come first. The others get what is left, or their fixed share."""
        runtime_ma = {pipeline: wanted_ma.pop(pipeline) for pipeline in self._runtime}
        left_ma = max(self._room_ma - sum(wanted_ma.values()), self._runtime_room_ma)
        left_ma = min(left_ma, sum(runtime_ma.values()), self._room_ma)
        shares: dict[Pipeline, float] = {}
        for room_ma, group in (self._room_ma - left_ma, wanted_ma), (left_ma, runtime_ma):
            shares.update(zip(group, supply_shares_ma(room_ma, [*group.values()]), strict=True))
        return shares


def _held_ma(pipeline: Pipeline, share_ma: float) -> float:
    """A strip that cannot be opened may never say what it shows, and must not keep others dark."""
    held_ma = pipeline.held_ma
    if held_ma == math.inf and pipeline.sink.failure:
        return min(share_ma, pipeline.wanted_ma[0])
    return held_ma


def even_room_ma(strip: StripConfig, limiter: Limiter, config: Config) -> float:
    """The current above idle that the strip can count on, with its whole supply lit alike."""
    room_ma = limiter.even_room_ma
    for supply in config.supplies:
        if supply.id == strip.supply and (limit_ma := supply.max_current_ma) is not None:
            fed = [other for other in config.strips if other.supply == supply.id]
            peers = [other for other in fed if other.is_runtime == strip.is_runtime]
            if len(peers) < len(fed):
                limit_ma *= RUNTIME_SUPPLY_SHARE if strip.is_runtime else 1 - RUNTIME_SUPPLY_SHARE
            free_ma = limit_ma - sum(s.chip.idle_ma * s.pixels for s in peers)
            room_ma = min(room_ma, free_ma * strip.pixels / sum(s.pixels for s in peers))
    return room_ma * 0.99  # so that rounding does not set off the limiter
