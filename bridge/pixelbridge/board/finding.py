"""Something that needs the user's attention, with what to do about it."""

from dataclasses import dataclass
from typing import Literal

from pixelbridge.config.model import StripConfig


@dataclass(frozen=True)
class Finding:
    id: str  # the same from run to run, and unique on a bridge
    severity: Literal["warning", "error"]
    message: str
    fix: str
    strip: str | None = None  # a strip with an error is not opened

    @property
    def kind(self) -> str:
        return self.id.partition(".")[0]


def strip_error(strip: StripConfig, kind: str, problem: str, fix: str) -> Finding:
    return Finding(f"{kind}.{strip.id}", "error", f'Strip "{strip.id}" {problem}', fix, strip.id)


def strip_warning(strip: StripConfig, kind: str, problem: str, fix: str) -> Finding:
    return Finding(f"{kind}.{strip.id}", "warning", f'Strip "{strip.id}" {problem}', fix, strip.id)
