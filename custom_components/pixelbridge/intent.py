"""Intents for effects and looks, which both spoken sentences and language models call."""

from typing import Any

import probatio as pb
from homeassistant.components.light import EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import intent

from .const import DOMAIN
from .targets import (
    async_light_entity_id,
    async_our_entities,
    async_resolve_light,
    async_without_covered,
)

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
        try:
            speech = await self.async_act(intent_obj, [it.entity_id for it in states], said)
        except HomeAssistantError as error:
            raise intent.IntentHandleError(str(error)) from error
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
            raise intent.IntentHandleError("Name a light or an area")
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
            raise intent.IntentHandleError("That is not one of Pixelbridge's")
        return states


async def _async_call(request: intent.Intent, action: str, lights: list[str], **data: Any) -> None:
    lights = async_without_covered(request.hass, lights)
    await request.hass.services.async_call(
        DOMAIN, action, {ATTR_ENTITY_ID: lights, **data}, blocking=True, context=request.context
    )


class SetNamed(_Handler):
    """Sets a light's effect or palette, whichever `field` says, to the one named."""

    def __init__(self, intent_type: str, field: str, action: str, description: str) -> None:
        self.intent_type = intent_type
        self.description = description
        self.slots = _WHERE | {pb.Required(field): intent.non_empty_string}
        self._field = field
        self._action = action

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        await _async_call(request, self._action, found, **{self._field: said[self._field]})
        return f"{self._field.capitalize()} set to {said[self._field]}"


class StopEffect(_Handler):
    intent_type = STOP_EFFECT
    description = "Stops the effect on an LED strip, which goes back to its plain color"

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        await _async_call(request, "set_while_off", found, effect=EFFECT_OFF)
        return "Effect stopped"


class ChangeSpeed(_Handler):
    intent_type = CHANGE_SPEED
    description = "Makes the effect on an LED strip a step faster or slower"
    slots = _WHERE | {pb.Required("direction"): pb.In(("faster", "slower"))}

    async def async_act(
        self, request: intent.Intent, found: list[str], said: dict[str, str]
    ) -> str:
        step = SPEED_STEP if said["direction"] == "faster" else -SPEED_STEP
        speeds = {}
        for entity_id in async_without_covered(request.hass, found):
            speeds.update(_speeds(request.hass, entity_id))
        for entity_id, speed in speeds.items():
            await _async_call(
                request, "set_while_off", [entity_id], speed=min(max(speed + step, 0), 255)
            )
        return f"Effect is {said['direction']}"


def _speeds(hass: HomeAssistant, entity_id: str) -> dict[str, int]:
    """The light's speed by entity id, or, if its segments disagree, each one's own."""
    coordinator, light_id = async_resolve_light(hass, entity_id)
    speeds = {it: state.speed for it, state in coordinator.states.items()}
    if (speed := speeds.get(light_id)) is not None:
        return {entity_id: speed}
    return {
        part: speed
        for light in coordinator.info.lights.values()
        if light.strip == light_id
        and (speed := speeds.get(light.id)) is not None
        and (part := async_light_entity_id(hass, coordinator, light.id))
    }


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
            raise intent.IntentHandleError("Its bridge is offline")
        await hass.services.async_call(
            self.domain, SERVICE_TURN_ON, {ATTR_ENTITY_ID: found}, True, request.context
        )
        return f"Started {said['name']}"
