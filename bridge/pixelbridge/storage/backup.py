"""The format of a backup. Each of its parts is in the format of one stored file."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any, TypeVar

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.limits import MAX_STRIPS
from pixelbridge.common.messages import tr
from pixelbridge.config.model import SupplyConfig
from pixelbridge.config.strip_keys import SUPPLY
from pixelbridge.config.strips import build_relay
from pixelbridge.effects.bitmap import MAX_KEPT_BYTES, Bitmap
from pixelbridge.lights.library import Library
from pixelbridge.lights.state import Snapshot
from pixelbridge.storage import formats
from pixelbridge.storage.formats import Json
from pixelbridge.storage.pictures import PICTURES_VERSION, decode_pictures, encode_picture
from pixelbridge.storage.strips import STRIPS_VERSION, decode_strips, encode_strips
from pixelbridge.values import Scalar, Section, fields, list_of

BACKUP_FORMAT = "pixelbridge-backup"
BACKUP_VERSION = 1

T = TypeVar("T")


@dataclass(frozen=True)
class Backup:
    bridge: Mapping[str, str]  # its id, name and version
    created: str
    library: Library
    snapshot: Snapshot
    energy_kwh: Mapping[str, float]
    # The config file's strips, segments, maps and palettes, as if requests had made them.
    written: Library
    supplies: tuple[SupplyConfig, ...]


def encode_backup(backup: Backup) -> Json:
    pictures = list(map(encode_picture, backup.library.pictures.values()))
    supplies = [asdict(supply) for supply in backup.supplies]
    return {
        "format": BACKUP_FORMAT,
        "version": BACKUP_VERSION,
        "bridge": backup.bridge,
        "created": backup.created,
        **_encode_library(backup.library),
        "pictures": {"version": PICTURES_VERSION, "pictures": pictures},
        "state": {"version": formats.STATE_VERSION, **formats.encode_state(backup.snapshot)},
        "energy": {"version": formats.ENERGY_VERSION, **formats.encode_energy(backup.energy_kwh)},
        "config": {**_encode_library(backup.written), "supplies": supplies},
    }


def decode_backup(data: Json) -> Backup:
    if data.get("format") != BACKUP_FORMAT:
        raise vol.Invalid(tr("is not a backup of a bridge. Send the `data` of `backup/export`"))
    found = _versioned(_BACKUP, BACKUP_VERSION)({k: v for k, v in data.items() if k != "format"})
    config = found["config"]
    return Backup(
        found["bridge"],
        found["created"],
        replace(_library(found), pictures=found["pictures"]),
        found["state"],
        found["energy"],
        _library(config),
        tuple(
            SupplyConfig(each["id"], each.get("max_current_ma"), build_relay(each))
            for each in config["supplies"]
        ),
    )


def _encode_library(library: Library) -> Json:
    return {
        "strips": {"version": STRIPS_VERSION, **encode_strips(library.strips)},
        "library": {"version": formats.LIBRARY_VERSION, **formats.encode_library(library)},
    }


def _library(found: Mapping[str, Any]) -> Library:
    library: Library = found["library"]
    return replace(library, strips=found["strips"])


def _versioned(
    decode: Callable[[Json], T], newest: int, written: Collection[str] = ()
) -> Scalar[T]:
    """`written` are the keys that the newest version always has, and an older one may lack."""

    def read(value: object) -> T:
        if not isinstance(value, dict):
            raise vol.Invalid(tr("must be a JSON object, not {value}", value=values.quoted(value)))
        version = value.get("version")
        if isinstance(version, int) and version > newest:
            message = tr(
                "must be from 1 to {newest}. A newer backup needs a newer bridge", newest=newest
            )
            raise vol.Invalid(message, ["version"])
        for key in "version", *(written if version == newest else ()):
            if value.get(key) is None:
                raise vol.Invalid(tr("is missing"), [key])
        values.integer(1, newest).read(version, ("version",), None)
        return decode({key: each for key, each in value.items() if key != "version"})

    return Scalar(read, {})


def _pictures(data: Json) -> dict[str, Bitmap]:
    return decode_pictures(data, MAX_KEPT_BYTES)


def _all_of(keys: dict[str, Callable[[Any], Any]]) -> Section:
    """What is missing from a backup would be wiped from the bridge."""
    return fields(keys, required=keys)


_LIBRARY: dict[str, Callable[[Any], Any]] = {
    "strips": _versioned(decode_strips, STRIPS_VERSION),
    "library": _versioned(
        formats.decode_library, formats.LIBRARY_VERSION, formats.encode_library(Library())
    ),
}
_BACKUP = _all_of(
    {
        "bridge": _all_of({"id": values.identifier, "name": values.name, "version": values.name}),
        "created": values.name,
        **_LIBRARY,
        "pictures": _versioned(_pictures, PICTURES_VERSION),
        "state": _versioned(
            formats.decode_state, formats.STATE_VERSION, formats.encode_state(Snapshot())
        ),
        "energy": _versioned(formats.decode_energy, formats.ENERGY_VERSION),
        "config": _all_of({**_LIBRARY, "supplies": list_of(SUPPLY, MAX_STRIPS)}),
    }
)
