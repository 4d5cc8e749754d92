"""Runs effects for the tests."""

import numpy as np

from pixelbridge.effects.catalog import load_catalog

CATALOG = load_catalog()
EFFECTS = list(CATALOG.effects)
ORANGE = (255, 120, 0)


def prepare(name, **controls):
    return CATALOG.effect(name).prepare(light_color=ORANGE, **controls)


def film(name, canvas, moments, *, rate=1.0, **controls):
    """The frames at those moments, as (moments, pixels, 3)."""
    drawing = prepare(name, **controls)
    return np.array([drawing.draw(canvas, float(t) * rate, float(t)) for t in moments])


def course(name, count=60):
    """Moments over an effect's whole run, or over half a minute, in step with no rhythm."""
    return np.arange(count) * 0.618034 % 1 * (CATALOG.effect(name).own_duration_s or 29.3)
