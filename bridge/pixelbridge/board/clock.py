"""The core clock of a Pi 0 to 4. SPI is divided from its top speed, and slows when it drops."""

from collections.abc import Iterator, Sequence

from pixelbridge.board.booted import is_newer_than_boot
from pixelbridge.board.detection import Board, core_clock_mhz
from pixelbridge.board.finding import Finding, strip_error
from pixelbridge.board.firmware import Firmware
from pixelbridge.chips.timing import spi_timing
from pixelbridge.common.messages import sentences, tr
from pixelbridge.config.model import StripConfig


def steadying_lines(board: Board) -> list[str]:
    """What config.txt lacks for a steady clock."""
    if board.generation in (None, 5):
        return []
    idle_mhz, busy_mhz = _range_mhz(board, board.firmware)
    if idle_mhz == busy_mhz:
        return []
    if board.generation == 4:
        steady_mhz = 550 if board.firmware.number("hdmi_enable_4kp60") else 500
        return [f"core_freq={steady_mhz}", f"core_freq_min={steady_mhz}"]
    least_mhz = board.firmware.number("core_freq_min") or board.firmware.number("gpu_freq_min")
    return ["core_freq=250", *["core_freq_min=250"] * ((least_mhz or 250) != 250)]


def clock_findings(strips: Sequence[StripConfig], board: Board) -> Iterator[Finding]:
    if not strips or board.generation in (None, 5):
        return
    firmware, lines = board.firmware, steadying_lines(board)
    config_txt = firmware.path()
    idle_mhz, busy_mhz = _range_mhz(board, board.booted or firmware)
    if idle_mhz == busy_mhz:
        if firmware.found and lines:
            problem = tr(
                "The core clock is steady now, but by {config_txt} not after a reboot.",
                config_txt=config_txt,
            )
            yield Finding("core_clock", "warning", problem, firmware.how_to_add(*lines))
        elif not board.booted and is_newer_than_boot(board.root, config_txt):
            problem = tr(
                "{config_txt} has changed since the Pi started, so its clock is unknown.",
                config_txt=config_txt,
            )
            yield Finding("core_clock", "warning", problem, tr("Reboot, so that the file counts."))
        return

    fix = (
        firmware.how_to_add(*lines)
        if lines
        else tr("{config_txt} holds it steady, so reboot.", config_txt=config_txt)
    )
    is_known = firmware.found or board.booted is not None
    has_open_strip = False
    for strip in strips:
        zero_ns = spi_timing(strip.chip, busy_mhz * 1_000_000).waveform.t0h_ns
        zero_ns = round(zero_ns * busy_mhz / idle_mhz)
        if is_known and zero_ns > strip.chip.threshold_ns and not strip.allow_unsteady_clock:
            yield strip_error(
                strip,
                "core_clock",
                tr(
                    "is kept dark, as the core clock drops from {busy_mhz} to {idle_mhz} MHz "
                    "when idle. A 0 then lasts {zero_ns} ns and reads as a 1, so black would "
                    "show as full white, past any current limit.",
                    busy_mhz=busy_mhz,
                    idle_mhz=idle_mhz,
                    zero_ns=zero_ns,
                ),
                tr(
                    "{fix} If something else holds the clock steady, give the strip "
                    "`allow_unsteady_clock: true`.",
                    fix=fix,
                ),
            )
        else:
            has_open_strip = True
    if has_open_strip:
        doubt = "" if is_known else tr("No config.txt can be read, so its defaults are assumed.")
        drop = tr(
            "The core clock drops from {busy_mhz} to {idle_mhz} MHz when idle. SPI slows "
            "with it, which makes pixels flicker or turn white.",
            busy_mhz=busy_mhz,
            idle_mhz=idle_mhz,
        )
        yield Finding("core_clock", "warning", sentences(doubt, drop), fix)


def _range_mhz(board: Board, settings: Firmware) -> tuple[int, int]:
    return core_clock_mhz(board.model or "", board.generation or 0, settings)
