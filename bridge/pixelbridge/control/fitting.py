"""Fits the segments and maps made at run time in among those of the config."""

from collections.abc import Mapping, Sequence

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_SEGMENTS
from pixelbridge.common.messages import tr
from pixelbridge.config.model import Config, PixelMap, SegmentConfig, StripConfig
from pixelbridge.config.segments import check_light_map, check_segment


def fit_segments(
    config: Config, made: Mapping[str, SegmentConfig], fitted: Mapping[str, SegmentConfig]
) -> tuple[list[SegmentConfig], dict[str, str]]:
    """The segments to lay out, and by id, why any other does not fit.

    The config wins. A misfit stays stored, and comes back if the config makes room for it again.
    Those in `fitted` are laid out already, and are not checked again.
    """
    strips = {strip.id: strip for strip in config.strips}
    fixed = [segment for strip in config.strips for segment in strip.segments]
    taken = {*strips, *(segment.id for segment in fixed)}
    new = [segment for segment in made.values() if fitted.get(segment.id) is not segment]
    fitting = fixed + [segment for segment in made.values() if fitted.get(segment.id) is segment]
    misfits = {}
    for segment in new:
        if segment.id in taken:
            misfits[segment.id] = tr("the config now has a light with that id.")
        elif len(fitting) >= MAX_SEGMENTS:
            misfits[segment.id] = tr("a bridge has at most {most} segments.", most=MAX_SEGMENTS)
        else:
            try:
                check_segment(segment, strips, fitting)
            except RefusedError as error:
                misfits[segment.id] = str(error)
            else:
                fitting.append(segment)
    return fixed + [segment for segment in made.values() if segment.id not in misfits], misfits


def fit_maps(
    config: Config, segments: Sequence[SegmentConfig], made: Mapping[str, PixelMap]
) -> tuple[dict[str, PixelMap], dict[str, str]]:
    """By light, the maps to lay out, and why any other does not fit. That one stays stored."""
    strips = {strip.id: strip for strip in config.strips}
    lights: list[StripConfig | SegmentConfig] = [*config.strips, *segments] if made else []
    fitting, misfits = {}, {}
    for light in (each for each in lights if each.id in made):
        try:
            check_light_map(light, strips, made[light.id])
        except RefusedError as error:
            misfits[light.id] = str(error)
        else:
            fitting[light.id] = made[light.id]
    return fitting, misfits
