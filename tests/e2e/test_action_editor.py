"""The lists in Home Assistant's own action editor and in our blueprints."""

import re

from playwright.sync_api import expect

from scripts.devkit.browser import sign_in
from scripts.devkit.paths import ROOT
from tests.e2e.house import KITCHEN, picture
from tests.e2e.support import BLUE, RED, run


def test_a_look_saved_while_the_editor_is_open_can_be_picked(hass, browser, start_bridge, tmp_path):
    bridge = start_bridge(KITCHEN)
    hass.wait_for_state("light.hob", "off")
    hass.call("light.turn_on", entity_id="light.hob", rgb_color=BLUE)
    hass.call("pixelbridge.save_look", name="Movie night")
    with browser.new_context(service_workers="block") as context:
        sign_in(context, hass, hass.username, hass.password)
        page = context.new_page()
        page.goto(f"{hass.url}/developer-tools/action")
        editor = page.locator("ha-service-control")
        search = page.locator("ha-picker-combo-box input")
        choices = page.locator("ha-picker-combo-box ha-combo-box-item")
        editor.get_by_role("button", name="Action").click(timeout=90_000)
        search.fill("recall_look")
        choices.filter(has_text="Recall look").click()
        expect(editor).to_contain_text("The saved look's name.")

        hass.call("light.turn_on", entity_id="light.hob", rgb_color=RED)
        hass.call("pixelbridge.save_look", name="<b>Dinner</b>")
        hass.call("light.turn_off", entity_id="light.counter")
        field = editor.locator("ha-selector-select").first
        page.wait_for_function(
            "field => field.selector.select.options.length == 2", arg=field.element_handle()
        )
        field.click()
        expect(choices).to_have_text(["<b>Dinner</b>", "Movie night"])
        page.screenshot(path=tmp_path / "looks.png")
        choices.first.click()
        perform = page.get_by_role("button", name="Perform action")
        perform.click()
        bridge.wait_for_pixels(picture(hob=RED))

        field.click()
        search.fill("movie_night")
        choices.filter(has_text="movie_night").click()
        perform.click()
        bridge.wait_for_pixels(picture(hob=BLUE))


def test_the_blueprints_list_only_effects_and_palettes_that_exist(program):
    known = run(program, "effects", "--json") + run(program, "effects", "--json", "--palettes")
    folder = ROOT / "custom_components/pixelbridge/blueprints"
    text = "".join(path.read_text() for path in folder.iterdir())
    lists = re.findall(r"custom_value: true\s+options: \[(.*?)\]", text, re.DOTALL)
    names = {name.strip() for it in lists for name in it.split(",")} - {'"off"'}
    assert len(lists) == 5
    assert [name for name in names if f'\n  "{name}": ' not in known] == []
