"""What `doctor`, and the service's own log, say of a unit that does not run."""

import os
import pwd

import pytest

from pixelbridge.common.errors import ConfigError
from pixelbridge.system.access import READ, allow, first_barrier
from pixelbridge.system.units import boot_link
from tests.bridge.board.trees import write

STRANGER = pwd.struct_passwd(("leds", "", 54321, 54321, "", "/nonexistent", ""))


@pytest.mark.parametrize(
    ("state", "is_enabled", "status", "words"),
    [
        ("ActiveState=active SubState=running NRestarts=3", True, 0, "Nothing to fix"),
        ("ActiveState=activating SubState=start NRestarts=0", True, 0, "Nothing to fix"),
        ("ActiveState=failed SubState=failed NRestarts=0", True, 1, "journalctl -eu"),
        ("ActiveState=activating SubState=auto-restart NRestarts=0", True, 1, "has failed"),
        ("ActiveState=activating SubState=start NRestarts=4", True, 1, "has failed"),
        ("ActiveState=inactive SubState=dead NRestarts=0", True, 0, "is stopped"),
        ("ActiveState=inactive SubState=dead NRestarts=0", False, 0, "Nothing to fix"),
    ],
)
def test_doctor_asks_systemd(machine, tmp_path, monkeypatch, state, is_enabled, status, words):
    machine.add()
    if not is_enabled:
        boot_link(machine.units["raspberrypi"].path).unlink()
    write(tmp_path, "bin/systemctl", f"#!/bin/sh\nprintf '%s\\n' {state}")
    (tmp_path / "bin/systemctl").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setattr("pixelbridge.install.unit_checks.is_live", lambda root: True)
    ended, said = machine.doctor()
    assert (ended, words in said) == (status, True)


def test_doctor_finds_a_config_that_the_services_user_cannot_reach(machine, monkeypatch):
    machine.add("--user", "leds")
    real = pwd.getpwnam
    monkeypatch.setattr("pwd.getpwnam", lambda name: STRANGER if name == "leds" else real(name))
    status, said = machine.doctor()
    assert (status, "its user leds may not" in said, "service --install" in said) == (1, True, True)


def test_an_access_list_that_an_editor_dropped_is_noticed(tmp_path, monkeypatch):
    path = tmp_path / "den.yaml"
    path.touch(0o600)
    # The folders above are not the test's to open.
    monkeypatch.setattr("pixelbridge.system.access._steps", lambda *step: [step])
    assert (allow(STRANGER, path, READ), first_barrier(STRANGER, path, READ)) == ([path], None)
    path.chmod(0o600)
    assert first_barrier(STRANGER, path, READ) == path
    os.removexattr(path, "system.posix_acl_access")
    assert first_barrier(STRANGER, path, READ) == path


def test_doctor_finds_a_unit_whose_config_has_moved(machine):
    machine.add()
    moved = machine.config.rename(machine.root / "moved.yaml")
    status, said = machine.doctor(moved)
    assert (status, "is gone" in said, f"service --install {moved} " in said) == (1, True, True)


def test_a_deleted_config_is_not_offered_as_the_default(machine, monkeypatch):
    monkeypatch.setattr("pixelbridge.install.places.installed_units", machine.installed)
    machine.add()
    machine.add("--config", shelf := machine.root / "shelf.yaml")
    machine.config.unlink()
    assert machine.run("check")[0] == 0
    shelf.unlink()
    status, said = machine.run("doctor")
    assert (status, said.count("service --install NEWPATH")) == (2, 2)


def test_in_the_service_a_closed_config_comes_with_its_remedy(machine, monkeypatch):
    def refuse(path):
        raise ConfigError(f"{path}: cannot be read: Permission denied.")

    machine.add()
    monkeypatch.setattr("pixelbridge.cli.run.load_config", refuse)
    monkeypatch.setattr("pixelbridge.cli.own_unit", lambda: machine.units["raspberrypi"])
    status, said = machine.run("run", machine.config)
    assert (status, said.count("\n")) == (2, 1)
    assert said.endswith(f"service --install {machine.config}`.\n")
