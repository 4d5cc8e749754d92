"""`init`, the installer, `check`, `doctor` and `service`, with strips left to Home Assistant."""

import io
import json

import pytest

from pixelbridge.cli import main
from pixelbridge.config import load_config
from tests.bridge.board.trees import pi_tree, write
from tests.bridge.install.fakes import Terminal
from tests.bridge.setup.kit import CHIP


@pytest.fixture
def run(tmp_path, capsys):
    def running(command, *flags, stored=(), top="allow_setup: true"):
        write(tmp_path, "den.yaml", f"id: den\nstate_dir: state\nmqtt: {{port: 1}}\n{top}")
        write(tmp_path, "state/strips.json", json.dumps({"version": 1, "strips": list(stored)}))
        status = main([command, str(tmp_path / "den.yaml"), *map(str, flags)])
        return status, "".join(capsys.readouterr())

    return running


@pytest.mark.parametrize(
    ("flags", "typed", "expected"),
    [
        ("--allow-setup --yes --broker hub", "", (True, 0)),
        ("", "yes\n\nhub\n\n", (True, 0)),
        ("", "y\nno\nDesk\nws2812e\n9\nvirtual\n\nhub\n\n", (True, 1)),
        ("--no-allow-setup", "Desk\nws2812e\n9\nvirtual\n\nhub\n\n", (False, 1)),
        ("--allow-setup --yes --chip ws2812e --pixels 9 --broker hub", "", (True, 1)),
    ],
)
def test_init_can_leave_the_strips_out(tmp_path, monkeypatch, flags, typed, expected):
    monkeypatch.setattr("sys.stdin", Terminal(typed) if typed else io.StringIO())
    assert main(["init", str(tmp_path / "den.yaml"), *flags.split()]) == 0
    config = load_config(tmp_path / "den.yaml")
    assert (config.allow_setup, len(config.strips), config.mqtt.host) == (*expected, "hub")


def test_check_and_identify_say_what_to_do_with_no_strip(run):
    assert "Add one in Home Assistant" in run("check")[1]
    assert "allow_setup: true" in run("check", top="")[1]
    assert "has no strip" in run("identify")[1]


def test_check_and_doctor_know_the_stored_strips(run, tmp_path):
    stored = [{"id": name, "pixels": 9, **CHIP} for name in ("shelf", "twin")]
    status, said = run("check", "--json", stored=stored)
    report = json.loads(said)
    assert [(each["id"], each["source"]) for each in report["strips"]] == [("shelf", "runtime")]
    root = pi_tree(tmp_path, "5", devices=())
    status, said = run("doctor", "--no-broker", "--root", root, stored=stored)
    assert (status, '"shelf" needs /dev/spidev0.0' in said) == (1, True)
    assert '"twin" is set aside' in said


def test_doctor_readies_a_pi_for_a_first_strip_of_any_length(run, tmp_path):
    root = pi_tree(tmp_path, "3", devices=())
    assert "not ready for a strip" in run("doctor", "--no-broker", "--root", root)[1]
    assert "Reboot" in run("doctor", "--fix", "--yes", "--root", root)[1]
    lines = (root / "boot/firmware/config.txt").read_text().splitlines()
    assert {"dtparam=spi=on", "core_freq=250"} < set(lines)
    assert "spidev.bufsiz=65536" in (root / "boot/firmware/cmdline.txt").read_text()


@pytest.mark.parametrize("model", ["4", "5"])
def test_the_service_may_open_what_is_listed_and_no_stored_strip_earns_it_more(
    run, tmp_path, model
):
    def devices(**config):
        unit = run("service", "--root", pi_tree(tmp_path, model), "--user", "nobody", **config)[1]
        assert "User=nobody" in unit
        return {line[12:-3] for line in unit.splitlines() if line.startswith("DeviceAllow=")}

    stored = [{"id": name, "driver": name, "pixels": 9, **CHIP} for name in ("spi", "gpio")]
    assert devices(stored=stored) == {"char-spi", "char-gpiochip", "char-ttyUSB", "char-ttyACM"}
    assert devices(stored=stored, top="") == {"char-spi"}
    assert devices(top="") == set()
