"""How a request is declared, and what the handlers share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from pixelbridge.api.payloads import Json
from pixelbridge.board import Board
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_PAYLOAD_BYTES
from pixelbridge.common.messages import tr
from pixelbridge.control.engine import Engine
from pixelbridge.values import Kind, Values

if TYPE_CHECKING:
    from pixelbridge.setup.workbench import Workbench

# Given the request's valid keys and the time. It returns any keys to add to the answer.
Handler = Callable[[Engine, Values, float], Json | None]
Finish = Callable[[float], Json | None]  # the last step of a slow request, given the time
Preparer = Callable[["Workbench", Values], Finish]
Task = Callable[["Workbench"], None]
T = TypeVar("T")


@dataclass(frozen=True)
class Request:
    keys: Kind[Values]
    handle: Handler
    max_bytes: int
    prepare: Preparer | None = None  # of a slow request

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


def slow_request(
    name: str, keys: Kind[Values], max_bytes: int = MAX_PAYLOAD_BYTES
) -> Callable[[Preparer], Request]:
    """Declares one that opens a device or takes long. A bridge prepares it on another thread."""

    def declare(prepare: Preparer) -> Request:
        REQUESTS[name] = Request(keys, partial(_all_at_once, prepare), max_bytes, prepare)
        return REQUESTS[name]

    return declare


def answering(keys: Json) -> Finish:
    return lambda _: keys


def _all_at_once(prepare: Preparer, engine: Engine, given: Values, now: float) -> Json | None:
    """For an engine with no threads and no board."""
    from pixelbridge.setup.workbench import Workbench

    bench = Workbench(engine, Board(), lambda job: job(now))
    try:
        return prepare(bench, given)(now)
    finally:
        bench.end_probe()


def check_count(count: int, most: int, things: str) -> None:
    """`things` is a message: a noun in the plural."""
    if count > most:
        raise RefusedError(
            "limit_reached",
            tr("A bridge has at most {most} {things}. Delete some.", most=most, things=things),
        )


def without(items: Mapping[str, T], key: str) -> dict[str, T]:
    return {other: item for other, item in items.items() if other != key}
