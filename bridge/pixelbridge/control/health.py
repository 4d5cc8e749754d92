"""Everything about a running bridge that needs the user's attention."""

import math
from collections.abc import Iterator, Sequence

from pixelbridge.board.finding import Finding, set_aside_findings
from pixelbridge.common.messages import tr
from pixelbridge.control.engine import Engine
from pixelbridge.lights.state import seed_of
from pixelbridge.values import quoted

_RELOAD = tr("Mend it, then reload or restart the bridge.")


def running_findings(engine: Engine, hardware: Sequence[Finding]) -> Iterator[Finding]:
    yield from hardware
    explained = {finding.strip for finding in hardware if finding.severity == "error"}
    for strip_id, pipeline in engine.renderer.pipelines.items():
        if (failure := pipeline.sink.failure) and strip_id not in explained:
            message = tr('Strip "{strip}" cannot be driven.', strip=strip_id)
            yield Finding(f"output.{strip_id}", "error", message, failure, strip_id)
    yield from set_aside_findings(engine.config)
    yield from _held_supplies(engine)
    for relay, switch in engine.renderer.switches.items():
        if switch.failure:
            yield Finding(
                f"relay.{relay.pin}", "error", tr("A relay does not switch."), switch.failure
            )
    for problem in (*engine.catalog.problems, *engine.effect_failures.values()):
        yield Finding(f"effect.{seed_of(problem)}", "warning", problem, _RELOAD)
    yield from _missing_effects(engine)
    for segment_id, reason in engine.misfits.items():
        # No move helps a segment whose id the config has taken.
        remedy = tr("delete it") if segment_id in engine.layout.lights else tr("move or delete it")
        yield Finding(
            f"segment.{segment_id}",
            "warning",
            tr(
                'The stored segment "{segment}" is set aside: {reason}',
                segment=segment_id,
                reason=reason,
            ),
            tr(
                "Make room for it in the config, or {remedy}, in Home Assistant's Repairs or "
                "with a segment request.",
                remedy=remedy,
            ),
        )
    for light_id, reason in engine.misfit_maps.items():
        yield Finding(
            f"map.{light_id}",
            "warning",
            tr('The stored map of "{light}" is set aside: {reason}', light=light_id, reason=reason),
            tr("Give the light a map that fits it, or remove its map."),
        )


def _held_supplies(engine: Engine) -> Iterator[Finding]:
    pipelines = engine.renderer.pipelines.values()
    for lost in pipelines:
        strip = lost.strip
        if not (lost.shares_supply and lost.sink.failure and 0 < lost.held_ma < math.inf):
            continue
        if any(each is not lost and each.strip.supply == strip.supply for each in pipelines):
            yield Finding(
                f"held_supply.{strip.id}",
                "warning",
                tr(
                    'Strip "{strip}" may still show its last picture, so {held_ma:.0f} mA of the '
                    'supply "{supply}" stay set aside, and its other strips may be dim.',
                    strip=strip.id,
                    held_ma=lost.held_ma,
                    supply=strip.supply,
                ),
                tr("Connect it again. If it is gone for good, delete it.")
                if strip.is_runtime
                else tr("Connect it again. If it is gone for good, remove it from the config."),
            )


def _missing_effects(engine: Engine) -> Iterator[Finding]:
    looks, offered = engine.states.looks, engine.catalog.effects
    lit = [key for key in engine.layout.parts if looks[key].on]
    layered = {layer.look.effect: key.owner for key in lit for layer in looks[key].layers}
    own = {looks[key].effect: key.owner for key in lit}
    wanted = layered | own
    for effect, light_id in wanted.items():
        if effect and effect not in offered:
            reason = engine.catalog.why_withheld(effect)
            remedy = tr("Change that") if reason else tr("Put the effect back")
            dark = tr("the light is dark, and ON gives its plain colour")
            problem = reason or tr("is missing")
            meanwhile = dark if effect in own else tr("its layer is left out")
            yield Finding(
                f"missing_effect.{seed_of(effect)}",
                "warning",
                tr(
                    'The effect {name} of the light "{light}" {problem}.',
                    name=quoted(effect),
                    light=light_id,
                    problem=problem,
                ),
                tr(
                    "{remedy} and reload the bridge, or choose another. Until then {meanwhile}.",
                    remedy=remedy,
                    meanwhile=meanwhile,
                ),
            )
