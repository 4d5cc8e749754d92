"""Checks a command or request against the published schema, with nothing of the bridge."""

import json
from pathlib import Path

from jsonschema import Draft7Validator

SCHEMA = json.loads((Path(__file__).parents[2] / "docs/mqtt.schema.json").read_text())


def complaints(name, payload):
    errors = Draft7Validator(SCHEMA["definitions"][name]).iter_errors(payload)
    return [f"{name}: {error.message}" for error in errors]
