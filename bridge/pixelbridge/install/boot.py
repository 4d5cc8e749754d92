"""Shows the boot settings that a config needs, asks, and makes the change."""

import errno
import os
import shlex

from pixelbridge.board import Board
from pixelbridge.board.boot_needs import boot_needs
from pixelbridge.board.booted import (
    CLOCK_SETTINGS,
    is_newer_than_boot,
    record_edit,
    record_settings,
)
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import Config
from pixelbridge.install.asking import confirm
from pixelbridge.install.boot_files import apply_edits, plan_edits
from pixelbridge.system.commands import pixelbridge_command


def fix_command(config: Config, board: Board, *flags: str) -> str:
    return f"sudo {pixelbridge_command('doctor', '--fix', *flags, config.path, root=board.root)}"


def fix_boot(config: Config, board: Board, *, is_agreed: bool) -> bool:
    """Returns whether it changed anything."""
    firmware, folder = board.firmware, board.firmware.path().parent
    again = fix_command(config, board)
    if not (needs := boot_needs(config, board)):
        return False
    if not firmware.found:
        raise PixelbridgeError(
            f"There is no config.txt in {folder}. Mount the boot partition there, then run "
            f"`{again}`."
        )
    try:
        edits = plan_edits(needs, board)
        print("These boot settings will change:")
        for edit in edits:
            print(f"  {edit.path}", *(f"    {change}" for change in edit.shown), sep="\n")
        if os.geteuid() != 0 and not os.access(folder, os.W_OK):
            raise PixelbridgeError(f"Changing them needs root. Run `{again}`.")
        if not (is_agreed or confirm("Change them, and keep a backup?")):
            raise PixelbridgeError(
                f"The boot settings were not changed. To change them, run "
                f"`{fix_command(config, board, '--yes')}`."
            )
        if not board.booted and not is_newer_than_boot(board.root, firmware.path()):
            # With no `vcgencmd`, this is the last chance to see what the Pi booted with.
            record_settings(board.root, {name: firmware.number(name) for name in CLOCK_SETTINGS})
        backups = apply_edits(edits)
    except OSError as error:
        remedy = {
            errno.ENOSPC: "Free some space there",
            errno.EROFS: f"Run `sudo mount -o remount,rw {shlex.quote(str(folder))}`",
        }.get(error.errno or 0, "Check the card")
        raise PixelbridgeError(
            f"Cannot change the boot files in {folder}: {error.strerror}. {remedy}, then run "
            f"`{again}`."
        ) from None
    record_edit(board.root)
    print(f"Changed. The backup is {' and '.join(map(str, backups))}.")
    return True
