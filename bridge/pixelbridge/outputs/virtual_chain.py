"""Reads the waveform on MOSI as a chain of chips would."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pixelbridge.chips.profile import ChipProfile, Window
from pixelbridge.outputs.base import Levels

Ticks = NDArray[np.intp]


@dataclass(frozen=True)
class Decoded:
    pixels: Levels
    faults: list[str]  # one sentence for each kind of pulse that was out of range


def decode(data: bytes, hz: float, chip: ChipProfile) -> Decoded:
    """The pixels that one transfer leaves on a chain, and what was wrong with it."""
    tick_ns = 1e9 / hz
    line = np.unpackbits(np.frombuffer(b"\0" + data + b"\0", np.uint8))
    edges = np.flatnonzero(line[1:] != line[:-1]) - 7
    rises, falls = edges[::2], edges[1::2]
    if not rises.size:
        return Decoded(np.zeros((0, chip.channels), np.uint8), [])
    highs = falls - rises
    lows = np.append(rises[1:], len(data) * 8) - falls

    # A chip samples the line once, soon after the longest 0 would have ended.
    longest_zero_ns, shortest_one_ns = chip.t0h_ns.high_ns or 0, chip.t1h_ns.low_ns or 0
    threshold_ns = min(longest_zero_ns + 100, (longest_zero_ns + shortest_one_ns) / 2)
    ones = highs > threshold_ns / tick_ns
    latches = lows >= chip.reset_us * 1000 / tick_ns
    faults = []
    if not latches[-1]:
        faults.append(
            f"the reset lasts {lows[-1] / hz * 1e6:.0f} µs; it must be {chip.reset_us:g} or more"
        )
    latches[-1] = True
    measured = {
        "T0H": highs[~ones],
        "T0L": lows[~ones & ~latches],
        "T1H": highs[ones],
        "T1L": lows[ones & ~latches],
        "period": (highs + lows)[~latches],
    }
    for name, window in chip.windows.items():
        faults += _outside(name, measured[name], tick_ns, window)

    bursts = np.split(ones, np.flatnonzero(latches[:-1]) + 1)
    if len(bursts) > 1:
        faults.append(f"a pause after {bursts[0].size} bits latches the chain inside the frame")
    pixel_bits = 8 * chip.channels
    if any(burst.size % pixel_bits for burst in bursts):
        faults.append(f"the data is not a whole number of {pixel_bits}-bit pixels")
    # After each latch, the first chip of the chain takes the next bits again.
    wire = np.zeros((max(burst.size for burst in bursts) // pixel_bits, chip.channels), np.uint8)
    for burst in bursts:
        count = burst.size // pixel_bits
        wire[:count] = np.packbits(burst[: count * pixel_bits]).reshape(count, chip.channels)
    return Decoded(wire[:, chip.wire_positions], faults)


def _outside(name: str, ticks: Ticks, tick_ns: float, window: Window) -> list[str]:
    if not ticks.size:
        return []
    worst_ns = min(float(ticks.min() * tick_ns), float(ticks.max() * tick_ns), key=window.margin_ns)
    if window.margin_ns(worst_ns) >= 0:
        return []
    return [f"{name} lasts {worst_ns:.0f} ns; it must be {window}"]
