"""Requests that back up and restore all that a bridge stores."""

from typing import TYPE_CHECKING

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.payloads import Json, decode, encode
from pixelbridge.api.requests.base import Finish, answering, slow_request
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_BACKUP_BYTES, MAX_IMPORT_BYTES
from pixelbridge.common.messages import tr
from pixelbridge.values import Values, fields

if TYPE_CHECKING:
    from pixelbridge.setup.workbench import Workbench


@slow_request("backup/export", fields({}))
def export(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup.backups import take_backup
    from pixelbridge.storage.backup import encode_backup

    data = encode_backup(take_backup(bench))
    if (size := len(encode(data))) > MAX_BACKUP_BYTES:
        raise RefusedError(
            "too_large",
            tr(
                "The backup has {size} bytes, and the limit is {most}. Delete some pictures or "
                "looks, or copy the bridge's state folder instead.",
                size=size,
                most=MAX_BACKUP_BYTES,
            ),
        )
    return answering({"data": data})


@values.scalar(type=["object", "string"])
def _object_or_text(value: object) -> Json:
    data = decode(value.lstrip("\ufeff")) if isinstance(value, str) else value
    if not isinstance(data, dict):
        raise vol.Invalid(tr("must be a backup, not {value}", value=values.quoted(data)))
    return data


_RESTORE = fields({"data": _object_or_text, "dry_run": values.boolean}, ["data"])


@slow_request("backup/restore", _RESTORE, MAX_IMPORT_BYTES)
def restore(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup import backups
    from pixelbridge.storage.backup import decode_backup

    backup = values.Scalar(decode_backup, {}).read(given["data"], ("data",), None)
    return backups.restore(bench, backup, is_dry_run=given.get("dry_run", False))
