import re
import shutil

import pytest

from pixelbridge.board import detect, hardware_findings
from tests.bridge.board.trees import MODELS, config_of, pi_tree, write

BEFORE_THE_5 = ["zero2", "3", "4"]
STEADY = "force_turbo=1\ndtparam=audio=off\n"


@pytest.fixture(autouse=True)
def as_root(monkeypatch):
    monkeypatch.setattr("os.geteuid", lambda: 0)


def findings(root, *strips, extra=""):
    found = hardware_findings(config_of(root, *strips, extra=extra), detect(root))
    assert len({each.id for each in found}) == len(found)
    return found


def only(root, *strips):
    (found,) = findings(root, *strips)
    return found


@pytest.mark.parametrize("model", MODELS)
def test_following_the_fixes_on_a_fresh_pi_leaves_nothing_to_fix(tmp_path, model):
    root = pi_tree(tmp_path, model, "[cm5]\n", devices=(), bufsiz=None)
    fixes = [each.fix for each in findings(root, "pixels: 300")]
    lines = [re.findall(r"`(\S+=\S+)`", fix) for fix in fixes]
    assert lines[:2] == [["dtparam=spi=on"], ["spidev.bufsiz=65536"]]

    added = "\n".join(["[cm5]", "[all]", *lines[0], *(lines[2] if model != "5" else [])])
    root = pi_tree(tmp_path, model, added, devices=(), bufsiz=4096)
    write(root, "boot/firmware/cmdline.txt", f"rootwait {lines[1][0]}\n")
    assert ["so reboot" in each.fix for each in findings(root, "pixels: 300")] == [True, True]

    assert findings(pi_tree(tmp_path, model, added, bufsiz=65536), "pixels: 300") == []


@pytest.mark.parametrize("model", MODELS)
def test_300_pixels_with_the_default_buffer_get_the_exact_line(tmp_path, model):
    root = pi_tree(tmp_path, model, STEADY)
    found = only(root, "pixels: 300")
    assert (found.severity, found.strip) == ("error", "a")
    assert "`spidev.bufsiz=65536`" in found.fix
    assert "/boot/firmware/cmdline.txt" in found.fix
    assert findings(root, "pixels: 144") == []


def test_a_buffer_set_too_small_is_to_be_changed_not_added(tmp_path):
    root = pi_tree(tmp_path, "5", bufsiz=32768)
    write(root, "boot/firmware/cmdline.txt", "spidev.bufsiz=32768\nspidev.bufsiz=999999\n")
    assert (
        "change `spidev.bufsiz=32768` to `spidev.bufsiz=131072`" in only(root, "pixels: 4000").fix
    )


def test_an_older_system_is_told_its_own_boot_folder(tmp_path):
    root = pi_tree(tmp_path, "3")
    shutil.move(root / "boot/firmware/config.txt", root / "boot/config.txt")
    assert f" {root}/boot/config.txt" in only(root, "").fix


@pytest.mark.parametrize("model", BEFORE_THE_5)
def test_a_pin_that_needs_root_is_named_with_its_remedy(tmp_path, monkeypatch, model):
    root = pi_tree(tmp_path, model, STEADY)
    assert findings(root, "driver: gpio") == []
    monkeypatch.setattr("os.geteuid", lambda: 1000)
    found = only(root, "driver: gpio")
    assert (found.severity, found.strip) == ("error", "a")
    assert "GPIO 18, which needs root" in found.message
    assert "sudo" in found.fix


@pytest.mark.parametrize("model", BEFORE_THE_5)
def test_onboard_audio_clashes_with_a_pwm_pin_alone(tmp_path, model):
    root = pi_tree(tmp_path, model)
    assert "`dtparam=audio=off`" in only(root, "driver: gpio, pin: 18").fix
    assert findings(root, "driver: gpio, pin: 21") == []


def test_an_i2s_sound_card_clashes_with_the_pcm_pin(tmp_path):
    root = pi_tree(tmp_path, "4", "dtoverlay=hifiberry-dac")
    assert "Remove `dtoverlay=hifiberry-dac`" in only(root, "driver: gpio, pin: 21").fix


def test_a_pi_5_without_pio_is_told_to_update(tmp_path):
    found = only(pi_tree(tmp_path, "5"), "driver: gpio")
    assert found.severity == "error"
    assert "/dev/pio0" in found.message
    assert "apt full-upgrade" in found.fix


def test_a_pi_5_drives_several_gpio_strips_on_any_pin_without_root(tmp_path, monkeypatch):
    monkeypatch.setattr("os.geteuid", lambda: 1000)
    root = pi_tree(tmp_path, "5", devices=["pio0"])
    assert findings(root, "driver: gpio", "driver: gpio, pin: 5") == []


def test_a_second_gpio_strip_on_a_pi_4_is_refused_with_what_to_use(tmp_path):
    found = only(pi_tree(tmp_path, "4", STEADY), "driver: gpio", "driver: gpio, pin: 21")
    assert (found.severity, found.strip) == ("error", "b")
    assert "`driver: spi`" in found.fix


def test_a_device_closed_to_the_user_needs_a_group_or_a_udev_rule(tmp_path, monkeypatch):
    root = pi_tree(tmp_path, "5", devices=["spidev0.0", "pio0"])
    (root / "dev/pio0").chmod(0o600)
    monkeypatch.setattr("os.access", lambda path, mode: False)
    spi, pio, relay = findings(root, "relay: 17", "driver: gpio")
    assert "`sudo usermod -aG spi $USER`" in spi.fix
    assert '`KERNEL=="pio*", GROUP="gpio", MODE="0660"`' in pio.fix
    assert "/dev/gpiochip0" in relay.message


@pytest.mark.parametrize(
    ("model", "strips", "kind", "words"),
    [
        ("4", ["pixels: 3000"], "spi_too_long.a", "Split it"),
        ("3", ["spi_bus: 4"], "spi_no_bus.a", "`spi_bus: 0` (GPIO 10)"),
        ("5", ["spi_bus: 3"], "spi_off.a", "`dtoverlay=spi3-1cs`"),
        ("4", ["spi_bus: 1"], "spi_no_dma.a", "`spi_bus: 0`"),
        ("4", ["spi_bus: 5"], "spi_no_dma.a", "`spi_bus: 0`"),
        ("4", ["driver: gpio, pin: 5"], "gpio_pin.a", "`pin: 18`"),
        ("5", ["spi_bus: 5", "driver: gpio, pin: 12"], "pin_clash.a", "another pin"),
        ("5", ["spi_bus: 5, relay: 14"], "pin_clash.a", "another pin"),
    ],
)
def test_what_a_board_cannot_do_is_named(tmp_path, model, strips, kind, words):
    root = pi_tree(tmp_path, model, STEADY, devices=["spidev0.0", "spidev1.0", "spidev5.0", "pio0"])
    found = only(root, *strips)
    assert found.id == kind
    assert words in found.fix


def test_off_a_pi_only_wired_strips_have_findings(tmp_path):
    found = findings(tmp_path, "", "driver: gpio", "driver: virtual", "driver: ddp, host: wled")
    assert [(each.strip, each.severity) for each in found] == [("a", "error"), ("b", "error")]
    assert all("`driver: virtual`" in each.fix for each in found)
