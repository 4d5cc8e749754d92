"""Commands for a remedy, spelt so that they work as typed with this installation."""

import re
import shlex
import shutil
import sys
from pathlib import Path

# Debian's `secure_path`. What pipx installs is not on it.
_SUDO_PATH = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin"
INSTALLER = "sudo scripts/install"


def is_live(root: Path) -> bool:
    """Whether this is the running system, and not one under a folder."""
    return root.resolve() == Path("/")


def installer_command(*arguments: object) -> str:
    return f"{INSTALLER} {shlex.join(map(str, arguments))}".rstrip()


def pixelbridge_command(*arguments: object, root: Path = Path("/")) -> str:
    """The command line, which also works after `sudo`."""
    if not is_live(root):
        arguments = (*arguments, "--root", root.absolute())
    script = Path(sys.executable).with_name("pixelbridge")
    found = shutil.which("pixelbridge", path=_SUDO_PATH)
    if not script.exists():
        program = [sys.executable, "-m", "pixelbridge"]
    else:
        program = ["pixelbridge" if found and script.samefile(found) else str(script)]
    return shlex.join([*program, *map(str, arguments)])


def pip_command(*arguments: str) -> str:
    """Installs into this installation, as whoever owns it."""
    sudo = ["sudo"] * (Path(sys.prefix).stat().st_uid == 0)
    return shlex.join([*sudo, sys.executable, "-m", "pip", "install", *arguments])


def explain_import_error(error: ImportError) -> str:
    """One line for a package that does not load. NumPy's own message has dozens."""
    text = f"{error} {error.__cause__ or ''}"
    if library := re.search(r"(lib[\w+-]+)\.so[\w.]*(?=: cannot open)", text):
        package = {
            "libopenblas": "libopenblas0-pthread",
            "libblas": "libblas3",
            "liblapack": "liblapack3",
            "libgfortran": "libgfortran5",
        }.get(library[1])
        if package:
            return f"NumPy needs {library[0]}, which is missing. Run `sudo apt install {package}`."
    lines = [line.strip() for line in str(error.__cause__ or error).splitlines() if line.strip()]
    reason = lines[-1].rstrip(".") if lines else type(error).__name__
    return f"The installation in {sys.prefix} is incomplete: {reason}. Install Pixelbridge again."
