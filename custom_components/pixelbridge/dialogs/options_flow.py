"""The Configure dialog. The bridge stores segments and settings; the entry, the album's player."""

from collections.abc import Callable, Mapping
from typing import Any

import probatio as pb
from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult, OptionsFlow
from homeassistant.const import Platform
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.selector import EntitySelector, EntitySelectorConfig

from ..client.models import Info, LightInfo
from ..const import CONF_ALBUM_PLAYER
from ..coordinator import Coordinator
from ..upkeep.names import async_with_shown_names
from . import forms
from .no_strips import next_step

Answers = dict[str, Any] | None


class PixelbridgeOptionsFlow(OptionsFlow):
    _light_id: str

    @property
    def _coordinator(self) -> Coordinator:
        if self.config_entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("offline")
        coordinator: Coordinator = self.config_entry.runtime_data
        return coordinator

    @property
    def _info(self) -> Info:
        return self._coordinator.info

    @property
    def _shown(self) -> Info:
        """For lists to choose from, which name the lights as the rest of Home Assistant does."""
        if not self._info.strips:
            raise AbortFlow(*next_step(self._coordinator.bridge_id, self._info))
        return async_with_shown_names(self._coordinator)

    @property
    def _light(self) -> LightInfo:
        if (light := self._info.lights.get(self._light_id)) is None:
            raise AbortFlow("gone")
        return light

    @property
    def _editable(self) -> list[LightInfo]:
        return [light for light in self._shown.lights.values() if light.editable]

    async def async_step_init(self, user_input: Answers = None) -> ConfigFlowResult:
        if not self._coordinator.online:
            return self.async_abort(reason="offline")
        changes = ["pick_segment", "delete_segment"] if self._editable else []
        album = ["album"] if self._info.has_album else []
        return self.async_show_menu(
            step_id="init", menu_options=["add_segment", *changes, "pick_light", *album]
        )

    async def async_step_album(self, user_input: Answers = None) -> ConfigFlowResult:
        if user_input is not None:
            return self.async_create_entry(data=user_input)
        player = EntitySelector(EntitySelectorConfig(domain=Platform.MEDIA_PLAYER))
        schema = pb.Schema({pb.Optional(CONF_ALBUM_PLAYER): player})
        return self.async_show_form(
            step_id="album",
            data_schema=self.add_suggested_values_to_schema(schema, self.config_entry.options),
        )

    async def async_step_add_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        return await self._async_form(
            "add_segment",
            forms.segment_form(self._shown),
            user_input,
            "segment/create",
            lambda answers: forms.segment_request(answers, None),
        )

    async def async_step_pick_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        if user_input is None:
            picker = forms.light_picker(self._editable)
            return self.async_show_form(step_id="pick_segment", data_schema=picker, last_step=False)
        self._light_id = user_input["light"]
        return await self.async_step_edit_segment()

    async def async_step_edit_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        return await self._async_form(
            "edit_segment",
            forms.segment_form(self._shown),
            user_input,
            "segment/update",
            lambda answers: forms.segment_request(answers, self._light),
            forms.segment_answers(self._light),
        )

    async def async_step_delete_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        return await self._async_form(
            "delete_segment",
            forms.light_picker(self._editable),
            user_input,
            "segment/delete",
            lambda answers: {"id": answers["light"]},
        )

    async def async_step_pick_light(self, user_input: Answers = None) -> ConfigFlowResult:
        if user_input is None:
            picker = forms.light_picker(self._shown.lights.values())
            return self.async_show_form(step_id="pick_light", data_schema=picker, last_step=False)
        self._light_id = user_input["light"]
        return await self.async_step_settings()

    async def async_step_settings(self, user_input: Answers = None) -> ConfigFlowResult:
        return await self._async_form(
            "settings",
            forms.settings_form(self._info, self._light),
            user_input,
            "light/configure",
            lambda answers: forms.settings_request(answers, self._info, self._light),
            forms.settings_answers(self._info, self._light),
        )

    async def _async_form(
        self,
        step_id: str,
        schema: pb.Schema,
        answers: Answers,
        request: str,
        payload_of: Callable[[Mapping[str, Any]], Mapping[str, Any]],
        at_first: Answers = None,
    ) -> ConfigFlowResult:
        """Show a form until the bridge accepts it, with the bridge's reason for each refusal."""
        errors: dict[str, str] = {}
        reason = ""
        if answers is not None:
            coordinator, payload = self._coordinator, payload_of(answers)
            try:
                await coordinator.async_request(request, payload)
            except HomeAssistantError as error:
                errors, reason = await forms.async_errors_of(self.hass, error)
            else:
                return self.async_create_entry(data=self.config_entry.options)
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, answers or at_first),
            errors=errors,
            description_placeholders={"reason": reason, "layout": forms.layout_text(self._shown)},
        )
