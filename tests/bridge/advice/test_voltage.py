"""The estimates against the same ladder of resistors solved node by node."""

from dataclasses import replace

import numpy as np
import pytest

from pixelbridge.advice.voltage import voltage_drop
from pixelbridge.config.model import InjectionPoint
from tests.bridge.outputs.rig import strip_of

FULL_MA = 48.7


def strip_fed_at(fed_at, pixels=120, ohm_per_m=0.5):
    injection = tuple(map(InjectionPoint, fed_at))
    return strip_of(pixels=pixels, length_m=2, resistance_ohm_per_m=ohm_per_m, injection=injection)


def solved_drops_v(strip, fed_at, currents_ma):
    steps = np.diff(np.eye(strip.pixels), axis=0)
    conductance = steps.T @ steps * strip.pixels / (strip.length_m * strip.resistance_ohm_per_m)
    drawn_a = np.broadcast_to(currents_ma, strip.pixels) / 1000
    for pixel in fed_at:
        conductance[pixel], drawn_a[pixel] = np.eye(strip.pixels)[pixel], 0
    return np.linalg.solve(conductance, drawn_a)


@pytest.mark.parametrize("fed_at", [(0,), (119,), (30,), (0, 119), (10, 50, 100), (0, 1, 119)])
def test_the_drop_at_full_white_is_that_of_the_circuit(fed_at):
    strip = strip_fed_at(fed_at)
    drop, solved = voltage_drop(strip, 120 * FULL_MA), solved_drops_v(strip, fed_at, FULL_MA)
    assert drop.worst_drop_v == pytest.approx(solved.max()) == drop.full_white_drop_v
    assert solved[drop.lowest_pixel] == pytest.approx(solved.max())


def test_under_a_limit_the_worst_picture_has_all_its_light_at_the_far_end():
    strip = strip_fed_at(())
    far_end_ma = np.where(np.arange(120) >= 100, FULL_MA, 0.7)
    drop = voltage_drop(strip, far_end_ma.sum())
    assert drop.worst_drop_v == pytest.approx(solved_drops_v(strip, [0], far_end_ma).max())
    assert (drop.fed_at, drop.inject_at) == ((0,), ())


@pytest.mark.parametrize(("ohm_per_m", "places"), [(0.5, 2), (2, 3), (10, 5)])
def test_the_advised_places_are_the_fewest_that_suffice(ohm_per_m, places):
    strip = strip_fed_at((), ohm_per_m=ohm_per_m)
    advised = voltage_drop(strip, 120 * FULL_MA).inject_at
    fewer = np.linspace(0, 119, places - 1).round().astype(int)
    assert len(advised) == places
    assert 5 - solved_drops_v(strip, advised, FULL_MA).max() >= 3.7
    assert 5 - solved_drops_v(strip, fewer, FULL_MA).max() < 3.7


def test_a_single_pixel_loses_nothing_and_no_length_gives_no_estimate():
    strip = strip_fed_at((), pixels=1)
    assert voltage_drop(strip, FULL_MA).lowest_v == 5
    assert voltage_drop(replace(strip, length_m=None), FULL_MA) is None
