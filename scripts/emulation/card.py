"""A guest's disk, laid out like a Pi's SD card: boot files, the root, and what the host shares."""

import shutil
import subprocess
import tarfile
from pathlib import Path

from scripts.devkit.paths import ROOT
from scripts.devkit.released import RELEASED

_MIB = 1 << 20
_SIZE_MIB = 4096  # QEMU wants a power of two
_BOOT_MIB, _ROOT_MIB, _SHARE_MIB = 4, 68, 3140  # where each partition starts

# The settings of a fresh Raspberry Pi OS that bear on a strip.
_CONFIG_TXT = """\
#dtparam=spi=on
dtparam=audio=on
dtoverlay=vc4-kms-v3d
[cm4]
otg_mode=1
[all]
"""


class Card:
    """A fresh card. /srv/share on it has the wheels, and this checkout as `pixelbridge.tar`."""

    def __init__(self, guest: Path, folder: Path, cmdline: str, *, with_released: bool) -> None:
        self.path = folder / "card.img"
        self._boot = f"{self.path}@@{_BOOT_MIB * _MIB}"
        with self.path.open("wb") as image:
            image.truncate(_SIZE_MIB * _MIB)
        table = (
            f"{_BOOT_MIB}MiB,{_ROOT_MIB - _BOOT_MIB}MiB,c\n"
            f"{_ROOT_MIB}MiB,{_SHARE_MIB - _ROOT_MIB}MiB,L\n{_SHARE_MIB}MiB,,L\n"
        )
        _run("sfdisk", self.path, text=table)

        _run("mformat", "-i", self._boot, "-F", "-T", (_ROOT_MIB - _BOOT_MIB) * _MIB // 512, "::")
        self.write_boot_file("config.txt", _CONFIG_TXT)
        self.write_boot_file("cmdline.txt", cmdline + "\n")
        copy = f"if={guest / 'root.ext4'}", f"of={self.path}", "bs=1M", f"seek={_ROOT_MIB}"
        _run("dd", *copy, "conv=sparse,notrunc")

        share = folder / "share"
        shutil.copytree(guest / "wheels", share / "wheels")
        _pack_checkout(share / "pixelbridge.tar")
        shutil.copy(Path(__file__).with_name("typist.py"), share)
        if with_released:
            _run("git", "archive", "--output", share / "released.tar", RELEASED)
        place = "-E", f"offset={_SHARE_MIB * _MIB}", self.path, f"{_SIZE_MIB - _SHARE_MIB}M"
        _run("mke2fs", "-Ft", "ext4", "-d", share, *place)
        shutil.rmtree(share)

    def boot_file(self, name: str) -> str:
        return _run("mtype", "-i", self._boot, f"::{name}")

    def write_boot_file(self, name: str, text: str) -> None:
        _run("mcopy", "-o", "-i", self._boot, "-", f"::{name}", text=text)


def _pack_checkout(archive: Path) -> None:
    """What installing needs, with any work that is not yet committed."""
    with tarfile.open(archive, "w") as tar:
        for name in "bridge", "scripts/install", "pyproject.toml", "README.md", "LICENSE":
            tar.add(ROOT / name, name, filter=lambda f: None if "__pycache__" in f.name else f)


def _run(*command: object, text: str = "") -> str:
    words = [str(word) for word in command]
    done = subprocess.run(words, input=text, capture_output=True, text=True, cwd=ROOT)
    if done.returncode:
        raise RuntimeError(f"{' '.join(words)} failed: {done.stderr}")
    return done.stdout
