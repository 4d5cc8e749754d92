"""The actions. The bridge has the last word on every value, and explains a refusal."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.service import async_register_admin_service, verify_domain_control

from ..const import DOMAIN
from . import (
    album,
    layers,
    lights,
    loans,
    looks,
    maps,
    overlays,
    palettes,
    pictures,
    segments,
    values,
)
from .choices import async_offer_choices


@callback
def async_register_actions(hass: HomeAssistant) -> None:
    modules = (
        lights,
        layers,
        overlays,
        looks,
        palettes,
        pictures,
        values,
        segments,
        maps,
        loans,
        album,
    )
    for action in (action for module in modules for action in module.ACTIONS):
        if action.admin_only:
            async_register_admin_service(
                hass, DOMAIN, action.name, action.handler, action.schema, action.response
            )
        else:
            handler = verify_domain_control(DOMAIN)(action.handler)
            hass.services.async_register(
                DOMAIN, action.name, handler, action.schema, action.response
            )
    hass.async_create_task(async_offer_choices(hass), "offer the actions' choices")
