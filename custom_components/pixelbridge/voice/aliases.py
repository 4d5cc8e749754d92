"""Voice names that take nothing from the rest of the house.

To an assistant, a segment with no area of its own is "Counter Sink", and a look is "Kitchen Movie".
People say "Sink" and "Movie", so those become aliases, for as long as they mean nothing else. Where
even the full name means something else, as for a strip called TV, it becomes "TV strip".

An entity's options record what we did, so that what the user wrote or removed stays so:
`alias` is the name that we last wanted, `alias_state` is `added` (also when absent, as release
0.1.0 left it), `withheld` or `users`, and `stand_in` is what replaces the full name.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..targets import async_our_entities
from .house_names import HouseNames, spoken
from .languages import ENGLISH, language_of


@callback
def async_sync_aliases(hass: HomeAssistant, house: HouseNames) -> None:
    entries = {
        domain: async_our_entities(hass, domain) for domain in (Platform.LIGHT, Platform.SCENE)
    }
    for found in entries.values():
        for entry in found.values():
            _keep_stand_in(hass, entry, house)
    holders: defaultdict[str, set[str]] = defaultdict(set)
    for entity_id in (it for found in entries.values() for it in found):
        for firm in _firm_names(hass, entity_id):
            holders[spoken(firm)].add(entity_id)
    # A look yields to a segment. Between two segments of one name, the speaker's room decides.
    for found in entries.values():
        names = {key: name for key, entry in found.items() if (name := _short_name(hass, entry))}
        for entity_id, short in names.items():
            is_free = holders[spoken(short)] <= {entity_id} and not house.has_meaning(short)
            async_keep_alias(hass, entity_id, short, is_free=is_free)
        for entity_id, short in names.items():
            holders[spoken(short)].add(entity_id)


@callback
def async_keep_alias(
    hass: HomeAssistant, entity_id: str, name: str, *, is_free: bool = True
) -> None:
    """Has the alias follow renames and clashes, for as long as the user leaves it to us."""
    if (entry := er.async_get(hass).async_get(entity_id)) is None:
        return
    options, aliases = _options(entry), list(entry.aliases)
    ours = options.get("alias", "")
    state = options.get("alias_state", "added") if ours else "withheld"
    if state == "added" and ours not in aliases:
        state = "users"
    elif state == "added":
        place = aliases.index(ours)
        del aliases[place]
        if is_free and name not in aliases:
            aliases.insert(place, name)
        else:
            state = "withheld"
    elif state == "withheld" and is_free and name not in aliases:
        # Google and Alexa show the first alias.
        state, aliases = "added", [name, *aliases]
    _update(hass, entry, aliases, options | {"alias": name, "alias_state": state})


def _keep_stand_in(hass: HomeAssistant, entry: er.RegistryEntry, house: HouseNames) -> None:
    options, aliases = _options(entry), list(entry.aliases)
    full = er.async_get_full_entity_name(hass, entry)
    is_taken = house.has_meaning(full) and not _is_named_by_user(hass, entry)
    wanted = language_of(hass.config.language).stand_ins[entry.domain].format(name=full)
    if (old := options.get("stand_in")) is not None:
        if old == ENGLISH.stand_ins[entry.domain].format(name=full):
            wanted = old  # People are used to it.
        if old not in aliases or er.COMPUTED_NAME in aliases:
            return  # The user has had a say.
        aliases[aliases.index(old)] = er.COMPUTED_NAME
        del options["stand_in"]
    if is_taken and er.COMPUTED_NAME in aliases and wanted not in aliases:
        aliases[aliases.index(er.COMPUTED_NAME)] = options["stand_in"] = wanted
    _update(hass, entry, aliases, options)


def _firm_names(hass: HomeAssistant, entity_id: str) -> Iterator[str]:
    """All but the short name that we gave it."""
    entry = er.async_get(hass).entities[entity_id]
    options = _options(entry)
    ours = options.get("alias") if options.get("alias_state", "added") == "added" else None
    for alias in entry.aliases:
        if alias != ours:
            yield alias if isinstance(alias, str) else er.async_get_full_entity_name(hass, entry)


def _short_name(hass: HomeAssistant, entry: er.RegistryEntry) -> str | None:
    """None for a strip whose full name is short."""
    if entry.name and entry.name != er.async_get_full_entity_name(hass, entry):
        return entry.name
    if entry.domain == Platform.SCENE:
        return entry.original_name
    device = dr.async_get(hass).async_get(entry.device_id or "")
    return device.name_by_user or device.name if isinstance(device, dr.ChildDeviceEntry) else None


def _is_named_by_user(hass: HomeAssistant, entry: er.RegistryEntry) -> bool:
    device = dr.async_get(hass).async_get(entry.device_id or "")
    return bool(entry.name or (entry.domain == Platform.LIGHT and device and device.name_by_user))


def _options(entry: er.RegistryEntry) -> dict[str, Any]:
    return dict(entry.options.get(DOMAIN, {}))


def _update(
    hass: HomeAssistant,
    entry: er.RegistryEntry,
    aliases: list[er.AliasEntry],
    options: dict[str, Any],
) -> None:
    entities = er.async_get(hass)
    if options != _options(entry):
        entities.async_update_entity_options(entry.entity_id, DOMAIN, options or None)
    if aliases != list(entry.aliases):
        entities.async_update_entity(entry.entity_id, aliases=aliases)
