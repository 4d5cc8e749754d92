"""What a strip's driver puts on the wire, beside what its chip wants."""

from dataclasses import dataclass

from pixelbridge.board import Board
from pixelbridge.chips import timing
from pixelbridge.chips.timing import Pulse
from pixelbridge.config.model import StripConfig
from pixelbridge.outputs import ddp


@dataclass(frozen=True)
class SpiPlan:
    source_hz: int
    hz: float
    bit0: int
    bit1: int
    reset_us: float
    frame_bytes: int


@dataclass(frozen=True)
class Wire:
    pulses: list[Pulse]  # none for `ddp`, where the far controller makes them
    margin_ns: float | None
    frame_time_s: float
    top_fps: float
    spi: SpiPlan | None


def wire_of(strip: StripConfig, board: Board) -> Wire:
    chip, spi = strip.chip, None
    if strip.driver == "ddp":
        pulses, frame_s = [], ddp.frame_time_s(strip)
    elif strip.driver == "gpio":
        pulses = timing.gpio_waveform(board.generation).pulses(chip)
        frame_s = timing.gpio_frame_time_s(chip, strip.pixels, board.generation)
    else:
        chosen = timing.spi_timing(chip, board.spi_source_hz)
        size = timing.spi_frame_bytes(chip, strip.pixels, board.spi_source_hz)
        pulses, frame_s = chosen.waveform.pulses(chip), chosen.seconds(size)
        spi = SpiPlan(chosen.source_hz, chosen.hz, chosen.bit0, chosen.bit1, chosen.reset_us, size)
    margin_ns = min((pulse.margin_ns for pulse in pulses), default=None)
    return Wire(pulses, margin_ns, frame_s, 1 / frame_s, spi)
