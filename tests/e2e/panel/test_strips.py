"""Setting strips up from Home Assistant, and moving all of a bridge to a new Pi."""

import json
import re

from playwright.sync_api import expect

from scripts.devkit.paths import ROOT
from scripts.devkit.process import wait_for
from tests.bridge.setup.kit import seen
from tests.e2e.house import say
from tests.e2e.panel.fields import enter
from tests.e2e.support import BLACK, BLUE, RED

ORDER, PIXELS = "BRG", 47  # of the strip that is wired to the Pi
MARKUP = "<img src=x> Shelf"
ANSWERS = {
    **{colour: colour.title() for colour in ("red", "green", "blue", "white")},
    "mixed": "They differ",
    "nothing": "Nothing is lit",
    "last": "The last pixel is lit",
    "more": "Dark pixels follow it",
}


def answer_questions(panel, pi, kind, use, order=ORDER):
    """Looks at the strip and answers, until the step is over."""
    probe = panel.main.locator("pixelbridge-strip-probe")
    waiting = probe.locator("[aria-busy=true]")
    asked = probe.get_by_role("heading", name="Pattern" if kind == "color" else "Only pixel")
    asked.wait_for()
    while asked.count():
        levels = [level for pixel in pi.pixels("RGB") for level in pixel]
        assert max(levels) <= 32
        use(panel.button(ANSWERS[seen({"id": kind}, levels, order, PIXELS)]))
        waiting.wait_for(state="detached")


def is_warm_white(pixels):
    return len(pixels) == PIXELS and all(red > green >= blue for red, green, blue in pixels)


def test_the_walk_through_leads_from_a_discovered_bridge_to_a_light_that_obeys_speech(
    panel, hass, new_pi
):
    guide, clicks = (ROOT / "docs/getting-started.md").read_text(), []

    def click(target):
        target.click()
        clicks.append(target)

    def press(name, role="button", within=panel.page):
        assert f"**{name}**" in guide
        click(within.get_by_role(role, name=name).first)

    with new_pi().running() as pi:
        panel.go_to("/config/integrations/dashboard")
        press("Add", within=panel.page.locator("ha-config-flow-card", has_text="Den"))
        press("Submit")
        press("Add a strip", "link")
        page = panel.root.locator("pixelbridge-strips-page")
        page.get_by_role("button", name="GPIO 20").click()
        expect(page.get_by_role("alert")).to_contain_text("SPI bus 1 is not enabled")
        expect(panel.tab("Effects")).to_have_count(0)
        panel.audit("wizard-output")
        press("GPIO 10 (pin 19)")
        page.get_by_role("button", name="WS2812E").wait_for()
        panel.audit("wizard-chip")
        click(page.get_by_role("button", name="WS2812E"))
        page.get_by_role("heading", name="Pattern 1").wait_for()
        panel.audit("wizard-order")
        answer_questions(panel, pi, "color", click)
        page.get_by_role("heading", name="Only pixel").wait_for()
        panel.audit("wizard-length")
        enter(page.get_by_role("spinbutton"), str(PIXELS))
        page.get_by_role("heading", name=f"number {PIXELS}").wait_for()
        answer_questions(panel, pi, "length", click)

        panel.field("Name").fill("Shelf")
        panel.field("Current limit (A)").fill("0.5")
        panel.field("Current limit (A)").press("Tab")
        expect(page.locator("pixelbridge-strip-advice")).to_contain_text("21%")
        expect(page.locator("pixelbridge-strip-advice")).to_contain_text("level shifter")
        panel.audit("wizard-power")
        press("Add and turn on")
        expect(page).to_contain_text("Shelf is now a light in Home Assistant.")
        pi.wait_for_pixels(is_warm_white, ORDER)
        assert len(clicks) == 9
        expect(page).to_contain_text("47 pixels · WS2812E · SPI, exact timing · at most 0.5 A")
        panel.button("Check Shelf").click()
        expect(page).to_contain_text("Full white would draw")
        panel.audit("strips")

        outcomes = [
            lambda pixels: all(red and not green + blue for red, green, blue in pixels),
            lambda pixels: {pixel.index(max(pixel)) for pixel in pixels} == {0, 1, 2},
            [BLACK] * PIXELS,
        ]
        for sentence, outcome in zip(re.findall(r"^\| `(.+)`", guide, re.M), outcomes, strict=True):
            say(hass, sentence)
            pi.wait_for_pixels(outcome, ORDER)


def test_answers_that_do_not_fit_the_chip_lead_to_one_that_does(panel, hass, new_pi):
    with new_pi().running() as pi:
        hass.add_bridge(pi.id)
        page = panel.open("strips", pi)
        page.get_by_role("button", name="GPIO 10").click()
        page.get_by_role("button", name="WS2812E").click()
        answer_questions(panel, pi, "color", lambda it: it.click(), "BRGW")
        expect(page).to_contain_text("a chip with RGB and white")
        expect(page.get_by_role("button", name="WS2812")).to_have_count(0)
        page.get_by_role("button", name="SK6812").first.click()
        page.get_by_role("heading", name="Only pixel").wait_for()

        panel.tab("Backup").click()
        panel.tab("Strips").click()
        page.get_by_role("heading", name="Only pixel").wait_for()
        panel.button("Skip").click()
        expect(panel.field("Colour order")).to_have_value("BRGW")
        enter(panel.field("Pixels"), "3")
        expect(page).to_contain_text("3 pixels · SK6812-RGBW")
        pi.request("lights/set", lights={"den": {"color": "blue", "brightness": 255}})
        pi.wait_for_pixels([(*BLUE, 0)] * 3, "BRGW")


