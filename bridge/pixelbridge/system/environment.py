"""The file from which a bridge's service takes its environment variables."""

import re
from pathlib import Path

# systemd's syntax. It is not a shell's: there is no `export`, and a # after a value is part of it.
_SETTING = re.compile(
    r"""^[ \t]*(\w+)[ \t]*=[ \t]*((?:(?:'[^']*'|"(?:\\.|[^"\\])*")[ \t]*)*)((?:\\.|[^\n\\])*)""",
    re.MULTILINE | re.DOTALL,
)
_QUOTED = re.compile(r"""'([^']*)'|"((?:\\.|[^"\\])*)\"""", re.DOTALL)


def environment_path(bridge_id: str, root: Path = Path("/")) -> Path:
    return root / f"etc/pixelbridge/{bridge_id}.env"


def read_variable(path: Path, name: str) -> str | None:
    """None if the file or the variable is missing. Raises `PermissionError` for a closed file."""
    try:
        text = path.read_text("utf-8", errors="surrogateescape")
    except PermissionError:
        raise
    except (OSError, ValueError):
        return None
    value = ""
    for key, quoted, bare in _SETTING.findall(text):
        if key == name:
            parts = (
                single or _unescape(double, r'["\\`$\n]')
                for single, double in _QUOTED.findall(quoted)
            )
            value = "".join(parts) + _unescape(bare.rstrip(" \t"), r".|\n")
    return value or None


def _unescape(text: str, escapable: str) -> str:
    return re.sub(rf"\\({escapable})", lambda found: found[1].strip("\n"), text)
