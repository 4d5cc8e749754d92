"""What `driver: gpio` needs of the board."""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from pixelbridge.board.detection import Board
from pixelbridge.board.devices import (
    PIO_DEVICE,
    WITHOUT_PINS,
    has_device,
    permission_findings,
    sandbox_fix,
)
from pixelbridge.board.files import read_system_file
from pixelbridge.board.finding import Finding, strip_error, strip_warning
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig
from pixelbridge.system.commands import pixelbridge_command

_PWM_PINS = (12, 13, 18, 19)
_PCM_PIN = 21
_I2S_OVERLAY = re.compile("hifiberry|iqaudio|justboom|allo-|googlevoicehat|max98357|i2s|dac")
_USE_SPI = tr("set `driver: spi` and wire it to GPIO 10")


def gpio_findings(
    strips: Sequence[StripConfig], board: Board, config_path: Path = Path("pixelbridge.yaml")
) -> Iterator[Finding]:
    for strip in strips:
        if board.generation is None:
            yield strip_error(
                strip,
                "not_a_pi",
                tr("has the driver gpio, and this machine is not a Raspberry Pi."),
                WITHOUT_PINS,
            )
        elif board.generation == 5:
            yield from _pio(strip, board)
        elif strip is not strips[0]:
            yield strip_error(
                strip,
                "gpio_second_strip",
                tr(
                    'is a second gpio strip, after "{first}". Only a Pi 5 drives several.',
                    first=strips[0].id,
                ),
                tr(
                    "Give it `driver: spi` and a bus of its own (`spi_bus: 0` is GPIO 10), or "
                    "chain the two strips and use segments."
                ),
            )
        else:
            yield from _pwm_or_pcm(strip, board, config_path)


def _pio(strip: StripConfig, board: Board) -> Iterator[Finding]:
    if has_device(board, PIO_DEVICE):
        yield from permission_findings(strip, board, PIO_DEVICE, "gpio")
    elif has_device(board, "/sys/class/rp1-pio/pio0") and (fix := sandbox_fix(board)):
        yield strip_error(
            strip,
            "pio_permission",
            tr("needs {device}, which is hidden.", device=PIO_DEVICE),
            fix,
        )
    else:
        yield strip_error(
            strip,
            "pio_missing",
            tr(
                "needs {device}, which comes with newer kernels and firmware.",
                device=PIO_DEVICE,
            ),
            tr(
                "Run `sudo apt update && sudo apt full-upgrade && sudo rpi-eeprom-update -a`, "
                "then reboot. Or {use_spi}.",
                use_spi=_USE_SPI,
            ),
        )


def _pwm_or_pcm(strip: StripConfig, board: Board, config_path: Path) -> Iterator[Finding]:
    if strip.pin not in (*_PWM_PINS, _PCM_PIN):
        yield strip_error(
            strip,
            "gpio_pin",
            tr(
                "is on GPIO {pin}. On this Pi the gpio driver has only 12, 13, 18, 19 and 21.",
                pin=strip.pin,
            ),
            tr("Move it to one of those, such as `pin: 18`, or {use_spi}.", use_spi=_USE_SPI),
        )
        return
    if os.geteuid() != 0:
        run = pixelbridge_command("run", config_path)
        install = pixelbridge_command("service", "--install", config_path, root=board.root)
        yield strip_error(
            strip,
            "gpio_needs_root",
            tr("is on GPIO {pin}, which needs root on this Pi.", pin=strip.pin),
            tr(
                "Install the service with `sudo {install}`, or try it with `sudo {run}`. To do "
                "without root, {use_spi}.",
                install=install,
                run=run,
                use_spi=_USE_SPI,
            ),
        )
    yield from _audio(strip, board)


def _audio(strip: StripConfig, board: Board) -> Iterator[Finding]:
    firmware = board.firmware
    if strip.pin == _PCM_PIN:
        users = [f"dtoverlay={name}" for name in firmware.overlays if _I2S_OVERLAY.search(name)]
        if users or firmware.params.get("i2s"):
            line = users[0] if users else "dtparam=i2s=on"
            yield strip_warning(
                strip,
                "audio_clash",
                tr("is on GPIO 21, whose PCM unit also plays I2S audio. Each garbles the other."),
                tr(
                    "Remove `{line}` from {path} and reboot, or {use_spi}.",
                    line=line,
                    path=firmware.path(),
                    use_spi=_USE_SPI,
                ),
            )
        return
    if clashes_with_onboard_audio(strip, board):
        fix = tr(
            "In {path}, change `dtparam=audio=on` to `dtparam=audio=off` and reboot. To keep "
            "the audio, {use_spi}.",
            path=firmware.path(),
            use_spi=_USE_SPI,
        )
    elif awaits_audio_off(strip, board):
        fix = tr("`dtparam=audio=off` is in {path}, so reboot.", path=firmware.path())
    else:
        return
    problem = tr(
        "is on GPIO {pin}, whose PWM unit also plays the onboard audio. Each garbles the other.",
        pin=strip.pin,
    )
    yield strip_warning(strip, "audio_clash", problem, fix)


def clashes_with_onboard_audio(strip: StripConfig, board: Board) -> bool:
    """By config.txt, whatever is running."""
    # The module is also loaded for HDMI sound, so it is evidence only where config.txt is hidden.
    is_loaded = "snd_bcm2835 " in read_system_file(board.root / "proc/modules")
    is_on = board.firmware.params.get("audio", is_loaded and not board.firmware.found)
    return is_on and _uses_pwm(strip, board)


def awaits_audio_off(strip: StripConfig, board: Board) -> bool:
    """Whether config.txt turns the onboard audio off, and its sound card is still there."""
    is_running = "bcm2835 Headphones" in read_system_file(board.root / "proc/asound/cards")
    return is_running and board.firmware.params.get("audio") is False and _uses_pwm(strip, board)


def _uses_pwm(strip: StripConfig, board: Board) -> bool:
    return strip.driver == "gpio" and strip.pin in _PWM_PINS and board.generation != 5
