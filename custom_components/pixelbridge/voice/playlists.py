"""The playlists that an assistant may use, and the intents that start and stop them."""

from typing import Any, NamedTuple

import probatio as pb
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import intent

from ..actions.common import async_all
from ..coordinator import Coordinator
from ..targets import async_check_control, async_our_entities
from ..upkeep import registry
from ..upkeep.bridges import async_loaded_bridges
from .answers import answer, async_spoken_errors, refusal
from .house_names import spoken

START_PLAYLIST = "PixelbridgeStartPlaylist"
STOP_PLAYLIST = "PixelbridgeStopPlaylist"


class Playlist(NamedTuple):
    bridge: Coordinator
    id: str
    name: str
    entity_ids: list[str]  # that stand for it in exposure and permissions

    @property
    def is_running(self) -> bool:
        return any(state.playlist == self.id for state in self.bridge.states.values())


@callback
def async_exposed_playlists(hass: HomeAssistant, assistant: str | None) -> list[Playlist]:
    """A playlist is no entity. It is exposed if all its looks are, or the playlist select is."""
    exposed = {
        entity.unique_id: entity_id
        for platform in (Platform.SCENE, Platform.SELECT)
        for entity_id, entity in async_our_entities(hass, platform).items()
        if assistant is None or async_should_expose(hass, assistant, entity_id)
    }
    found = []
    for bridge in async_loaded_bridges(hass):
        for playlist_id, name in bridge.info.playlists.items():
            looks = [f"look/{it}" for it in sorted(bridge.info.playlist_looks[playlist_id])]
            for keys in looks, ["playlist"]:
                unique_ids = [registry.unique_id(bridge.bridge_id, None, key) for key in keys]
                if unique_ids and all(it in exposed for it in unique_ids):
                    entity_ids = [exposed[it] for it in unique_ids]
                    found.append(Playlist(bridge, playlist_id, name, entity_ids))
                    break
    return found


class _Handler(intent.IntentHandler):
    async def async_act(self, request: intent.Intent, found: list[Playlist], name: str) -> str:
        """Do it to the playlists found, and return what to say."""
        raise NotImplementedError

    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        found = async_exposed_playlists(intent_obj.hass, intent_obj.assistant)
        name = self.async_validate_slots(intent_obj.slots).get("name", {}).get("value", "")
        if name:
            # Several bridges may each have one of that name.
            found = [it for it in found if it.name == name] or [
                it for it in found if spoken(it.name) == spoken(name) != ""
            ]
            if not found:
                raise refusal(intent_obj, "unknown_playlist", name=name)
            name = found[0].name
        response = intent_obj.create_response()
        async with async_spoken_errors(intent_obj):
            response.async_set_speech(await self.async_act(intent_obj, found, name))
        return response


async def _async_ask(request: intent.Intent, playlists: list[Playlist], name: str) -> None:
    entity_ids = [entity_id for it in playlists for entity_id in it.entity_ids]
    await async_check_control(request.hass, request.context, entity_ids)
    await async_all(it.bridge.async_request(name, {"playlist": it.id}) for it in playlists)


class StartPlaylist(_Handler):
    intent_type = START_PLAYLIST
    description = "Starts a playlist of saved looks on the LED strips. It plays no music"

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {pb.Required("name", description="The playlist's name"): intent.non_empty_string}

    async def async_act(self, request: intent.Intent, found: list[Playlist], name: str) -> str:
        await _async_ask(request, found, "playlist/start")
        return answer(request, "playlist_started", name=name)


class StopPlaylist(_Handler):
    intent_type = STOP_PLAYLIST
    description = "Stops a playlist of looks on the LED strips, which keep the look that they show"

    @property
    def slot_schema(self) -> dict[Any, Any]:
        return {pb.Optional("name", description="The playlist's name. Without it, all stop"): str}

    async def async_act(self, request: intent.Intent, found: list[Playlist], name: str) -> str:
        if running := [it for it in found if it.bridge.online and it.is_running]:
            await _async_ask(request, running, "playlist/stop")
            return answer(request, "playlist_stopped")
        if not all(it.bridge.online for it in found):
            raise refusal(request, "offline")
        return answer(request, "playlist_idle" if name else "no_playlist", name=name)
