"""Keeps every name that has moved importable from its old place. Nothing is loaded until asked."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

_PACKAGE = "pixelbridge"

# From `module` to `module`, or from `module:name` to `module:name`. A name is listed under the
# module that its old one has become.
MOVED = {
    "bridge": "process.bridge",
    "config.kinds": "values.kinds",
    "control.controller": "control.engine",
    "errors": "common.errors",
    "limits": "common.limits",
    "live_view": "display.live_view",
    "mqtt.commands": "api.commands",
    "mqtt.describe": "api.describe",
    "mqtt.payloads": "api.payloads",
    "mqtt.requests": "api.requests",
    "mqtt.requests.base": "api.requests.base",
    "mqtt.requests.lights": "api.requests.lights",
    "mqtt.requests.looks": "api.requests.looks",
    "mqtt.requests.overlays": "api.requests.overlays",
    "mqtt.requests.playlists": "api.requests.playlists",
    "mqtt.requests.segments": "api.requests.segments",
    "render.painters": "render.sources",
    "render.stage": "render.compositor",
    "supervisor": "process.supervisor",
    "terminal": "display.terminal",
    "textfile": "common.textfile",
    "api.requests:HANDLERS": "api.requests:REQUESTS",
    "control.engine:Controller": "control.engine:Engine",
    "effects.catalog:describe_failure": "effects.user_files:describe_failure",
    "mqtt.topics:PROTOCOL": "api.describe:PROTOCOL",
    "render.compositor:Stage": "render.compositor:Compositor",
    "render.sources:seed_of": "lights.state:seed_of",
    "values.kinds:BOOLEAN": "values:boolean",
    "values.kinds:ID": "values:identifier",
    "values.kinds:Key": "values:Key",
    "values.kinds:ListOf": "values:ListOf",
    "values.kinds:NAME": "values:name",
    "values.kinds:Named": "values:MappingOf",
    "values.kinds:Section": "values:Section",
    "values.kinds:Switched": "values:Switched",
    "values.kinds:Values": "values:Values",
    "values.kinds:choice": "values:one_of",
    "values.kinds:integer": "values:integer",
    "values.kinds:is_sound": "values.kinds:is_valid",
    "values.kinds:key_label": "values.wording:key_label",
    "values.kinds:number": "values:number",
    "values.kinds:text": "values:textual",
    "values.kinds:validator": "values.containers:as_kind",
}
_WITH_MOVED_NAMES = {old.partition(":")[0] for old in MOVED if ":" in old}


def find(module: str, name: str) -> object:
    """The `__getattr__` of a module that names have left. The package itself is ""."""
    new = MOVED.get(f"{module}:{name}" if module else name)
    if new is None:
        raise AttributeError(
            f"module {f'{_PACKAGE}.{module}'.rstrip('.')!r} has no attribute {name!r}"
        )
    place, _, new_name = new.partition(":")
    found = import_module(f"{_PACKAGE}.{place}")
    return getattr(found, new_name) if new_name else found


class _Alias(SourceFileLoader):
    """Puts the new module in the old one's place, so that there is only one of it."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[self.name] = import_module(self.path)


class _WithOldNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module)["__getattr__"] = partial(find, self.name.partition(".")[2])


class Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, module = name.partition(".")
        if package == _PACKAGE and module in MOVED:
            return ModuleSpec(name, _Alias(name, f"{_PACKAGE}.{MOVED[module]}"))
        if package == _PACKAGE and module in _WITH_MOVED_NAMES:
            spec = PathFinder.find_spec(name, path)
            if spec and spec.origin and isinstance(spec.loader, SourceFileLoader):
                spec.loader = _WithOldNames(name, spec.origin)
            return spec
        return None
