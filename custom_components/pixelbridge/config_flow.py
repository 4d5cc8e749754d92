"""Adding a bridge, found over MQTT or named by hand, and following one whose id has changed."""

from typing import Any

import probatio as pb
from homeassistant.components import mqtt
from homeassistant.config_entries import (
    SOURCE_MQTT,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.selector import SelectSelector, SelectSelectorConfig, TextSelector
from homeassistant.helpers.service_info.mqtt import MqttServiceInfo

from .client import payloads, retained
from .client.models import Info
from .const import CONF_BRIDGE_ID, DOMAIN
from .dialogs.markdown import escaped
from .dialogs.no_strips import next_step
from .dialogs.options_flow import PixelbridgeOptionsFlow
from .upkeep import registry


class PixelbridgeConfigFlow(ConfigFlow, domain=DOMAIN):
    """The entry's unique id is the bridge's id."""

    _bridge_id: str
    _info: Info

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> PixelbridgeOptionsFlow:
        return PixelbridgeOptionsFlow()

    async def async_step_mqtt(self, discovery_info: MqttServiceInfo) -> ConfigFlowResult:
        self._bridge_id = discovery_info.topic.split("/")[1]
        if not discovery_info.payload:
            self._withdraw_discovery()
            return self.async_abort(reason="invalid_discovery_info")
        if not payloads.is_id(self._bridge_id):
            return self.async_abort(reason="invalid_discovery_info")
        await self.async_set_unique_id(self._bridge_id)
        self._abort_if_unique_id_configured()
        try:
            self._info = payloads.parse_info(discovery_info.payload)
        except payloads.ProtocolError:
            return self.async_abort(reason="wrong_protocol")
        except payloads.PayloadError:
            return self.async_abort(reason="invalid_discovery_info")
        self.context["title_placeholders"] = {"name": self._info.name}
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        if user_input is not None:
            return self._create()
        self._set_confirm_only()
        return self.async_show_form(
            step_id="confirm",
            description_placeholders={
                "name": escaped(self._info.name),
                "lights": str(len(self._info.lights)),
            },
        )

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        await self._async_require_mqtt()
        error = None
        if user_input is not None:
            self._bridge_id = user_input[CONF_BRIDGE_ID].strip()
            await self.async_set_unique_id(self._bridge_id, raise_on_progress=False)
            self._abort_if_unique_id_configured()
            if not (error := await self._async_probe()):
                return self._create()
        return self._ask_for_id("user", user_input, error)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        await self._async_require_mqtt()
        entry = self._get_reconfigure_entry()
        error = None
        if user_input is not None:
            self._bridge_id = user_input[CONF_BRIDGE_ID].strip()
            if self._bridge_id != entry.unique_id:
                await self.async_set_unique_id(self._bridge_id, raise_on_progress=False)
                self._abort_if_unique_id_configured()
            if not (error := await self._async_probe()):
                return await self._async_move(entry)
        return self._ask_for_id("reconfigure", user_input or dict(entry.data), error)

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Leads on from a bridge with no strips, which may have changed since it was found."""
        entry = result["result"]
        info = entry.runtime_data.info if entry.state is ConfigEntryState.LOADED else self._info
        if not info.strips:
            result["description"], result["description_placeholders"] = next_step(
                self._bridge_id, info
            )
        return result

    async def _async_require_mqtt(self) -> None:
        if not await mqtt.async_wait_for_mqtt_client(self.hass):
            raise AbortFlow("mqtt_required")

    async def _async_probe(self) -> str | None:
        """Read the bridge's `info` from the broker. Returns the form's error, if there is one."""
        if not payloads.is_id(self._bridge_id):
            return "invalid_id"
        if not mqtt.is_connected(self.hass):
            return "no_broker"
        found = await retained.async_read(self.hass, self._bridge_id)
        try:
            self._info = payloads.parse_info(found.get("info", b""))
        except payloads.ProtocolError:
            return "wrong_protocol"
        except payloads.PayloadError:
            return "not_found"
        return None

    async def _async_move(self, entry: ConfigEntry) -> ConfigFlowResult:
        if (old_id := entry.data[CONF_BRIDGE_ID]) != self._bridge_id:
            await self.hass.config_entries.async_unload(entry.entry_id)
            registry.async_change_bridge_id(self.hass, entry, self._bridge_id)
            await retained.async_release(self.hass, old_id)
            self._withdraw_discovery()
        return self.async_update_reload_and_abort(
            entry, unique_id=self._bridge_id, data={CONF_BRIDGE_ID: self._bridge_id}
        )

    def _create(self) -> ConfigFlowResult:
        return self.async_create_entry(
            title=self._info.name, data={CONF_BRIDGE_ID: self._bridge_id}
        )

    def _discovered(self) -> dict[str, str]:
        """The flow of each bridge that waits to be added, by the bridge's id."""
        return {
            bridge_id: flow["flow_id"]
            for flow in self._async_in_progress(match_context={"source": SOURCE_MQTT})
            if (bridge_id := flow["context"].get("unique_id"))
        }

    def _withdraw_discovery(self) -> None:
        if flow_id := self._discovered().get(self._bridge_id):
            self.hass.config_entries.flow.async_abort(flow_id)

    def _ask_for_id(
        self, step_id: str, values: dict[str, Any] | None, error: str | None
    ) -> ConfigFlowResult:
        field: SelectSelector | TextSelector = TextSelector()
        if known := sorted(self._discovered()):
            field = SelectSelector(SelectSelectorConfig(options=known, custom_value=True))
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(
                pb.Schema({pb.Required(CONF_BRIDGE_ID): field}), values
            ),
            errors={CONF_BRIDGE_ID: error} if error else None,
        )
