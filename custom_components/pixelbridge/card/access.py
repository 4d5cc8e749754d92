"""Which bridge a browser's message is for, and whether its user may ask that of it."""

from collections.abc import Iterable, Mapping
from typing import Any

import probatio
from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import config_validation as cv

from ..coordinator import Coordinator
from ..targets import async_coordinator, async_light_entity_id, async_resolve_light

# A card names its bridge by one of its lights, and the panel by its config entry.
ADDRESS: dict[Any, Any] = {
    probatio.Exclusive("entity_id", "address"): cv.entity_id,
    probatio.Exclusive("entry_id", "address"): str,
}

# What the card asks. Every other request is for admins.
_READING = ("look/picture", "map/get")
_CONTROLLING = (
    *("lights/set", "look/recall", "playlist/start", "playlist/stop"),
    *("alert/clear", "progress/clear", "pixels/clear"),
)


@callback
def async_addressed(
    hass: HomeAssistant, user: User, message: Mapping[str, Any]
) -> tuple[Coordinator, str | None]:
    """The bridge, and the strip of the light that named it. Only an admin may see all of one."""
    if (entity_id := message.get("entity_id")) is None:
        if not user.is_admin:
            raise Unauthorized(user_id=user.id)
        return async_coordinator(hass, message.get("entry_id")), None
    if not user.permissions.check_entity(entity_id, POLICY_READ):
        raise Unauthorized(entity_id=entity_id, permission=POLICY_READ)
    coordinator, light_id = async_resolve_light(hass, entity_id)
    return coordinator, coordinator.info.lights[light_id].strip or light_id


@callback
def async_may_request(
    coordinator: Coordinator, user: User, name: str, payload: Mapping[str, Any]
) -> bool:
    if user.is_admin or name == "effect/picture":
        return True
    if name not in (*_READING, *_CONTROLLING):
        return False
    policy = POLICY_READ if name in _READING else POLICY_CONTROL
    # A look or a playlist may hold any of the bridge's lights.
    is_of_all = name.startswith(("look/", "playlist/"))
    lights = (not is_of_all and _named_lights(payload)) or coordinator.info.lights
    entity_ids = (async_light_entity_id(coordinator.hass, coordinator, it) for it in lights)
    return all(it and user.permissions.check_entity(it, policy) for it in entity_ids)


def _named_lights(payload: Mapping[str, Any]) -> Iterable[str]:
    several, one = payload.get("lights"), payload.get("light")
    return [*(several if isinstance(several, dict) else ()), *([str(one)] if one else ())]
