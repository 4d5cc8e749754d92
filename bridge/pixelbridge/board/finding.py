"""Something that needs the user's attention, with what to do about it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from pixelbridge.common.messages import sentences, tr
from pixelbridge.config.model import Config, StripConfig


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

    @property
    def text(self) -> str:
        return sentences(self.message, self.fix)


def subject(strip_id: str) -> str:
    """How a finding about a strip begins."""
    return tr('Strip "{strip}"', strip=strip_id)


def _about(strip: StripConfig, problem: str) -> str:
    return sentences(subject(strip.id), problem)


def strip_error(strip: StripConfig, kind: str, problem: str, fix: str) -> Finding:
    return Finding(f"{kind}.{strip.id}", "error", _about(strip, problem), fix, strip.id)


def strip_warning(strip: StripConfig, kind: str, problem: str, fix: str) -> Finding:
    return Finding(f"{kind}.{strip.id}", "warning", _about(strip, problem), fix, strip.id)


def set_aside_findings(config: Config) -> Iterator[Finding]:
    for strip_id, reason in config.strips_set_aside.items():
        problem = tr(
            'The stored strip "{strip}" is set aside: {reason}', strip=strip_id, reason=reason
        )
        if strip_id in config.written_lights:  # no change helps, as an id is permanent
            fix = tr("Make room for it in the config, or delete it in Home Assistant.")
        else:
            fix = tr("Make room for it in the config, or change or delete it in Home Assistant.")
        yield Finding(f"strip.{strip_id}", "warning", problem, fix)


def setup_findings(config: Config) -> Iterator[Finding]:
    """Those, and that a bridge has no way to get a strip."""
    yield from set_aside_findings(config)
    if not (config.strips or config.allow_setup):
        fix = tr(
            "List one under `strips`, or add `allow_setup: true` to set it up in Home Assistant."
        )
        yield Finding("no_strips", "warning", tr("The bridge has no strip."), fix)
