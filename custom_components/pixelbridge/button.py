"""A button that blinks a light, to tell which one it is."""

from dataclasses import replace

from homeassistant.components.button import ButtonDeviceClass, ButtonEntity, ButtonEntityDescription
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelbridgeConfigEntry
from .entity import LightStateEntity, async_follow_info

PARALLEL_UPDATES = 0

IDENTIFY_STRIP = ButtonEntityDescription(
    key="identify",
    device_class=ButtonDeviceClass.IDENTIFY,
    entity_category=EntityCategory.DIAGNOSTIC,
)
IDENTIFY_SEGMENT = replace(IDENTIFY_STRIP, entity_registry_enabled_default=False)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelbridgeConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    coordinator = entry.runtime_data
    async_follow_info(
        coordinator,
        Platform.BUTTON,
        async_add_entities,
        lambda info: (
            Identify(coordinator, light, IDENTIFY_STRIP if light.is_strip else IDENTIFY_SEGMENT)
            for light in info.lights.values()
        ),
    )


class Identify(LightStateEntity, ButtonEntity):
    async def async_press(self) -> None:
        await self.coordinator.async_request("light/identify", {"light": self.light_id})
