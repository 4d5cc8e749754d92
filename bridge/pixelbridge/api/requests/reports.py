"""Requests for what the bridge tells as it runs."""

from pixelbridge.api.describe import described_findings
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import request
from pixelbridge.control.engine import Engine
from pixelbridge.lights.events import ReportWanted
from pixelbridge.values import Values, scalar


@scalar(type="object")
def _any_keys(_: object) -> Values:
    return Values()


@request("preview/start", _any_keys)
def start_preview(engine: Engine, given: Values, now: float) -> None:
    engine.emit(ReportWanted("preview"), now)


@request("telemetry/get", _any_keys)
def get_telemetry(engine: Engine, given: Values, now: float) -> None:
    engine.emit(ReportWanted("telemetry"), now)


@request("findings/get", _any_keys)
def get_findings(engine: Engine, given: Values, now: float) -> Json:
    return {"findings": described_findings(engine.findings)}


@request("announce", _any_keys)
def announce(engine: Engine, given: Values, now: float) -> None:
    engine.emit(ReportWanted("retained"), now)
