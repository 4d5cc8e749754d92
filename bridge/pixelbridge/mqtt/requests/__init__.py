"""The requests, by name. Each checks all of its keys before it changes anything."""

import math
from collections.abc import Mapping

import voluptuous as vol

from pixelbridge.control.controller import Controller
from pixelbridge.errors import RefusedError, internal_error
from pixelbridge.limits import MAX_PAYLOAD_BYTES
from pixelbridge.mqtt.payloads import Json, as_text, decode
from pixelbridge.mqtt.requests import lights, looks, overlays, playlists, segments
from pixelbridge.mqtt.requests.base import Handler
from pixelbridge.values import did_you_mean, explained, quoted

HANDLERS: dict[str, Handler] = {
    **lights.HANDLERS,
    **segments.HANDLERS,
    **looks.HANDLERS,
    **playlists.HANDLERS,
    **overlays.HANDLERS,
}


def answer(
    name: str,
    payload: bytes,
    controller: Controller,
    now: float,
    handlers: Mapping[str, Handler] = HANDLERS,
) -> Json:
    transaction = None
    try:
        data = decode(as_text(payload, MAX_PAYLOAD_BYTES) or "{}")
        if not isinstance(data, dict):
            raise vol.Invalid(f"must be a JSON object, not {quoted(data)}")
        transaction = _transaction(data.pop("transaction", None))
        if name not in handlers:
            hint = did_you_mean(name, handlers)
            raise RefusedError("unknown_request", f"There is no request {quoted(name)}.{hint}")
        result = handlers[name](controller, data, now) or {}
    except vol.Invalid as error:
        return refusal(transaction, RefusedError("invalid_value", explained(error)))
    except RefusedError as error:
        return refusal(transaction, error)
    except Exception as error:
        return refusal(transaction, internal_error(error))
    return {"transaction": transaction, "status": "ok", **result}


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
