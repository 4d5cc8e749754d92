"""`pixelbridge import-wled`: shows what WLED's files would become, and imports them."""

import argparse
import json
import queue
import secrets
import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from pixelbridge.api.payloads import Json, encode
from pixelbridge.common.errors import ConfigError, PixelbridgeError, RefusedError
from pixelbridge.config.model import Config
from pixelbridge.install.accounts import load_for_caller
from pixelbridge.install.places import default_config
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.topics import ONLINE, Topics
from pixelbridge.wled import lenient
from pixelbridge.wled.backup import Backup, File, check_name, check_size, read_backup, to_send
from pixelbridge.wled.limits import MAX_FILE_BYTES
from pixelbridge.wled.plan import without_light
from pixelbridge.wled.proposal import proposals

_REQUEST = "wled/import"
_ONLINE_WITHIN_S, _ANSWER_WITHIN_S = 4.0, 60.0
_HEADINGS = {
    "same": "The same",
    "similar": "Similar",
    "left_out": "Left out",
    "already_there": "Already there",
    "clashes": "Kept as they are (--replace overwrites them)",
}
_PROPOSALS = {"pi": "To wire the strips to this Pi", "ddp": "To keep WLED, as an output"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", type=Path, nargs="+", metavar="FILE", help="presets, cfg.json, palettes, maps")
    add("--config", type=Path, help="default: pixelbridge.yaml in this folder, or the service's")
    add("--light", help="the id of the light to import to; default: the only strip")
    add("--scale", action="store_true", help="fit the presets to the light's size")
    add("--replace", action="store_true", help="overwrite what has the same name")
    add("--prefix", default="", help="put this before each look's and playlist's name")
    add("--skip", action="append", default=[], metavar="KEY", help="leave out one, such as look/7")
    add("--dry-run", action="store_true", help="show the report, and import nothing")
    add("-y", "--yes", action="store_true", help="import without asking")
    add("--json", action="store_true", help="print the report as JSON")


def main(args: argparse.Namespace) -> int:
    files, backup = _read(args.files)
    if not backup.needs_light:
        _show(
            without_light(backup) | {"dry_run": True, "config": proposals(backup), "refusal": None},
            args,
        )
        return 0
    if args.json and not (args.yes or args.dry_run):
        raise ConfigError("With --json nothing is asked. Add --yes to import, or --dry-run.")
    keys = {key: getattr(args, key) for key in ("light", "scale", "replace", "prefix", "skip")}
    keys["files"] = [
        {"name": name, "text": to_send(str(text), kind)}
        for (name, text), (_, kind) in zip(files, backup.files, strict=True)
    ]
    with closing(_Bridge(load_for_caller(args.config or default_config()))) as bridge:
        report = bridge.ask(keys | {"dry_run": args.dry_run or not args.yes})
        _show(report, args)
        if report["refusal"]:
            raise PixelbridgeError(f"{report['refusal']['message']} Or leave some out with --skip.")
        count = report["counts"]["same"] + report["counts"]["similar"]
        if count and not (args.yes or args.dry_run):
            if not _agrees(f'Import {count} to the light "{report["light"]}"?'):
                print("Nothing was imported. To import without being asked, add --yes.")
                return 1
            bridge.ask(keys)
    if not args.json:
        would = f"This would import {count}." if args.dry_run else f"Imported {count}."
        print(would if count else "There is nothing new to import.")
    return 0


def _read(paths: list[Path]) -> tuple[list[File], Backup]:
    files = []
    try:
        for path in paths:
            name = lenient.one_line(path.name, 255)
            check_name(name)
            with path.open("rb") as file:
                raw = file.read(MAX_FILE_BYTES + 1)
            check_size(name, len(raw))
            files.append(File(name, lenient.decoded(raw)))
        return files, read_backup(files)
    except OSError as error:
        raise ConfigError(f"{error.filename}: cannot be read: {error.strerror}.") from None
    except RefusedError as error:
        raise ConfigError(str(error)) from None


def _agrees(question: str) -> bool:
    try:
        return input(f"{question} [y/N] ").strip().lower() in ("y", "yes")
    except EOFError:
        print()
        return False


def _show(report: Json, args: argparse.Namespace) -> None:
    print(json.dumps(report, indent=2) if args.json else "\n".join(_lines(report)))
    sys.stdout.flush()


def _lines(report: Json) -> Iterator[str]:
    for key, heading in _PROPOSALS.items() if report["config"] else ():
        proposal = report["config"][key]
        yield f"# {heading}:"
        yield from (f"#   {note['message']}" for note in proposal["notes"])
        yield proposal["yaml"] or ""
    for verdict, heading in _HEADINGS.items():
        entries = [each for each in report["entries"] if each["verdict"] == verdict]
        if entries:
            yield f"{heading}: {len(entries)}"
            for entry in entries:
                yield from _entry_lines(entry)
            yield ""
    yield from (note["message"] for note in report["notes"])


def _entry_lines(entry: Json) -> Iterator[str]:
    shown = entry["effects"] if entry["verdict"] == "similar" else ()
    pairs = dict.fromkeys(f"{each['wled_effect']} as {each['effect']}" for each in shown)
    name = entry["file"] if entry["kind"] == "map" else entry["name"]
    yield f"  {entry['key']:<13}{name}" + (f"  [{', '.join(pairs)}]" if pairs else "")
    for reason in entry["reasons"] if entry["verdict"] != "already_there" else ():
        yield f"{'':<17}{reason['message']}"


class _Bridge:
    """A running bridge, reached through its broker."""

    def __init__(self, config: Config) -> None:
        self._topics = Topics(config.id, config.mqtt.discovery_prefix)
        self._messages: queue.SimpleQueue[tuple[str, bytes, bool]] = queue.SimpleQueue()
        self._connection = Connection(config.mqtt, on_message=lambda *got: self._messages.put(got))
        self._connection.connect()
        self._connection.subscribe(map(self._topics.own, (f"response/{_REQUEST}", "status")))
        if self._next("status", _ONLINE_WITHIN_S) != ONLINE:
            self.close()
            raise PixelbridgeError(f'Bridge "{config.id}" is not online. Start it, and try again.')

    def ask(self, keys: Json) -> Json:
        topic, transaction = self._topics.own(f"request/{_REQUEST}"), secrets.token_hex(8)
        payload = encode(keys | {"transaction": transaction})
        if not self._connection.fits(topic, payload):
            raise PixelbridgeError(
                f"These files take {len(payload)} bytes, which is more than the broker passes on. "
                "Import fewer at once, or raise its packet size."
            )
        self._connection.publish(topic, payload)
        while raw := self._next(f"response/{_REQUEST}", _ANSWER_WITHIN_S):
            answer = lenient.inside(next(iter(lenient.read(lenient.decoded(raw)).documents), None))
            if answer.get("transaction") == transaction or answer.get("code") == "too_large":
                if answer.pop("status") != "ok":
                    raise PixelbridgeError(answer["message"].replace('"light" is', "--light is"))
                return {key: value for key, value in answer.items() if key != "transaction"}
        raise PixelbridgeError("The bridge did not answer. See its log, and try again.")

    def close(self) -> None:
        self._connection.close()

    def _next(self, name: str, within_s: float) -> bytes | None:
        while True:
            try:
                topic, payload, _ = self._messages.get(timeout=within_s)
            except queue.Empty:
                return None
            if topic == self._topics.own(name):
                return payload
