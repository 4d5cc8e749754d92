"""The card among Home Assistant's own parts: its picker, a phone, the panel and a language."""

from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.panel.driver import Panel
from tests.e2e.support import BLACK, BLUE, RED
from tests.e2e.viewing import VIEWS, audit, show_in

PHONE = VIEWS[-1]


def test_it_is_suggested_for_our_lights_in_the_users_language(
    hass, kitchen, open_card, dashboard, request
):
    card = open_card()
    page = card.page
    profile = Panel(page, PHONE)
    request.addfinalizer(lambda: profile.speak("en"))
    profile.speak("de")
    expect(card.slider("Helligkeit")).to_be_visible()
    card.expect_status("Aus")
    page.goto(f"{hass.url}/{dashboard}?edit=1")
    page.locator("hui-grid-section button.add").click()
    picker = page.locator("hui-dialog-create-card")
    picker.locator("hui-suggestion-entity-tree input").first.fill("light.hob")
    picker.locator("hui-suggestion-entity-tree").get_by_text("Hob", exact=True).first.click()
    suggestion = picker.locator("hui-suggestion-card", has=page.locator("pixelbridge-card"))
    expect(suggestion.locator(".about .name")).to_have_text("Counter · Hob")
    suggested, description = page.evaluate(
        """() => {
          const ours = customCards.find(({ type }) => type === "pixelbridge-card");
          const { hass } = document.querySelector("home-assistant");
          const entities = { ...hass.entities, "light.other": { platform: "hue" } };
          const others = ["light.other", "number.hob_speed"];
          return [others.map((id) => ours.getEntitySuggestion({ entities }, id)), ours.description];
        }"""
    )
    assert suggested == [None, None]
    assert description.startswith("Ein LED-Streifen")

    suggestion.click()

    def cards():
        return hass.ws("lovelace/config", url_path=dashboard)["views"][0]["sections"][0]["cards"]

    wait_for(lambda: len(cards()) == 2, "the dashboard to be saved")
    assert cards()[-1] == {"type": "custom:pixelbridge-card", "entity": "light.hob"}

    page.locator("hui-card-edit-mode").first.click()
    editor = page.locator("hui-dialog-edit-card")
    expect(editor.get_by_text("Looks anzeigen")).to_be_visible()
    editor.get_by_role("button", name="Abbrechen").click()
    expect(editor.get_by_text("Looks anzeigen")).to_be_hidden()


def test_with_120_segments_it_fits_a_phone_and_leads_to_the_panel(start_bridge, open_card):
    start_bridge({"strips": [{"id": "attic", "name": "Attic", "pixels": 1}]})
    steps = [{"id": f"s{n}", "name": f"Step {n}", "start": n, "length": 1} for n in range(120)]
    stairs = {"id": "stairs", "name": "Stairs", "pixels": 120, "segments": steps}
    bridge = start_bridge({"strips": [stairs]})
    card = open_card("light.stairs")
    show_in(card.page, PHONE)
    expect(card.button("Red")).to_be_visible()
    assert card.root.bounding_box()["height"] < 560

    card.root.get_by_label("Light", exact=True).select_option("s100")
    card.button("Red").click()
    card.button("Next light").click()
    expect(card.root.locator(".about .name")).to_have_text("Stairs · Step 101")
    card.button("Blue").click()
    bridge.wait_for_pixels([BLACK] * 100 + [RED, BLUE] + [BLACK] * 18)
    audit(card.root, "card-120", [PHONE])

    card.root.get_by_role("link", name="Open the Pixelbridge panel").click()
    stage = card.page.locator("pixelbridge-stage")
    expect(stage.get_by_role("switch", name="Step 101")).to_be_checked()

    for name in "Soirée d'été", *"abcdefghijkl":
        bridge.request("look/save", name=name, lights=["s0"])
    panel = Panel(card.page, PHONE)
    panel.tab("Looks").click()
    panel.field("Search looks").fill("ete soiree")
    expect(panel.main.get_by_role("listitem")).to_have_count(1)
    panel.main.get_by_text("Lights and transition").click()
    panel.button("None").click()
    panel.field("Search lights").fill("101")
    panel.main.get_by_role("checkbox").check()
    panel.button("Save").click()
    panel.button("Show Look 1").wait_for()
    bridge.request("lights/set", lights={"stairs": {"state": "OFF"}}, transition=0)
    panel.button("Show Look 1").click()
    bridge.wait_for_pixels([BLACK] * 101 + [BLUE] + [BLACK] * 18)
