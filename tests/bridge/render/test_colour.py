import numpy as np
import pytest

from pixelbridge.chips.colorimetry import datasheet_gains, kelvin_mix, white_led_rgb
from tests.bridge.rig import BLUE, GREEN, RED, strip

RGBW = "sk6812-rgbw"


def sweep(lights, **look):
    frames = []
    for brightness in range(1, 256):
        lights.on("strip", brightness=brightness, **look)
        frames.append(lights.levels())
    return np.array(frames)


@pytest.mark.parametrize("chip", ["ws2812b-6028", "ws2812e", "ic6028", "xl1204"])
@pytest.mark.parametrize("color", [RED, GREEN, BLUE])
def test_a_pure_primary_at_full_brightness_is_255_and_0(rig, chip, color):
    lights = rig(strip(50, chip=chip))
    lights.on("strip", color)
    assert lights.pixels() == [color] * 50


@pytest.mark.parametrize("dither", [True, False])
@pytest.mark.parametrize(
    "look",
    [{"color": c} for c in ("white", "orange", "navy", "#050302")] + [{"color_temp": 2000}],
)
def test_every_brightness_lights_every_pixel_and_never_less_than_the_one_below(rig, look, dither):
    frames = sweep(rig(strip(30, dither=dither)), **look)
    assert frames.max(axis=2).min() >= 1
    assert np.diff(frames, axis=0).min() >= 0


def test_with_dither_each_of_the_lowest_levels_of_white_is_brighter_than_the_last(rig):
    totals = sweep(rig(strip(100)), color="white").sum(axis=(1, 2))
    assert np.diff(totals[:27]).min() > 0


@pytest.mark.parametrize("color", [(255, 165, 0), (255, 128, 0), (255, 100, 0), (140, 0, 255)])
def test_a_colour_keeps_its_hue_down_to_the_minimum(rig, color):
    frames = sweep(rig(strip(100)), color=color)
    light = frames.mean(axis=1)
    wanted = (np.array(color) / 255) ** 2.2
    assert np.abs(light / light.max(axis=1, keepdims=True) - wanted).max() < 0.02
    assert frames[0][:, wanted > 0].min() >= 1


def test_an_effect_gives_light_at_the_minimum(rig):
    lights = rig(strip(30))
    lights.on("strip", effect="Rainbow", brightness=1)
    assert lights.levels().max(axis=1).min() >= 1


def test_without_dither_all_pixels_are_alike(rig):
    for dither, kinds in (False, 1), (True, 2):
        lights = rig(strip(30, dither=dither))
        lights.on("strip", RED, brightness=40)
        assert len(set(lights.pixels())) == kinds


@pytest.mark.parametrize(("fps", "alternates"), [(60, False), (150, False), (400, True)])
def test_dither_moves_in_time_only_when_too_fast_to_flicker(rig, fps, alternates):
    lights = rig(strip(30, max_fps=fps))
    lights.on("strip", RED, brightness=40)
    lights.on("strip", brightness=41, transition=80_000)
    lights.wait(0.2, frames=400)
    last, previous, earlier = (frame.tolist() for frame in lights.sink().frames[-1:-4:-1])
    assert last == earlier
    assert (last != previous) == alternates


@pytest.mark.parametrize("chip", ["ws2812e", "xl1204", RGBW])
@pytest.mark.parametrize("kelvin", [2000, 2700, 6500])
def test_a_colour_temperature_is_the_mix_that_the_chips_profile_gives(rig, chip, kelvin):
    lights = rig(strip(100, chip=chip))
    lights.on("strip", color_temp=kelvin)
    mix = kelvin_mix(lights.engine.config.strips[0].chip, kelvin)
    assert lights.levels().mean(axis=0) == pytest.approx(np.array(mix) * 255, abs=0.6)


def test_an_effect_takes_the_lights_colour_temperature(rig):
    lights = rig(strip(100))
    lights.on("strip", color_temp=2700)
    solid = lights.levels().mean(axis=0)
    lights.on("strip", effect="Blink", transition=0)
    lights.wait(0.25)
    assert lights.levels().mean(axis=0) == pytest.approx(solid, abs=2)


def test_a_warm_white_led_is_cooled_with_blue_for_6500_k(rig):
    lights = rig(strip(chip=RGBW, overrides={"white_kelvin": 2700}))
    lights.on("strip", color_temp=6500)
    red, _, blue, white = lights.levels().mean(axis=0)
    assert white > 0
    assert blue > red + 50
    lights.on("strip", color_temp=2700)
    assert lights.levels()[:, 3].min() == 255


