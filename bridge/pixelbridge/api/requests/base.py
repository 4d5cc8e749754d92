"""How a request is declared, and what the handlers share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from pixelbridge.api.payloads import Json
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_PAYLOAD_BYTES
from pixelbridge.control.engine import Engine
from pixelbridge.values import Kind, Values

# Given the request's valid keys and the time. It returns any keys to add to the answer.
Handler = Callable[[Engine, Values, float], Json | None]
T = TypeVar("T")


@dataclass(frozen=True)
class Request:
    keys: Kind[Values]
    handle: Handler
    max_bytes: int

    def __call__(self, engine: Engine, data: Json, now: float) -> Json | None:
        return self.handle(engine, self.keys(data), now)


REQUESTS: dict[str, Request] = {}


def request(
    name: str, keys: Kind[Values], max_bytes: int = MAX_PAYLOAD_BYTES
) -> Callable[[Handler], Request]:
    """Declares a request. The bridge and the JSON Schema both go by this."""

    def declare(handle: Handler) -> Request:
        REQUESTS[name] = Request(keys, handle, max_bytes)
        return REQUESTS[name]

    return declare


def check_count(count: int, most: int, things: str) -> None:
    if count > most:
        raise RefusedError("limit_reached", f"A bridge has at most {most} {things}. Delete some.")


def without(items: Mapping[str, T], key: str) -> dict[str, T]:
    return {other: item for other, item in items.items() if other != key}
