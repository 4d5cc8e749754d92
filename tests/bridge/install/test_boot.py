"""`doctor --fix`, on folder trees shaped like a Pi."""

import errno
import io
import os
import re
import shutil

import pytest

from pixelbridge.cli import main
from tests.bridge.board.trees import MODELS, config_text, pi_tree, write

EVERYTHING = "pixels: 300"
CHECK = ["--no-broker"]


@pytest.fixture
def doctor(tmp_path, capsys, monkeypatch):
    def run(root, *strips, flags=("--fix", "--yes"), typed=""):
        write(tmp_path, "den.yaml", config_text(*strips, extra="state_dir: state"))
        monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        status = main(["doctor", str(tmp_path / "den.yaml"), "--root", str(root), *flags])
        return status, *capsys.readouterr()

    return run


def boot_files(root):
    return {path.name: path.read_bytes() for path in (root / "boot/firmware").iterdir()}


def added(root):
    files = boot_files(root)
    assert files["config.txt"].startswith(files["config.txt.backup-1"])
    return files["config.txt"].removeprefix(files["config.txt.backup-1"]).decode()


@pytest.mark.parametrize("model", MODELS)
def test_a_fresh_pi_is_fixed_once_and_then_needs_only_a_reboot(doctor, tmp_path, model):
    root = pi_tree(tmp_path, model, "[cm5]", devices=())
    before = boot_files(root)
    status, printed, _ = doctor(root, EVERYTHING)
    assert (status, printed.splitlines()[-1]) == (0, "Reboot that Pi to finish.")
    after = boot_files(root)
    assert {name: after[f"{name}.backup-1"] for name in before} == before
    assert after["cmdline.txt"] == b"console=tty1 rootwait spidev.bufsiz=65536\n"

    status, printed, _ = doctor(root, EVERYTHING)
    assert (status, "not yet in force" in printed, boot_files(root)) == (0, True, after)

    write(root, "dev/spidev0.0")
    write(root, "sys/module/spidev/parameters/bufsiz", "65536")
    assert doctor(root, EVERYTHING, flags=["--no-broker"])[1].endswith("Nothing to fix.\n")
    assert doctor(root, EVERYTHING)[1].endswith("No reboot is needed.\n")


@pytest.mark.parametrize(
    ("model", "config_txt", "strips", "lines"),
    [
        ("3", "", [""], ["dtoverlay=", "dtparam=spi=on", "core_freq=250"]),
        ("4", "dtparam=spi=on", [""], ["core_freq=500", "core_freq_min=500"]),
        ("4", "dtparam=spi\nhdmi_enable_4kp60=1", [""], ["core_freq=550", "core_freq_min=550"]),
        ("5", "", ["spi_bus: 3", ""], ["dtoverlay=spi3-1cs", "dtoverlay=", "dtparam=spi=on"]),
        # The display's overlay has a parameter called audio, which must not get this one.
        ("4", "", ["driver: gpio"], ["dtoverlay=", "dtparam=audio=off"]),
    ],
)
def test_only_what_is_missing_is_added(doctor, tmp_path, model, config_txt, strips, lines):
    root = pi_tree(tmp_path, model, config_txt, devices=())
    printed = doctor(root, *strips)[1]
    assert re.findall(r"(?m)^[^#\n].*", added(root)) == ["[all]", *lines]
    assert ("+ # The empty dtoverlay ends" in printed) == ("dtoverlay=" in lines)
    assert all(f"+ {line}\n" in printed for line in lines)
    assert "cmdline.txt.backup-1" not in boot_files(root)


def test_a_hats_overlay_is_not_turned_off(doctor, tmp_path):
    root = pi_tree(tmp_path, "5", devices=())
    write(root, "boot/firmware/config.txt", "arm_boost=1\n")
    doctor(root, "")
    assert "dtoverlay" not in added(root)


def test_a_file_from_windows_keeps_its_bytes_and_line_endings(doctor, tmp_path):
    root = pi_tree(tmp_path, "5", devices=())
    (root / "boot/firmware/config.txt").write_bytes(b"\xef\xbb\xbf# K\xfcche\r\n[pi4]\r\na=1")
    doctor(root, "")
    assert added(root) == "\r\n\r\n[all]\r\n# For Pixelbridge\r\ndtparam=spi=on\r\n"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (b"rootwait", b"rootwait SETTING"),
        (b"rootwait \r\n\r\n", b"rootwait SETTING \r\n\r\n"),
        (b"spidev.bufsiz=100 a spidev.bufsiz=4096 b\n", b" a b SETTING\n"),
        (b"rootwait\nspidev.bufsiz=65536\n", b"rootwait SETTING\nspidev.bufsiz=65536\n"),
        (b"rootwait -- single\n", b"rootwait SETTING -- single\n"),
    ],
)
def test_the_buffer_is_set_on_the_line_that_the_kernel_gets(doctor, tmp_path, before, after):
    root = pi_tree(tmp_path, "5")
    (root / "boot/firmware/cmdline.txt").write_bytes(before)
    doctor(root, EVERYTHING)
    assert boot_files(root)["cmdline.txt"] == after.replace(b"SETTING", b"spidev.bufsiz=65536")


