"""Actions that create, change and delete segments. Each needs an admin.

They name their light in a field and take no target, so that no area can sweep up a segment.
"""

from typing import Any

import probatio as pb
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from .. import errors
from ..coordinator import Coordinator
from ..targets import async_light_entity_id, async_resolve_light
from .common import Action

_RANGE: VolDictType = {
    "strip": cv.entity_id,
    "start": pb.Coerce(int),
    "length": pb.Coerce(int),
    "skip": pb.All(pb.EnsureList(), [pb.Coerce(int)]),
    "reverse": cv.boolean,
}
_SHAPE: VolDictType = {
    **_RANGE,
    "ranges": [_RANGE],
    "mirror": cv.boolean,
    "grouping": pb.Coerce(int),
    "spacing": pb.Coerce(int),
    "offset": pb.Coerce(int),
    "matrix": pb.Any(None, dict),
}
_SEGMENT: VolDictType = {pb.Required("segment"): cv.entity_id}


def _request(hass: HomeAssistant, data: dict[str, Any]) -> tuple[Coordinator, dict[str, Any]]:
    """The call with the bridge's ids in place of entity ids, and the bridge they all belong to."""
    bridges = set()

    def light_id(entity_id: str) -> str:
        target = async_resolve_light(hass, entity_id)
        bridges.add(target.coordinator)
        return target.light_id

    def with_strip_id(part: dict[str, Any]) -> dict[str, Any]:
        return {key: light_id(value) if key == "strip" else value for key, value in part.items()}

    request = with_strip_id(data)
    if "ranges" in request:
        request["ranges"] = [with_strip_id(part) for part in request["ranges"]]
    if "segment" in request:
        request["id"] = light_id(request.pop("segment"))
    if len(bridges) != 1:
        raise errors.mistake("several_bridges" if bridges else "strip_required")
    return bridges.pop(), request


async def _async_create(call: ServiceCall) -> ServiceResponse:
    coordinator, request = _request(call.hass, call.data)
    light_id = str((await coordinator.async_request("segment/create", request)).get("id"))
    entity_id = async_light_entity_id(call.hass, coordinator, light_id)
    return {"id": light_id, ATTR_ENTITY_ID: entity_id}


async def _async_update(call: ServiceCall) -> None:
    coordinator, request = _request(call.hass, call.data)
    await coordinator.async_request("segment/update", request)


async def _async_delete(call: ServiceCall) -> None:
    coordinator, request = _request(call.hass, call.data)
    await coordinator.async_request("segment/delete", request)


ACTIONS = (
    Action(
        "create_segment",
        _async_create,
        pb.Schema({pb.Required("name"): cv.string, "id": cv.string, **_SHAPE}),
        SupportsResponse.OPTIONAL,
        admin_only=True,
    ),
    Action(
        "update_segment",
        _async_update,
        pb.Schema({**_SEGMENT, "name": cv.string, **_SHAPE}),
        admin_only=True,
    ),
    Action("delete_segment", _async_delete, pb.Schema(_SEGMENT), admin_only=True),
)
