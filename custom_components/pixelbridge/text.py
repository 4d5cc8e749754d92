"""The text that a matrix's effects show."""

from homeassistant.components.text import TextEntity, TextEntityDescription
from homeassistant.const import MAX_LENGTH_STATE_STATE, EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelbridgeConfigEntry
from .entity import LightStateEntity, async_follow_info

PARALLEL_UPDATES = 0

TEXT = TextEntityDescription(
    key="text", translation_key="text", entity_category=EntityCategory.CONFIG
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelbridgeConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    coordinator = entry.runtime_data
    async_follow_info(
        coordinator,
        Platform.TEXT,
        async_add_entities,
        lambda info: (
            Text(coordinator, light, TEXT) for light in info.lights.values() if light.height > 1
        ),
    )


class Text(LightStateEntity, TextEntity):
    @property
    def native_value(self) -> str | None:
        text = self.light_state.text
        return text and text[:MAX_LENGTH_STATE_STATE]

    async def async_set_value(self, value: str) -> None:
        await self.async_command(text=value)
