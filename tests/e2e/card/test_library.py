"""Looks and playlists on the card."""

from playwright.sync_api import expect

from tests.e2e.support import BLACK, BLUE, RED
from tests.e2e.viewing import VIEWS, audit, show_in, tab_to

THEME_HAS_FADED_IN = "it => Promise.allSettled(it.getAnimations().map(each => each.finished))"
STRIPS = [
    {"id": "counter", "name": "Counter", "pixels": 6},
    {"id": "porch", "name": "Porch", "pixels": 6},
]


def save_look(bridge, name, light, color):
    bridge.request("lights/set", lights={light: {"state": "ON", "color": color}})
    bridge.request("look/save", name=name, lights=[light])
    bridge.request("playlist/save", name=f"{name} show", steps=[{"look": name, "duration": 600}])


def test_someone_who_is_no_admin_recalls_a_look_and_runs_a_playlist(start_bridge, open_card, guest):
    bridge = start_bridge({"strips": STRIPS})
    save_look(bridge, "<b>Red</b>", "counter", "red")
    save_look(bridge, "Sea", "counter", "blue")
    save_look(bridge, "Welcome", "porch", "blue")
    bridge.request("lights/set", lights={"counter": {"state": "OFF"}})
    card = open_card(login=guest)
    looks = card.root.get_by_role("toolbar", name="Looks").get_by_role("button")
    expect(looks).to_have_text(["<b>Red</b>", "Sea"])
    expect(card.button("Welcome show")).to_have_count(0)
    expect(card.root.get_by_role("link")).to_have_count(0)
    bridge.wait_for_pixels([BLACK] * 6)

    tab_to(looks.first)
    card.page.keyboard.press("Enter")
    bridge.wait_for_pixels([RED] * 6)

    show = card.button("Sea show", "Playlists")
    for key in ("Tab", "End", "Enter"):
        card.page.keyboard.press(key)
    bridge.wait_for_pixels([BLUE] * 6)
    expect(show).to_have_attribute("aria-pressed", "true")
    card.expect_status("100% · Sea show")
    card.page.keyboard.press("Enter")
    expect(show).to_have_attribute("aria-pressed", "false")
    card.expect_status("100%")


def test_a_full_card_is_accessible_and_each_option_hides_its_part(kitchen, open_card):
    save_look(kitchen, "Sea", "hob", "blue")
    save_look(kitchen, "Dinner", "counter", "orange")
    layers = [{"effect": "Twinkle", "blend": "add"}]
    kitchen.request("lights/set", lights={"counter": {"effect": "Comet", "layers": layers}})
    kitchen.request("alert/show", light="shelf", color="red")
    parts = ["Light", "Looks", "Playlists", "Effects", "Palette"]
    hidden = {"show_segments": False, "show_looks": False, "show_playlists": False}
    other = {"type": "custom:pixelbridge-card", "entity": "light.counter", **hidden}
    card = open_card(below=[other | {"show_controls": False}])

    def groups(root):
        return root.get_by_role("toolbar").evaluate_all("all => all.map(it => it.ariaLabel)")

    expect(card.button("Default", "Palette")).to_be_visible()
    assert groups(card.root) == parts
    second = card.page.locator("pixelbridge-card").last
    expect(second.get_by_role("toolbar")).to_have_count(2)
    assert groups(second) == ["Effects", "Palette"]
    expect(second.get_by_role("slider", name="Brightness")).to_have_count(0)
    for view in VIEWS:
        show_in(card.page, view)
        card.root.locator("ha-card").evaluate(THEME_HAS_FADED_IN)
        audit(card.root, "card", [view])
