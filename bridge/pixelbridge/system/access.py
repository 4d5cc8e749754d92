"""Lets one account use a file, by entries in POSIX access lists. Owners stay as they are."""

import errno
import os
import pwd
import struct
import sys
from contextlib import suppress
from pathlib import Path

READ, WRITE, SEARCH = os.R_OK, os.W_OK, os.X_OK

# The kernel's form of a list, from linux/posix_acl_xattr.h. `setfacl` may not be installed.
_ATTRIBUTE = "system.posix_acl_access"
_VERSION = struct.pack("<I", 2)
_ENTRY = struct.Struct("<HHI")  # kind, rights, id
_OWNER, _USER, _GROUP, _NAMED_GROUP, _MASK, _OTHERS = 0x01, 0x02, 0x04, 0x08, 0x10, 0x20
_NO_ID = 0xFFFFFFFF


def allow(user: pwd.struct_passwd, path: Path, rights: int) -> list[Path]:
    """Grants what is lacking of `rights`, and of the way there. Returns what it changed."""
    changed = []
    for each, wanted in _steps(path, rights):
        if not _may(user, each, wanted):
            _add_entry(each, user.pw_uid, wanted)
            changed.append(each)
    return changed


def first_barrier(user: pwd.struct_passwd, path: Path, rights: int) -> Path | None:
    """The first folder or file that shuts the user out, as far as this process may look."""
    with suppress(OSError):
        return next(
            (each for each, need in _steps(path, rights) if not _may(user, each, need)), None
        )
    return None


def _steps(path: Path, rights: int) -> list[tuple[Path, int]]:
    folders = dict.fromkeys([*reversed(path.parents), *reversed(path.resolve().parents)])
    return [*((folder, SEARCH) for folder in folders), (path, rights)]


def _may(user: pwd.struct_passwd, path: Path, rights: int) -> bool:
    """By the rules of acl(5), so that one user can ask this about another."""
    if user.pw_uid == 0 or sys.platform != "linux":
        return True
    status, entries = path.stat(), _entries(path)
    mask = entries.get((_MASK, _NO_ID), 7)
    groups = os.getgrouplist(user.pw_name, user.pw_gid)
    in_groups = [(_NAMED_GROUP, gid) for gid in groups]
    in_groups += [(_GROUP, _NO_ID)] * (status.st_gid in groups)
    if status.st_uid == user.pw_uid:
        granted = [entries[_OWNER, _NO_ID]]
    elif (_USER, user.pw_uid) in entries:
        granted = [entries[_USER, user.pw_uid] & mask]
    else:
        granted = [entries[key] & mask for key in in_groups if key in entries]
    return any(each & rights == rights for each in granted or [entries[_OTHERS, _NO_ID]])


def _entries(path: Path) -> dict[tuple[int, int], int]:
    """The rights in a file's list, by kind and id. With no list, those of its mode."""
    try:
        listed = _ENTRY.iter_unpack(os.getxattr(path, _ATTRIBUTE)[len(_VERSION) :])
    except OSError as error:
        if error.errno not in (errno.ENODATA, errno.ENOTSUP):
            raise
        mode = path.stat().st_mode
        shifts = {_OWNER: 6, _GROUP: 3, _MASK: 3, _OTHERS: 0}
        return {(kind, _NO_ID): mode >> shift & 7 for kind, shift in shifts.items()}
    return {(kind, who): granted for kind, granted, who in listed}


def _add_entry(path: Path, uid: int, rights: int) -> None:
    entries = _entries(path)
    # The mask caps the groups and named users. Widening it must give none of them more.
    mask = entries.get((_MASK, _NO_ID), 7)
    entries = {k: got if k[0] in (_OWNER, _OTHERS) else got & mask for k, got in entries.items()}
    for key in (_USER, uid), (_MASK, _NO_ID):
        entries[key] = entries.get(key, 0) | rights
    packed = (_ENTRY.pack(kind, granted, who) for (kind, who), granted in sorted(entries.items()))
    os.setxattr(path, _ATTRIBUTE, _VERSION + b"".join(packed))
