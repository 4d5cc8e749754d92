"""Pixelbridge: LED strips on a Raspberry Pi, reached through Home Assistant's MQTT connection."""

from functools import partial

from homeassistant.components import mqtt
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryNotReady, HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

from . import errors
from ._moved import keep_old_names
from .actions import async_register_actions
from .card import async_register_card
from .client import retained
from .const import CONF_BRIDGE_ID, DOMAIN, LOGGER
from .coordinator import Coordinator, PixelbridgeConfigEntry, Signal
from .house.calls import async_watch_calls
from .house.scenes import async_watch_scenes
from .loans.lender import LENDER, Lender
from .music.album import AlbumFollower
from .music.repair import AudioRepair
from .signs.values import VALUES, Values
from .targets import async_coordinator
from .upkeep import issues, registry
from .upkeep.blueprint_folder import async_offer_blueprints
from .upkeep.standard_discovery import async_take_over
from .voice.upkeep import async_set_up_voice

keep_old_names(__name__)

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.LIGHT,
    Platform.NUMBER,
    Platform.SCENE,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.TEXT,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    lender = hass.data[LENDER] = Lender(hass)
    await lender.async_load()
    values = hass.data[VALUES] = Values(hass)
    await values.async_load()
    async_register_actions(hass)
    await async_register_card(hass)
    async_watch_calls(hass)
    await async_watch_scenes(hass)
    async_set_up_voice(hass)
    async_at_started(hass, async_offer_blueprints)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: PixelbridgeConfigEntry) -> bool:
    if not await mqtt.async_wait_for_mqtt_client(hass):
        raise ConfigEntryNotReady(translation_domain=DOMAIN, translation_key="mqtt_required")
    coordinator = entry.runtime_data = Coordinator(hass, entry)
    await coordinator.async_start()
    await async_take_over(coordinator)

    # Listeners run in order, so a device is there before its entities are added.
    sync_devices = partial(registry.async_sync_devices, coordinator)
    sync_devices()
    entry.async_on_unload(coordinator.async_listen(Signal.INFO, sync_devices))
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    AudioRepair(coordinator).async_start()
    AlbumFollower(coordinator).async_start()
    hass.data[LENDER].async_watch(coordinator)
    hass.data[VALUES].async_watch(coordinator)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: PixelbridgeConfigEntry) -> bool:
    # Deleting an issue forgets that the user ignored it, so a mere reload keeps them.
    if entry.disabled_by:
        issues.async_update(hass, entry)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: PixelbridgeConfigEntry) -> None:
    issues.async_update(hass, entry)
    if lender := hass.data.get(LENDER):
        await lender.async_forget(entry.entry_id)
    if values := hass.data.get(VALUES):
        await values.async_forget_bridge(entry.entry_id)
    bridge_id = entry.data[CONF_BRIDGE_ID]
    try:
        await retained.async_release(hass, bridge_id)
    except HomeAssistantError as error:
        LOGGER.warning("The broker still holds the topics of %s: %s", bridge_id, error)


async def async_remove_config_entry_device(
    hass: HomeAssistant, entry: PixelbridgeConfigEntry, device: dr.AnyDeviceEntry
) -> bool:
    """Delete a light that was made at run time. Any other would come back, so say what to do."""
    light_id = registry.light_id_of(registry.path_of(device))
    if not light_id:
        raise errors.mistake("delete_entry_instead")
    coordinator = async_coordinator(hass, entry.entry_id)
    light = coordinator.info.lights[light_id]
    if not light.is_runtime:
        raise errors.mistake("belongs_to_config", name=light.name)
    kind = "strip" if light.is_strip else "segment"
    await coordinator.async_request(f"{kind}/delete", {"id": light_id})
    return True
