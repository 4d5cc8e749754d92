"""Mends the findings that take a request to the bridge: a segment that is set aside or missing."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from typing import Any

import probatio as pb
from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.exceptions import HomeAssistantError

from .client.models import Finding, Info
from .const import ANSWER_TIMEOUT_S
from .coordinator import Coordinator, Signal
from .dialogs import forms
from .dialogs.markdown import escaped
from .dialogs.no_strips import next_step
from .errors import RefusedError
from .upkeep.issues import MISSING_SEGMENT, SET_ASIDE
from .upkeep.names import async_with_shown_names

Answers = dict[str, Any] | None
_RANGE_KEYS = ("strip", "start", "length")


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    assert data is not None
    return SegmentRepairFlow(data["entry_id"], data["finding_id"])


class SegmentRepairFlow(RepairsFlow):
    def __init__(self, entry_id: str, finding_id: str) -> None:
        self._entry_id = entry_id
        self._finding_id = finding_id
        self._kind, _, self._segment_id = finding_id.partition(".")
        self._copied = False

    @property
    def _coordinator(self) -> Coordinator:
        entry = self.hass.config_entries.async_get_entry(self._entry_id)
        if entry is None or entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("offline")
        coordinator: Coordinator = entry.runtime_data
        return coordinator

    @property
    def _shown(self) -> Info:
        return async_with_shown_names(self._coordinator)

    def _place_form(self, *, named: bool) -> pb.Schema:
        if not (info := self._shown).strips:
            raise AbortFlow(*next_step(self._coordinator.bridge_id, info))
        return forms.place_form(info, named=named)

    def _find(self, finding_id: str) -> Finding | None:
        return next((it for it in self._coordinator.info.findings if it.id == finding_id), None)

    def _placeholders(self) -> dict[str, str]:
        # The config may have made room meanwhile, and a segment that works must not be deleted.
        if (finding := self._find(self._finding_id)) is None:
            raise AbortFlow("gone")
        return {
            "message": escaped(finding.message),
            "layout": forms.layout_text(self._shown),
        }

    async def async_step_init(self, user_input: Answers = None) -> RepairsFlowResult:
        if not self._coordinator.online:
            return self.async_abort(reason="offline")
        if self._kind == MISSING_SEGMENT:
            if self._find(f"{SET_ASIDE}.{self._segment_id}"):
                return self.async_abort(reason="set_aside")
            return await self.async_step_create()
        # No move helps a segment whose id the config has taken.
        keep = "replace" if self._segment_id in self._coordinator.info.lights else "move"
        return self.async_show_menu(
            step_id="init",
            menu_options=[keep, "delete"] if self._coordinator.info.strips else ["delete"],
            description_placeholders=self._placeholders(),
        )

    async def async_step_move(self, user_input: Answers = None) -> RepairsFlowResult:
        form = self._place_form(named=False)
        return await self._async_form("move", form, user_input, self._async_move)

    async def async_step_replace(self, user_input: Answers = None) -> RepairsFlowResult:
        form = self._place_form(named=True)
        return await self._async_form("replace", form, user_input, self._async_replace)

    async def async_step_create(self, user_input: Answers = None) -> RepairsFlowResult:
        form = self._place_form(named=True)
        return await self._async_form("create", form, user_input, self._async_create)

    async def async_step_delete(self, user_input: Answers = None) -> RepairsFlowResult:
        return await self._async_form("delete", pb.Schema({}), user_input, self._async_delete)

    async def _async_move(self, answers: Mapping[str, Any]) -> None:
        place = {key: answers[key] for key in _RANGE_KEYS}
        rest = {"id": self._segment_id, **({"matrix": None} if answers["as_line"] else {})}
        try:
            # Asked in this way, the bridge keeps the range's direction and dead pixels.
            await self._coordinator.async_request("segment/update", rest | place)
        except RefusedError as error:
            if error.code in forms.PLACE_ERRORS:
                raise
            # It may have several ranges, which `info` does not tell of a segment that is set aside.
            await self._coordinator.async_request("segment/update", rest | {"ranges": [place]})

    async def _async_replace(self, answers: Mapping[str, Any]) -> None:
        # The new one comes first, so that a refusal loses nothing.
        if not self._copied:
            await self._coordinator.async_request("segment/create", answers)
            self._copied = True
        await self._async_delete(answers)

    async def _async_create(self, answers: Mapping[str, Any]) -> None:
        await self._coordinator.async_request("segment/create", {"id": self._segment_id, **answers})

    async def _async_delete(self, _answers: Mapping[str, Any]) -> None:
        await self._coordinator.async_request("segment/delete", {"id": self._segment_id})

    async def _async_remaining(self) -> Finding | None:
        """The finding, if it stays. The bridge may look for findings only after it has answered."""
        changed = asyncio.Event()
        stop = self._coordinator.async_listen(Signal.INFO, changed.set)
        try:
            with suppress(TimeoutError):
                async with asyncio.timeout(ANSWER_TIMEOUT_S):
                    while self._find(self._finding_id):
                        await changed.wait()
                        changed.clear()
        finally:
            stop()
        return self._find(self._finding_id)

    async def _async_form(
        self,
        step_id: str,
        schema: pb.Schema,
        answers: Answers,
        mend: Callable[[Mapping[str, Any]], Awaitable[None]],
    ) -> RepairsFlowResult:
        """Show a form until the bridge accepts it and no longer has the finding."""
        errors: dict[str, str] = {}
        placeholders, reason = self._placeholders(), ""
        if answers is not None:
            try:
                await mend(answers)
            except HomeAssistantError as error:
                errors, reason = await forms.async_errors_of(self.hass, error)
            else:
                if (finding := await self._async_remaining()) is None:
                    return self.async_create_entry(data={})
                errors, reason = {"base": "failed"}, finding.message
        at_first = forms.longest_gap(self._coordinator.info)
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, answers or at_first),
            errors=errors,
            description_placeholders=placeholders | {"reason": reason},
        )
