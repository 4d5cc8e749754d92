"""Files as people keep them, as WLED damages them, and as they should never be sent."""

import json

import pytest

from pixelbridge.wled import limits
from pixelbridge.wled.lenient import decoded
from tests.bridge.rig import strip
from tests.bridge.wled.files import (
    BLUE,
    SECRETS,
    as_files,
    preset,
    presets,
    segment,
    settings,
    shown,
    verdicts,
)

TWO = presets(preset("Café // one,]", segment(0, 2)), preset("Two", segment(0, 2, BLUE)))
TEXT = json.dumps(TWO, ensure_ascii=False, separators=(",", ":"))
CONFIG = json.dumps(settings({"len": 2}))
KEPT = {
    "with a BOM": TEXT.encode("utf-8-sig"),
    "UTF-16": TEXT.encode("utf-16"),
    "UTF-16 with no BOM": TEXT.encode("utf-16-be"),
    "Windows-1252": TEXT.encode("cp1252"),
    "comments": f"// mine\r\n/* 2\r\n */{TEXT[:-1]}, // the end\r\n}}".encode(),
    "fenced": f"```json\n{TEXT}\n```".encode(),
    "blanks": TEXT.replace(',"2"', " " * 900 + ',"2"').encode(),
    "erased flash": TEXT.encode().replace(b',"2"', b'\xff\xff\0\0,"2"') + b"\xff" * 40,
    "a stray end": TEXT.encode() + b"}&",
    "a lost comma": TEXT.replace(',"2"', '"2"').encode(),
    "a lost key": TEXT.replace('"2":', "    ").encode(),
    "closed too early": TEXT.replace(',"2"', '},"2"').encode(),
    "an entry twice": f'{TEXT[:-1]},"2":{json.dumps(TWO["2"])}}}'.encode(),
    "two backups": (json.dumps(presets(TWO["1"])) + "\n" + json.dumps(presets(TWO["2"]))).encode(),
}


@pytest.mark.parametrize("way", KEPT)
def test_presets_are_read_however_they_were_kept(rig, way):
    bridge = rig(strip(2))
    report = bridge.do("wled/import", files=[{"name": "cfg.txt", "text": decoded(KEPT[way])}])
    assert [entry["name"] for entry in report["entries"]] == ["Café // one,]", "Two"]
    assert shown(bridge, "Two") == [BLUE] * 2


def test_a_file_that_was_cut_short_gives_what_it_has_and_says_what_is_lost(rig):
    report = rig(strip(2)).do("wled/import", presets=TEXT[:-30])
    assert verdicts(report) == ["same", "left_out damaged"]
    assert [note["code"] for note in report["notes"]] == ["file_damaged"]


def test_each_file_is_known_by_what_it_holds(rig):
    files = as_files(a=TWO, b=CONFIG, c={"palette": [0, 1, 2, 3]}, d={"map": [1, 0]}, e=[1, 0])
    report = rig(strip(2)).do("wled/import", files=files)
    kinds = [file["kind"] for file in report["files"]]
    assert kinds == ["presets", "config", "palette", "ledmap", "gaps"]


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("", "invalid_value", "is empty"),
        ("name,age\n", "invalid_value", "not one of WLED's"),
        ('{"name": "app", "1": {"x": 1}}', "invalid_value", "not one of WLED's"),
        ('{\n"map": [1 2]}', "invalid_value", "line 2"),
        ('{"palette": [0, "nope"]}', "invalid_value", "colour 1"),
        (f"[0]{TEXT}", "invalid_value", "more than one file"),
        *(
            (f"{TEXT}\n{other}", "invalid_value", "more than one file")
            for other in (CONFIG, CONFIG[:150], CONFIG[30:], '{"map": [1, 0]}', "[1, 0]")
        ),
        (f"{TEXT[:-1]},{CONFIG[1:]}", "invalid_value", "more than one file"),
        ("[" * 100_000, "invalid_value", "not valid JSON"),
        ('{"1":' * 100_000, "invalid_value", "broken in over"),
        (" " * (limits.MAX_FILE_BYTES + 1), "too_large", "over the limit"),
        (json.dumps(presets(*[{"on": False}] * 513)), "too_large", "at most 512 presets"),
        (json.dumps(presets(preset("X", *[segment(0, 1)] * 65))), "too_large", "64 segments"),
    ],
    ids=lambda value: value[:20],
)
def test_one_bad_file_refuses_the_whole_import_and_is_named(rig, text, code, words):
    bridge = rig(strip(2))
    answer = bridge.ask("wled/import", files=as_files(good=TWO, bad=text))
    assert (answer["code"], bridge.info()["looks"]) == (code, [])
    assert words in answer["message"]
    assert "bad.json" in answer["message"] or code == "too_large"


def test_the_file_of_passwords_is_refused_under_any_name(rig):
    bridge, secrets = rig(strip(2)), {"nw": {"ins": [{"psk": "hunter2"}]}, "ap": {"psk": "x"}}
    for files in as_files(wled_wsec=TWO), as_files(presets=secrets):
        assert "passwords" in bridge.ask("wled/import", files=files)["message"]


@pytest.mark.parametrize(
    "keys",
    [
        {"config": CONFIG, "presets": TEXT},
        {"presets": CONFIG},
        {"presets": CONFIG[:150]},
        {"files": CONFIG[30:]},
        {"files": [CONFIG[30:]]},
        {"palettes": json.loads(CONFIG)},
    ],
)
def test_no_network_name_or_login_is_answered_logged_or_kept(rig, keys, caplog):
    bridge = rig(strip(2))
    said = json.dumps([bridge.ask("wled/import", **keys), bridge.info()]) + caplog.text
    assert [secret for secret in SECRETS if secret in said] == []
