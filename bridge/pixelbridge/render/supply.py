"""Shares one supply's current among its strips."""

from collections.abc import Collection, Sequence

from pixelbridge.render.pipeline import Pipeline
from pixelbridge.render.power import supply_shares_ma


class SharedSupply:
    """Strips latch at different moments, so one may brighten only after another has dimmed."""

    def __init__(self, max_current_ma: float, pipelines: Sequence[Pipeline]) -> None:
        self.pipelines = pipelines
        self._room_ma = max(max_current_ma - sum(p.limiter.idle_ma for p in pipelines), 0.0)
        self._wanted_ma = dict.fromkeys(pipelines, 0.0)
        self._allowed_ma = dict.fromkeys(pipelines, 0.0)
        for pipeline in pipelines:
            pipeline.sink.wakes_when_latched = len(pipelines) > 1

    def send(self, composed: Collection[Pipeline], now: float) -> None:
        """Sends the frames just composed, and again any whose allowance has changed."""
        for pipeline in self.pipelines:
            if pipeline in composed:
                self._wanted_ma[pipeline] = pipeline.limiter.wanted_ma(pipeline.frame)
        wanted = list(self._wanted_ma.values())
        spare_ma = self._room_ma - sum(wanted)
        shares = supply_shares_ma(self._room_ma, wanted)
        # Those that must give way go first, as that may free current for the others at once.
        turns = sorted(zip(self.pipelines, shares, strict=True), key=_growth)
        for pipeline, share_ma in turns:
            held_ma = sum(other.sink.held_ma for other in self.pipelines if other is not pipeline)
            own_ma = max(share_ma, self._wanted_ma[pipeline] + spare_ma)
            allowed_ma = max(min(own_ma, self._room_ma - held_ma), 0.0)
            must_dim = pipeline.sent.lit_ma > allowed_ma
            may_brighten = pipeline.is_limiting and allowed_ma > self._allowed_ma[pipeline] * 1.005
            if pipeline in composed or must_dim or may_brighten:
                self._allowed_ma[pipeline] = allowed_ma
                pipeline.send(now, allowed_ma)


def _growth(turn: tuple[Pipeline, float]) -> float:
    pipeline, share_ma = turn
    return share_ma - pipeline.sent.lit_ma
