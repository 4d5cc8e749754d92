"""What the request handlers share."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from pixelbridge.control.controller import Controller
from pixelbridge.errors import RefusedError
from pixelbridge.mqtt.payloads import Json

# Given the request's keys and the time. It returns any keys to add to the answer.
Handler = Callable[[Controller, Json, float], Json | None]
T = TypeVar("T")


def check_count(count: int, most: int, things: str) -> None:
    if count > most:
        raise RefusedError("limit_reached", f"A bridge has at most {most} {things}. Delete some.")


def without(items: Mapping[str, T], key: str) -> dict[str, T]:
    return {other: item for other, item in items.items() if other != key}
