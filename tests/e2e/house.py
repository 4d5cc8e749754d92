"""The kitchen that the integration's end-to-end tests share, and ways to look at it."""

import json
from contextlib import contextmanager
from pathlib import Path

from tests.e2e.support import BLACK

# Twelve pixels: four of Sink, four of Hob, and four that belong to no segment.
KITCHEN = {
    "name": "Kitchen",
    "effects_dir": str(Path(__file__).with_name("still_effects")),
    "strips": [
        {
            "id": "counter",
            "name": "Counter",
            "pixels": 12,
            "dither": False,
            "segments": [
                {"id": "sink", "name": "Sink", "start": 0, "length": 4},
                {"id": "hob", "name": "Hob", "start": 4, "length": 4},
            ],
        }
    ],
}
LIGHTS = ("light.counter", "light.sink", "light.hob")


def picture(sink=BLACK, hob=BLACK, rest=BLACK):
    return [sink] * 4 + [hob] * 4 + [rest] * 4


def rises(pixels):
    """Whether these pixels show one run of the effect Ramp."""
    reds = [pixel[0] for pixel in pixels]
    return reds == sorted(set(reds)) and not any(any(pixel[1:]) for pixel in pixels)


@contextmanager
def in_one_request(bridge):
    with bridge.listen("request/#") as (client, payloads):
        yield
        client.publish(f"pixelbridge/{bridge.id}/request/telemetry/get", '{"transaction": "end"}')
        seen = list(iter(lambda: json.loads(payloads.get(timeout=30)), {"transaction": "end"}))
    assert len([request for request in seen if "lights" in request]) == 1


def entity(hass, entity_id):
    return hass.ws("config/entity_registry/get", entity_id=entity_id)


def put_in_area(hass, entity_id, name):
    """Put an entity's device in an area, which is made if need be, and return the area's id."""
    areas = [area for area in hass.ws("config/area_registry/list") if area["name"] == name]
    area_id = (areas or [hass.ws("config/area_registry/create", name=name)])[0]["area_id"]
    device_id = entity(hass, entity_id)["device_id"]
    hass.ws("config/device_registry/update", device_id=device_id, area_id=area_id)
    return area_id


def say(hass, text, language="en"):
    answer = hass.rest("POST", "/api/conversation/process", {"text": text, "language": language})
    return answer["response"]["speech"]["plain"]["speech"]
