"""The requests, by name. Each checks all of its keys before it changes anything."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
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
from pixelbridge.common.messages import Catalogue, catalogue_for, tr, translated
from pixelbridge.control.engine import Engine
from pixelbridge.values import Values, did_you_mean, explained, quoted

if TYPE_CHECKING:
    from pixelbridge.setup.workbench import Workbench

__all__ = [
    "REQUESTS",
    "Call",
    "Envelope",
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

# The keys of an answer that can hold messages. Others may be too large to search.
_WORDED_KEYS = (
    "warnings",
    "notes",
    "findings",
    "outputs",
    "question",
    "result",
    "problem",
    "problems",
)
_ULID = re.compile(r"[0-9A-HJKMNP-TV-Z]{26}")


@dataclass(frozen=True)
class Envelope:
    """What any request may carry beside its own keys, and which shapes its answer."""

    transaction: object = None
    catalogue: Catalogue = field(default_factory=dict)

    def ok(self, keys: Json) -> Json:
        worded = {key: translated(keys[key], self.catalogue) for key in _WORDED_KEYS if key in keys}
        return {"transaction": self.transaction, "status": "ok", **keys, **worded}

    def refusal(self, error: RefusedError) -> Json:
        message = translated(str(error), self.catalogue)
        return refusal(self.transaction, RefusedError(error.code, message))


@dataclass(frozen=True)
class Call(ABC):
    envelope: Envelope

    @abstractmethod
    def __call__(self, engine: Engine, now: float) -> Json:
        """Carries the request out, and returns the answer."""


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
    envelope, found = Envelope(), handlers.get(name)
    try:
        data = decode(as_text(payload, found.max_bytes if found else MAX_PAYLOAD_BYTES) or "{}")
        if not isinstance(data, dict):
            raise vol.Invalid(tr("must be a JSON object, not {value}", value=quoted(data)))
        envelope = Envelope(catalogue=catalogue_for(str(data.pop("language", ""))))
        envelope = replace(envelope, transaction=_transaction(data.pop("transaction", None)))
        if found is None:
            hint = did_you_mean(name, handlers)
            raise RefusedError(
                "unknown_request", tr("There is no request {name}.", name=quoted(name)) + hint
            )
        return (SlowCall if found.prepare else _Call)(envelope, found, found.keys(data))
    except Exception as error:
        return _refused(envelope, error)


def max_bytes_of(name: str) -> int:
    return REQUESTS[name].max_bytes if name in REQUESTS else MAX_PAYLOAD_BYTES


@dataclass(frozen=True)
class _Refused(Call):
    response: Json

    def __call__(self, engine: Engine, now: float) -> Json:
        return self.response


@dataclass(frozen=True)
class _Call(Call):
    found: Request
    given: Values

    def __call__(self, engine: Engine, now: float) -> Json:
        return _carry_out(self.found, self.given, self.envelope, engine, now)


class SlowCall(_Call):
    """Called as it is, it holds up the thread that renders."""

    def prepared(self, bench: "Workbench") -> Call:
        """Does the slow part, and returns the rest."""
        assert self.found.prepare
        try:
            finish = self.found.prepare(bench, self.given)
        except Exception as error:
            return _refused(self.envelope, error)
        rest = replace(self.found, handle=lambda _engine, _given, now: finish(now))
        return _Call(self.envelope, rest, self.given)

    def turned_away(self) -> Call:
        message = tr(
            "Too many requests about strips and backups are waiting. Try again in a moment."
        )
        return _refused(self.envelope, RefusedError("limit_reached", message))


def _refused(envelope: Envelope, error: Exception) -> Call:
    return _Refused(envelope, envelope.refusal(_as_refusal(error)))


def _carry_out(
    found: Request, given: Values, envelope: Envelope, engine: Engine, now: float
) -> Json:
    transaction = envelope.transaction
    # Home Assistant's scenes recall a look by its id, even if another has taken that as its name.
    is_from_home_assistant = isinstance(transaction, str) and _ULID.fullmatch(transaction)
    if found is looks.recall and is_from_home_assistant and given["look"] in engine.library.looks:
        given["look"] = engine.library.looks[given["look"]].name
    try:
        return envelope.ok(found.handle(engine, given, now) or {})
    except Exception as error:
        return envelope.refusal(_as_refusal(error))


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
        raise vol.Invalid(tr("must be text or a number"), ["transaction"])
    return value
