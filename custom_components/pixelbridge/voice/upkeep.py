"""Keeps our voice names and sentences in step with the names, areas and exposure in the house."""

from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.components.homeassistant.exposed_entities import async_listen_entity_updates
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry, ConfigEntryState
from homeassistant.const import ATTR_FRIENDLY_NAME, EVENT_CORE_CONFIG_UPDATE, EVENT_STATE_CHANGED
from homeassistant.core import CoreState, Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.importlib import async_import_module
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup
from homeassistant.util.hass_dict import HassKey

from ..client.quiet import async_until_complete
from ..const import DOMAIN, LOGGER
from ..upkeep.bridges import async_follow_bridges
from .aliases import async_sync_aliases
from .house_names import HouseNames, async_house_names

SETTLE_S = 0.1

_NAMES = {"name", "name_by_user", "original_name"}
_NO_SENTENCES = (
    "Pixelbridge's own sentences for Assist are off, as this Home Assistant has changed how they "
    "are added. All else works. Look for an update of Pixelbridge. The error: %r"
)


class Voice:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._own_changes: list[object] = []
        self._debouncer = Debouncer(
            hass, LOGGER, cooldown=SETTLE_S, immediate=False, function=self.async_update
        )
        self.update_sentences: Callable[[HouseNames], None] | None = None

    @callback
    def async_listen(self) -> None:
        hass, bus = self._hass, self._hass.bus
        bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._on_registry_change)
        bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._on_registry_change)
        bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, self._schedule)
        bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, self._schedule)
        bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._schedule)
        bus.async_listen(EVENT_STATE_CHANGED, self._schedule, _changes_a_name)
        async_listen_entity_updates(hass, "conversation", self._schedule)
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._on_entry_change)
        async_follow_bridges(hass, self._schedule)
        async_at_started(hass, self._schedule)

    @callback
    def async_update(self) -> None:
        if self._hass.state is not CoreState.running:
            return  # Some of the house's names are still to come.
        house = async_house_names(self._hass)
        async_sync_aliases(self._hass, house)
        try:
            if self.update_sentences:
                self.update_sentences(house)
        except Exception as error:
            LOGGER.warning(_NO_SENTENCES, error)
            self.update_sentences = None

    @callback
    def _schedule(self, *_: object) -> None:
        self._debouncer.async_schedule_call()

    @callback
    def _on_registry_change(self, event: Event[Any]) -> None:
        """A new segment or look, or a new name for one, can be spoken at once."""
        if not self._is_new_name_of_ours(event.data):
            self._schedule()
            return
        self._own_changes.append(event)
        if len(self._own_changes) == 1:
            self._hass.async_create_task(self._async_update_soon(), "update voice names")

    def _is_new_name_of_ours(self, data: Mapping[str, Any]) -> bool:
        if data["action"] != "create" and _NAMES.isdisjoint(data.get("changes", ())):
            return False
        if entity := er.async_get(self._hass).async_get(data.get("entity_id", "")):
            return entity.platform == DOMAIN and entity.domain in ("light", "scene")
        device = dr.async_get(self._hass).async_get(data.get("device_id", ""))
        return device is not None and any(it[0] == DOMAIN for it in device.identifiers)

    async def _async_update_soon(self) -> None:
        await async_until_complete(self._own_changes)
        self._own_changes.clear()
        self.async_update()

    @callback
    def _on_entry_change(self, _change: object, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN and entry.state is ConfigEntryState.LOADED:
            self.async_update()


VOICE: HassKey[Voice] = HassKey(f"{DOMAIN}_voice")


@callback
def async_set_up_voice(hass: HomeAssistant) -> None:
    hass.data[VOICE] = Voice(hass)
    hass.data[VOICE].async_listen()
    async_when_setup(hass, "conversation", _async_add_sentences)


async def _async_add_sentences(hass: HomeAssistant, component: str) -> None:
    """They stand on a hook that is internal to `conversation`, and may move at any time."""
    try:
        sentences = await async_import_module(hass, f"{__package__}.sentences")
        await sentences.async_register_sentences(hass, component)
    except Exception as error:
        LOGGER.warning(_NO_SENTENCES, error)


@callback
def _changes_a_name(data: EventStateChangedData) -> bool:
    old, new = data["old_state"], data["new_state"]
    return not (old and new) or (
        old.attributes.get(ATTR_FRIENDLY_NAME) != new.attributes.get(ATTR_FRIENDLY_NAME)
    )
