"""Everything about a running bridge that needs the user's attention."""

from collections.abc import Iterator, Sequence

from pixelbridge.board.finding import Finding
from pixelbridge.control.controller import Controller
from pixelbridge.render.painters import seed_of

_RELOAD = "Mend it, then reload or restart the bridge."


def running_findings(controller: Controller, hardware: Sequence[Finding]) -> Iterator[Finding]:
    yield from hardware
    explained = {finding.strip for finding in hardware if finding.severity == "error"}
    for strip_id, pipeline in controller.renderer.pipelines.items():
        if (failure := pipeline.sink.failure) and strip_id not in explained:
            message = f'Strip "{strip_id}" cannot be driven.'
            yield Finding(f"output.{strip_id}", "error", message, failure, strip_id)
    for relay, switch in controller.renderer.switches.items():
        if switch.failure:
            yield Finding(f"relay.{relay.pin}", "error", "A relay does not switch.", switch.failure)
    for problem in (*controller.catalog.problems, *controller.effect_failures.values()):
        yield Finding(f"effect.{seed_of(problem)}", "warning", problem, _RELOAD)
    for segment_id, reason in controller.misfits.items():
        yield Finding(
            f"segment.{segment_id}",
            "warning",
            f'The stored segment "{segment_id}" is set aside: {reason}',
            "Make room for it in the config, or move or delete it with a segment request.",
        )
