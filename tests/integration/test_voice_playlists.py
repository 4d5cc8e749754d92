"""Playlists by voice and as a model's tools, beside Assist's own sentences for music."""

import pytest
from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.components.media_player.const import MediaPlayerEntityFeature
from homeassistant.core import Context
from homeassistant.helpers import intent, llm
from homeassistant.setup import async_setup_component

from tests.integration.recorded_bridge import until
from tests.integration.test_voice import knows, say, tools

START = ("playlist/start", {"playlist": "party"})
STOP = ("playlist/stop", {"playlist": "party"})


@pytest.fixture
async def party(hass, bridge):
    """The bridge, with the playlist Party of the look Dinner. It agrees to any request."""
    assert await async_setup_component(hass, "conversation", {})
    await bridge.go_to("start playlist")
    await knows(hass, "party")
    bridge.reply = {"status": "ok"}
    return bridge


async def is_ours(hass, sentence):
    heard = conversation.ConversationInput(sentence, Context(), None, None, None, "en", "")
    agent = get_agent_manager(hass).default_agent
    return await agent.async_recognize_sentence_trigger(heard) is not None


async def add_speaker(hass):
    before = get_agent_manager(hass).trigger_sentences
    async_expose_entity(hass, conversation.DOMAIN, "media_player.speaker", True)
    features = MediaPlayerEntityFeature.SEARCH_MEDIA | MediaPlayerEntityFeature.PLAY_MEDIA
    hass.states.async_set("media_player.speaker", "idle", {"supported_features": features})
    await until(lambda: get_agent_manager(hass).trigger_sentences != before)


async def test_a_playlist_starts_and_stops(hass, party):
    assert await say(hass, "stop the playlist") == "No playlist is running"
    assert await say(hass, "stop the party playlist") == "The playlist Party is not running"
    starts = ("start party", "Play the Party playlist, please", "run the light playlist party")
    for sentence in starts:
        assert await say(hass, sentence) == "Started the playlist Party"
    await party.change("light/hob/state", playlist="party")
    stops = ("stop the playlist", "end playlist party", "stop all the light playlists")
    for sentence in stops:
        assert await say(hass, sentence) == "Playlist stopped"
    assert party.requests == [START] * 3 + [STOP] * 3
    await party.retain({"status": "offline"})
    assert await say(hass, "start party") == "Sorry. Kitchen is offline"
    assert await say(hass, "stop the playlist") == "Sorry. Its bridge is offline"


async def test_music_keeps_its_sentences(hass, party):
    for sentence in ("play party", "play the jazz playlist", "start the jazz playlist"):
        assert not await is_ours(hass, sentence)
    either = (
        *("play the party playlist", "stop the playlist", "spiele die Playlist Party"),
        *("lance la playlist Party", "speel de afspeellijst Party af", "pon la lista Party"),
    )
    assert all([await is_ours(hass, it) for it in either])
    await add_speaker(hass)
    assert not any([await is_ours(hass, it) for it in either])
    for sentence in (
        *("start the party playlist", "play the party light playlist", "starte die Playlist Party"),
        *("lance la playlist lumineuse Party", "start de afspeellijst Party"),
        "pon la lista de luces Party",
    ):
        assert await say(hass, sentence) == "Started the playlist Party"


async def test_a_playlist_is_exposed_by_its_looks_or_by_the_select(hass, party, entity_registry):
    api, _ = await tools(hass)
    start = llm.ToolInput("pixelbridge__PixelbridgeStartPlaylist", {"name": "party"})
    assert '"playlists": ["Party"]' in api.api_prompt
    look = entity_registry.async_get_entity_id("scene", "pixelbridge", "kitchen//look/dinner")
    async_expose_entity(hass, conversation.DOMAIN, look, False)
    await knows(hass, "party", False)
    assert start.tool_name not in (await tools(hass))[1]
    with pytest.raises(intent.IntentError, match="no playlist called party"):
        await api.async_call_tool(start)

    async_expose_entity(hass, conversation.DOMAIN, "select.kitchen_playlist", True)
    await knows(hass, "party")
    await api.async_call_tool(start)
    await party.change("light/hob/state", playlist="party")
    await api.async_call_tool(llm.ToolInput("pixelbridge__PixelbridgeStopPlaylist", {}))
    assert party.requests == [START, STOP]


async def test_a_new_playlist_can_be_spoken_but_not_by_a_user_who_may_only_look(
    hass, party, hass_read_only_user
):
    [first] = party.held["info"]["playlists"]
    await party.change("info", playlists=[first, first | {"id": "calm", "name": "Calm-down (2)"}])
    await knows(hass, "calm down 2")
    context = Context(user_id=hass_read_only_user.id)
    refused = await conversation.async_converse(hass, "start calm-down 2", None, context)
    assert refused.response.speech["plain"]["speech"] == "Sorry. Unauthorized"
    assert await say(hass, "start calm down 2") == "Started the playlist Calm-down (2)"
    assert party.requests == [("playlist/start", {"playlist": "calm"})]


async def test_an_automation_made_later_keeps_a_sentence_that_two_languages_share(hass, party):
    automation = {
        "triggers": {"trigger": "conversation", "command": "start party"},
        "actions": {"set_conversation_response": "Mine"},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    await hass.async_block_till_done()
    assert await say(hass, "start party") == "Mine"
    assert party.requests == []
