"""Standard MQTT discovery, for Home Assistant without the integration, openHAB and Domoticz."""

from pixelbridge import __version__
from pixelbridge.api.commands import NO_EFFECT
from pixelbridge.api.describe import favourites
from pixelbridge.api.payloads import Json
from pixelbridge.common.limits import MAX_KELVIN, MIN_KELVIN
from pixelbridge.control.engine import Engine
from pixelbridge.lights.layout import Light
from pixelbridge.mqtt.topics import Topics


def discovery_payload(engine: Engine, light: Light, topics: Topics) -> Json:
    config = engine.config
    effects = favourites(engine, light) or [
        name
        for name, effect in engine.catalog.effects.items()
        if light.height > 1 or not effect.matrix
    ]
    unique_id = f"pixelbridge:{config.id}:{light.id}"
    return {
        "schema": "json",
        "name": None,  # the device's, so that the entity is named as the config names the light
        "unique_id": unique_id,
        "command_topic": topics.own(f"light/{light.id}/set"),
        "state_topic": topics.state(light.id),
        "availability_topic": topics.own("status"),
        "brightness": True,
        "supported_color_modes": ["rgbw" if light.white else "rgb", "color_temp"],
        "color_temp_kelvin": True,
        "min_kelvin": MIN_KELVIN,
        "max_kelvin": MAX_KELVIN,
        "effect": True,
        "effect_list": [NO_EFFECT, *effects],
        "device": {
            "identifiers": [unique_id],
            "name": light.config.name,
            "manufacturer": "Pixelbridge",
            "sw_version": __version__,
        },
        "origin": {"name": "Pixelbridge", "sw_version": __version__},
    }
