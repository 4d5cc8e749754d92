import copy
import json
from contextlib import suppress

import voluptuous as vol
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from pixelbridge.common.errors import ConfigError, RefusedError
from pixelbridge.config.keys import CONFIG
from pixelbridge.config.segments import SEGMENT, check_segment, parse_segment, segment_to_dict
from tests.bridge.config.samples import FULL, KITCHEN, STRIP, parse, places

seeded = settings(derandomize=True, deadline=None, max_examples=300, database=None)

KEYS = sorted({str(path[-1]) for path, _ in places(CONFIG.schema)})
ANYTHING = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-2, 150)
    | st.floats()
    | st.text(max_size=5)
    | st.sampled_from(["counter", "gpio", "ddp", "look", "xl1204"]),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3)
    ),
    max_leaves=5,
)


def loads_or_names_lines(text):
    try:
        assert parse(text).strips
    except ConfigError as error:
        message = str(error)
    else:
        return ""
    for line in message.split("\n"):
        assert line.startswith("kitchen.yaml, line ")
        assert line.isprintable()
    return message


def holders(node):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield node, key
        if isinstance(child, dict | list):
            yield from holders(child)


@seeded
@given(st.lists(st.tuples(st.integers(0, 10_000), ANYTHING), min_size=1, max_size=3))
def test_any_value_under_any_key_loads_or_is_explained(changes):
    data = copy.deepcopy(FULL)
    for index, value in changes:
        spots = list(holders(data))
        holder, key = spots[index % len(spots)]
        holder[key] = copy.deepcopy(value)
    loads_or_names_lines(yaml.safe_dump(data))


@seeded
@given(
    st.integers(0, len(KITCHEN)),
    st.integers(0, 3),
    st.text(" \t\n:-#&*!|>'\"%@[]{},?\\<é", max_size=3),
)
def test_a_slip_of_the_keyboard_never_crashes_or_shows_the_password(at, removed, typed):
    assert "sécret" not in loads_or_names_lines(KITCHEN[:at] + typed + KITCHEN[at + removed :])


@seeded
@given(st.text(st.characters(categories=["L", "N", "P", "S", "Zs"]), min_size=1))
def test_a_quoted_password_is_read_exactly(password):
    written = "'" + password.replace("'", "''") + "'"
    assert parse(STRIP + f"mqtt:\n  username: a\n  password: {written}").mqtt.password == password


@seeded
@given(st.dictionaries(st.sampled_from(list(SEGMENT.keys)), ANYTHING, max_size=2))
def test_any_segment_is_refused_or_survives_json(changes):
    with suppress(vol.Invalid, RefusedError):
        segment = parse_segment({"id": "a", "start": 0, "length": 9, **changes}, "counter")
        check_segment(segment, {"counter": parse(STRIP).strips[0]}, [])
        assert parse_segment(json.loads(json.dumps(segment_to_dict(segment)))) == segment
