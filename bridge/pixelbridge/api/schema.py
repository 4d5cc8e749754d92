"""The JSON Schema of what a bridge can be sent, made from the declarations that it runs on."""

from typing import Any

from pixelbridge.api.commands import command_keys
from pixelbridge.api.requests import REQUESTS
from pixelbridge.values import Schema

_ENVELOPE = {
    "transaction": {"type": ["string", "number", "boolean"]},
    "language": {"type": "string"},
}


def contract_schema() -> Schema:
    """`definitions` has `command`, and each request by its name."""
    requests = {name: REQUESTS[name].keys.schema for name in sorted(REQUESTS)}
    for name, schema in requests.items():
        if "properties" in schema:
            keys = {**schema["properties"], **_ENVELOPE}
            requests[name] = {**schema, "properties": keys}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Pixelbridge commands and requests",
        "definitions": _with_nulls({"command": command_keys.schema, **requests}),
    }


def _with_nulls(node: Any) -> Any:
    """A null stands for a key left out."""
    if isinstance(node, list):
        return [_with_nulls(each) for each in node]
    if not isinstance(node, dict):
        return node
    result = {key: _with_nulls(value) for key, value in node.items()}
    for key in result.get("properties", {}).keys() - set(result.get("required", ())):
        schema = result["properties"][key]
        if kinds := schema.get("type"):
            schema["type"] = [*([kinds] if isinstance(kinds, str) else kinds), "null"]
        elif "enum" in schema:
            schema["enum"].append(None)
        elif "anyOf" in schema:
            schema["anyOf"].append({"type": "null"})
    return result
