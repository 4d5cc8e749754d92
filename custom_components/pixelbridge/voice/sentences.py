"""Sentences for Assist, with no file for the user to install.

A sentence trigger comes before every other handler, language models too. So the sentences spell out
the names of our exposed lights, looks and playlists, and "make the fan faster" is left to others.
One that means something in this house without us is given back.
"""

import re
from collections.abc import Iterable
from functools import partial

from hassil import RecognizeResult
from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.light.intent import INTENT_SET
from homeassistant.components.media_player.const import MediaPlayerEntityFeature
from homeassistant.const import ATTR_SUPPORTED_FEATURES, Platform
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent

from ..const import DOMAIN, LOGGER
from ..intent import CHANGE_SPEED, SET_EFFECT, SET_PALETTE, START_LOOK, STOP_EFFECT
from ..targets import async_our_entities
from .grammar import Grammar, Names
from .house_names import HouseNames, spoken
from .languages import LANGUAGES, Language, language_of
from .playlists import START_PLAYLIST, STOP_PLAYLIST, async_exposed_playlists
from .precedence import async_answer_of_assist, async_is_users_trigger
from .upkeep import SETTLE_S as SETTLE_S
from .upkeep import VOICE

_INTENTS = {
    "effect": SET_EFFECT,
    "palette": SET_PALETTE,
    "stop_effect": STOP_EFFECT,
    "speed": CHANGE_SPEED,
    "white": INTENT_SET,
    "look": START_LOOK,
    "playlist": START_PLAYLIST,
    "stop_playlist": STOP_PLAYLIST,
}


def _as_spoken(names: Iterable[str]) -> dict[str, str]:
    """Speech has no hyphens, so "Wake-up" also answers to "wake up", unless that is a name too."""
    exact = {words: name for name in names if (words := spoken(name))}
    apart = {spoken(re.sub("[-_]", " ", words)): name for words, name in exact.items()}
    return {words: name for words, name in (apart | exact).items() if words}


def _exposed_names(hass: HomeAssistant, house: HouseNames) -> Names:
    written: dict[str, list[str]] = {"name": [], "area": [], "look": []}
    for platform, key in ((Platform.LIGHT, "name"), (Platform.SCENE, "look")):
        for entity in async_our_entities(hass, platform).values():
            if not async_should_expose(hass, conversation.DOMAIN, entity.entity_id):
                continue
            written[key] += er.async_get_entity_aliases(hass, entity)
            area_id = er.async_get_effective_area_id(hass, entity) if key == "name" else None
            if area_id and (area := ar.async_get(hass).async_get_area(area_id)):
                written["area"] += [area.name, *area.aliases]
    names = {key: _as_spoken(found) for key, found in written.items()}
    # Where a light and an area share a name, the light is meant.
    names["area"] = {key: it for key, it in names["area"].items() if key not in names["name"]}
    names["free_look"] = {k: it for k, it in names["look"].items() if not house.has_meaning(k)}
    # A look that cannot have its short name for itself still has it before the word "look".
    for entity in async_our_entities(hass, Platform.SCENE).values():
        aliases = er.async_get_entity_aliases(hass, entity)
        if aliases and aliases[0] in written["look"]:
            for words in _as_spoken([entity.original_name or ""]):
                names["look"].setdefault(words, aliases[0])
    playlists = async_exposed_playlists(hass, conversation.DOMAIN)
    names["playlist"] = _as_spoken(it.name for it in playlists)
    names["free_playlist"] = {
        words: name
        for words, name in names["playlist"].items()
        if words not in names["look"] and not house.has_meaning(words)
    }
    return names


def _has_music(hass: HomeAssistant) -> bool:
    """Whether Assist has a player for "play the party playlist"."""
    return any(
        state.attributes.get(ATTR_SUPPORTED_FEATURES, 0) & MediaPlayerEntityFeature.SEARCH_MEDIA
        and async_should_expose(hass, conversation.DOMAIN, state.entity_id)
        for state in hass.states.async_all(Platform.MEDIA_PLAYER)
    )


def _recognize(
    grammars: list[Grammar], heard: conversation.ConversationInput
) -> tuple[RecognizeResult | None, Language]:
    """A trigger does not tell which of the spelled-out names it heard, so parse once more.

    The answer is in the request's language or, if we lack that, in the sentence's.
    """
    asked = language_of(heard.language)
    for grammar in sorted(grammars, key=lambda it: it.language is not asked):
        if result := grammar.recognize(heard.text):
            return result, language_of(heard.language, grammar.language)
    return None, asked


async def _async_answer(
    hass: HomeAssistant,
    grammars: list[Grammar],
    heard: conversation.ConversationInput,
    _: RecognizeResult,
) -> str | None:
    try:
        if await async_is_users_trigger(hass, heard):
            return None
        names = grammars[0].names
        ours = {*names["name"].values(), *names["look"].values()}
        if theirs := await async_answer_of_assist(hass, heard, ours):
            return _speech(theirs)
    except (AttributeError, TypeError) as error:
        LOGGER.debug("Cannot tell what else a sentence means in this Home Assistant: %r", error)
    result, language = _recognize(grammars, heard)
    if result is None:
        return language.answer("not_understood")
    slots = {
        "name" if key.endswith(("look", "playlist")) else key: {"value": entity.value.strip()}
        for key, entity in result.entities.items()
    }
    device = dr.async_get(hass).async_get(heard.device_id) if heard.device_id else None
    if device and (area_id := dr.async_get_effective_area_id(hass, device)):
        slots["preferred_area_id"] = {"value": area_id}
    try:
        response = await intent.async_handle(
            hass,
            DOMAIN,
            _INTENTS[result.intent.name],
            slots,
            heard.text,
            heard.context,
            language.code,
            assistant=conversation.DOMAIN,
        )
    except intent.MatchFailedError as error:
        if error.result.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
            return language.answer("several", name=str(error.result.no_match_name))
        return language.answer("not_found")
    except intent.IntentError as error:
        return language.answer("sorry", reason=str(error))
    return _speech(response)


def _speech(response: intent.IntentResponse) -> str | None:
    return str(response.speech["plain"]["speech"]) if response.speech else None


class Sentences:
    """Our one trigger.

    It is kept the last. Home Assistant looks no further once one trigger has matched in two ways,
    as "start movie night" does in English and Dutch, and would miss an automation's.
    """

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._grammars: list[Grammar] = []
        self._sentences: list[str] = []
        self._unregister: CALLBACK_TYPE | None = None
        self._is_registering = False
        get_agent_manager(hass).subscribe_intents(self._on_triggers_change)

    @callback
    def async_update(self, house: HouseNames) -> None:
        names, has_music = _exposed_names(self._hass, house), _has_music(self._hass)
        grammars = [Grammar(language, names, has_music) for language in LANGUAGES.values()]
        if grammars != self._grammars:
            self._grammars = grammars
            self._sentences = [it for grammar in grammars for it in grammar.trigger_sentences()]
            self._register()

    @callback
    def _on_triggers_change(self, *_: object) -> None:
        if self._unregister and not self._is_registering:
            self._register()

    def _register(self) -> None:
        self._is_registering = True
        if self._unregister:
            self._unregister()
        self._unregister = None
        if self._sentences:
            self._unregister = get_agent_manager(self._hass).register_trigger(
                self._sentences, partial(_async_answer, self._hass, self._grammars)
            )
        self._is_registering = False


async def async_register_sentences(hass: HomeAssistant, _component: str) -> None:
    hass.data[VOICE].update_sentences = Sentences(hass).async_update
    hass.data[VOICE].async_update()
