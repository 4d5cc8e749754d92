"""Each light's palette, transition styles and use of the music, and the bridge's playlist."""

from collections.abc import Iterator

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .client.models import DEFAULT_PALETTE, Feature, Info
from .const import MUSIC
from .coordinator import PixelbridgeConfigEntry, Signal
from .entity import BridgeEntity, LightStateEntity, async_follow_info

PARALLEL_UPDATES = 0

PALETTE = SelectEntityDescription(
    key="palette", translation_key="palette", entity_category=EntityCategory.CONFIG
)
FOLLOW_MUSIC = SelectEntityDescription(
    key="music", translation_key="music", entity_category=EntityCategory.CONFIG, options=[*MUSIC]
)
STYLE = SelectEntityDescription(
    key="transition_style",
    translation_key="transition_style",
    entity_category=EntityCategory.CONFIG,
)
STYLE_OFF = SelectEntityDescription(
    key="transition_style_off",
    translation_key="transition_style_off",
    entity_category=EntityCategory.CONFIG,
)
PLAYLIST = SelectEntityDescription(key="playlist", translation_key="playlist")

STOPPED = "stopped"
SAME_AS_ON = "same"


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelbridgeConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    coordinator = entry.runtime_data

    def entities(info: Info) -> Iterator[BridgeEntity]:
        yield from (Palette(coordinator, light, PALETTE) for light in info.lights.values())
        if info.has_audio:
            yield from (FollowMusic(coordinator, it, FOLLOW_MUSIC) for it in info.lights.values())
        if Feature.TRANSITION_STYLES in info.features:
            for row in STYLE, STYLE_OFF:
                yield from (TransitionStyle(coordinator, it, row) for it in info.lights.values())
        if info.playlists:
            yield Playlist(coordinator, PLAYLIST)

    async_follow_info(coordinator, Platform.SELECT, async_add_entities, entities)


class Palette(LightStateEntity, SelectEntity):
    signals = (Signal.CHOICES,)

    @property
    def options(self) -> list[str]:
        return list(dict.fromkeys((DEFAULT_PALETTE, *self.coordinator.info.palettes)))

    @property
    def current_option(self) -> str | None:
        return self.light_state.palette

    async def async_select_option(self, option: str) -> None:
        await self.async_command(palette=option)


class FollowMusic(LightStateEntity, SelectEntity):
    @property
    def entity_registry_enabled_default(self) -> bool:
        return self.light.is_strip

    @property
    def current_option(self) -> str | None:
        return self.light_state.music

    async def async_select_option(self, option: str) -> None:
        await self.async_command(music=option)


class TransitionStyle(LightStateEntity, SelectEntity):
    """The description's key is the setting's."""

    @property
    def entity_registry_enabled_default(self) -> bool:
        return self.light.is_strip

    @property
    def options(self) -> list[str]:
        styles = self.coordinator.info.transition_styles
        return [SAME_AS_ON, *styles] if self.entity_description is STYLE_OFF else [*styles]

    @property
    def current_option(self) -> str:
        return self.light.transitions[self.entity_description.key] or SAME_AS_ON

    async def async_select_option(self, option: str) -> None:
        style = None if option == SAME_AS_ON else option
        await self.async_configure(**{self.entity_description.key: style})


class Playlist(BridgeEntity, SelectEntity):
    """Playlists on separate lights can run at once. This shows the first light's."""

    signals = (Signal.INFO, Signal.PLAYLIST)

    @property
    def options(self) -> list[str]:
        return [STOPPED, *self.coordinator.info.playlists.values()]

    @property
    def current_option(self) -> str:
        info = self.coordinator.info
        for light_id in info.lights:
            if (state := self.coordinator.states.get(light_id)) and state.playlist:
                return info.playlists.get(state.playlist, state.playlist)
        return STOPPED

    async def async_select_option(self, option: str) -> None:
        await self.coordinator.batcher.async_await_scene()
        if option == STOPPED:
            await self.coordinator.async_request("playlist/stop")
        else:
            await self.coordinator.async_request("playlist/start", {"playlist": option})
