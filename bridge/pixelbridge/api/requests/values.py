"""The request that gives a value, such as a sensor's, to every text that names it."""

import re

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.requests.base import check_count, request, without
from pixelbridge.common.limits import MAX_NAME_LENGTH, MAX_VALUE_NAME_LENGTH, MAX_VALUES
from pixelbridge.common.messages import tr
from pixelbridge.control.engine import Engine
from pixelbridge.lights.appearance import VALUE_NAME
from pixelbridge.values import Values, fields, quoted

_NAME_TEXT = values.text(MAX_VALUE_NAME_LENGTH)


@values.scalar(**_NAME_TEXT.schema, pattern=f"^{VALUE_NAME}$")
def _name(value: object) -> str:
    if not re.fullmatch(VALUE_NAME, name := _NAME_TEXT(value)):
        raise vol.Invalid(
            tr("must hold only a to z, digits, _, . and -, not {value}", value=quoted(value))
        )
    return name.lower()


@request("value/set", fields({"name": _name, "text": values.text(MAX_NAME_LENGTH)}, ["name"]))
def set_value(engine: Engine, given: Values, now: float) -> None:
    if "text" not in given and "text" not in given.nulls:
        raise vol.Invalid(tr("is missing. Give the value, or null to forget it"), ["text"])
    known = without(engine.states.values, given["name"])
    if "text" in given:
        known[given["name"]] = given["text"]
    check_count(len(known), MAX_VALUES, tr("values"))
    engine.replace_values(known, now)
