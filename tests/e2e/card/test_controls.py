"""Colours, effects and palettes on the card, its editor and its themes."""

import io
import json

import pytest
from PIL import Image
from playwright.sync_api import expect

from scripts.devkit.api import Api, ApiError
from scripts.devkit.process import wait_for
from tests.e2e.browser import pixels_of
from tests.e2e.support import BLACK, BLUE, GREEN, RED
from tests.e2e.touch import swipe
from tests.payloads.session import RED_GIF


def test_colour_brightness_and_power_act_on_the_chosen_segment(hass, kitchen, open_card):
    card = open_card("light.hob", config={"grid_options": {"rows": 5}})
    assert card.root.bounding_box()["height"] <= 5 * 64
    card.button("Blue").click()
    kitchen.wait_for_pixels([BLACK] * 10 + [BLUE] * 8 + [BLACK] * 12)

    card.slider("Brightness").fill("128")
    hass.wait_for_state("light.hob", "on", brightness=128)
    card.expect_status("50%")

    # A finger that slides sets it, and one that scrolls over it does not.
    box = card.slider("Brightness").bounding_box()
    x, y = box["x"] + 40, box["y"] + 20
    swipe(card.page, (x, y), (x + box["width"], y))
    hass.wait_for_state("light.hob", "on", brightness=255)
    swipe(card.page, (x, y), (x, y - 90))
    assert card.slider("Brightness").get_attribute("aria-valuetext") == "100%"
    wait_for(lambda: card.root.locator("ha-card").evaluate("it => it.scrollTop"), "it to scroll")

    card.button("Warm white").click()
    hass.wait_for_state("light.hob", "on", color_temp_kelvin=2700)
    expect(card.button("Warm white")).to_have_attribute("aria-pressed", "true")

    expect(card.slider("Temperature")).to_have_count(0)

    card.root.get_by_role("switch", name="Hob").click()
    kitchen.wait_for_pixels([BLACK] * 30)

    hass.ws("config/entity_registry/update", entity_id="light.hob", disabled_by="user")
    expect(card.root).to_contain_text("To control Hob here, enable its entity.")
    expect(card.root.locator(".about")).to_be_disabled()


def test_a_strip_with_two_whites_has_sliders_for_its_temperature_and_each_white(
    hass, start_bridge, open_card
):
    strip = {"id": "cove", "name": "Cove", "chip": "ws2805", "pixels": 30, "dither": False}
    bridge = start_bridge({"strips": [strip]})
    card = open_card("light.cove")
    card.slider("Temperature").fill("4000")
    hass.wait_for_state("light.cove", "on", color_temp_kelvin=4000)
    expect(card.slider("Warm")).to_have_attribute("aria-valuetext", "–")

    card.slider("Warm").fill("255")
    bridge.wait_for_pixels([(0, 0, 0, 255, 0)] * 30)  # Warm comes before cold here.
    card.button("Red").click()
    expect(card.button("Red")).to_have_attribute("aria-pressed", "true")
    card.slider("Cold").fill("255")
    bridge.wait_for_pixels([(255, 0, 0, 0, 255)] * 30)
    expect(card.button("Red")).to_have_attribute("aria-pressed", "false")


def test_an_effect_is_picked_by_its_picture_and_brings_its_own_controls(
    hass, start_bridge, open_card
):
    strip = {"id": "counter", "name": "Counter", "pixels": 30}
    bridge = start_bridge({"strips": [strip], "palettes": {"Blues": ["#0000ff", "#000080"]}})
    card = open_card()
    comet = card.button("Comet", "Effects")
    comet.scroll_into_view_if_needed()
    wait_for(lambda: len(set(pixels_of(comet.locator("canvas")))) > 10, "a picture")

    comet.click()
    hass.wait_for_state("light.counter", "on", effect="Comet")
    expect(comet).to_have_attribute("aria-pressed", "true")
    with bridge.listen("light/counter/state") as (_, states):
        card.slider("Intensity · Tail length").fill("250")
        assert json.loads(states.get(timeout=30))["intensity"] == 250
    hass.wait_for_state("number.counter_intensity", "250")
    expect(card.slider("Intensity · Tail length")).to_have_attribute("aria-valuetext", "250")

    blues = card.button("Blues", "Palette")
    assert "#0000ff" in blues.locator(".picture").get_attribute("style")
    blues.click()
    bridge.wait_for_pixels(
        lambda pixels: any(b for *_, b in pixels) and not any(r or g for r, g, _ in pixels)
    )

    card.button("Rainbow", "Effects").click()
    expect(card.root.get_by_label("Second colour")).to_have_count(0)
    card.button("My Colors", "Palette").click()
    for label in ("Colour", "Second colour"):
        card.root.get_by_label(label, exact=True).filter(visible=True).fill("#00ff00")
        expect(card.button("Reset")).to_be_visible()
    bridge.wait_for_pixels([GREEN] * 30)

    card.button("No effect", "Effects").click()
    expect(card.slider("Intensity · Tail length")).to_have_count(0)
    expect(card.button("Blue")).to_be_visible()


