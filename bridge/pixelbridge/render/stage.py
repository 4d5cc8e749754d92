"""Composes one strip's frame from its parts and the overlays above them."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import partial

import numpy as np

from pixelbridge.lights.layout import Part, PartKey, rest_of
from pixelbridge.lights.overlays import Overlay, StreamFrame
from pixelbridge.lights.state import Appearance, LightStates
from pixelbridge.render.colour import Drive
from pixelbridge.render.covers import Cover, make_cover
from pixelbridge.render.fades import Fade
from pixelbridge.render.painters import Painter, Painters, Solid, is_continuous
from pixelbridge.render.settled import Settled

EFFECT_CROSSFADE_S = 0.4


class Stage:
    def __init__(self, strip_id: str, states: LightStates, painters: Painters) -> None:
        self._strip_id = strip_id
        self._states = states
        self.painters = painters
        self._shown: dict[PartKey, Appearance] = {}
        self._fades: dict[PartKey, Fade] = {}
        self._covers: dict[Overlay, Cover] = {}
        self._settled: Settled | None = None  # none once `_fades` has changed
        self._fading: list[tuple[Part, Fade]] = []
        self.is_stale = True  # something changed since the last frame
        self.is_moving = False  # the last frame had a fade or an effect in it
        self.is_lively = False  # it had an effect or a stream, whose current swings
        self.lay_out(painters)

    def lay_out(self, painters: Painters) -> None:
        """Takes up a new layout or config. Fades go on wherever they can."""
        layout = self._states.layout
        strip = layout.strips[self._strip_id]
        old_fades = self._fades if painters.colour.channels == self.painters.colour.channels else {}
        self.painters = painters
        self._size = strip.pixels, strip.chip.channels
        self._parts = layout.lights[strip.id].parts
        self._shown.clear()
        self._fades, self._covers, self._settled = {}, {}, None
        for part in self._parts:
            shown = self._shown[part.key] = self._states.appearance(part.key)
            target = self._painter(shown)
            old = old_fades.get(part.key) or old_fades.get(rest_of(strip.id)) or Fade(target)
            self._fades[part.key] = replace(old.keeping(partial(self._fits, part)), target=target)
        self.is_stale = True

    def update(
        self,
        key: PartKey,
        now: float,
        transition: float | None,
        default_s: float,
        *,
        is_retimed: bool,
    ) -> None:
        """Fades a part to its present look. If retimed, a fade to the same look starts anew."""
        old, new, fade = self._shown[key], self._states.appearance(key), self._fades[key]
        restarts = is_retimed and not fade.is_over(now)
        if old == new and not restarts:
            return
        self._shown[key], self._settled = new, None
        self.is_stale = True
        if not (restarts or _differs_visibly(old, new, now, transition is not None)):
            self._fades[key] = replace(fade, target=self._painter(new))
            return
        if transition is None:
            is_swap = _is_another_picture(old, new, now)
            transition = max(default_s, EFFECT_CROSSFADE_S if is_swap else 0.0)
        self._fades[key] = fade.to(self._painter(new), now, transition)

    def cover(self, overlays: Iterable[Overlay]) -> None:
        """Sets the overlays to show, from the bottom to the top."""
        lights = self._states.layout.lights
        covers = {
            overlay: self._covers.get(overlay)
            or make_cover(
                overlay, lights[overlay.light], self._strip_id, self.painters, self._shown
            )
            for overlay in overlays
            if self._strip_id in lights[overlay.light].strips
        }
        self.is_stale |= list(covers) != list(self._covers)
        self._covers = covers

    def compose(self, now: float) -> Drive:
        if self._settled is None or any(fade.is_over(now) for _, fade in self._fading):
            fades = [(part, self._fades[part.key]) for part in self._parts]
            self._fading = [(part, fade) for part, fade in fades if not fade.is_over(now)]
            over = ((part, fade.target) for part, fade in fades if fade.is_over(now))
            self._settled = Settled(self._size[0], self.painters.colour, over)
        frame, lively = self._settled.paint(now), not self._settled.is_still(now)
        for part, fade in self._fading:
            frame[part.pixels] = fade.paint(part, now)
            lively = lively or not fade.target.is_still(now)
        for cover in self._covers.values():
            lively |= cover(frame, now)
        self.is_stale = False
        self.is_moving = bool(self._fading) or lively
        self.is_lively = lively or any(isinstance(o.content, StreamFrame) for o in self._covers)
        return frame

    def parting_frame(self, now: float, held: Collection[PartKey]) -> Drive:
        """What stays on the strip once the bridge is gone: no overlay, and no fade half done."""
        frame = np.zeros(self._size, np.float32)
        for part in self._parts:
            if part.key in held:
                frame[part.pixels] = self._fades[part.key].target.paint(part, now)
        return frame

    def screen_tint(self) -> Drive:
        tint = np.ones((self._size[0], 3), np.float32)
        if not self._covers:
            for part in self._parts:
                tint[part.pixels] = self.painters.colour.screen_tint(self._shown[part.key].look)
        return tint

    def _painter(self, shown: Appearance) -> Painter:
        light = self._states.layout.lights[shown.picture]
        return self.painters.make(shown.look, shown.motion, light)

    def _fits(self, part: Part, painter: Painter) -> bool:
        if isinstance(painter, Solid):
            return True
        picture = painter.picture
        if picture.light not in part.spots:
            return False
        light = self._states.layout.lights[picture.light]
        return (light.width, light.height) == (picture.canvas.width, picture.canvas.height)


def _differs_visibly(old: Appearance, new: Appearance, now: float, has_transition: bool) -> bool:
    """If not, the new look takes the old one's place in any fade that is under way."""
    before, after = old.look, new.look
    if not (before.on and after.on):
        return before.on != after.on
    return (
        (before.brightness, before.color, before.kelvin)
        != (after.brightness, after.color, after.kelvin)
        or _is_another_picture(old, new, now)
        or (has_transition and after.effect is not None and before.intensity != after.intensity)
    )


def _is_another_picture(old: Appearance, new: Appearance, now: float) -> bool:
    before, after = old.look, new.look
    if not (before.on and after.on and (before.effect or after.effect)):
        return False
    return (
        (before.effect, before.palette, before.colors, before.reverse, before.text, old.picture)
        != (after.effect, after.palette, after.colors, after.reverse, after.text, new.picture)
    ) or not is_continuous(old.motion, new.motion, now)
