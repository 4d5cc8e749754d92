"""Lets one account use a file, by entries in POSIX access lists. Owners stay as they are."""

import errno
import os
import pwd
import struct
import subprocess
from pathlib import Path

READ, WRITE, SEARCH = os.R_OK, os.W_OK, os.X_OK

# The kernel's form of a list, from linux/posix_acl_xattr.h. `setfacl` may not be installed.
_ATTRIBUTE = "system.posix_acl_access"
_VERSION = struct.pack("<I", 2)
_ENTRY = struct.Struct("<HHI")  # kind, rights, id
_OWNER, _USER, _GROUP, _MASK, _OTHERS = 0x01, 0x02, 0x04, 0x10, 0x20
_NO_ID = 0xFFFFFFFF


def allow(user: pwd.struct_passwd, path: Path, rights: int) -> list[Path]:
    """Grants what is lacking of `rights`, and of the way there. Returns what it changed."""
    folders = [*reversed(path.parents), *reversed(path.resolve().parents)]
    changed = []
    for each, wanted in *((folder, SEARCH) for folder in dict.fromkeys(folders)), (path, rights):
        if not _may(user, each, wanted):
            _add_entry(each, user.pw_uid, wanted)
            changed.append(each)
    return changed


def _may(user: pwd.struct_passwd, path: Path, rights: int) -> bool:
    flags = {READ: "-r", WRITE: "-w", SEARCH: "-x"}
    test = " && ".join(f'test {flag} "$0"' for right, flag in flags.items() if rights & right)
    done = subprocess.run(
        ["/bin/sh", "-c", test, path],
        user=user.pw_uid,
        group=user.pw_gid,
        extra_groups=os.getgrouplist(user.pw_name, user.pw_gid),
    )
    return done.returncode == 0


def _add_entry(path: Path, uid: int, rights: int) -> None:
    try:
        listed = _ENTRY.iter_unpack(os.getxattr(path, _ATTRIBUTE)[len(_VERSION) :])
        entries = {(kind, who): granted for kind, granted, who in listed}
    except OSError as error:
        if error.errno != errno.ENODATA:
            raise
        mode = path.stat().st_mode
        shifts = {_OWNER: 6, _GROUP: 3, _MASK: 3, _OTHERS: 0}
        entries = {(kind, _NO_ID): mode >> shift & 7 for kind, shift in shifts.items()}
    # The mask caps the groups and named users. Widening it must give none of them more.
    mask = entries.get((_MASK, _NO_ID), 7)
    entries = {k: got if k[0] in (_OWNER, _OTHERS) else got & mask for k, got in entries.items()}
    for key in (_USER, uid), (_MASK, _NO_ID):
        entries[key] = entries.get(key, 0) | rights
    packed = (_ENTRY.pack(kind, granted, who) for (kind, who), granted in sorted(entries.items()))
    os.setxattr(path, _ATTRIBUTE, _VERSION + b"".join(packed))
