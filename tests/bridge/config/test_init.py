import io
import re

import pytest
import yaml

from pixelbridge.cli import main
from pixelbridge.config import load_config
from tests.bridge.install.fakes import Terminal

NEEDED = ["--chip", "ws2812e", "--pixels", "60"]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "new" / "den.yaml"


@pytest.fixture
def init(path, monkeypatch):
    def run(*flags, answers=(), stdin=io.StringIO):
        monkeypatch.setattr("sys.stdin", stdin("".join(f"{each}\n" for each in answers)))
        return main(["init", str(path), *flags])

    return run


def test_answers_become_a_private_commented_config(init, path):
    assert init(answers=["Küche", "XL1204", 30, "gpio", "D21", 500, "hub.local", "pi", " x "]) == 0
    config = load_config(path)
    (strip,) = config.strips
    assert (strip.id, strip.name, strip.chip.id, strip.pixels) == ("kuche", "Küche", "xl1204", 30)
    assert (strip.driver, strip.pin, strip.max_current_ma) == ("gpio", 21, 500)
    assert (config.mqtt.host, config.mqtt.username, config.mqtt.password) == (
        "hub.local",
        "pi",
        " x ",
    )
    assert path.stat().st_mode & 0o777 == 0o600
    assert "# permanent" in path.read_text("utf-8")


def test_a_bad_answer_is_explained_and_asked_again(init, path, capsys):
    assert init(answers=["", "6028", "ic6028", "many", 100, "virtual", 2, 2000]) == 0
    printed = capsys.readouterr().out
    for words in "could mean", "whole number", "above the 100 mA":
        assert words in printed
    assert load_config(path).strips[0].max_current_ma == 2000


def test_flags_alone_need_no_answers(init, path, capsys, monkeypatch):
    flags = "--id den --driver ddp --ddp-host 192.0.2.9 --tls --username pi --password-env PW"
    assert init(*NEEDED, *flags.split()) == 0
    assert "Name of the light" not in capsys.readouterr().out
    monkeypatch.setenv("PW", "hunter2")
    config = load_config(path)
    assert (config.id, config.strips[0].host) == ("den", "192.0.2.9")
    assert (config.mqtt.port, config.mqtt.password) == (8883, "hunter2")


@pytest.mark.parametrize("text", ["no", "007", "a: b #1", "*x", "\"'\\", "🔦 lamp", "a\u2028b"])
def test_any_text_reads_back_the_same_in_any_yaml_reader(init, path, text, capsys):
    assert init(*NEEDED, "--name", text, "--username", "pi", "--password", text) == 0
    assert (load_config(path).name, load_config(path).mqtt.password) == (text, text)
    assert yaml.safe_load(path.read_text("utf-8"))["mqtt"]["password"] == text


@pytest.mark.parametrize("driver", ["spi", "virtual"])
def test_the_commented_examples_work_when_uncommented(init, path, driver):
    init(*NEEDED, "--driver", driver)
    path.write_text(re.sub(r"(?m)^( +)# (?!Segments)", r"\1", path.read_text()))
    assert load_config(path).strips[0].segments[0].id == "left"


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ([], "--chip is missing. Give it the strip's LED chip, such as"),
        (["--chip", "lamp", "--pixels", "1"], '--chip "lamp" is not a known chip.'),
        ([*NEEDED, "--max-current-ma", "2A"], "such as 2000 for 2 A"),
        ([*NEEDED, "--broker", "hub:1884", "--port", "1885"], "another port than --port"),
        ([*NEEDED, "--broker", "hub:mqtt"], "--port"),
        (["--chip", "ws2812e", "--pixels", "0"], "--pixels must be"),
        ([*NEEDED, "--driver", "spi", "--pin", "18"], "--pin goes with --driver gpio"),
        ([*NEEDED, "--password", "x"], "--username is missing"),
    ],
)
def test_bad_flags_write_nothing(init, path, capsys, flags, words):
    assert init(*flags) == 2
    assert words in capsys.readouterr().err
    assert not path.exists()


def test_a_file_is_replaced_only_by_force(init, path):
    path.parent.mkdir()
    path.write_text("mine")
    assert (init(*NEEDED), path.read_text()) == (2, "mine")
    assert init(*NEEDED, "--force") == 0
    assert load_config(path).strips[0].pixels == 60


def test_ctrl_d_stops_but_piped_answers_may_end_early(init, path):
    answers = ["Den", "ws2812e", 30]
    assert (init(answers=["", *answers], stdin=Terminal), path.exists()) == (130, False)
    assert (init(answers=answers), load_config(path).mqtt.host) == (0, "127.0.0.1")


def test_force_offers_a_person_the_old_answers_and_gives_a_script_a_fresh_file(init, path):
    init(*NEEDED, "--id", "den", "--name", "Desk", "--max-current-ma", "900")
    assert init("--force", answers=["", "Shelf", *[""] * 6], stdin=Terminal) == 0
    (strip,) = (config := load_config(path)).strips
    assert (config.id, strip.id, strip.name, strip.max_current_ma) == ("den", "desk", "Shelf", 900)
    init(*NEEDED, "--force")
    assert load_config(path).strips[0].max_current_ma is None


@pytest.mark.parametrize(
    ("address", "expected"),
    [("hub:1884", ("hub", 1884)), ("[::1]:1884", ("::1", 1884)), ("fd00::1", ("fd00::1", 1883))],
)
def test_the_brokers_address_may_have_its_port(init, path, address, expected):
    init(*NEEDED, "--broker", address)
    assert (load_config(path).mqtt.host, load_config(path).mqtt.port) == expected