def test_a_light_offers_its_favourites_or_what_suits_it_with_their_controls(
    hass, kitchen, open_card
):
    kitchen.request("light/configure", light="hob", effects=["Sunrise", "Scrolling Text"])
    card = open_card("light.hob")
    effects = card.root.get_by_role("toolbar", name="Effects").get_by_role("button")
    expect(effects).to_have_text(["No effect", "Sunrise", "Scrolling Text"])

    for effect, key, value in (("Sunrise", "duration", 90), ("Scrolling Text", "text", "<Hi>")):
        card.button(effect, "Effects").click()
        card.expect_status(f"100% · {effect}")
        field = card.root.locator("pixelbridge-effect-controls .field input")
        with kitchen.listen("light/hob/state") as (_, states):
            field.fill(str(value))
            field.press("Enter")
            assert json.loads(states.get(timeout=30))[key] == value

    # With no favourites, it offers what suits the shape.
    kitchen.request("light/configure", light="hob", effects=[])
    expect(card.button("Comet", "Effects")).to_have_count(1)
    expect(card.button("Picture", "Effects")).to_have_count(0)
    kitchen.request("picture/save", name="Dot", data=RED_GIF)
    kitchen.request("map/set", light="hob", map={"points": [[n % 4, n // 4] for n in range(8)]})
    card.button("Picture", "Effects").click()
    tiles = card.root.locator("canvas[data-effect]")
    offered = tiles.evaluate_all("all => all.map(it => it.dataset.effect)")
    assert ["off", *offered] == hass.state("light.hob")["attributes"]["effect_list"]
    card.button("Dot", "Picture").click()
    card.root.locator(".line").scroll_into_view_if_needed()
    card.wait_for_pixels([BLACK] * 10 + [BLACK, RED, RED, BLACK] * 2 + [BLACK] * 12)


def test_a_read_only_user_may_watch_but_not_adjust(hass, kitchen):
    user = hass.ws("config/auth/create", name="Viewer", group_ids=["system-read-only"])["user"]
    login = {"username": "viewer", "password": "viewer"}
    hass.ws("config/auth_provider/homeassistant/create", user_id=user["id"], **login)
    api = Api(hass.url, hass.log_in(**login)["access_token"])

    def request(name, **payload):
        return api.ws("pixelbridge/request", entity_id="light.hob", name=name, payload=payload)

    assert request("effect/picture", effect="Comet")["width"] > 0
    with pytest.raises(ApiError, match="unauthorized"):
        request("lights/set", lights={"hob": {"speed": 1}})


def test_a_card_for_a_light_that_is_not_ours_says_so(kitchen, open_card):
    card = open_card("light.nowhere")
    expect(card.root.get_by_role("status")).to_contain_text("light.nowhere is missing")


def test_the_card_is_added_from_the_picker_and_changed_in_its_visual_editor(
    hass, kitchen, open_card, dashboard
):
    card = open_card()
    page = card.page
    page.goto(f"{hass.url}/{dashboard}?edit=1")
    page.locator("hui-grid-section button.add").click()
    picker = page.locator("hui-dialog-create-card")
    picker.get_by_role("tab", name="By card").click()
    picker.locator("hui-card-picker input").first.fill("Pixelbridge")
    picker.locator(".card", has_text="Pixelbridge").locator(".overlay").click()
    editor = page.locator("hui-dialog-edit-card")
    editor.get_by_role("textbox", name="Name").fill("Worktop")
    editor.locator("ha-selector-boolean", has_text="Show effects").locator("ha-switch").click()
    expect(editor.locator("pixelbridge-card .about .name")).to_have_text("Worktop")
    expect(editor.get_by_role("toolbar", name="Effects")).to_have_count(0)
    editor.get_by_role("button", name="Save").click()

    def saved():
        view = hass.ws("lovelace/config", url_path=dashboard)["views"][0]
        return view["sections"][0]["cards"][-1]

    wait_for(lambda: saved().get("name") == "Worktop", "the dashboard to be saved")
    assert saved()["show_effects"] is False
    assert saved()["entity"].startswith("light.")


def test_the_card_follows_the_light_and_dark_themes(kitchen, open_card):
    card = open_card()

    def paper_and_ink():
        image = Image.open(io.BytesIO(card.root.locator(".about .name").screenshot())).convert("L")
        paper = image.getpixel((image.width - 1, 0))
        return paper, max(image.getextrema(), key=lambda level: abs(level - paper))

    paper, ink = paper_and_ink()
    assert paper > 200 > 80 > ink
    card.page.emulate_media(color_scheme="dark")
    wait_for(lambda: paper_and_ink()[0] < 80, "the dark theme")
    assert paper_and_ink()[1] > 160