def test_a_command_line_under_another_name_is_the_one_changed(doctor, tmp_path):
    root = pi_tree(tmp_path, "5", "cmdline=mine.txt")
    write(root, "boot/firmware/mine.txt", "rootwait")
    doctor(root, EVERYTHING)
    assert boot_files(root)["mine.txt"] == b"rootwait spidev.bufsiz=65536"
    assert b"spidev" not in boot_files(root)["cmdline.txt"]


@pytest.mark.parametrize(("typed", "status"), [("\n", 0), ("eh\nYes\n", 0), ("n\n", 1), ("", 1)])
def test_nothing_changes_without_a_yes(doctor, tmp_path, typed, status):
    root = pi_tree(tmp_path, "4")
    before = boot_files(root)
    assert doctor(root, "", flags=["--fix"], typed=typed)[0] == status
    assert (boot_files(root) == before) == bool(status)


def test_a_later_fix_keeps_the_first_backup(doctor, tmp_path):
    root = pi_tree(tmp_path, "4")
    first = boot_files(root)["config.txt"]
    doctor(root, "")
    second = boot_files(root)["config.txt"]
    doctor(root, "driver: gpio")
    assert [boot_files(root)[f"config.txt.backup-{n}"] for n in (1, 2)] == [first, second]


@pytest.mark.parametrize("failing_write", range(4))
def test_a_disk_that_fills_leaves_every_file_whole(doctor, tmp_path, monkeypatch, failing_write):
    root = pi_tree(tmp_path, "4", devices=())
    before, writes = boot_files(root), iter(range(4))

    def fsync(descriptor):
        if next(writes) == failing_write:
            os.ftruncate(descriptor, 3)
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("os.fsync", fsync)
    status, _, error = doctor(root, EVERYTHING)
    assert (status, error.count("\n"), "Free some space" in error) == (1, 1, True)
    assert boot_files(root) == before


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("config.txt", "dtparam=audio=on\n".encode("utf-16")),
        ("cmdline.txt", b""),
        ("cmdline.txt", b"\nrootwait\n"),
        ("cmdline.txt", None),
    ],
)
def test_a_boot_file_that_makes_no_sense_is_left_alone(doctor, tmp_path, name, content):
    root = pi_tree(tmp_path, "4")
    path = root / "boot/firmware" / name
    path.unlink() if content is None else path.write_bytes(content)
    before = boot_files(root)
    status, _, error = doctor(root, EVERYTHING)
    assert (status, error.count("\n"), name in error, boot_files(root)) == (1, 1, True, before)


def test_the_notice_in_boot_is_not_taken_for_an_unmounted_config(doctor, tmp_path):
    root = pi_tree(tmp_path, "4")
    shutil.rmtree(root / "boot/firmware")
    status, _, error = doctor(root, "")
    assert (status, "Mount the boot partition" in error) == (1, True)
    assert (root / "boot/config.txt").read_text() == "This file has moved.\n"


def test_with_no_firmware_to_ask_the_strip_stays_closed_until_the_reboot(doctor, tmp_path):
    root = pi_tree(tmp_path, "4")
    (root / "run").mkdir()
    doctor(root, "")
    status, printed, _ = doctor(root, "", flags=["--no-broker"])
    assert (status, "so reboot" in printed) == (1, True)
    shutil.rmtree(root / "run")
    assert doctor(root, "", flags=["--no-broker"])[0] == 0


@pytest.mark.parametrize(
    ("config_txt", "bus", "line"),
    [
        ("", 0, "dtparam=spi=on"),
        ("dtparam=spi=off", 0, "dtparam=spi=on"),
        ("", 3, "dtoverlay=spi3-1cs"),
    ],
)
def test_a_bus_that_is_on_only_until_the_next_boot_is_enabled_for_good(
    doctor, tmp_path, config_txt, bus, line
):
    root, strip = pi_tree(tmp_path, "5", config_txt, devices=()), f"spi_bus: {bus}"
    write(root, f"dev/spidev{bus}.0")
    status, printed, _ = doctor(root, strip, flags=CHECK)
    assert (status, "does not enable it at boot" in printed) == (0, True)
    assert f"+ {line}\n" in doctor(root, strip)[1]
    assert doctor(root, strip, flags=CHECK)[1].endswith("Nothing to fix.\n")


