"""What the lights should show. It shares no code with the bridge."""

import random
from dataclasses import dataclass, field, replace
from typing import Any

Json = dict[str, Any]
Pixel = tuple[int, ...]

STRIPS = {"counter": 16, "shelf": 6}
SEGMENTS = {"sink": ("counter", 0, 4), "hob": ("counter", 4, 4)}
# Where segments are made at run time. Each strip always has pixels of its own left.
_SLOTS = (("counter", 8, 3), ("counter", 11, 3), ("shelf", 0, 2))
_COLORS = [(r, g, b) for r in (0, 255) for g in (0, 255) for b in (0, 255) if r or g or b]
_BRIGHTNESS = (64, 128, 200, 255)
_LOOK_NAMES = ("dawn", "noon", "dusk", "night")


@dataclass(frozen=True)
class Look:
    state: str = "OFF"
    brightness: int = 255
    color: Pixel = (255, 255, 255)
    effect: str = "off"

    def explains(self, pixels: list[Pixel]) -> bool:
        if self.state == "OFF":
            return not any(map(any, pixels))
        if self.effect != "off":
            return all(map(any, pixels)) and len(set(pixels)) > 1
        level = (1 + (255 ** (1 / 2.2) - 1) * (self.brightness - 1) / 254) ** 2.2
        wanted = [level * channel / 255 for channel in self.color]
        return all(abs(a - b) < 1 for p in pixels for a, b in zip(p, wanted, strict=True))

    def is_reported_by(self, state: Json) -> bool:
        color = tuple(state["color"].values())
        said = Look(state["state"], state["brightness"], color, state["effect"])
        return said == self


@dataclass(frozen=True)
class Action:
    """A command if `name` is `set`, and otherwise the request of that name."""

    name: str
    payload: Json
    light: str = ""


@dataclass(frozen=True)
class World:
    """A strip's entry in `looks` is for those of its pixels that no segment has."""

    looks: dict[str, Look] = field(
        default_factory=lambda: dict.fromkeys([*STRIPS, *SEGMENTS], Look())
    )
    segments: dict[str, tuple[str, int, int]] = field(default_factory=lambda: dict(SEGMENTS))
    saved: dict[str, dict[str, Look]] = field(default_factory=dict)

    def after(self, action: Action) -> "World":
        given = action.payload
        match action.name:
            case "set" if action.light in self.looks:
                return self._set(action.light, given)
            case "look/save":
                return replace(self, saved=self.saved | {given["name"]: self.looks})
            case "look/recall" if given["look"] in self.saved:
                return self.showing(self.saved[given["look"]])
            case "look/delete":
                return replace(self, saved=_without(self.saved, given["look"]))
            case "segment/create":
                place = given["strip"], given["start"], given["length"]
                if place not in self.segments.values():
                    made = replace(self, segments=self.segments | {given["id"]: place})
                    return made.showing(self.looks)
            case "segment/delete":
                left = replace(self, segments=_without(self.segments, given["id"]))
                return left.showing(self.looks)
        return self

    def showing(self, looks: dict[str, Look]) -> "World":
        """A segment that these do not name takes its strip's."""
        of_segments = {s: looks.get(s, looks[place[0]]) for s, place in self.segments.items()}
        return replace(self, looks={strip: looks[strip] for strip in STRIPS} | of_segments)

    def explains(self, pixels: dict[str, list[Pixel]], states: dict[str, Json], info: Json) -> bool:
        listed = {
            each["id"]: (each["strip"], each["start"], each["length"])
            for strip in info["strips"]
            for each in strip["segments"]
        }
        return (
            listed == self.segments
            and {look["name"] for look in info["looks"]} == self.saved.keys()
            and states.keys() == self.looks.keys()
            and all(self._is_reported(light, state) for light, state in states.items())
            and all(look.explains(self._own(light, pixels)) for light, look in self.looks.items())
        )

    def _parts(self, light: str) -> list[str]:
        return [light, *(s for s, place in self.segments.items() if place[0] == light)]

    def _is_on(self, light: str) -> bool:
        return any(self.looks[part].state == "ON" for part in self._parts(light))

    def _set(self, light: str, given: Json) -> "World":
        changes = _without(given, "transition")
        if changes.get("state") == "TOGGLE":
            changes["state"] = "OFF" if self._is_on(light) else "ON"
        changed = {part: replace(self.looks[part], **changes) for part in self._parts(light)}
        return replace(self, looks=self.looks | changed)

    def _is_reported(self, light: str, state: Json) -> bool:
        if len({self.looks[part] for part in self._parts(light)}) == 1:
            return self.looks[light].is_reported_by(state)
        return bool(state["state"] == ("ON" if self._is_on(light) else "OFF"))

    def _own(self, light: str, pixels: dict[str, list[Pixel]]) -> list[Pixel]:
        strip = self.segments[light][0] if light in self.segments else light
        owners = [strip] * STRIPS[strip]
        for segment in self._parts(strip)[1:]:
            _, start, length = self.segments[segment]
            owners[start : start + length] = [segment] * length
        return [p for p, owner in zip(pixels[strip], owners, strict=True) if owner == light]


def random_action(world: World, dice: random.Random) -> Action:
    kind = dice.random()
    if kind < 0.2:
        name = dice.choice(_LOOK_NAMES)
        verb = (
            dice.choice(("save", "recall", "recall", "delete")) if name in world.saved else "save"
        )
        keys: Json = {"name": name, "lights": [*STRIPS]} if verb == "save" else {"look": name}
        return Action(f"look/{verb}", keys)
    if kind < 0.3:
        strip, start, length = slot = dice.choice(_SLOTS)
        for segment, place in world.segments.items():
            if place == slot:
                return Action("segment/delete", {"id": segment})
        made = f"s{dice.getrandbits(32):x}"
        place_keys = {"strip": strip, "start": start, "length": length}
        return Action("segment/create", {"id": made, "name": made, **place_keys})
    choices = {
        "state": dice.choice(("ON", "ON", "ON", "OFF", "TOGGLE")),
        "brightness": dice.choice(_BRIGHTNESS),
        "color": dice.choice(_COLORS),
        "effect": dice.choice(("off", "off", "off", "Rainbow")),
        "transition": dice.choice((0, 0.3)),
    }
    command = {key: choices[key] for key in dice.sample(sorted(choices), dice.randint(2, 5))}
    return Action("set", command, dice.choice(sorted(world.looks)))


def _without(items: dict[str, Any], key: str) -> dict[str, Any]:
    return {other: item for other, item in items.items() if other != key}
