"""Whether a light's effect runs in reverse, and whether it shows streams."""

from collections.abc import Iterator
from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client.models import Info
from .coordinator import PixelbridgeConfigEntry
from .entity import BridgeEntity, LightStateEntity, async_follow_info

PARALLEL_UPDATES = 0

REVERSE = SwitchEntityDescription(
    key="reverse", translation_key="reverse", entity_category=EntityCategory.CONFIG
)
ACCEPT_STREAMS = SwitchEntityDescription(
    key="accept_streams", translation_key="accept_streams", entity_category=EntityCategory.CONFIG
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelbridgeConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    coordinator = entry.runtime_data

    def entities(info: Info) -> Iterator[BridgeEntity]:
        for light in info.lights.values():
            yield Reverse(coordinator, light, REVERSE)
            if light.streams:
                yield AcceptStreams(coordinator, light, ACCEPT_STREAMS)

    async_follow_info(coordinator, Platform.SWITCH, async_add_entities, entities)


class Reverse(LightStateEntity, SwitchEntity):
    @property
    def is_on(self) -> bool | None:
        return self.light_state.reverse

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_command(reverse=True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_command(reverse=False)


class AcceptStreams(LightStateEntity, SwitchEntity):
    @property
    def is_on(self) -> bool:
        return self.light.accept_streams

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self._async_accept(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self._async_accept(False)

    async def _async_accept(self, accept: bool) -> None:
        await self.coordinator.async_request(
            "light/configure", {"light": self.light_id, "accept_streams": accept}
        )
