"""Turns the figures for a strip or supply into sentences that say what to do."""

from collections.abc import Iterable, Iterator, Sequence

from pixelbridge.advice.power import Draw, StripPower
from pixelbridge.advice.wire import Wire
from pixelbridge.board import Board
from pixelbridge.chips import timing
from pixelbridge.common.messages import joined, tr
from pixelbridge.config.drivers import FIRST_UNIVERSES, REMOTE_DRIVERS
from pixelbridge.config.model import AudioConfig, StripConfig

_DEFAULT_KERNEL_BUFFER_BYTES = 4096
_MOST_PLACES_LISTED = 12
_SMOOTH_FPS = 20
_MOST_LOGIC_V = 5.5
_MOST_LEDS_PER_M = 150  # the densest common strips have 144
_LEDS_ON_A_REEL = (150, 300, 420, 480, 600, 720)  # 5 m, at the densities that are sold


def amps(current_ma: float) -> str:
    return f"{current_ma:.0f} mA" if current_ma < 1000 else f"{current_ma / 1000:.2f} A"


def places(pixels: Sequence[int]) -> str:
    if len(pixels) > _MOST_PLACES_LISTED:
        return tr(
            "{count} places, from pixel {first} to {last}",
            count=len(pixels),
            first=pixels[0],
            last=pixels[-1],
        )
    if len(pixels) == 1:
        return tr("pixel {pixel}", pixel=pixels[0])
    return tr("pixels {pixels}", pixels=_listed(map(str, pixels)))


def timing_warnings(strip: StripConfig, wire: Wire, board: Board) -> Iterator[str]:
    chip = strip.chip
    if outside := _listed(pulse.name for pulse in wire.pulses if pulse.margin_ns < 0):
        spi_margin_ns = timing.spi_timing(chip, board.spi_source_hz).waveform.margin_ns(chip)
        if strip.driver == "gpio":
            yield (
                tr(
                    "The gpio driver's timing is fixed, and is outside the datasheet of {chip} "
                    "in {outside}. The strip may flicker or show wrong colours.",
                    chip=chip.id,
                    outside=outside,
                )
                + (tr(" Use `driver: spi`, which is inside every window.") * (spi_margin_ns >= 0))
            )
        if spi_margin_ns < 0:
            yield tr(
                "No SPI symbol meets all the windows of {chip} on this board; the nearest "
                "misses by {miss_ns:.0f} ns. Check the profile against the datasheet.",
                chip=chip.id,
                miss_ns=-spi_margin_ns,
            )
    if _transfer_bytes(strip, wire) > timing.MAX_DMA_BYTES and board.generation != 5:
        yield tr(
            "A Pi 0 to 4 cannot send over {most} bytes in one transfer, so this strip will "
            "not start on one. Split it between two outputs.",
            most=timing.MAX_DMA_BYTES,
        )
    if wire.serial and wire.serial.line_fps < min(_SMOOTH_FPS, strip.max_fps):
        yield tr(
            "At {baud} baud the line carries {line_fps:.1f} frames a second, so effects and "
            "fades will be jerky. Raise baud, here and on the board, or split the strip "
            "between two boards.",
            baud=strip.baud,
            line_fps=wire.serial.line_fps,
        )


