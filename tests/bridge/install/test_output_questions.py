"""The installer's questions about chips and outputs, on a machine with no pins."""

import re

import pytest

from pixelbridge.config import load_config
from tests.bridge.board.trees import plug_in

DESK = "--name", "Desk", "--pixels", 30, "--max-current-ma", 900


def strip_of(machine):
    return load_config(machine.config).strips[0]


@pytest.fixture
def ask(machine):
    """Installs with the broker given by flags, and these answers typed."""
    login = "--broker", f"127.0.0.1:{machine.broker.port}", "--username", "bridge"

    def run(*answers, flags=DESK):
        typed = "".join(f"{each}\n" for each in ("no", *answers))
        return machine.install(*flags, *login, "--password", "hunter2", typed=typed)

    return run


def test_a_serial_port_is_chosen_from_a_list_that_offers_no_pins(machine, ask):
    plug_in(machine.root, "ttyACM0", "usb-Pico-if00")
    port = plug_in(machine.root)
    status, said = ask("sk6812-rgbw", "serial", 3, 1, "adalight", "", "")
    strip = strip_of(machine)
    assert (status, str(strip.device), strip.protocol, strip.baud) == (0, port, "awa", 2_000_000)
    assert "  2  /dev/serial/by-id/usb-Pico-if00" in said
    assert "or a number from the list" in said
    assert "adalight carries no white" in said
    assert "GPIO" not in said
    assert "DeviceAllow=char-ttyUSB rw" in machine.units["raspberrypi"].text


def test_a_numbered_port_is_written_by_its_lasting_name(machine):
    port = plug_in(machine.root)
    assert machine.add("--device", "/dev/ttyUSB0")[0] == 0
    assert (strip_of(machine).driver, str(strip_of(machine).device)) == ("serial", port)


def test_a_port_that_is_not_plugged_in_yet_is_only_a_warning(machine):
    status, said = machine.add("--device", "/dev/ttyACM0")
    assert (status, "Warning" in said, "which is not there" in said) == (0, True, True)


def test_a_port_that_is_plugged_in_is_never_taken_unasked(machine):
    plug_in(machine.root)
    machine.add()
    assert strip_of(machine).driver == "virtual"


def test_a_chip_with_several_leds_a_pixel_is_asked_its_voltage(machine, ask):
    answers = "ws2805", "24 V", 50, "serial", "artnet", "127.0.0.1:16454", "", 2000
    status, said = ask(*answers, flags=("--name", "Desk"))
    strip = strip_of(machine)
    assert (status, strip.chip.supply_v, strip.chip.leds_per_pixel) == (0, 24, 6)
    assert (strip.host, strip.port, strip.universe) == ("127.0.0.1", 16454, 0)
    assert ("One pixel is 6 LEDs" in said, "cannot carry the two whites" in said) == (True, True)


@pytest.mark.parametrize(
    "flags",
    [
        "--device /dev/ttyS1 --protocol awa --baud 1000000",
        "--driver ddp --ddp-host 127.0.0.1",
        "--driver e131 --controller 127.0.0.1:15568 --universe 7",
        "--chip ws2814 --supply-v 24 --driver artnet --controller 127.0.0.1",
    ],
)
def test_force_keeps_every_answer(machine, flags):
    assert machine.add(*flags.split())[0] == 0
    before = load_config(machine.config)
    assert machine.install("--force", "--yes")[0] == 0
    assert load_config(machine.config) == before


def test_force_changes_the_voltage_and_port_and_keeps_other_figures(machine):
    machine.add("--chip", "ws2814", "--supply-v", 24, "--controller", "127.0.0.1:14048")
    text = machine.config.read_text()
    machine.config.write_text(text.replace("supply_v: 24", "supply_v: 24\n      channel_ma: 9"))
    for volts in 12, 24:
        machine.install("--force", "--yes", "--supply-v", volts, "--controller", "127.0.0.1:14049")
        chip = (strip := strip_of(machine)).chip
        assert (chip.supply_v, chip.channel_ma[0], strip.port) == (volts, 9, 14049)


def test_force_needs_no_controller_for_a_multicast_strip(machine):
    machine.add("--driver", "e131", "--controller", "127.0.0.1")
    text = machine.config.read_text()
    machine.config.write_text(re.sub(r"(?m)^    host: .*", "    multicast: true", text))
    assert (machine.install("--force", "--yes")[0], strip_of(machine).multicast) == (0, True)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--driver serial", "--device is missing"),
        ("--driver e131", "--controller is missing"),
        ("--driver spi --baud 9600", "--baud goes with --driver serial"),
        ("--device /dev/ttyS1 --baud 12345", "--baud must be"),
        ("--driver e131 --controller 127.0.0.1 --universe 0", "--universe must be"),
        ("--controller 127.0.0.1 --ddp-host 127.0.0.1", "only one of"),
        ("--chip apa102 --driver gpio", "no clock line"),
        ("--supply-v 12", "for 5 V alone"),
    ],
)
def test_flags_that_do_not_fit_write_nothing(machine, flags, words):
    status, said = machine.add(*flags.split())
    assert (status, words in said, machine.config.exists()) == (2, True, False), said
