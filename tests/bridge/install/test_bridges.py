"""Adding, moving and removing bridges with the installer, on a machine under a folder."""

import pytest

from pixelbridge.system.units import boot_link
from tests.bridge.board.trees import write


@pytest.fixture
def shelf(machine):
    """The config of a second bridge, beside the usual one."""
    path = machine.config.with_name("shelf.yaml")
    assert machine.add()[0] == machine.add("--config", path)[0] == 0
    return path


def configs(machine):
    return {name: unit.config.name for name, unit in machine.units.items()}


def test_a_second_config_gets_an_id_of_its_own(machine, shelf):
    machine.add("--config", machine.root / "shelf.yaml")
    assert configs(machine) == {
        "raspberrypi": "pixelbridge.yaml",
        "raspberrypi-shelf": "shelf.yaml",
        "raspberrypi-shelf-2": "shelf.yaml",
    }


def test_an_id_that_is_taken_is_refused_for_a_new_config_and_for_a_copy(machine):
    machine.add()
    other = machine.config.with_name("other.yaml")
    status, said = machine.add("--config", other, "--id", "raspberrypi")
    assert (status, said.count("\n"), "--id" in said, other.exists()) == (2, 1, True, False)
    other.write_text(machine.config.read_text())
    assert machine.install("--config", other)[0] == 2
    assert configs(machine) == {"raspberrypi": "pixelbridge.yaml"}


def test_a_moved_config_is_named_with_its_remedy_and_keeps_its_account(machine):
    machine.add("--user", "leds")
    moved = machine.config.rename(machine.root / "moved.yaml")
    status, said = machine.install()
    assert (status, "`sudo scripts/install --config NEWPATH`" in said) == (2, True)
    assert machine.install("--config", moved)[0] == 0
    (unit,) = machine.units.values()
    assert (unit.bridge_id, unit.config, unit.user) == ("raspberrypi", moved, "leds")


def test_one_lost_config_does_not_stop_the_others_upgrade_and_can_be_written_anew(machine, shelf):
    shelf.unlink()
    status, said = machine.install()
    assert (status, "Installed" in said, "is gone" in said, "Done" in said) == (
        1,
        True,
        True,
        False,
    )
    assert machine.add("--config", shelf)[0] == 0
    assert set(machine.units) == {"raspberrypi", "raspberrypi-shelf"}


def test_one_bridge_is_removed_for_good_and_the_program_goes_with_the_last(machine, shelf):
    assert machine.uninstall(shelf)[0] == 0
    assert (list(machine.units), machine.environment.exists()) == (["raspberrypi"], True)
    machine.install()
    assert list(machine.units) == ["raspberrypi"]
    machine.uninstall(machine.config)
    assert (machine.units, machine.environment.exists(), shelf.exists()) == ({}, False, True)
    machine.install("--config", shelf)
    assert machine.units["raspberrypi-shelf"].is_enabled


def test_uninstalling_a_config_that_has_no_service_removes_nothing(machine, shelf):
    status, said = machine.uninstall(shelf.with_name("shelve.yaml"))
    assert (status, str(shelf) in said, len(machine.units)) == (2, True, 2)


def test_a_config_that_is_gone_is_not_said_to_be_kept(machine):
    machine.add()
    machine.config.unlink()
    assert str(machine.config) not in machine.uninstall()[1]


def test_a_disabled_bridge_stays_so_through_an_uninstall(machine, shelf):
    boot_link(machine.units["raspberrypi-shelf"].path).unlink()
    machine.uninstall()
    assert "It was disabled" in machine.install()[1]
    enabled = {name: unit.is_enabled for name, unit in machine.units.items()}
    assert enabled == {"raspberrypi": True, "raspberrypi-shelf": False}


def test_a_config_that_will_not_last_where_it_is_gets_a_warning(machine, tmp_path):
    write(tmp_path, "clone/bridge/pixelbridge/__init__.py")
    assert "Warning" not in machine.add()[1]
    assert "once a reboot" in machine.add("--config", tmp_path / "tmp/a.yaml")[1]
    said = machine.add("--config", tmp_path / "clone/pixelbridge.yaml")[1]
    assert "copy of Pixelbridge's source" in said
    assert f"pixelbridge.yaml {machine.config.with_name('pixelbridge-2.yaml')} &&" in said
