"""Replaces the lights that the bridge announced by standard MQTT discovery with ours."""

import asyncio
from contextlib import suppress

from homeassistant.components import mqtt
from homeassistant.const import Platform
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import ANSWER_TIMEOUT_S, DOMAIN
from ..coordinator import Coordinator


async def async_take_over(coordinator: Coordinator) -> None:
    """Return once they are gone, so that ours get their entity ids."""
    hass = coordinator.hass
    entities, devices = er.async_get(hass), dr.async_get(hass)
    unique_ids = (f"{DOMAIN}:{coordinator.bridge_id}:{it}" for it in coordinator.info.lights)
    found = (entities.async_get_entity_id(Platform.LIGHT, mqtt.DOMAIN, it) for it in unique_ids)
    standard = [entity_id for entity_id in found if entity_id]
    await coordinator.async_claim()
    # A bridge that is offline cannot withdraw them. Removing one makes MQTT clear its topic.
    for entity_id in standard:
        if entity := entities.async_get(entity_id):
            entities.async_remove(entity_id)
            if entity.device_id and devices.async_get(entity.device_id):
                devices.async_remove_device(entity.device_id)
    with suppress(TimeoutError):
        async with asyncio.timeout(ANSWER_TIMEOUT_S):
            while any(map(hass.states.get, standard)):
                await asyncio.sleep(0.1)