def power_warnings(strip: StripConfig, power: StripPower) -> Iterator[str]:
    chip, draw = strip.chip, power.draw
    if draw.limit_ma is None:
        yield tr(
            "No current limit is set, so the strip can draw {current}. Set max_current_ma to "
            "what its supply and wires can carry.",
            current=amps(draw.full_white_ma),
        )
    if power.level_shifter and strip.driver in ("spi", "gpio"):
        yield (
            tr(
                "A level shifter, such as a 74AHCT125, is needed: {chip} wants {logic_high_v:g} "
                "V for a high, and a Pi gives 3.3 V.",
                chip=chip.id,
                logic_high_v=chip.logic_high_v,
            )
            + tr(" Both the data and the clock go through it.") * chip.is_clocked
            + tr(" Power it with 5 V, never {supply_v:g} V.", supply_v=chip.supply_v)
            * (chip.supply_v > _MOST_LOGIC_V)
        )
    if _counts_leds(strip):
        yield (
            tr(
                "pixels: {pixels} looks like a count of LEDs. One pixel of {chip} is "
                "{leds_per_pixel} LEDs, so that would be pixels: {likely}, and these currents "
                "are too high. `pixelbridge identify` counts them.",
                pixels=strip.pixels,
                chip=chip.id,
                leds_per_pixel=chip.leds_per_pixel,
                likely=max(1, strip.pixels // chip.leds_per_pixel),
            )
            + tr(" If the count is right, give length_m.") * (strip.length_m is None)
        )
    if power.voltage and chip.min_supply_v < chip.supply_v / 2:
        yield tr(
            "min_supply_v is {min_supply_v:g} on a {supply_v:g} V strip, whose LEDs fade "
            "well above that. For a true verdict on the voltage drop, override it with about "
            "{usual_v:g}.",
            min_supply_v=chip.min_supply_v,
            supply_v=chip.supply_v,
            usual_v=chip.supply_v * 7 / 8,
        )
    if (drop := power.voltage) and drop.inject_at:
        yield tr(
            "At pixel {lowest_pixel} the voltage can fall below the chip's minimum of "
            "{min_supply_v:g} V. Inject power at {places}, or set a lower current limit.",
            lowest_pixel=drop.lowest_pixel,
            min_supply_v=drop.min_supply_v,
            places=places(drop.inject_at),
        )


def notes(strip: StripConfig, wire: Wire, power: StripPower) -> Iterator[str]:
    chip = strip.chip
    if chip.trust == "second-hand":
        yield tr(
            "The figures for {chip} are second-hand, from {source}.",
            chip=chip.id,
            source=chip.source,
        )
    yield from chip.notes
    if (size := _transfer_bytes(strip, wire)) > _DEFAULT_KERNEL_BUFFER_BYTES:
        yield tr(
            "A frame is larger than the kernel's default SPI buffer, so its command line "
            "needs `{setting}`. `pixelbridge doctor` tells whether it is there.",
            setting=timing.spi_buffer_setting(size),
        )
    if strip.driver in REMOTE_DRIVERS and chip.is_deep and strip.bits == 8:
        remedy = tr(" If the controller takes 16, set bits: 16.") * (
            strip.driver in FIRST_UNIVERSES
        )
        yield (
            tr("Levels reach the controller with 8 bits, fewer than {chip} can show.", chip=chip.id)
            + remedy
        )
    if strip.driver in REMOTE_DRIVERS and chip.gain is not None:
        yield tr(
            "The controller sets the chip's gain. The currents here hold only if it is "
            "{gain} there too.",
            gain=chip.gain,
        )
    if power.voltage is None and strip.driver != "virtual":
        yield tr("Give length_m and resistance_ohm_per_m for an estimate of the voltage drop.")


def supply_warnings(strips: Sequence[StripConfig], draw: Draw | None) -> Iterator[str]:
    if draw is None:
        yield tr("No strip names this supply, so its limit and relay do nothing.")
    if len({strip.chip.supply_v for strip in strips}) > 1:
        needs = _listed(
            tr("{strip} needs {supply_v:g} V", strip=strip.id, supply_v=strip.chip.supply_v)
            for strip in strips
        )
        yield tr(
            "These strips cannot share a supply: {needs}. The higher would ruin the others.",
            needs=needs,
        )


def audio_warnings(audio: AudioConfig | None) -> Iterator[str]:
    if audio and audio.path:
        from pixelbridge.audio.sources.file_faults import file_fault

        if fault := file_fault(audio.path):
            yield f"{fault.problem} The bridge will hear no music. {fault.fix}"


def _transfer_bytes(strip: StripConfig, wire: Wire) -> int:
    """What the kernel's SPI buffer has to hold for this strip."""
    plan = wire.spi or wire.clocked
    if plan is None or strip.driver != "spi":
        return 0
    is_split = not strip.chip.latches_on_pause
    return min(plan.frame_bytes, timing.SPLIT_BYTES) if is_split else plan.frame_bytes


def _counts_leds(strip: StripConfig) -> bool:
    """Strips are sold by their LEDs, of which a pixel may have several."""
    per_pixel = strip.chip.leds_per_pixel
    if per_pixel == 1:
        return False
    if strip.length_m is None:
        return strip.pixels in _LEDS_ON_A_REEL and strip.pixels % per_pixel == 0
    return strip.pixels * per_pixel / strip.length_m > _MOST_LEDS_PER_M


def _listed(items: Iterable[str]) -> str:
    words = list(items)
    return joined(tr(" and "), [joined(", ", words[:-1]), words[-1]] if len(words) > 1 else words)