@pytest.mark.parametrize("effect", ["off", "Blink"])
def test_white_balance_comes_from_the_datasheet_or_from_measured_gains(rig, effect):
    for balance in "datasheet", [1, 0.8, 0.5]:
        lights = rig(strip(100, white_balance=balance))
        lights.on("strip", "white", effect=effect)
        lights.wait(0.25)
        chip = lights.engine.config.strips[0].chip
        gains = np.array(datasheet_gains(chip) if balance == "datasheet" else balance)
        assert lights.levels().mean(axis=0) == pytest.approx(gains * 255, abs=0.6)


def test_rgbw_colours_go_to_their_own_channels(rig):
    lights = rig(strip(4, chip=RGBW))
    for color in (255, 0, 0, 0), (0, 0, 0, 255):
        lights.on("strip", color)
        assert lights.pixels() == [color] * 4
    assert lights.state("strip")["color_mode"] == "rgbw"
    assert lights.state("strip")["color"] == {"r": 0, "g": 0, "b": 0, "w": 255}


def test_an_effect_uses_the_white_led_without_changing_colour(rig):
    lights = rig(strip(100, chip=RGBW, overrides={"white_kelvin": 3000}))
    lights.on("strip", "white", effect="Blink")
    lights.wait(0.25)
    light = lights.levels().mean(axis=0)
    white_led = np.array(white_led_rgb(lights.engine.config.strips[0].chip))
    assert light[3] > 50
    assert light[:3] + light[3] * white_led == pytest.approx([255] * 3, abs=2)


@pytest.mark.parametrize("chip", ["ws2812e", "xl1204", RGBW])
def test_a_preview_shows_a_colour_temperature_as_a_screen_would(rig, chip):
    lights = rig(strip(2, [("a", 0, 1)], chip=chip))
    lights.on("strip", "#ff8000")
    lights.on("a", color_temp=2700)
    warm, orange = lights.renderer.pipelines["strip"].as_srgb().tolist()
    assert warm == pytest.approx([255, 172, 89], abs=4)
    assert orange == [255, 128, 0]


@pytest.mark.parametrize(
    "look", [{"color": [0, 0, 0, 255]}, {"color": [255, 0, 0, 200]}, {"color_temp": 3000}]
)
@pytest.mark.parametrize("how", [{"effect": "Breathe"}, {"effect": "Blink"}, {"flash": 2}])
def test_an_effect_in_the_lights_colour_has_the_same_white_as_when_solid(rig, look, how):
    lights = rig(strip(100, chip=RGBW))
    lights.on("strip", **look)
    solid = lights.levels().mean(axis=0)
    lights.set("strip", transition=0, **how)
    assert lights.levels().mean(axis=0) == pytest.approx(solid, abs=1.5)
    for frame in lights.film(2, 8):
        light = frame.mean(axis=0)
        assert light == pytest.approx(solid * light.max() / solid.max(), abs=1.5)


@pytest.mark.parametrize("chip", ["ws2812e", "ws2812b-6028", "ic6028", "xl1204"])
@pytest.mark.parametrize("kelvin", [2000, 2200, 2700])
def test_a_dim_warm_white_is_warm_in_every_pixel(rig, chip, kelvin):
    frames = sweep(rig(strip(60, chip=chip)), color_temp=kelvin)
    full = frames[-1, 0]
    order = np.argsort(-full)
    if full[order[1]] <= 0.75 * full[order[0]]:
        assert (frames[..., order[0]] > frames[..., order[1]]).all()
    assert (frames[..., order[1]] >= frames[..., order[2]]).all()
    assert len({tuple(pixel) for pixel in frames[2].tolist()}) <= 3


@pytest.mark.parametrize("effect", ["Rainbow", "Comet", "Cabinet", "Braid"])
@pytest.mark.parametrize("chip", ["ws2812e", RGBW])
def test_segments_of_different_colours_each_show_the_strips_effect_in_their_own(rig, effect, chip):
    colours = {"a": RED, "b": "orange", "c": [0, 0, 90, 200]}
    config = strip(60, [(name, 20 * n, 20) for n, name in enumerate(colours)], chip=chip)
    lights, wholes = rig(config), {name: rig(config) for name in colours}
    for name, colour in colours.items():
        lights.on(name, colour)
        wholes[name].on("strip", colour)
    for each in lights, *wholes.values():
        each.on(
            "strip",
            effect=effect,
            transition=0,
            palette="Default" if effect == "Rainbow" else "My Colors",
        )
    films = [each.film(1.8, 6)[:, 20 * n : 20 * n + 20] for n, each in enumerate(wholes.values())]
    assert np.abs(lights.film(1.8, 6) - np.concatenate(films, axis=1)).max() <= 2
