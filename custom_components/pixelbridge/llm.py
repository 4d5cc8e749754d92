"""Our intents as tools for language-model assistants."""

import json
from collections import defaultdict
from collections.abc import Mapping

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.llm import LLMTools
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent
from homeassistant.helpers.llm import LLM_API_ASSIST, IntentTool, LLMContext, ToolAnnotations

from .const import DOMAIN
from .intent import CHANGE_SPEED, SET_EFFECT, SET_PALETTE, START_LOOK, STOP_EFFECT
from .targets import async_our_entities, async_resolve_light
from .voice.playlists import START_PLAYLIST, STOP_PLAYLIST, async_exposed_playlists

_LIGHT_TOOLS = {
    SET_EFFECT: "Set effect",
    SET_PALETTE: "Set palette",
    STOP_EFFECT: "Stop effect",
    CHANGE_SPEED: "Change effect speed",
}
_LOOK_TOOLS = {START_LOOK: "Start look"}
_PLAYLIST_TOOLS = {START_PLAYLIST: "Start light playlist", STOP_PLAYLIST: "Stop light playlist"}


def _exposed(hass: HomeAssistant, assistant: str, platform: Platform) -> dict[str, str]:
    """The name of each entity that the assistant may see, by entity id."""
    return {
        entity_id: er.async_get_entity_aliases(hass, entity, allow_empty=False)[0]
        for entity_id, entity in async_our_entities(hass, platform).items()
        if async_should_expose(hass, assistant, entity_id)
    }


def _effects(hass: HomeAssistant, lights: Mapping[str, str]) -> dict[str, object]:
    """Those that suit all the lights, and the further ones of each kind of light."""
    names_by_effects: defaultdict[frozenset[str], list[str]] = defaultdict(list)
    for entity_id, name in lights.items():
        coordinator, light_id = async_resolve_light(hass, entity_id)
        info = coordinator.info
        names_by_effects[frozenset(info.effects_for(info.lights[light_id]))].append(name)
    common = frozenset.intersection(*names_by_effects) if lights else frozenset()
    further = [
        {"lights": sorted(names), "effects": sorted(effects - common)}
        for effects, names in names_by_effects.items()
        if effects != common
    ]
    return {"effects": sorted(common)} | ({"effects_only_for": further} if further else {})


@callback
def async_get_tools(hass: HomeAssistant, llm_context: LLMContext, api_id: str) -> LLMTools | None:
    if api_id != LLM_API_ASSIST or not llm_context.assistant:
        return None
    lights = _exposed(hass, llm_context.assistant, Platform.LIGHT)
    looks = _exposed(hass, llm_context.assistant, Platform.SCENE)
    playlists = {it.name for it in async_exposed_playlists(hass, llm_context.assistant)}
    titles = (_LIGHT_TOOLS if lights else {}) | (_LOOK_TOOLS if looks else {})
    titles |= _PLAYLIST_TOOLS if playlists else {}
    if not titles:
        return None

    bridges = {async_resolve_light(hass, entity_id).coordinator for entity_id in lights}
    choices = {
        "lights": sorted(lights.values()),
        **_effects(hass, lights),
        "palettes": sorted({palette for bridge in bridges for palette in bridge.info.palettes}),
        "looks": sorted(set(looks.values())),
        "playlists": sorted(playlists),
    }
    return LLMTools(
        tools=[
            IntentTool(
                f"{DOMAIN}__{handler.intent_type}",
                handler,
                title=titles[handler.intent_type],
                integration=DOMAIN,
                annotations=ToolAnnotations(
                    idempotent=handler.intent_type != CHANGE_SPEED, open_world=False
                ),
            )
            for handler in intent.async_get(hass)
            if handler.intent_type in titles
        ],
        prompt="The Pixelbridge tools drive LED strips, and take these names: "
        + json.dumps(choices, ensure_ascii=False),
    )
