"""The parts of the installer that need no root. tests/guest and tests/pi run all of it."""

import os
import shlex
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from pixelbridge.board.software import EXTRAS
from pixelbridge.cli import main
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.install.__main__ import debian_packages
from pixelbridge.install.flags import installer_parser
from pixelbridge.system import packages
from pixelbridge.system.commands import pixelbridge_command
from scripts.devkit.paths import ROOT
from tests.bridge.board.trees import config_text, write

PROGRAM = Path(sys.executable).with_name("pixelbridge")


def test_the_first_stage_needs_only_pythons_own_library():
    command = [sys.executable, "-Sm", "pixelbridge.install", "--help"]
    done = subprocess.run(command, env={"PYTHONPATH": ROOT / "bridge"}, capture_output=True)
    assert (done.returncode, b"--max-current-ma" in done.stdout) == (0, True), done.stderr


def test_a_32_bit_system_gets_openblas_and_a_compiler():
    assert {"libopenblas0-pthread", "gcc", "python3-dev"} <= set(debian_packages("armhf"))
    assert "gcc" not in debian_packages("arm64")


def test_the_extras_are_those_of_the_project():
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"][
        "optional-dependencies"
    ]
    assert {name: [each.partition(";")[0] for each in extras[name]] for name in extras} == {
        name: [requirement] for name, (_, requirement) in EXTRAS.items()
    }


@pytest.mark.parametrize(
    ("output", "words"),
    [
        ("WARNING: Retrying: Temporary failure in name resolution\nERROR: none", "the network"),
        ("ERROR: [Errno 28] No space left on device", "the disk is full"),
        ("E: dpkg was interrupted, you must", "`sudo dpkg --configure -a`"),
        ("ERROR: No matching distribution found for numpy>=1.26", "piwheels"),
        ("one\nE: Something new\nthree", '"Something new". Mend what'),
    ],
)
def test_a_failed_step_is_one_line_with_its_cause(tmp_path, monkeypatch, output, words):
    monkeypatch.setattr(packages, "LOG", tmp_path / "install.log")
    packages.run_step("Earlier", ["echo", "Read-only file system"])
    with pytest.raises(PixelbridgeError, match=r"^Installing failed.*run this again\.$") as raised:
        packages.run_step("Installing", ["sh", "-c", 'echo "$0" >&2; exit 1', output])
    assert words in str(raised.value)


def test_numpy_without_its_blas_is_named_in_one_line(tmp_path):
    missing = "libopenblas.so.0: cannot open shared object file: No such file or directory"
    advice = f"\n\nPLEASE READ\n\nOriginal error was: {missing}\n"
    write(tmp_path, "numpy.py", f"raise ImportError('Wrong folder') from ImportError({advice!r})")
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    done = subprocess.run([PROGRAM, "doctor"], env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (
        1,
        "NumPy needs libopenblas.so.0, which is missing. "
        "Run `sudo apt install libopenblas0-pthread`.\n",
    )


@pytest.mark.parametrize("words", [["check"], ["chips"], ["schema"], ["doctor", "--no-broker"]])
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_reader_that_stops_early_gets_no_traceback(tmp_path, words, unbuffered):
    write(tmp_path, "pixelbridge.yaml", config_text("driver: virtual"))
    reading, writing = os.pipe()
    os.close(reading)
    environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
    done = subprocess.run(
        [PROGRAM, *words], cwd=tmp_path, env=environment, stdout=writing, stderr=subprocess.PIPE
    )
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_printed_command_works_with_the_path_that_sudo_gives(tmp_path):
    write(tmp_path, "my den's.yaml", config_text("driver: virtual"))
    command = pixelbridge_command("check", tmp_path / "my den's.yaml")
    assert shlex.split(command)[0] == str(PROGRAM)
    subprocess.run(command, shell=True, env={"PATH": "/usr/bin:/bin"}, check=True)


def test_with_no_config_named_or_found_the_error_says_what_to_do(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("pixelbridge.install.places.installed_units", list)
    monkeypatch.setattr("pixelbridge.install.places.CONFIG", tmp_path / "etc/pixelbridge.yaml")
    assert main(["check"]) == 2
    assert "pixelbridge init" in capsys.readouterr().err
    write(tmp_path, "etc/pixelbridge.yaml", config_text("driver: virtual"))
    assert main(["check"]) == 0


@pytest.mark.parametrize(
    "words",
    [
        "--pasword hunter2",
        "--pasword=hunter2",
        "--pasword --hunter2",
        "--pass=hunter2",
        "-phunter2",
        "--passwordhunter2",
        "--password my hunter2 hunter2",
        "--tls=hunter2",
    ],
)
@pytest.mark.parametrize(
    "parse",
    [
        lambda words: installer_parser().parse_args(words),
        lambda words: main(["init", "den.yaml", *words]),
        lambda words: main([*words, "init"]),
    ],
)
def test_a_mistyped_command_line_is_one_line_without_the_password(capsys, parse, words):
    with pytest.raises(SystemExit, match="2"):
        parse(words.split())
    error = capsys.readouterr().err
    assert ("hunter" in error, error.count("\n"), "--help" in error) == (False, 1, True)


def test_a_mistyped_flag_is_told_its_spelling(capsys):
    with pytest.raises(SystemExit):
        main(["init", "--pasword", "x"])
    assert "no flag --pasword, but there is --password." in capsys.readouterr().err