def test_a_second_bus_that_a_hat_brings_gets_no_overlay(doctor, tmp_path):
    root = pi_tree(tmp_path, "5", devices=())
    write(root, "dev/spidev1.0")
    write(root, "proc/device-tree/hat/product")
    assert doctor(root, "spi_bus: 1")[1].endswith("No reboot is needed.\n")


def test_a_buffer_that_the_next_boot_will_shrink_is_a_warning(doctor, tmp_path):
    root = pi_tree(tmp_path, "5")
    write(root, "sys/module/spidev/parameters/bufsiz", "65536")
    assert "will hold 4096 after a reboot" in doctor(root, EVERYTHING, flags=CHECK)[1]


@pytest.mark.parametrize(
    ("overlay", "evidence", "cause"),
    [
        ("mcp2515-can0,interrupt=25", "dev/spidev0.1", "`dtoverlay=mcp2515-can0`"),
        ("mcp251xfd,spi0-0", "sys/bus/spi/devices/spi0.0/modalias", "`dtoverlay=mcp251xfd`"),
        ("homemade", "sys/bus/spi/devices/spi0.0/driver", "a HAT, or a `dtoverlay` line"),
    ],
)
@pytest.mark.parametrize("flags", [CHECK, ["--fix", "--yes"]])
def test_a_chip_select_that_is_taken_is_not_put_down_to_a_missing_reboot(
    doctor, tmp_path, overlay, evidence, cause, flags
):
    root = pi_tree(tmp_path, "5", f"dtparam=spi=on\ndtoverlay={overlay}", devices=())
    write(root, evidence)
    status, *said = doctor(root, "", flags=flags)
    assert (status, cause in "".join(said)) == (1, True)
    assert not re.search("so reboot|to finish", "".join(said))


@pytest.mark.parametrize("flags", [CHECK, ["--fix"]])
def test_no_remedy_for_another_root_points_at_this_machine(doctor, tmp_path, monkeypatch, flags):
    monkeypatch.setattr("os.geteuid", lambda: 1000)
    root = pi_tree(tmp_path, "4", devices=())
    said = "".join(doctor(root, EVERYTHING, "driver: gpio", flags=flags)[1:])
    commands = re.findall(r"`[^`]*(?:--fix|--install)[^`]*`", said)
    assert {command.endswith(f" --root {root}`") for command in commands} == {True}
    assert " /boot" not in said


@pytest.mark.parametrize("evidence", ["run/utmp", "proc/asound/cards"])
def test_audio_that_was_turned_off_awaits_its_reboot(doctor, tmp_path, evidence):
    root = pi_tree(tmp_path, "4")
    write(root, evidence, " 0 [Headphones ]: bcm2835_headpho - bcm2835 Headphones\n")
    doctor(root, "driver: gpio")
    assert "not yet in force" in doctor(root, "driver: gpio")[1]
    shutil.rmtree((root / evidence).parent)
    assert "No reboot is needed" in doctor(root, "driver: gpio")[1]


@pytest.mark.parametrize("name", ["core_freq", "gpu_freq"])
def test_an_overclock_is_overridden_whole_and_openly(doctor, tmp_path, name):
    root = pi_tree(tmp_path, "3", f"{name}=500\n{name}_min=400")
    notice = f"That overrides your {name}=500 and {name}_min=400."
    assert notice in doctor(root, "", flags=CHECK)[1]
    assert notice in doctor(root, "")[1]
    assert added(root).endswith("core_freq=250\ncore_freq_min=250\n")


@pytest.mark.parametrize(
    ("option", "built_in", "is_enough"),
    [
        ("options spidev bufsiz=131072", "", True),
        ("#options spidev bufsiz=131072", "", False),
        ("options spidev bufsiz=5000", "", False),
        ("options spidev bufsiz=131072", "kernel/drivers/spi/spidev.ko", False),
    ],
)
def test_a_buffer_set_for_modprobe_counts(doctor, tmp_path, option, built_in, is_enough):
    root = pi_tree(tmp_path, "5")
    write(root, "etc/modprobe.d/spidev.conf", option)
    write(root, "proc/sys/kernel/osrelease", "6.12\n")
    write(root, "lib/modules/6.12/modules.builtin", built_in)
    doctor(root, EVERYTHING)
    assert (b"bufsiz" not in boot_files(root)["cmdline.txt"]) == is_enough


def test_an_empty_config_txt_is_filled_in(doctor, tmp_path):
    root = pi_tree(tmp_path, "5", devices=())
    write(root, "boot/firmware/config.txt", "")
    assert doctor(root, "")[0] == 0
    assert added(root) == "[all]\n# For Pixelbridge\ndtparam=spi=on\n"
