"""A simulated person looks at a strip that is not what its config says, and answers."""

import json
import os
from base64 import b64decode

import pytest

from pixelbridge.cli import main
from pixelbridge.outputs.virtual_chain import decode
from pixelbridge.storage.lock import lock_folder
from tests.bridge.outputs.rig import strip_of

COLOURS = ["red", "green", "blue", "white"]


class Watcher:
    def __init__(self, tmp_path, monkeypatch, order, pixels, more_config=""):
        self.config = tmp_path / "config.yaml"
        self.config.write_text(
            "id: test\nstate_dir: state\nstrips:\n  - id: s\n    chip: ws2812e\n    pixels: 30\n"
            f"    driver: virtual\n    capture: wire.jsonl\n{more_config}"
        )
        self.real = strip_of(pixels=pixels, order=order)
        self.questions = 0
        monkeypatch.setattr("builtins.input", self.answer)

    def frames(self):
        lines = map(json.loads, self.config.with_name("wire.jsonl").read_text().splitlines())
        return [decode(b64decode(it["data"]), it["hz"], self.real.chip).pixels for it in lines]

    def answer(self, question):
        self.questions += 1
        lit, channels = self.frames()[-1][: self.real.pixels].nonzero()
        if not lit.size:
            return "nothing"
        if "colour" in question:
            return "Mixed" if len(set(channels)) > 1 else COLOURS[channels[0]][0]
        return "last" if lit[-1] == self.real.pixels - 1 else " MORE "


@pytest.mark.parametrize(
    ("order", "pixels"), [("RGB", 30), ("BRG", 1), ("GRB", 29), ("GRBW", 300), ("WBGR", 7)]
)
def test_the_order_and_length_are_found(tmp_path, monkeypatch, capsys, order, pixels):
    watcher = Watcher(tmp_path, monkeypatch, order, pixels)
    assert main(["identify", str(watcher.config)]) == 0
    advice = capsys.readouterr().out.partition("set this for strip s:")[2].split()
    assert advice == ["order:", order] * (order != "GRB") + ["pixels:", str(pixels)] * (
        pixels != 30
    )
    assert watcher.questions <= 18


def test_a_right_config_takes_three_dim_patterns_and_ends_dark(tmp_path, monkeypatch, capsys):
    watcher = Watcher(tmp_path, monkeypatch, "GRB", 30)
    assert main(["identify", str(watcher.config)]) == 0
    assert "The config is right as it is." in capsys.readouterr().out
    assert [frame.max() for frame in watcher.frames()] == [32, 32, 32, 0]


@pytest.mark.parametrize(
    "limit", ["max_current_ma: 30", "injection: [{pixel: 0, max_current_ma: 30}]"]
)
def test_the_patterns_keep_to_the_current_limit(tmp_path, monkeypatch, limit):
    watcher = Watcher(tmp_path, monkeypatch, "GRB", 30, f"    {limit}\n")
    assert main(["identify", str(watcher.config)]) == 0
    assert 25 < max(30 * 0.7 + frame.sum() * 16 / 255 for frame in watcher.frames()) <= 30


def test_a_strip_that_stays_dark_gets_things_to_check(tmp_path, monkeypatch, capsys):
    watcher = Watcher(tmp_path, monkeypatch, "GRB", 0)
    assert main(["identify", str(watcher.config)]) == 1
    assert "DIN end" in capsys.readouterr().err


def test_a_bad_answer_is_asked_again_and_no_answer_ends_dark(tmp_path, monkeypatch, capsys):
    watcher = Watcher(tmp_path, monkeypatch, "GRB", 30)
    answers = ["", "purple"]

    def type_then_stop(_question):
        if not answers:
            raise EOFError
        return answers.pop()

    monkeypatch.setattr("builtins.input", type_then_stop)
    assert main(["identify", str(watcher.config)]) == 1
    assert capsys.readouterr().out.count("Please answer with one of") == 2
    assert not watcher.frames()[-1].any()


def test_an_unknown_strip_gets_the_list(tmp_path, monkeypatch, capsys):
    watcher = Watcher(tmp_path, monkeypatch, "GRB", 30)
    assert main(["identify", str(watcher.config), "--strip", "hob"]) == 2
    assert 'has no strip "hob". It has s.' in capsys.readouterr().err


def test_a_running_bridge_must_be_stopped_first(tmp_path, monkeypatch, capsys):
    watcher = Watcher(tmp_path, monkeypatch, "GRB", 30)
    running = lock_folder(tmp_path / "state", "test")
    assert main(["identify", str(watcher.config)]) == 1
    assert "is running. Stop it first." in capsys.readouterr().err
    os.close(running)
    assert main(["identify", str(watcher.config)]) == 0
