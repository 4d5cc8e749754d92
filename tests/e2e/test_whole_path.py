"""From an action in Home Assistant to the pulses on the wire."""

import colorsys

from tests.e2e.support import BLACK, RED

KITCHEN = """
name: Kitchen
strips:
  - id: counter
    name: Counter
    pixels: 60
    segments:
      - {id: sink, name: Sink, start: 0, length: 10}
      - {id: hob, name: Hob, start: 10, length: 40, reverse: true}
      - {id: shelf, name: Shelf, start: 50, length: 10}
"""


def has_every_hue(pixels):
    lit = [pixel for pixel in pixels if max(pixel) > 100]
    sixths = {round(colorsys.rgb_to_hsv(*pixel)[0] * 6) % 6 for pixel in lit}
    return len(lit) == len(pixels) and len(sixths) == 6


def test_a_colour_on_one_segment_and_an_effect_on_another_reach_the_wire(hass, start_bridge):
    bridge = start_bridge(KITCHEN)
    for light in ("counter", "sink", "hob", "shelf"):
        hass.wait_for_state(f"light.{light}", "off")
    assert bridge.pixels() == [BLACK] * 60

    hass.call("light.turn_on", entity_id="light.sink", rgb_color=[255, 0, 0], brightness=255)
    hass.call("light.turn_on", entity_id="light.hob", effect="Rainbow", brightness=255)

    first = bridge.wait_for_pixels(lambda pixels: has_every_hue(pixels[10:50]))
    moved = bridge.wait_for_pixels(lambda pixels: pixels[10:50] != first[10:50])
    for pixels in (first, moved):
        assert pixels[:10] == [RED] * 10
        assert pixels[50:] == [BLACK] * 10
    hass.wait_for_state("light.sink", "on", rgb_color=[255, 0, 0])
    hass.wait_for_state("light.hob", "on", effect="Rainbow")
    hass.wait_for_state("light.counter", "on")
    hass.wait_for_state("light.shelf", "off")
