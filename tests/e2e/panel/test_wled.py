"""Moving in from WLED, in the panel."""

import json
import re
from contextlib import closing

import yaml
from playwright.sync_api import expect

from pixelbridge.outputs.virtual_chain import decode
from pixelbridge.wled import settings as bridge_settings
from pixelbridge.wled.reasons import REASONS
from scripts.devkit.paths import ROOT
from scripts.devkit.process import wait_for
from tests.bridge.board.trees import write
from tests.bridge.outputs.rig import strip_of
from tests.bridge.setup.kit import Controller
from tests.bridge.wled.files import SECRETS, playlist, preset, presets, segment, settings
from tests.e2e.support import BLACK, BLUE, GREEN, RED

MARKUP = "<b>Grün</b>"
COLORWAVES = 67
HALVES = preset("Halves", segment(0, 3, RED), segment(3, 6, BLUE))
DESK = {"strips": [{"id": "desk", "name": "Desk", "pixels": 12, "dither": False}]}
DESK["strips"].append({"id": "shelf", "name": "Shelf", "pixels": 6})
_DROP = """(target, [name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


def choose(panel, files):
    """Each file is given as bytes, as text, or as what its JSON holds."""

    def saved(content):
        text = content if isinstance(content, str | bytes) else json.dumps(content)
        return text.encode() if isinstance(text, str) else text

    with panel.page.expect_file_chooser() as chooser:
        panel.press(panel.main.get_by_role("button", name=re.compile("(Choose|Add) files")))
    chooser.value.set_files(
        [{"name": name, "mimeType": "", "buffer": saved(each)} for name, each in files.items()]
    )


def press_when_ready(panel, name):
    expect(panel.button(name)).to_be_enabled()
    panel.press(panel.button(name))


def show(bridge, look):
    bridge.request("look/recall", look=look, transition=0)


def filled(keys):
    """A cfg.json with a number under each key that the bridge reads."""
    if isinstance(keys, dict):
        return {key: filled(inner) for key, inner in keys.items()}
    return [filled(keys[0])] if keys else 1


def test_each_of_the_bridges_reasons_has_its_words():
    strings = json.loads((ROOT / "frontend/strings/wled.json").read_text())
    named = re.compile(r"\{\w+\}").findall
    for code, message in REASONS.items():
        assert set(named(strings[f"reason.{code}"]["en"])) == set(named(message)), code


def test_presets_are_previewed_chosen_scaled_and_imported_once(panel, start_bridge):
    bridge = start_bridge(DESK)
    bridge.request("look/save", name="Halves", lights=["desk"])
    page = panel.open("wled", bridge, "shelf")
    expect(page).to_contain_text("Security & Updates")
    entries = presets(
        HALVES,
        preset(MARKUP, segment(0, 6, GREEN)),
        preset("Party", segment(0, 6, fx=COLORWAVES)),
        {"n": "Toggle", "on": "t"},
        playlist("Evening", [1, 2]),
        *(preset(f"Spare {number}", segment(0, 6, [number, 0, 0])) for number in range(1, 246)),
    )
    erased_flash = b"\xff" * 8
    choose(panel, {"presets.json": json.dumps(entries, ensure_ascii=False).encode() + erased_flash})
    panel.field("Import to").select_option("desk")
    left_out = page.get_by_role("region", name="Left out")
    expect(left_out).to_contain_text("It only adjusts or toggles")
    expect(page.get_by_role("region", name="Only similar")).to_contain_text("Colorwaves → Color")
    expect(page.get_by_role("region", name="Clashes")).to_contain_text("Halves")
    expect(panel.button("Import 248 items")).to_be_in_viewport()
    expect(page.get_by_text("Spare 200")).to_have_count(0)
    page.locator(".drop").evaluate(_DROP, ["palette0.json", '{"palette": [0, "ff0000"]}'])
    page.get_by_role("searchbox").fill("spare")
    panel.press(panel.field("All of “The same”"), "Space")
    page.get_by_role("searchbox").fill("")
    panel.tab("Looks").click()
    panel.tab("From WLED").click()
    expect(panel.button("Import 4 items")).to_be_enabled()
    expect(page.get_by_role("region", name="The same")).to_contain_text("Spare 1")
    panel.press(page.get_by_role("switch", name="Scale to this light"))
    panel.press(panel.field("Party"), "Space")
    expect(panel.button("Import 3 items")).to_be_enabled()
    expect(page).to_contain_text("Left out (247)")
    panel.audit("wled-preview")
    assert bridge.pixels() == [BLACK] * 12

    panel.press(panel.button("Import 3 items"))
    expect(page).to_contain_text("3 items were imported to Desk.")
    expect(panel.button("See the looks")).to_be_focused()
    show(bridge, MARKUP)
    bridge.wait_for_pixels([GREEN] * 12)
    show(bridge, "Halves")
    bridge.wait_for_pixels([BLACK] * 12)
    panel.button("Remove palette0.json").click()
    expect(panel.button("Add files")).to_be_focused()
    expect(panel.button("Nothing new to import")).to_be_disabled()
    expect(page.get_by_role("region", name="Already there")).to_contain_text(MARKUP)
    panel.speak("de")
    expect(page).to_contain_text("Nutze dafür eine Automation.")
    panel.speak("en")

    panel.field("Start names with").fill("Old")
    expect(page.get_by_role("region", name="The same")).to_contain_text("Old Halves")
    panel.field("Start names with").fill("")
    page.get_by_role("switch", name="Replace what clashes").click()
    panel.button("Import 1 item").click()
    panel.button("See the looks").click()
    expect(panel.main.get_by_role("listitem").get_by_role("heading")).to_have_count(2)
    panel.button("Show Halves").click()
    bridge.wait_for_pixels([RED] * 6 + [BLUE] * 6)


def test_no_login_leaves_the_browser_and_other_files_are_refused(panel, start_bridge):
    bridge = start_bridge(DESK)
    page = panel.open("wled", bridge)
    network, password, *_ = SECRETS
    config, sheet = settings({"len": 6}), json.dumps(presets(HALVES))
    refused = {
        "wled_wsec.json": (sheet, "holds passwords"),
        "keys.json": ({"nw": {"ins": [{"psk": password}]}, "ap": {"psk": ""}}, "holds passwords"),
        "cut.json": (json.dumps(config)[:-30], "holds network settings"),
        "both.json": (sheet + json.dumps(config), "holds network settings"),
        "notes.txt": (password, "is not one of WLED"),
        "package.json": ({"name": network}, "is not one of WLED"),
        "film.mp4": (b" " * 4_000_001, "is over the limit of 4 MB"),
        "blank.json": ("\ufeff\r\n", "is empty"),
    }
    everything = filled(bridge_settings._READ)
    with bridge.listen("request/#") as (_, payloads):
        choose(panel, {name: content for name, (content, _) in refused.items()})
        expect(page.get_by_role("alert")).to_contain_text(
            [f"{name} {why}" for name, (_, why) in refused.items()]
        )
        panel.audit("wled-refusals")
        commented = f"// on {network}\r\n{json.dumps(config, indent=2)[:-2]}, /* {password} */ }}"
        state = {"state": HALVES, "info": {"name": network}}
        files = {"presets.txt": commented.encode("utf-16"), "now.json": state}
        choose(panel, files | {"cfg.json": f"# {password}\n{sheet}"})
        expect(panel.button("Import 1 item")).to_be_enabled()
        page.get_by_text("strips on this bridge").click()
        on_wled = page.get_by_role("form", name="Leave the strips on WLED")
        on_wled.get_by_label("address").fill("http://127.0.0.1/settings")
        [strip] = yaml.safe_load(on_wled.get_by_role("textbox", name="YAML").input_value())[
            "strips"
        ]
        assert (strip["pixels"], strip["driver"], strip["host"]) == (6, "ddp", "127.0.0.1")
        on_wled.get_by_role("button", name="Copy").click()
        panel.expect_toast("Copied")
        expect(panel.button("Add 1 strip")).to_have_count(0)

        choose(panel, {"all.json": everything})
        expect(page.get_by_role("alert")).to_contain_text("is a second cfg.json")
        sent = []
        while not sent or "all.json" not in sent[-1]:
            sent.append(payloads.get(timeout=30).decode())
    assert [secret for secret in SECRETS if secret in "".join(sent)] == []
    texts = {each["name"]: json.loads(each["text"]) for each in json.loads(sent[-1])["files"]}
    assert texts.keys() == {"presets.txt", "now.json", "cfg.json", "all.json"}
    assert texts["presets.txt"] == bridge_settings.stripped(config)
    assert texts["all.json"] == everything


def test_a_bridge_with_no_strips_goes_from_a_backup_to_lit_looks(panel, hass, new_pi):
    def on_the_wires():
        frames = (decode(*each, strip_of(order="GRB").chip) for each in pi.spidev.transfers[-8:])
        return {tuple(map(tuple, frame.pixels.tolist())) for frame in frames}

    with new_pi().running() as pi, closing(Controller()) as wled:
        hass.add_bridge(pi.id)
        page = panel.open("wled", pi)
        choose(panel, {"presets.json": presets(HALVES)})
        expect(page).to_contain_text("no strip to import to yet")
        choose(panel, {"cfg.json": settings({"len": 4}, {"len": 2})})
        panel.button("Add 2 strips").click()
        expect(page.get_by_role("alert")).to_contain_text(re.compile("bus 1.*Nothing was added"))
        expect(panel.tab("Effects")).to_have_count(0)
        panel.audit("wled-proposals")
        write(pi.root, "dev/spidev1.0")
        panel.press(panel.button("Add 2 strips"))
        expect(page).to_contain_text("WLED is now a light")
        press_when_ready(panel, "Import 1 item")
        expect(page).to_contain_text("1 item was imported to WLED.")
        show(pi, "Halves")
        wait_for(lambda: {(RED, RED, RED, BLUE), (BLUE, BLUE)} <= on_the_wires(), "the pixels")

        panel.press(page.get_by_text("strips on this bridge"))
        on_wled = page.get_by_role("form", name="Leave the strips on WLED")
        on_wled.get_by_label("Name").fill("Porch")
        on_wled.get_by_label("address").fill("{host}:{port}".format(**wled.keys))
        panel.page.keyboard.press("Enter")
        expect(page).to_contain_text("Porch is now a light")
        press_when_ready(panel, "Import 1 item")
        expect(page).to_contain_text("1 item was imported to Porch.")
        show(pi, "Halves (Porch)")
        wled.wait_for([RED] * 3 + [BLUE] * 3)
