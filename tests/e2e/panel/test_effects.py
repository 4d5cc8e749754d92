"""The panel's stage, and its page of effects."""

from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.support import BLACK, BLUE, RED

SHELF = {"id": "shelf", "name": "<b>Shelf</b>", "start": 0, "length": 4}
STUDY = {
    "palettes": {"Bleu pâle": ["#0000ff", "#000080"]},
    "strips": [
        {"id": "desk", "name": "Desk", "pixels": 12, "segments": [SHELF]},
        {"id": "tower", "name": "Tower", "pixels": 160, "matrix": {"width": 4, "height": 40}},
    ],
}


def tiles_of(page, name="Effects"):
    return page.get_by_role("toolbar", name=name).get_by_role("button")


def test_a_light_is_picked_coloured_and_given_an_effect_found_by_search(panel, start_bridge):
    bridge = start_bridge(STUDY)
    page = panel.open("effects", bridge)
    stage = panel.root.locator("pixelbridge-stage")
    panel.press(stage.get_by_role("button", name="Next light"))
    panel.button("Red").click()
    bridge.wait_for_pixels([RED] * 4 + [BLACK] * 8)
    panel.press(stage.get_by_role("switch", name="<b>Shelf</b>"), "Space")
    bridge.wait_for_pixels([BLACK] * 12)

    stage.get_by_label("Light", exact=True).select_option("desk")
    panel.field("Search effects").fill("zebra crossing")
    expect(page.get_by_text("No effect matches.")).to_be_visible()
    panel.field("Search effects").fill("GLIDING palette")
    expect(tiles_of(page)).to_have_text(["Rainbow"])
    panel.press(tiles_of(page))
    panel.field("Search palettes").fill("pale bleu")
    expect(tiles_of(page, "Palette")).to_have_text(["Bleu pâle"])
    panel.press(tiles_of(page, "Palette"))
    bridge.wait_for_pixels(lambda pixels: all(b and not r and not g for r, g, b in pixels))

    bridge.request("lights/set", lights={"desk": {"layers": [{"color": "red"}]}})
    bridge.wait_for_pixels([RED] * 12)
    layers = page.locator("pixelbridge-layer-row")
    expect(layers).to_contain_text("Colour")
    stage.get_by_label("Light", exact=True).select_option("tower")
    expect(layers).to_be_hidden()
    stage.get_by_label("Light", exact=True).select_option("desk")
    layers.get_by_role("button").click()
    bridge.wait_for_pixels(lambda pixels: all(b and not r for r, _, b in pixels))

    panel.field("Search palettes").fill("")
    panel.field("Search effects").fill("")
    stage.get_by_label("Light", exact=True).select_option("tower")
    panel.button("Comet").click()
    expect(page.get_by_role("heading", name="Comet")).to_be_visible()
    panel.audit("effects")
    assert stage.bounding_box()["height"] < panel.view.height / 3

    panel.speak("de")
    panel.field("Effekte suchen").fill("vorhange aus licht")
    expect(tiles_of(page, "Effekte")).to_have_text(["Aurora"])
    expect(page.get_by_role("slider", name="Intensität · Schweiflänge")).to_be_visible()
    panel.field("Effekte suchen").fill("")
    panel.field("Art des Effekts").select_option(label="Natur")
    expect(tiles_of(page, "Effekte").filter(has_text="Comet")).to_have_count(0)
    expect(tiles_of(page, "Effekte").filter(has_text="Ocean")).to_have_count(1)


def test_favourites_are_marked_without_starting_them(panel, hass, start_bridge):
    bridge = start_bridge(STUDY)
    bridge.request("lights/set", lights={"desk": {"state": "ON", "color": "blue"}})
    bridge.request("look/save", name="<i>Sea</i>", lights=["desk"])
    page = panel.open("effects", bridge)

    def offered():
        return hass.state("light.desk")["attributes"]["effect_list"]

    def wait_for_offered(*names):
        wait_for(lambda: offered() == ["off", *names], "the light's effects")

    panel.button("Choose favourites").click()
    panel.press(panel.button("<i>Sea</i>"))
    # Both are pressed before the bridge has answered the first.
    both = panel.button("Comet").or_(panel.button("Fire"))
    both.evaluate_all("all => all.forEach(it => it.click())")
    wait_for_offered("<i>Sea</i>", "Comet", "Fire")
    assert bridge.pixels() == [BLUE] * 12
    expect(page).to_contain_text("Desk offers only its 3 favourites")
    panel.audit("favourites")

    panel.button("Done").click()
    panel.button("Twinkle").click()
    panel.button("Favourite").click()
    wait_for_offered("<i>Sea</i>", "Comet", "Fire", "Twinkle")
    panel.field("Kind of effect").select_option(label="Favourites")
    expect(tiles_of(page)).to_have_text(["No effect", "Comet", "Fire", "Twinkle"])

    panel.button("Choose favourites").click()
    panel.button("<i>Sea</i>").wait_for()
    bridge.request("look/delete", look="<i>Sea</i>")
    panel.button("<i>Sea</i>").wait_for(state="detached")
    panel.button("Comet").click()
    wait_for_offered("Fire", "Twinkle")
    panel.button("Remove all favourites").click()
    wait_for(lambda: "Rainbow" in offered(), "every effect")