def test_a_strip_is_changed_and_removed_by_keyboard(panel, hass, new_pi):
    with new_pi().running() as pi:
        hass.add_bridge(pi.id)
        pi.request("strip/create", id="shelf", name=MARKUP, chip="ws2812e", pixels=40, order=ORDER)
        pi.request("lights/set", lights={"shelf": {"state": "ON", "color": "blue"}})
        page = panel.open("strips", pi)
        panel.press(panel.button(f"Change {MARKUP}"))

        panel.field("Colour order").fill("RGQ")
        panel.press(panel.button("Save"))
        expect(page.get_by_role("alert").last).to_contain_text("order")
        pi.wait_for_pixels([BLUE] * 40, ORDER)
        panel.audit("strip-form")
        panel.field("Colour order").fill(ORDER)

        pi.request("segment/create", name="Tip", strip="shelf", start=30, length=10)
        panel.field("Pixels").fill("35")
        panel.field("Name").fill("tip")
        expect(page).to_contain_text("until they fit again: Tip.")
        expect(page).to_contain_text("Another light is called Tip.")
        panel.field("Name").fill(MARKUP)

        panel.press(panel.button("Find length"))
        answer_questions(panel, pi, "length", panel.press)
        expect(panel.field("Pixels")).to_have_value(str(PIXELS))
        panel.press(panel.button("Save"))
        pi.wait_for_pixels([BLUE] * PIXELS, ORDER)

        panel.press(panel.button(f"Change {MARKUP}"))
        panel.field("Chip").select_option("ws2811")
        panel.field("Voltage").select_option("12")
        expect(page.locator("pixelbridge-strip-advice")).to_contain_text("12 V,")
        panel.press(panel.button("Cancel"))

        panel.press(panel.button(f"Delete {MARKUP}"))
        panel.dialog.wait_for()
        panel.press(panel.button("Delete"))
        pi.wait_for_pixels([BLACK] * PIXELS, ORDER)
        wait_for(lambda: "light.img_src" not in str(hass.ws("get_states")), "the light to go")


def test_deleting_a_strips_device_deletes_the_strip(hass, new_pi):
    with new_pi().running() as pi:
        hass.add_bridge(pi.id)
        pi.request("strip/create", name="Nook", chip="ws2812e", pixels=4, order=ORDER)
        pi.request("lights/set", lights={"nook": {"state": "ON", "color": "blue"}})
        wait_for(lambda: "light.nook" in str(hass.ws("get_states")), "the light")
        device_id = hass.ws("config/entity_registry/get", entity_id="light.nook")["device_id"]
        hass.ws("config/device_registry/remove", device_id=device_id)
        pi.wait_for_pixels([BLACK] * 4, ORDER)


def test_the_config_files_strips_stay_the_files(panel, start_bridge):
    page = panel.open("strips", start_bridge({"strips": [{"id": "desk", "pixels": 8}]}))
    expect(page).to_contain_text("from the config file")
    expect(page).to_contain_text("allow_setup: true")
    expect(page.get_by_role("button")).to_have_count(1)


def test_a_backup_brings_everything_to_a_new_pi(panel, hass, new_pi, tmp_path):
    with new_pi().running() as old:
        entry_id = hass.add_bridge(old.id)
        old.request("strip/create", name="Shelf", chip="ws2812e", pixels=6, order=ORDER)
        old.request("segment/create", id="left", name=MARKUP, strip="shelf", start=0, length=2)
        on = {"state": "ON", "color": "blue"}
        old.request("lights/set", lights={"shelf": on, "left": on | {"color": "red"}})
        old.request("look/save", name="Evening")
        old.request("lights/set", lights={"shelf": on})
        panel.open("backup", old)
        with panel.page.expect_download() as download:
            panel.press(panel.button("Download backup"))
        backup = json.loads(download.value.path().read_text())
        hass.rest("DELETE", f"/api/config/config_entries/entry/{entry_id}")

    # As an editor on Windows saves it.
    kept, broken, other = (tmp_path / it for it in ("kept.txt", "broken.json", "presets.json"))
    other.write_text('{"0": {}}')
    kept.write_text(json.dumps(backup, indent=2), "utf-16", newline="\r\n")
    broken.write_text(json.dumps(backup)[:200])
    with new_pi().running() as new:
        hass.add_bridge(new.id)
        page = panel.open("backup", new)
        for file in other, broken, kept:
            with panel.page.expect_file_chooser() as chooser:
                panel.press(panel.button("Choose a backup"))
            chooser.value.set_files(file)
            if file is not kept:
                expect(page.get_by_role("alert")).to_contain_text(f"{file.name} is not a Pixel")
            if file is broken:
                panel.audit("backup")
        expect(panel.dialog.get_by_role("row", name="Looks")).to_contain_text("1")
        panel.audit("backup-dialog")
        assert new.spidev.transfers == []
        panel.press(panel.button("Restore"))
        expect(page).to_contain_text("The backup is restored.")
        new.wait_for_pixels([BLUE] * 6, ORDER)
        new.request("look/recall", look="Evening")
        new.wait_for_pixels([RED] * 2 + [BLUE] * 4, ORDER)
