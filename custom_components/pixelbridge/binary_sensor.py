"""Whether a strip is being dimmed to keep it within its current limit."""

from homeassistant.components.binary_sensor import BinarySensorEntity, BinarySensorEntityDescription
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelbridgeConfigEntry, Signal
from .entity import LightPartEntity, async_follow_info

PARALLEL_UPDATES = 0

LIMITING = BinarySensorEntityDescription(
    key="limiting", translation_key="limiting", entity_category=EntityCategory.DIAGNOSTIC
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelbridgeConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    coordinator = entry.runtime_data
    async_follow_info(
        coordinator,
        Platform.BINARY_SENSOR,
        async_add_entities,
        lambda info: (Limiting(coordinator, strip, LIMITING) for strip in info.strips),
    )


class Limiting(LightPartEntity, BinarySensorEntity):
    signals = (Signal.TELEMETRY,)

    @property
    def is_on(self) -> bool | None:
        figures = self.coordinator.telemetry.get(self.light_id)
        return figures.limiting if figures else None
