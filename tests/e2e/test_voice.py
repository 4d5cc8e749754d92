"""Typed to the real conversation agent, and seen on the pixels."""

import pytest

from scripts.devkit.process import wait_for
from tests.e2e.house import KITCHEN, picture, put_in_area, rises, say
from tests.e2e.support import BLUE, RED


@pytest.fixture
def bridge(start_bridge, hass):
    bridge = start_bridge(KITCHEN)
    hass.wait_for_state("light.hob", "off")
    return bridge


def wait_until_ours(hass, words, expected=True):
    def ours():
        sentences = hass.ws("conversation/sentences/list")["trigger_sentences"]
        return (words in " ".join(sentences)) is expected

    wait_for(ours, f"the sentences to follow {words}")


def is_warm(pixel):
    red, green, blue = pixel
    return red == 255 > green > blue


@pytest.mark.parametrize("where", ["the sink", "the scullery lights"])
def test_on_off_colour_brightness_and_warm_white_by_name_and_by_area(hass, bridge, where):
    if "scullery" in where:
        put_in_area(hass, "light.sink", "Scullery")
        wait_until_ours(hass, "scullery")
    say(hass, f"turn on {where}")
    bridge.wait_for_pixels(lambda pixels: any(pixels[0]) and pixels[4:] == picture()[4:])
    say(hass, f"set {where} to red")
    bridge.wait_for_pixels(picture(sink=RED))
    say(hass, f"set {where} to warm white")
    bridge.wait_for_pixels(lambda pixels: is_warm(pixels[0]))
    assert hass.state("light.sink")["attributes"]["color_mode"] == "color_temp"
    say(hass, f"set {where} brightness to 50%")
    bridge.wait_for_pixels(lambda pixels: 0 < pixels[0][0] < 200)
    say(hass, f"turn off {where}")
    bridge.wait_for_pixels(picture())


def test_effects_speed_and_looks_need_no_set_up(hass, bridge):
    hass.call("light.turn_on", entity_id="light.hob", rgb_color=BLUE)
    hass.call("pixelbridge.save_look", name="Movie night")
    wait_until_ours(hass, "movie night")

    assert say(hass, "set hob effect to ramp") == "Effect set to ramp"
    bridge.wait_for_pixels(lambda pixels: rises(pixels[4:8]))
    say(hass, "make hob faster")
    assert hass.state("number.hob_speed")["state"] == "160"
    say(hass, "stop the effect on hob")
    bridge.wait_for_pixels(picture(hob=BLUE))

    say(hass, "set counter effect to ramp")
    bridge.wait_for_pixels(rises)
    say(hass, "make the counter red")
    bridge.wait_for_pixels(picture(RED, RED, RED))
    say(hass, "start movie night")
    bridge.wait_for_pixels(picture(hob=BLUE))


def test_a_light_that_is_not_exposed_is_left_alone(hass, bridge):
    put_in_area(hass, "light.counter", "Galley")
    hidden = {"entity_ids": ["light.counter", "light.hob"], "should_expose": False}
    hass.ws("homeassistant/expose_entity", assistants=["conversation"], **hidden)
    wait_until_ours(hass, "galley")
    wait_until_ours(hass, "hob", False)

    say(hass, "set hob effect to ramp")
    say(hass, "set the galley effect to ramp")
    bridge.wait_for_pixels(lambda pixels: rises(pixels[:4]) and pixels[4:] == picture()[4:])
    assert hass.state("light.hob")["state"] == "off"


def test_a_playlist_runs_and_stops_in_each_language(hass, bridge):
    hass.call("light.turn_on", entity_id="light.hob", rgb_color=BLUE)
    hass.call("pixelbridge.save_look", name="Blue")
    hass.call("pixelbridge.save_playlist", name="Disco", steps=[{"look": "Blue", "duration": 600}])
    wait_until_ours(hass, "disco")
    for language, start, answer, stop in (
        ("en", "play the disco playlist", "Started the playlist Disco", "stop the playlist"),
        ("de", "Starte die Playlist Disco", "Playlist Disco gestartet", "Stoppe die Playlist"),
        ("fr", "Lance la playlist Disco", "Playlist Disco lancée", "Arrête la playlist"),
        ("nl", "Start de playlist Disco", "Afspeellijst Disco gestart", "Stop de afspeellijst"),
        ("es", "Pon la lista Disco", "Lista de reproducción Disco iniciada", "Para la lista"),
    ):
        hass.call("light.turn_on", entity_id="light.hob", rgb_color=RED)
        bridge.wait_for_pixels(picture(hob=RED))
        assert say(hass, start, language) == answer
        bridge.wait_for_pixels(picture(hob=BLUE))
        hass.wait_for_state("select.kitchen_playlist", "Disco")
        say(hass, stop, language)
        hass.wait_for_state("select.kitchen_playlist", "stopped")
