"""Intents for effects, looks and playlists, which spoken sentences and language models call."""

from collections.abc import Iterator, Mapping
from typing import Any

import probatio as pb
from homeassistant.components.light import EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import intent

from .actions.lights import async_send
from .client.commands import is_mixed
from .client.models import LightState
from .client.pictures import has_parts
from .house.areas import async_elsewhere
from .targets import (
    Target,
    async_check_control,
    async_our_entities,
    async_resolve_light,
    async_without_covered,
)
from .voice.answers import answer, async_spoken_errors, refusal
from .voice.playlists import StartPlaylist, StopPlaylist

SET_EFFECT = "PixelbridgeSetEffect"
SET_PALETTE = "PixelbridgeSetPalette"
STOP_EFFECT = "PixelbridgeStopEffect"
CHANGE_SPEED = "PixelbridgeChangeSpeed"
START_LOOK = "PixelbridgeStartLook"

SPEED_STEP = 32

_WHERE: dict[Any, Any] = {
    pb.Optional("name", description="The light's name"): intent.non_empty_string,
    pb.Optional("area"): intent.non_empty_string,
    pb.Optional("preferred_area_id"): str,
}


async def async_setup_intents(hass: HomeAssistant) -> None:
    for handler in (
        SetNamed(SET_EFFECT, "effect", "set_look", "Turns an LED strip on with an animated effect"),
        SetNamed(SET_PALETTE, "palette", "set_while_off", "Sets an LED strip's effect palette"),
        StopEffect(),
        ChangeSpeed(),
        StartLook(),
        StartPlaylist(),
        StopPlaylist(),
    ):
        intent.async_register(hass, handler)


class _Handler(intent.IntentHandler):
    """Acts on those of our entities that the slots name and the assistant may see."""

    domain = Platform.LIGHT
    slots: dict[Any, Any] = _WHERE

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return self.slots

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        """Do it to the entities found, and return what to say."""
        raise NotImplementedError

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        slots = self.async_validate_slots(intent_obj.slots)
        said = {key: slot["value"] for key, slot in slots.items()}
        states = self._match(intent_obj, said)
        found = [it.entity_id for it in states]
        async with async_spoken_errors(intent_obj):
            await async_check_control(intent_obj.hass, intent_obj.context, found)
            speech = await self.async_act(intent_obj, found, said)
        response = intent_obj.create_response()
        response.async_set_states(states)
        response.async_set_results(
            [
                intent.IntentResponseTarget(
                    type=intent.IntentResponseTargetType.ENTITY, name=it.name, id=it.entity_id
                )
                for it in states
            ]
        )
        response.async_set_speech(speech)
        return response

    def _match(self, request: intent.Intent, said: dict[str, str]) -> list[State]:
        hass = request.hass
        if not said.keys() & {"name", "area"}:
            raise refusal(request, "no_target")
        constraints = intent.MatchTargetsConstraints(
            name=said.get("name"),
            area_name=said.get("area"),
            domains=[self.domain],
            assistant=request.assistant,
            # A look saved from the lights of several bridges has a scene on each.
            allow_duplicate_names=self.domain is Platform.SCENE,
        )
        preferences = intent.MatchTargetsPreferences(area_id=said.get("preferred_area_id"))
        result = intent.async_match_targets(hass, constraints, preferences)
        ours = async_our_entities(hass, self.domain)
        states = [state for state in result.states if state.entity_id in ours]
        if not result.is_match:
            raise intent.MatchFailedError(result, constraints, preferences)
        if not states:
            raise refusal(request, "not_ours")
        return states


def _lights(
    request: intent.Intent, found: list[str], said: dict[str, str]
) -> dict[Target, list[str]]:
    """Each light to command, with any of its segments that are not in the area that was said."""
    hass, lights = request.hass, {}
    for entity_id in async_without_covered(hass, found):
        target = async_resolve_light(hass, entity_id)
        lights[target] = [] if "name" in said else async_elsewhere(*target)
    return lights


def _parts(
    request: intent.Intent, lights: Mapping[Target, list[str]]
) -> Iterator[tuple[Target, LightState]]:
    """The lights that are on, with a strip's segments in its place if they differ."""
    for target, spared in lights.items():
        coordinator, light_id = target
        state = coordinator.states.get(light_id)
        if not (coordinator.online and state and state.available):
            raise refusal(request, "offline")
        segments = coordinator.info.segments_on(light_id)
        if segments and (has_parts(state) or (spared and state.on)):
            states = ((it, coordinator.states.get(it)) for it in segments if it not in spared)
            yield from ((Target(coordinator, it), own) for it, own in states if own and own.on)
            if state.effect not in ("Mixed", EFFECT_OFF):  # The pixels in no segment have one.
                yield target, state
        elif state.on:
            yield target, state


