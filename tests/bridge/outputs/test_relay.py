import pytest

from pixelbridge.board import Board
from pixelbridge.common.errors import HardwareError
from pixelbridge.config.model import Relay
from pixelbridge.outputs import relay
from pixelbridge.outputs.relay import open_relay
from tests.bridge.outputs.rig import PI5, GpioChips


@pytest.fixture
def chips(monkeypatch, tmp_path):
    """As on a Pi 5's early kernels, the header's pins are not on the first device."""
    labels = {"0": "gpio-brcmstb@107d508500", "4": "pinctrl-rp1"}
    for number in labels:
        (tmp_path / f"gpiochip{number}").touch()
    monkeypatch.setattr(relay, "DEVICE_FOLDER", tmp_path)
    return GpioChips(monkeypatch, labels)


@pytest.mark.parametrize(("active_low", "on", "off"), [(False, 1, 0), (True, 0, 1)])
def test_the_pin_follows_the_switch(chips, active_low, on, off):
    line = open_relay(Relay(17, active_low), PI5)
    line.set(True)
    assert chips.levels == {17: on}
    line.set(False)
    assert chips.levels == {17: off}
    line.close()
    assert chips.held == set()


def test_opening_leaves_a_supply_that_is_on_alone(chips):
    chips.levels[17] = 1
    open_relay(Relay(17), PI5)
    assert chips.levels == {17: 1}


def test_a_pin_in_use_is_named(chips):
    chips.held.add(17)
    with pytest.raises(HardwareError, match=r"GPIO17: .*busy\. Choose a pin"):
        open_relay(Relay(17), PI5)


def test_a_pi_without_its_gpio_device_is_named(chips, tmp_path):
    (tmp_path / "gpiochip4").unlink()
    with pytest.raises(HardwareError, match="gpiochip"):
        open_relay(Relay(17), PI5)


def test_another_kind_of_machine_is_refused(chips):
    with pytest.raises(HardwareError, match="needs a Raspberry Pi"):
        open_relay(Relay(17), Board())
