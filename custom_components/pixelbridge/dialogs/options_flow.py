"""The Configure dialog. It keeps nothing itself: the bridge stores segments and settings."""

from collections.abc import Callable, Mapping
from typing import Any

import probatio as pb
from homeassistant.config_entries import ConfigEntryState, ConfigFlowResult, OptionsFlow
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.exceptions import HomeAssistantError

from ..client.models import Info, LightInfo
from ..coordinator import Coordinator
from ..errors import RefusedError
from . import forms
from .markdown import escaped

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
    def _light(self) -> LightInfo:
        if (light := self._info.lights.get(self._light_id)) is None:
            raise AbortFlow("gone")
        return light

    @property
    def _editable(self) -> list[LightInfo]:
        return [light for light in self._info.lights.values() if light.editable]

    async def async_step_init(self, user_input: Answers = None) -> ConfigFlowResult:
        if not self._coordinator.online:
            return self.async_abort(reason="offline")
        changes = ["pick_segment", "delete_segment"] if self._editable else []
        return self.async_show_menu(
            step_id="init", menu_options=["add_segment", *changes, "pick_light"]
        )

    async def async_step_add_segment(self, user_input: Answers = None) -> ConfigFlowResult:
        return await self._async_form(
            "add_segment",
            forms.segment_form(self._info),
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
            forms.segment_form(self._info),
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
            picker = forms.light_picker(self._info.lights.values())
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
        errors, reason = {}, ""
        if answers is not None:
            coordinator, payload = self._coordinator, payload_of(answers)
            try:
                await coordinator.async_request(request, payload)
            except RefusedError as error:
                known = error.code in ("overlap", "out_of_range")
                errors, reason = {"base": error.code if known else "refused"}, error.reason
            except HomeAssistantError as error:
                errors, reason = {"base": "failed"}, str(error)
            else:
                return self.async_create_entry(data={})
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, answers or at_first),
            errors=errors,
            description_placeholders={"reason": reason, "layout": _layout(self._info)},
        )


def _layout(info: Info) -> str:
    """A Markdown list of the pixels that each strip has, and those that are taken."""
    taken: dict[str, list[tuple[int, int, str]]] = {strip.id: [] for strip in info.strips}
    for light in info.lights.values():
        for part in () if light.is_strip else light.raw["ranges"]:
            last = part["start"] + part["length"] - 1
            taken.setdefault(part["strip"], []).append((part["start"], last, escaped(light.name)))
    return "\n".join(
        f"- **{escaped(strip.name)}** 0–{strip.pixels - 1}"
        + "".join(f" · {name} {first}–{last}" for first, last, name in sorted(taken[strip.id]))
        for strip in info.strips
    )
