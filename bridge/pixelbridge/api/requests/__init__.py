"""The requests, by name. Each checks all of its keys before it changes anything."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import voluptuous as vol

from pixelbridge.api.payloads import Json, as_text, decode
from pixelbridge.api.requests import (
    audio,
    backup,
    lights,
    looks,
    maps,
    overlays,
    palettes,
    pictures,
    playlists,
    reports,
    segments,
    strips,
    values,
    wled,
)
from pixelbridge.api.requests.base import REQUESTS, Request
from pixelbridge.common.errors import RefusedError, internal_error
from pixelbridge.common.limits import MAX_PAYLOAD_BYTES
from pixelbridge.control.engine import Engine
from pixelbridge.values import Values, did_you_mean, explained, quoted

if TYPE_CHECKING:
    from pixelbridge.setup.workbench import Workbench

__all__ = [
    "REQUESTS",
    "Call",
    "SlowCall",
    "answer",
    "audio",
    "backup",
    "lights",
    "looks",
    "maps",
    "max_bytes_of",
    "overlays",
    "palettes",
    "pictures",
    "playlists",
    "read_request",
    "refusal",
    "reports",
    "segments",
    "strips",
    "values",
    "wled",
]

Call = Callable[[Engine, float], Json]  # carries a request out, and returns the answer

_ULID = re.compile(r"[0-9A-HJKMNP-TV-Z]{26}")


def answer(
    name: str,
    payload: bytes,
    engine: Engine,
    now: float,
    handlers: Mapping[str, Request] = REQUESTS,
) -> Json:
    return read_request(name, payload, handlers)(engine, now)


def read_request(name: str, payload: bytes, handlers: Mapping[str, Request] = REQUESTS) -> Call:
    """Checks a request's keys. That may be slow and needs no state, so any thread can do it."""
    transaction, found = None, handlers.get(name)
    try:
        data = decode(as_text(payload, found.max_bytes if found else MAX_PAYLOAD_BYTES) or "{}")
        if not isinstance(data, dict):
            raise vol.Invalid(f"must be a JSON object, not {quoted(data)}")
        transaction = _transaction(data.pop("transaction", None))
        if found is None:
            hint = did_you_mean(name, handlers)
            raise RefusedError("unknown_request", f"There is no request {quoted(name)}.{hint}")
        return (SlowCall if found.prepare else _Call)(found, found.keys(data), transaction)
    except Exception as error:
        return _refused(transaction, error)


def max_bytes_of(name: str) -> int:
    return REQUESTS[name].max_bytes if name in REQUESTS else MAX_PAYLOAD_BYTES


@dataclass(frozen=True)
class _Call:
    found: Request
    given: Values
    transaction: object

    def __call__(self, engine: Engine, now: float) -> Json:
        return _carry_out(self.found, self.given, self.transaction, engine, now)


class SlowCall(_Call):
    """Called as it is, it holds up the thread that renders."""

    def prepared(self, bench: "Workbench") -> Call:
        """Does the slow part, and returns the rest."""
        assert self.found.prepare
        try:
            finish = self.found.prepare(bench, self.given)
        except Exception as error:
            return _refused(self.transaction, error)
        rest = replace(self.found, handle=lambda _engine, _given, now: finish(now))
        return _Call(rest, self.given, self.transaction)

    def turned_away(self) -> Call:
        message = "Too many requests about strips and backups are waiting. Try again in a moment."
        return _refused(self.transaction, RefusedError("limit_reached", message))


def _refused(transaction: object, error: Exception) -> Call:
    refused = refusal(transaction, _as_refusal(error))
    return lambda _engine, _now: refused


def _carry_out(
    found: Request, given: Values, transaction: object, engine: Engine, now: float
) -> Json:
    # Home Assistant's scenes recall a look by its id, even if another has taken that as its name.
    is_from_home_assistant = isinstance(transaction, str) and _ULID.fullmatch(transaction)
    if found is looks.recall and is_from_home_assistant and given["look"] in engine.library.looks:
        given["look"] = engine.library.looks[given["look"]].name
    try:
        return {
            "transaction": transaction,
            "status": "ok",
            **(found.handle(engine, given, now) or {}),
        }
    except Exception as error:
        return refusal(transaction, _as_refusal(error))


def _as_refusal(error: Exception) -> RefusedError:
    if isinstance(error, vol.Invalid):
        return RefusedError("invalid_value", explained(error))
    return error if isinstance(error, RefusedError) else internal_error(error)


def refusal(transaction: object, error: RefusedError) -> Json:
    message = str(error)
    return {
        "transaction": transaction,
        "status": "error",
        "code": error.code,
        "message": message[:1].upper() + message[1:],
    }


def _transaction(value: object) -> object:
    if isinstance(value, dict | list) or (isinstance(value, float) and not math.isfinite(value)):
        raise vol.Invalid("must be text or a number", ["transaction"])
    return value
