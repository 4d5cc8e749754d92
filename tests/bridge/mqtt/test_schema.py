"""docs/mqtt.schema.json, which the docs' examples and the integration's requests must satisfy."""

import json
import re

import pytest

from pixelbridge.api.schema import contract_schema
from scripts.devkit.paths import ROOT
from tests.payloads.schema import SCHEMA, complaints
from tests.payloads.session import STEPS

PAGES = "".join(page.read_text() for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")])
EXAMPLES = re.findall(r"```json (?:request )?(command|\w+/\w+)\n(.*?)```", PAGES, re.DOTALL)


def test_the_schema_in_the_docs_is_current():
    assert contract_schema() == SCHEMA, "Run: pixelbridge schema --mqtt >docs/mqtt.schema.json"


def test_the_docs_examples_and_the_recorded_session_satisfy_it():
    assert len(EXAMPLES) > 5
    sent = [*((name, json.loads(text)) for name, text in EXAMPLES), *STEPS.values()]
    assert [found for name, payload in sent for found in complaints(name, payload)] == []


@pytest.mark.parametrize(
    ("name", "payload"),
    [
        ("command", {"brightness": 300}),
        ("lights/set", {"lights": {"a": {"colour": "red"}}}),
        ("playlist/save", {"name": "Day", "steps": [{"look": "Dusk"}]}),
        ("look/recall", {}),
    ],
)
def test_it_refuses_what_the_bridge_refuses(name, payload):
    assert complaints(name, payload)
