"""`pixelbridge schema`: the JSON Schema of the config, or of commands and requests."""

import argparse
import json

from pixelbridge.api.schema import contract_schema
from pixelbridge.chips.library import load_chips
from pixelbridge.config.keys import CONFIG
from pixelbridge.values import Schema


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--mqtt", action="store_true", help="of commands and requests instead")
    parser.epilog = (
        "Save it beside the config, and start the config with the line "
        "`# yaml-language-server: $schema=config.schema.json`."
    )


def main(args: argparse.Namespace) -> int:
    print(_laid_out(contract_schema() if args.mqtt else config_schema()))
    return 0


def config_schema() -> Schema:
    schema = CONFIG.schema
    # Examples, and not an enum, as users add chips of their own.
    schema["properties"]["strips"]["items"]["properties"]["chip"]["examples"] = sorted(load_chips())
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Pixelbridge config",
        **schema,
    }


def _laid_out(node: object, indent: str = "") -> str:
    """JSON with one line to each simple key, which keeps the file short enough to read."""
    flat, inner = json.dumps(node), indent + "  "
    if isinstance(node, dict) and ('"properties"' in flat or flat.count('"description"') > 1):
        entries = (f"{inner}{json.dumps(k)}: {_laid_out(v, inner)}" for k, v in node.items())
        return "{\n" + ",\n".join(entries) + f"\n{indent}}}"
    if isinstance(node, list) and '"properties"' in flat:
        return "[\n" + ",\n".join(inner + _laid_out(v, inner) for v in node) + f"\n{indent}]"
    return flat
