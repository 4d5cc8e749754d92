"""`pixelbridge import-wled`, with a real bridge and broker."""

import io
import json

from pixelbridge.cli import main
from tests.bridge.wled.files import BLUE, SECRETS, preset, presets, segment, settings


def write(folder, name, content):
    (folder / name).write_text(json.dumps(content), "utf-16")
    return str(folder / name)


def test_it_shows_the_report_and_imports_only_once_that_is_agreed(
    make_bridge, watcher, tmp_path, capsys, monkeypatch
):
    bridge = make_bridge({"id": "desk", "pixels": 4})
    watcher.expect("status", "online")
    halves = presets(preset("Halves", segment(0, 2), segment(2, 4, BLUE)))
    paths = write(tmp_path, "a.json", halves), write(tmp_path, "b.json", settings({"len": 4}))
    command = ["import-wled", *paths, "--config", str(bridge.config_path)]

    monkeypatch.setattr("sys.stdin", io.StringIO("n\ny\n"))
    assert main(command) == 1
    assert "Halves" in capsys.readouterr().out
    assert watcher.ask("look/recall", look="Halves")["code"] == "unknown_look"

    assert main(command) == 0
    watcher.ask("look/recall", look="Halves")
    bridge.wait_for_pixels([(255, 0, 0)] * 2 + [(0, 0, 255)] * 2)
    capsys.readouterr()
    assert main([*command, "--yes", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["counts"]["already_there"] == 1
    assert [secret for secret in SECRETS if secret in str(watcher.messages)] == []


def test_settings_alone_need_no_bridge(tmp_path, capsys):
    assert main(["import-wled", write(tmp_path, "cfg.json", settings({"len": 30}))]) == 0
    printed = capsys.readouterr().out
    assert printed.count("pixels: 30") == 2
    assert [secret for secret in SECRETS if secret in printed] == []


def test_the_file_of_passwords_is_not_even_opened(tmp_path, capsys):
    assert main(["import-wled", str(tmp_path / "wsec.json")]) == 2
    assert "passwords" in capsys.readouterr().err


def test_no_login_beside_the_presets_reaches_the_broker(make_bridge, watcher, tmp_path):
    bridge = make_bridge({"id": "desk", "pixels": 4})
    watcher.expect("status", "online")
    red, config = preset("Red", segment(0, 4)), json.dumps(settings({"len": 4}))
    for text, exit_code in [
        (json.dumps(presets(red)) + config, 2),
        (f"{json.dumps(presets(red))} // {config}", 0),
        (json.dumps({"state": red, "info": {"wifi": {"bssid": SECRETS[0]}}}), 0),
        (json.dumps({"map": [1, 0, 2, 3], "n": SECRETS[0]}), 0),
    ]:
        (path := tmp_path / "mine.json").write_text(text)
        command = ["import-wled", str(path), "--yes", "--config", str(bridge.config_path)]
        assert main(command) == exit_code
    assert [secret for secret in SECRETS if secret in str(watcher.messages)] == []
