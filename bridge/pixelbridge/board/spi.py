"""What `driver: spi` needs of the board."""

from collections.abc import Iterator, Sequence

from pixelbridge.board.clock import clock_findings
from pixelbridge.board.detection import Board
from pixelbridge.board.devices import has_device, spi_device
from pixelbridge.board.finding import Finding, strip_error, strip_warning
from pixelbridge.board.spi_buffer import buffer_findings
from pixelbridge.board.spi_bus import bus_findings, header_buses
from pixelbridge.chips.timing import MAX_DMA_BYTES, spi_transfer_bytes
from pixelbridge.common.messages import sentences, tr
from pixelbridge.config.model import StripConfig


def spi_findings(strips: Sequence[StripConfig], board: Board) -> Iterator[Finding]:
    sizes = [spi_transfer_bytes(strip.chip, strip.pixels, board.spi_source_hz) for strip in strips]
    for strip, frame_bytes in zip(strips, sizes, strict=True):
        yield from bus_findings(strip, board)
        has_limit = board.generation not in (None, 5)
        if has_limit and frame_bytes > MAX_DMA_BYTES:
            yield strip_error(
                strip,
                "spi_too_long",
                tr(
                    "needs {frame_bytes} bytes a frame, and this Pi sends {most} at most.",
                    frame_bytes=frame_bytes,
                    most=MAX_DMA_BYTES,
                ),
                tr("Split it between two outputs. One segment can span both."),
            )
        elif board.generation is not None or has_device(board, spi_device(strip)):
            yield from buffer_findings(strip, board, frame_bytes, max(sizes))
        lacks_dma = has_limit and strip.spi_bus != 0 and strip.spi_bus in header_buses(board)
        if lacks_dma and strip.chip.latches_on_pause:
            yield strip_warning(
                strip,
                "spi_no_dma",
                tr(
                    "is on SPI bus {spi_bus}, which has no DMA on this Pi: a busy moment can "
                    "break a frame.",
                    spi_bus=strip.spi_bus,
                ),
                sentences(
                    tr("Use `spi_bus: 0`, the only one with DMA."),
                    tr("For a second strip, chain the two and use segments.")
                    if strip.chip.is_clocked
                    else tr(
                        "For a second strip, use `driver: gpio`, or chain the two and use segments."
                    ),
                ),
            )
    yield from clock_findings([strip for strip in strips if not strip.chip.is_clocked], board)
