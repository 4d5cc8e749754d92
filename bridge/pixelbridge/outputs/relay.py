"""The GPIO line of a relay that switches a supply."""

from pathlib import Path

from pixelbridge.board import Board
from pixelbridge.board.devices import sandbox_fix
from pixelbridge.common.errors import HardwareError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import Relay
from pixelbridge.system.commands import pip_command

DEVICE_FOLDER = Path("/dev")


class RelayLine:
    def __init__(self, relay: Relay) -> None:
        try:
            import gpiod
        except ImportError as error:
            raise HardwareError(
                tr(
                    "A relay needs the package gpiod. Run `{command}`.",
                    command=pip_command("gpiod"),
                )
            ) from error
        self._relay = relay
        try:
            # Left as it is until the first `set`, so that a restart does not cut the power.
            self._request = gpiod.request_lines(
                _header_chip(), {relay.pin: gpiod.LineSettings()}, consumer="pixelbridge"
            )
        except (OSError, ValueError) as error:
            raise self._explained(error) from error

    def set(self, on: bool) -> None:
        import gpiod
        from gpiod.line import Direction, Value

        settings = gpiod.LineSettings(
            direction=Direction.OUTPUT,
            active_low=self._relay.active_low,
            output_value=Value.ACTIVE if on else Value.INACTIVE,
        )
        try:
            self._request.reconfigure_lines({self._relay.pin: settings})
        except OSError as error:
            raise self._explained(error) from error

    def close(self) -> None:
        if self._request:
            self._request.release()

    def _explained(self, error: Exception) -> HardwareError:
        remedy = (
            sandbox_fix(Board()) or tr("Run `sudo usermod -aG gpio $USER`, then log in again.")
            if isinstance(error, PermissionError)
            else tr("Choose a pin that no other program, overlay or strip uses.")
        )
        return HardwareError(
            tr(
                "Cannot switch the relay on GPIO{pin}: {error}. {remedy}",
                pin=self._relay.pin,
                error=error,
                remedy=remedy,
            )
        )


def open_relay(relay: Relay, board: Board) -> RelayLine:
    if board.generation is None:
        raise HardwareError(
            tr(
                "The relay on GPIO{pin} needs a Raspberry Pi, and this machine is not one. "
                "Remove `relay` from the config.",
                pin=relay.pin,
            )
        )
    return RelayLine(relay)


def _header_chip() -> str:
    """The device of the header's pins. Its number differs between models and kernels."""
    import gpiod

    for path in sorted(DEVICE_FOLDER.glob("gpiochip*")):
        with gpiod.Chip(str(path)) as chip:
            if chip.get_info().label.startswith("pinctrl-"):
                return str(path)
    fix = sandbox_fix(Board()) or tr("In a container, pass it in.")
    raise HardwareError(
        tr(
            "No {device_folder}/gpiochip device has the header's pins. {fix}",
            device_folder=DEVICE_FOLDER,
            fix=fix,
        )
    )
