"""config.txt, read as a Pi's firmware reads it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pixelbridge.board.files import is_readable, read_system_file
from pixelbridge.common.messages import joined, sentences, tr

_LINE_LIMIT = 98  # the firmware ignores the rest of a line
_MAX_INCLUDE_DEPTH = 8

# The boards that pass each model filter, by the name in the device tree.
_MODEL_FILTERS = {
    "pi0": r"Pi Zero|Module 0",
    "pi0w": r"Pi Zero (W|2)|Module 0",
    "pi02": r"Pi Zero 2|Module 0",
    "pi1": r"Pi Model|Module(?! \d)",
    "pi2": r"Pi 2",
    "pi3": r"(Pi|Module) 3",
    "pi3+": r"(Pi|Module) 3.*Plus",
    "pi4": r"(Pi|Module) 4",
    "pi400": r"Pi 400",
    "pi5": r"(Pi|Module) 5",
    "pi500": r"Pi 500",
    "cm0": r"Module 0",
    "cm1": r"Module(?! \d)",
    "cm3": r"Module 3",
    "cm3+": r"Module 3.*Plus",
    "cm4": r"Module 4(?!S)",
    "cm4s": r"Module 4S",
    "cm5": r"Module 5",
}


def model_filters(model: str) -> set[str]:
    return {name for name, pattern in _MODEL_FILTERS.items() if re.search(pattern, model)}


@dataclass
class Firmware:
    """The settings that apply to one board. They take effect at boot."""

    folder: str = "/boot/firmware"  # under `root`
    found: bool = False
    settings: dict[str, str] = field(default_factory=dict)
    params: dict[str, bool] = field(default_factory=dict)
    overlays: list[str] = field(default_factory=list)
    cmdline: str = "cmdline.txt"  # the file with the kernel's command line, in `folder`
    overlay_lines: list[str] = field(default_factory=list)  # `overlays`, with their parameters
    root: Path = Path("/")

    def path(self, name: str = "config.txt") -> Path:
        return self.root / self.folder.lstrip("/") / name

    def number(self, name: str) -> int | None:
        return _number(self.settings.get(name, ""))

    def how_to_add(self, *lines: str) -> str:
        listed = joined(tr(" and "), (f"`{line}`" for line in lines))
        what = tr("the lines") if len(lines) > 1 else tr("the line")
        fix = tr(
            "Add {what} {lines} at the end of {path}, under `[all]`, then reboot.",
            what=what,
            lines=listed,
            path=self.path(),
        )
        return sentences(fix, self.overridden_by(lines))

    def overridden_by(self, lines: Sequence[str]) -> str:
        """A sentence about the user's settings that these lines would override, if any."""
        lost = []
        for line in lines:
            name, _, value = line.removeprefix("dtparam=").partition("=")
            if line.startswith("dtparam="):
                if self.params.get(name) == (value == "off"):
                    lost.append(f"dtparam={name}={'on' if value == 'off' else 'off'}")
                continue
            # gpu_freq sets the core's clock where core_freq does not.
            name = name if self.number(name) else name.replace("core_", "gpu_")
            if self.number(name) not in (None, _number(value)):
                lost.append(f"{name}={self.number(name)}")
        settings = joined(tr(" and "), lost)
        return tr("That overrides your {settings}.", settings=settings) if lost else ""


def read_firmware(root: Path, model: str) -> Firmware:
    for folder in "/boot/firmware", "/boot":
        firmware = Firmware(folder, found=True, root=root)
        # Since Bookworm, /boot/config.txt only says where the file went.
        has_moved = re.search(r"^[^#\n]*has moved", read_system_file(firmware.path()), re.MULTILINE)
        if is_readable(firmware.path()) and not has_moved:
            _Reader(root, model, firmware).read("config.txt")
            name = firmware.settings.get("cmdline", firmware.cmdline).lstrip("/")
            prefixed = firmware.settings.get("os_prefix", "").lstrip("/") + name
            firmware.cmdline = prefixed if read_system_file(firmware.path(prefixed)) else name
            return firmware
    return Firmware(root=root)


class _Reader:
    def __init__(self, root: Path, model: str, firmware: Firmware) -> None:
        self.firmware = firmware
        self._models = model_filters(model)
        self._cpuinfo = read_system_file(root / "proc/cpuinfo").lower()
        # A filter replaces the last of its own kind, and holds together with those of others.
        self._filters: dict[str, bool] = {}

    def read(self, name: str, within: tuple[str, ...] = ()) -> None:
        if name in within or len(within) > _MAX_INCLUDE_DEPTH:
            return
        for raw in read_system_file(self.firmware.path(name)).splitlines():
            line = raw[:_LINE_LIMIT].partition("#")[0].strip()
            if match := re.match(r"\[(.*?)]", line):
                self._filter(match[1].lower())
            elif not all(self._filters.values()):
                continue
            elif match := re.fullmatch(r"include\s+/*([^\0]+)", line):
                self.read(match[1], (*within, name))
            elif match := re.fullmatch(r"(\w+)=(.*)", line.lower()):
                self._set(match[1], match[2].strip())

    def _filter(self, name: str) -> None:
        kind, _, value = name.partition("=")
        if name == "all":
            self._filters.clear()
        elif re.match(r"(pi|cm)\d", name):
            self._filters["model"] = name in self._models
        elif kind == "board-type":
            self._filters["model"] = self._is_board_type(value)
        elif re.fullmatch(r"0x[0-9a-f]+", name):
            serial = re.search(rf"^serial\s*: \w*{name[2:]}$", self._cpuinfo, re.MULTILINE)
            self._filters["serial"] = serial is not None
        elif not name.startswith("hdmi:"):
            # `none`, or what only the firmware knew at boot: a monitor, a pin's level, tryboot.
            self._filters[kind.rstrip("0123456789")] = False

    def _is_board_type(self, value: str) -> bool:
        revision = re.search(r"^revision\s*: ([0-9a-f]+)$", self._cpuinfo, re.MULTILINE)
        return revision is not None and int(revision[1], 16) >> 4 & 0xFF == _number(value)

    def _set(self, name: str, value: str) -> None:
        if name in ("dtparam", "device_tree_param"):
            for param in value.split(","):
                key, _, state = param.strip().partition("=")
                self.firmware.params[key] = state in ("", "on", "1", "true", "yes", "y", "okay")
        elif name in ("dtoverlay", "device_tree_overlay"):
            self.firmware.overlays.append(re.split("[,:]", value)[0])
            self.firmware.overlay_lines.append(value)
        else:
            self.firmware.settings[name] = value


def _number(text: str) -> int | None:
    match = re.match(r"0x[0-9a-f]{1,8}|\d{1,9}", text)
    return int(match[0], 16 if "x" in match[0] else 10) if match else None
