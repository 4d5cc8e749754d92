"""Shares one supply's current among its strips."""

import math
from collections.abc import Collection, Sequence

from pixelbridge.render.pipeline import Allowance, Pipeline
from pixelbridge.render.power import supply_shares_ma


class SharedSupply:
    """Strips latch at different moments, so one may brighten only after another has dimmed."""

    def __init__(self, max_current_ma: float, pipelines: Sequence[Pipeline]) -> None:
        self.pipelines = pipelines
        self._room_ma = max(max_current_ma - sum(p.limiter.idle_ma for p in pipelines), 0.0)
        self._wanted_ma = dict.fromkeys(pipelines, (0.0, 0.0))
        self._allowed_ma = dict.fromkeys(pipelines, 0.0)
        for pipeline in pipelines:
            pipeline.shares_supply = True
            pipeline.sink.wakes_when_latched = len(pipelines) > 1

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
        shares = supply_shares_ma(self._room_ma, list(wanted_ma))
        return {
            pipeline: max(share, wanted + spare_ma)
            for pipeline, share, wanted in zip(self.pipelines, shares, wanted_ma, strict=True)
        }


def _held_ma(pipeline: Pipeline, share_ma: float) -> float:
    """A strip that cannot be opened may never say what it shows, and must not keep others dark."""
    held_ma = pipeline.held_ma
    if held_ma == math.inf and pipeline.sink.failure:
        return min(share_ma, pipeline.wanted_ma[0])
    return held_ma
