"""A light for each strip and segment."""

from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_FLASH,
    ATTR_RGB_COLOR,
    ATTR_RGBW_COLOR,
    ATTR_TRANSITION,
    EFFECT_OFF,
    LightEntity,
    LightEntityDescription,
)
from homeassistant.components.light.const import ColorMode, LightEntityFeature
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.event import async_track_device_registry_updated_event

from .client.commands import is_mixed, made_visible
from .client.models import Rgbw
from .coordinator import PixelbridgeConfigEntry, Signal
from .entity import LightStateEntity, async_follow_info
from .voice.aliases import async_keep_alias

PARALLEL_UPDATES = 0

LIGHT = LightEntityDescription(key="light", translation_key="light", name=None)

_COMMAND_KEYS = {
    ATTR_BRIGHTNESS: "brightness",
    ATTR_RGB_COLOR: "color",
    ATTR_RGBW_COLOR: "color",
    ATTR_COLOR_TEMP_KELVIN: "color_temp",
    ATTR_EFFECT: "effect",
    ATTR_TRANSITION: "transition",
    ATTR_FLASH: "flash",
}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelbridgeConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    coordinator = entry.runtime_data
    async_follow_info(
        coordinator,
        Platform.LIGHT,
        async_add_entities,
        lambda info: (Light(coordinator, light, LIGHT) for light in info.lights.values()),
    )


class Light(LightStateEntity, LightEntity):
    """Reports its colour even during an effect, since a scene restores only what is reported."""

    _attr_supported_features = (
        LightEntityFeature.EFFECT | LightEntityFeature.FLASH | LightEntityFeature.TRANSITION
    )
    signals = (Signal.CHOICES,)

    @property
    def object_name(self) -> str:
        return self.light.name

    async def async_added_to_hass(self) -> None:
        await super().async_added_to_hass()
        if self.strip_id is None or self.device_entry is None:
            return
        device_id = self.device_entry.id

        @callback
        def follow_name(_event: object = None) -> None:
            if device := dr.async_get(self.hass).async_get(device_id):
                async_keep_alias(self.hass, self.entity_id, device.name_by_user or self.light.name)

        follow_name()
        self.async_on_remove(
            async_track_device_registry_updated_event(self.hass, device_id, follow_name)
        )

    @property
    def _full_color_mode(self) -> ColorMode:
        return ColorMode.RGBW if self.light.white else ColorMode.RGB

    @property
    def _effect_color(self) -> Rgbw | None:
        """The first of the effect's own colours, which shows in place of the light's."""
        state = self.light_state
        if state.colors and self.coordinator.info.takes_colors(state.effect):
            return *state.colors[0], 0
        return None

    @property
    def supported_color_modes(self) -> set[ColorMode]:
        return {self._full_color_mode, ColorMode.COLOR_TEMP}

    @property
    def min_color_temp_kelvin(self) -> int:
        return self.coordinator.info.min_kelvin

    @property
    def max_color_temp_kelvin(self) -> int:
        return self.coordinator.info.max_kelvin

    @property
    def effect_list(self) -> list[str]:
        light = self.light
        return [EFFECT_OFF, *(light.favourites or self.coordinator.info.effects_for(light))]

    @property
    def is_on(self) -> bool:
        return self.light_state.on

    @property
    def brightness(self) -> int:
        return self.light_state.brightness

    @property
    def effect(self) -> str:
        return self.light_state.effect

    @property
    def color_mode(self) -> ColorMode:
        state = self.light_state
        if state.color_temp_kelvin is not None and self._effect_color is None:
            return ColorMode.COLOR_TEMP
        if is_mixed(state.effect) and not any(state.color):
            return ColorMode.BRIGHTNESS  # Only segments are lit, and black would be a poor icon.
        return self._full_color_mode

    @property
    def color_temp_kelvin(self) -> int | None:
        return self.light_state.color_temp_kelvin

    @property
    def rgbw_color(self) -> Rgbw:
        return self._effect_color or self.light_state.color

    @property
    def rgb_color(self) -> tuple[int, int, int]:
        return self.rgbw_color[:3]

    async def async_turn_on(self, **kwargs: Any) -> None:
        command = _command(kwargs)
        if "flash" not in command:
            command = made_visible(command, self.light_state, self.coordinator.info)
            command["state"] = "ON"
        await self.async_command(**command)

    async def async_turn_off(self, **kwargs: Any) -> None:
        command = _command(kwargs)
        if "flash" not in command:
            command["state"] = "OFF"
        await self.async_command(**command)


def _command(arguments: dict[str, Any]) -> dict[str, Any]:
    return {key: arguments[name] for name, key in _COMMAND_KEYS.items() if name in arguments}
