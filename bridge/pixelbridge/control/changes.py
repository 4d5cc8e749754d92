"""What has changed since it was last published and saved."""

from dataclasses import dataclass, field

from pixelbridge.errors import RefusedError


@dataclass
class Changes:
    lights: set[str] = field(default_factory=set)  # that may now report otherwise
    commanded: set[str] = field(default_factory=set)  # lights that answer even if unchanged
    errors: list[tuple[str, RefusedError]] = field(default_factory=list)  # with the light
    info: bool = False
    state: bool = False
    library: bool = False
