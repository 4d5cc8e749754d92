"""Every effect and palette that a bridge offers: the built-in ones, and the user's own."""

import importlib
import pkgutil
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from types import MappingProxyType

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import tr
from pixelbridge.effects import builtin
from pixelbridge.effects.base import Effect
from pixelbridge.effects.bitmap import Bitmap
from pixelbridge.effects.canvas import Canvas
from pixelbridge.effects.palette import Palette
from pixelbridge.effects.palettes import MY_COLORS, PALETTES
from pixelbridge.effects.user_files import declared_in, load_folder
from pixelbridge.values import Rgb, did_you_mean, folded, quoted

_FOLDERS = ("line", "still", "flat", "solid", "simulated", "signs")


@dataclass(frozen=True, eq=False)
class Catalog:
    effects: Mapping[str, Effect]
    palettes: Mapping[str, Palette]
    problems: tuple[str, ...] = ()
    hidden: frozenset[str] = frozenset()  # the folded names of strobes that are not offered
    digests: Mapping[str, str] = field(default_factory=dict)  # of the user's files, by path
    pictures: Mapping[str, Bitmap] = field(default_factory=dict)

    def with_own(
        self, palettes: Mapping[str, Palette], pictures: Mapping[str, Bitmap], fixed: Iterable[str]
    ) -> "Catalog":
        """With what was made at run time, which wins over all but the `fixed` palettes."""
        if not (palettes or pictures):
            return self
        own = {folded(name): palette for name, palette in palettes.items()}
        kept = {key: own[key] for key in own.keys() - map(folded, fixed)}
        every = sorted((self._palettes_by_key | kept).items())
        return replace(self, palettes={each.name: each for _, each in every}, pictures=pictures)

    def find_effect(self, name: str) -> Effect | None:
        return self._effects_by_key.get(folded(name))

    def effect(self, name: str) -> Effect:
        if found := self.find_effect(name):
            return found
        if reason := self.why_withheld(name):
            raise RefusedError(
                "unknown_effect",
                tr("The effect {name} {reason}.", name=quoted(name), reason=reason),
            )
        raise _unknown(
            "effect", tr("There is no effect {name}.", name=quoted(name)), name, self.effects
        )

    def why_withheld(self, name: str) -> str | None:
        """For an effect that is not offered, the choice in the config that is behind it."""
        if folded(name) in self.hidden:
            return tr("strobes, and hide_strobes is set in the config")
        if folded(name) in _music_names():
            return tr("needs a source of sound, and the config has no audio")
        return None

    def suited_to(self, canvas: Canvas) -> tuple[str, ...]:
        """The names of the effects to offer a light."""
        shape = canvas.grid, canvas.dimensions, canvas.is_filled
        if shape not in self._suited:
            self._suited[shape] = tuple(k for k, it in self.effects.items() if it.suits(canvas))
        return self._suited[shape]

    def gives_way(self, name: str) -> bool:
        """Whether it is an effect whose name a saved look may have had first."""
        effect = self.find_effect(name)
        if effect is None or not effect.is_builtin:
            return False
        return effect.function.__module__.split(".")[-2] in _FOLDERS

    def find_palette(self, name: str) -> Palette | None:
        return self._palettes_by_key.get(folded(name))

    def palette(self, name: str) -> Palette:
        if found := self.find_palette(name):
            return found
        raise _unknown(
            "palette", tr("There is no palette {name}.", name=quoted(name)), name, self.palettes
        )

    def find_picture(self, name: str) -> Bitmap | None:
        wanted = folded(name)
        return next((each for key, each in self.pictures.items() if folded(key) == wanted), None)

    def picture(self, name: str) -> Bitmap:
        if found := self.find_picture(name):
            return found
        raise _unknown(
            "picture", tr("There is no picture {name}.", name=quoted(name)), name, self.pictures
        )

    @cached_property
    def _suited(self) -> dict[tuple[Canvas, int, bool], tuple[str, ...]]:
        return {}

    @cached_property
    def _effects_by_key(self) -> dict[str, Effect]:
        return {folded(name): effect for name, effect in self.effects.items()}

    @cached_property
    def _palettes_by_key(self) -> dict[str, Palette]:
        return {folded(name): palette for name, palette in self.palettes.items()}


def _unknown(kind: str, message: str, name: str, known: Mapping[str, object]) -> RefusedError:
    return RefusedError(f"unknown_{kind}", message + did_you_mean(name, known, cutoff=0))


def load_catalog(
    palettes: Mapping[str, tuple[Rgb, ...]] = MappingProxyType({}),
    effects_dir: Path | None = None,
    hide_strobes: bool = False,
    hung: Mapping[str, str] = MappingProxyType({}),
    music: bool = False,
) -> Catalog:
    """Reads the user's files afresh. What cannot be used is left out, and listed in `problems`.

    That includes the files in `hung`, for as long as they have the digest given there. With
    `music`, the family Music is offered too.
    """
    problems: list[str] = []
    effects = {folded(effect.name): effect for effect in _builtin_effects()}
    digests = {}
    for path, digest, found in load_folder(effects_dir, hung, problems) if effects_dir else ():
        digests[str(path)] = digest
        for effect in found:
            if objection := _objection(effect, effects):
                problems.append(f"{path}: {objection}")
            else:
                effects[folded(effect.name)] = effect
    # The user's win, as they may have had the name first.
    for folder in (*_FOLDERS, "music") if music else _FOLDERS:
        for effect in _builtin_effects(f"{builtin.__name__}.{folder}"):
            effects.setdefault(folded(effect.name), effect)

    all_palettes = {folded(name): palette for name, palette in PALETTES.items()}
    for name, colors in palettes.items():
        if folded(name) in ("default", folded(MY_COLORS)):
            problems.append(f"The palette name {quoted(name)} is reserved. Choose another.")
        elif not colors:
            problems.append(f"The palette {quoted(name)} has no colours. Give it at least one.")
        else:
            # The user's wins, so that a palette added in a later release cannot change a light.
            all_palettes[folded(name)] = Palette(name, colors)

    hidden = frozenset(key for key, effect in effects.items() if hide_strobes and effect.strobe)
    return Catalog(
        {effect.name: effect for key, effect in sorted(effects.items()) if key not in hidden},
        {palette.name: palette for _, palette in sorted(all_palettes.items())},
        tuple(problems),
        hidden,
        digests,
    )


@cache
def _builtin_effects(package: str = builtin.__name__) -> tuple[Effect, ...]:
    found = pkgutil.iter_modules(importlib.import_module(package).__path__)
    modules = (importlib.import_module(f"{package}.{it.name}") for it in found if not it.ispkg)
    return tuple(effect for module in modules for effect in declared_in(module))


@cache
def _music_names() -> frozenset[str]:
    """By their files' names, which spares loading them."""
    found = pkgutil.iter_modules([str(Path(folder, "music")) for folder in builtin.__path__])
    return frozenset(folded(each.name.replace("_", " ")) for each in found)


def _objection(effect: Effect, taken: Mapping[str, Effect]) -> str | None:
    try:
        key = folded(values.name(effect.name))
        for label in (effect.family, *(control.label for control in effect.declared)):
            values.name(label)
    except vol.Invalid as error:
        return f"an effect's name, family and labels each {error.msg}."
    if key in ("off", "none", "solid") or key.startswith("mixed"):
        return f"the name {quoted(effect.name)} is reserved. Choose another."
    if key in taken:
        return f"there is already an effect called {quoted(taken[key].name)}. Choose another name."
    return None
