"""The bridge still says what the integration's tests were told it says.

After a change that is meant, record again with `python -m tests.payloads.record`.
"""

import json

import pytest

from tests.payloads.record import RECORDING, record

RECORDED = json.loads(RECORDING.read_text())


@pytest.fixture(scope="module")
def played(tmp_path_factory):
    return record(tmp_path_factory.mktemp("contract"))


def without_wording(steps):
    return {
        name: step | {"response": step["response"] | {"message": "message" in step["response"]}}
        for name, step in steps.items()
    }


def shape(value):
    if isinstance(value, dict):
        return {key: shape(item) for key, item in value.items()}
    if isinstance(value, list):
        return [shape(item) for item in value]
    return "number" if type(value) in (int, float) else type(value).__name__


def test_a_new_bridge_retains_what_was_recorded(played):
    assert played["retained"] == RECORDED["retained"]


def test_each_request_is_answered_and_published_as_recorded(played):
    assert without_wording(played["steps"]) == without_wording(RECORDED["steps"])


def test_telemetry_has_the_recorded_keys_and_types(played):
    assert shape(played["telemetry"]) == shape(RECORDED["telemetry"])