def _uses(target: Target, state: LightState, control: str) -> bool:
    effect = state.effect.removeprefix("Mixed (").removesuffix(")")
    controls = target.coordinator.info.controls_of(
        effect if is_mixed(state.effect) else state.effect
    )
    return state.effect != EFFECT_OFF and (controls is None or control in controls)


def _has_effect_layer(request: intent.Intent, target: Target, spared: list[str]) -> bool:
    layers = [it for _, state in _parts(request, {target: spared}) for it in state.layers or ()]
    layers += target.coordinator.states[target.light_id].raw.get("rest", {}).get("layers", ())
    return any(it.get("effect", EFFECT_OFF) != EFFECT_OFF for it in layers)


async def _async_set(
    request: intent.Intent, lights: Mapping[Target, list[str]], **data: Any
) -> None:
    commands = {it: data | ({"except": spared} if spared else {}) for it, spared in lights.items()}
    await async_send(commands, request.context)


class SetNamed(_Handler):
    """Sets a light's effect or palette, whichever `field` says, to the one named."""

    def __init__(self, intent_type: str, field: str, action: str, description: str) -> None:
        self.intent_type = intent_type
        self.description = description
        self.slots = _WHERE | {pb.Required(field): intent.non_empty_string}
        self._field = field
        self._state = {"state": "ON"} if action == "set_look" else {}

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        lights, name = _lights(request, found, said), said[self._field]
        if self._field == "effect" and is_mixed(name.capitalize()):
            raise refusal(request, "unknown_effect", name=name)
        await _async_set(request, lights, **{self._field: name}, **self._state)
        if self._field == "palette" and not any(
            _uses(*it, "palette") for it in _parts(request, lights)
        ):
            return answer(request, "palette_unseen", name=name)
        return answer(request, f"{self._field}_set", name=name)


class StopEffect(_Handler):
    intent_type = STOP_EFFECT
    description = "Stops the effect on an LED strip, which goes back to its plain color"

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        lights = _lights(request, found, said)
        was_running = any(state.effect != EFFECT_OFF for _, state in _parts(request, lights))
        layered = {it for it in lights if _has_effect_layer(request, it, lights[it])}
        commands: dict[Target, dict[str, Any]] = {
            it: {"effect": EFFECT_OFF}
            | ({"layers": []} if it in layered else {})
            | ({"except": spared} if spared else {})
            for it, spared in lights.items()
        }
        await async_send(commands, request.context)
        return answer(request, "effect_stopped" if was_running or layered else "no_effect")


class ChangeSpeed(_Handler):
    intent_type = CHANGE_SPEED
    description = "Makes the effect on an LED strip a step faster or slower"
    slots = _WHERE | {pb.Required("direction"): pb.In(("faster", "slower"))}

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        step = SPEED_STEP if said["direction"] == "faster" else -SPEED_STEP
        lights = _lights(request, found, said)
        running = {it: state for it, state in _parts(request, lights) if state.effect != EFFECT_OFF}
        if not running:
            raise refusal(request, "no_effect")
        speeds = {
            it: state.speed
            for it, state in running.items()
            if state.speed is not None and _uses(it, state, "speed")
        }
        if not speeds:
            raise refusal(request, "no_speed")
        commands: dict[Target, dict[str, Any]] = {
            it: {"speed": min(max(speed + step, 0), 255)} for it, speed in speeds.items()
        }
        if all(commands[it]["speed"] == speed for it, speed in speeds.items()):
            return answer(request, f"no_{said['direction']}")
        for target in commands.keys() & filter(lights.get, lights):
            commands[target]["except"] = lights[target]
        await async_send(commands, request.context)
        return answer(request, said["direction"])


class StartLook(_Handler):
    intent_type = START_LOOK
    description = "Shows a saved look on the LED strips"
    domain = Platform.SCENE

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {pb.Required("name", description="The look's name"): intent.non_empty_string}

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        hass = request.hass
        # Home Assistant would pass over an unavailable scene, and we would claim success.
        if any(hass.states.is_state(scene, STATE_UNAVAILABLE) for scene in found):
            raise refusal(request, "offline")
        await hass.services.async_call(
            self.domain, SERVICE_TURN_ON, {ATTR_ENTITY_ID: found}, True, request.context
        )
        entry = async_our_entities(hass, self.domain)[found[0]]
        return answer(request, "look_started", name=str(entry.name or entry.original_name))
