"""The speed and intensity of each light's effect."""

from collections.abc import Callable
from dataclasses import dataclass

from homeassistant.components.number import NumberEntity, NumberEntityDescription, NumberMode
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client.models import LightState
from .coordinator import PixelbridgeConfigEntry
from .entity import LightStateEntity, async_follow_info

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class ControlDescription(NumberEntityDescription):
    """The key is the command's."""

    value: Callable[[LightState], int | None]


CONTROLS = (
    ControlDescription(key="speed", translation_key="speed", value=lambda state: state.speed),
    ControlDescription(
        key="intensity", translation_key="intensity", value=lambda state: state.intensity
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelbridgeConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    coordinator = entry.runtime_data
    async_follow_info(
        coordinator,
        Platform.NUMBER,
        async_add_entities,
        lambda info: (
            Control(coordinator, light, row) for light in info.lights.values() for row in CONTROLS
        ),
    )


class Control(LightStateEntity, NumberEntity):
    entity_description: ControlDescription
    _attr_entity_category = EntityCategory.CONFIG
    _attr_mode = NumberMode.SLIDER
    _attr_native_min_value = 0
    _attr_native_max_value = 255
    _attr_native_step = 1

    @property
    def native_value(self) -> int | None:
        return self.entity_description.value(self.light_state)

    async def async_set_native_value(self, value: float) -> None:
        await self.async_command(**{self.entity_description.key: round(value)})
