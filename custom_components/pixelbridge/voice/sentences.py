"""English sentences for Assist, with no file for the user to install.

A sentence trigger comes before every other handler, language models too. So the sentences spell out
the names of our exposed lights and looks, and "make the fan faster" is left to others.
"""

import re
from functools import partial

from hassil import Intents, RecognizeResult, TextSlotList, recognize_best
from homeassistant.components import conversation
from homeassistant.components.conversation.agent_manager import get_agent_manager
from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.components.light.intent import INTENT_SET
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryState
from homeassistant.const import Platform
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import intent
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN, LOGGER
from ..intent import CHANGE_SPEED, SET_EFFECT, SET_PALETTE, START_LOOK, STOP_EFFECT
from ..targets import async_our_entities

SETTLE_S = 0.1

_SENTENCES = {
    SET_EFFECT: [
        "(set|change) <where> effect to {effect}",
        "(set|change) [the] effect (on|of|in) <where> to {effect}",
        "(start|run|play) [the] {effect} effect (on|in) <where>",
    ],
    SET_PALETTE: [
        "(set|change) <where> palette to {palette}",
        "(set|change) [the] palette (on|of|in) <where> to {palette}",
    ],
    STOP_EFFECT: [
        "(stop|end|turn off) [the] (effect|effects) (on|of|in) <where>",
        "(stop|end|turn off) <where> effect",
    ],
    CHANGE_SPEED: [
        "make <where> [effect] {direction}",
        "make [the] effect (on|of|in) <where> {direction}",
    ],
    # Assist's own sentence insists on the words "color temperature".
    INTENT_SET: ["(set|change|turn|make) <where> [to] {temperature}"],
    START_LOOK: [
        "start [the] {look} [look]",
        "(show|play|recall) [the] {look} look",
        "(start|show|play|recall) [the] look {look}",
    ],
}
_WHERE = "[the] ({name}|{area}) [light|lights|strip]"
_KELVIN = {
    "candle light": "2000",
    "candlelight": "2000",
    "warm white": "2700",
    "cool white": "4000",
    "cold white": "4000",
    "daylight": "6500",
}

Names = dict[str, dict[str, str]]  # for each list in a sentence: as spoken -> as written


def _spoken(name: str) -> str:
    """A name's words, without anything that means something in a sentence template."""
    return " ".join(re.findall(r"\w+(?:['\u2019.-]\w+)*|[&+]", name.lower()))


def _exposed_names(hass: HomeAssistant) -> Names:
    written: dict[str, list[str]] = {"name": [], "area": [], "look": []}
    for platform, key in ((Platform.LIGHT, "name"), (Platform.SCENE, "look")):
        for entity in async_our_entities(hass, platform).values():
            if not async_should_expose(hass, conversation.DOMAIN, entity.entity_id):
                continue
            written[key] += er.async_get_entity_aliases(hass, entity)
            area_id = er.async_get_effective_area_id(hass, entity) if key == "name" else None
            if area_id and (area := ar.async_get(hass).async_get_area(area_id)):
                written["area"] += [area.name, *area.aliases]
    names = {
        key: {words: name for name in found if (words := _spoken(name))}
        for key, found in written.items()
    }
    # Where a light and an area share a name, the light is meant.
    names["area"] = {key: it for key, it in names["area"].items() if key not in names["name"]}
    return names | {"direction": {"faster": "faster", "slower": "slower"}, "temperature": _KELVIN}


def _templates(names: Names) -> dict[str, list[str]]:
    """The sentences of each intent that has anything to act on."""
    where = _WHERE if names["area"] else _WHERE.replace("|{area}", "")
    return {
        intent_type: [sentence.replace("<where>", where) for sentence in sentences]
        for intent_type, sentences in _SENTENCES.items()
        if names["look" if intent_type == START_LOOK else "name"]
    }


def _spelled_out(template: str, names: Names) -> str:
    for key, spoken in names.items():
        template = template.replace(f"{{{key}}}", f"({'|'.join(spoken)})")
    return template


async def _async_answer(
    hass: HomeAssistant, names: Names, heard: conversation.ConversationInput, _: RecognizeResult
) -> str | None:
    # A trigger does not tell which of the spelled-out names it heard, so parse once more.
    grammar = Intents.from_dict(
        {
            "language": "en",
            "intents": {
                intent_type: {"data": [{"sentences": sentences}]}
                for intent_type, sentences in _templates(names).items()
            },
            "lists": {"effect": {"wildcard": True}, "palette": {"wildcard": True}},
        }
    )
    for key, spoken in names.items():
        grammar.slot_lists[key] = TextSlotList.from_tuples(spoken.items(), allow_template=False)
    if (result := recognize_best(heard.text, grammar)) is None:
        return "Sorry, I couldn't understand that"
    slots = {
        "name" if key == "look" else key: {"value": entity.value.strip()}
        for key, entity in result.entities.items()
    }
    device = dr.async_get(hass).async_get(heard.device_id) if heard.device_id else None
    if device and (area_id := dr.async_get_effective_area_id(hass, device)):
        slots["preferred_area_id"] = {"value": area_id}
    try:
        response = await intent.async_handle(
            hass,
            DOMAIN,
            result.intent.name,
            slots,
            heard.text,
            heard.context,
            heard.language,
            assistant=conversation.DOMAIN,
        )
    except intent.MatchFailedError as error:
        if error.result.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
            return f"Sorry, there are several lights called {error.result.no_match_name}"
        return "Sorry, I couldn't find that"
    except intent.IntentError as error:
        return f"Sorry. {error}"
    return str(response.speech["plain"]["speech"]) if response.speech else None


async def async_register_sentences(hass: HomeAssistant, _component: str) -> None:
    """Keep the sentences in step with names, areas and exposure, which all live in registries."""
    registered: Names = {}
    unregister: CALLBACK_TYPE | None = None

    @callback
    def update() -> None:
        nonlocal registered, unregister
        if (names := _exposed_names(hass)) == registered:
            return
        if unregister:
            unregister()
        registered, unregister = names, None
        if sentences := [it for group in _templates(names).values() for it in group]:
            unregister = get_agent_manager(hass).register_trigger(
                [_spelled_out(sentence, names) for sentence in sentences],
                partial(_async_answer, hass, names),
            )

    # Changes come in bursts, such as when a bridge is added.
    debouncer = Debouncer(hass, LOGGER, cooldown=SETTLE_S, immediate=False, function=update)

    @callback
    def schedule(*_: object) -> None:
        debouncer.async_schedule_call()

    @callback
    def on_entry_change(_change: object, entry: ConfigEntry) -> None:
        if entry.domain != DOMAIN:
            return
        if entry.state is ConfigEntryState.LOADED and hass.state is CoreState.running:
            update()  # A bridge that has just been added can be spoken to at once.
        else:
            schedule()

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, schedule)
    hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, schedule)
    hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, schedule)
    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_entry_change)
    update()
