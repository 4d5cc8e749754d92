"""`doctor --fix`, on folder trees shaped like a Pi."""

import errno
import io
import os
import shutil

import pytest

from pixelbridge.cli import main
from tests.bridge.board.trees import MODELS, config_text, pi_tree, write

EVERYTHING = "pixels: 300"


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
    assert (status, printed.splitlines()[-1]) == (0, "Reboot to finish: sudo reboot")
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
    assert added(root).strip().splitlines() == ["[all]", "# For Pixelbridge", *lines]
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
