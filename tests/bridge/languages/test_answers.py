"""A request that names a language is answered in it, and all else stays English."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pixelbridge.api.payloads import encode
from pixelbridge.api.requests import read_request
from pixelbridge.board import detect
from pixelbridge.setup.workbench import Workbench
from tests.bridge.board.trees import pi_tree
from tests.bridge.rig import Rig, strip
from tests.bridge.security.strategies import mutated
from tests.bridge.security.test_parsers import MAPS, NEW_STRIP, REQUESTS, examples, furnished

__all__ = ["furnished"]

ENGLISH = re.compile(r"\b(the|is|not|must|has|and|of|with|you|it|that)\b", re.IGNORECASE)
EXAMPLES = [*REQUESTS.items(), *(("map/set", {"light": "sink", "map": each}) for each in MAPS)]


def assert_german(*texts):
    assert texts
    for text in texts:
        assert not ENGLISH.search(re.sub(r'"[^"]*"|`[^`]*`|/\S+', "", text)), text


@pytest.fixture
def rig(tmp_path):
    return Rig(tmp_path, strip(12, [("sink", 0, 4)]), allow_setup=True)


@pytest.mark.parametrize(
    ("language", "message"),
    [
        ("de", 'Es gibt keinen Look "{Dusk}". Meintest du "Dusk"?'),
        ("fr_CA", 'Il n\'y a pas d\'ambiance "{Dusk}". Vouliez-vous dire "Dusk" ?'),
        ("NL", 'Er is geen look "{Dusk}". Bedoelde je "Dusk"?'),
        ("es-419", 'No hay ningún ambiente "{Dusk}". ¿Querías decir "Dusk"?'),
        *(
            (other, 'There is no look "{Dusk}". Did you mean "Dusk"?')
            for other in ("en-GB", "ja", "", "../de", None, 7, ["de"])
        ),
    ],
)
def test_a_refusal_keeps_its_code_and_the_users_text(rig, language, message):
    rig.do("look/save", name="Dusk")
    answer = rig.ask("look/recall", look="{Dusk}", language=language)
    assert (answer["code"], answer["message"]) == ("unknown_look", message)


@examples(300)
@given(data=st.data())
def test_whatever_is_refused_is_refused_in_german_alike(furnished, data):
    name, good = data.draw(st.sampled_from(EXAMPLES))
    payload = data.draw(mutated(good).filter(lambda each: isinstance(each, dict)))
    rig = furnished()
    english = rig.ask(name, **payload)
    if english["status"] == "error":
        german = rig.ask(name, **payload | {"language": "de"})
        assert german["code"] == english["code"]
        assert german["message"] != english["message"]
        assert_german(german["message"])


@pytest.mark.parametrize(
    "keys",
    [
        {"chip": "ws281"},
        {"max_current_ma": 1},
        {"skip": [9]},
        {"pin": 18},
        {"overrides": {"reset": 1}},
        {"relay": {"active_low": True}},
        {"driver": "e131", "host": "127.0.0.1", "universe": 0},
        {"segments": [{"id": "a", "start": 0, "length": 9}]},
        {"map": {"text": "x,y\n0,0\n1,one"}},
        {"map": {"text": '{"map": ["a"]}'}},
        {"map": {"rings": [9]}},
    ],
    ids=str,
)
def test_the_configs_own_checks_refuse_a_strip_in_german(rig, keys):
    assert_german(rig.ask("strip/check", **NEW_STRIP | keys, language="de")["message"])


def test_advice_is_in_german(rig):
    keys = {"driver": "virtual", "chip": "ws2812e", "pixels": 300, "skip": 2}
    keys |= {"length_m": 5, "resistance_ohm_per_m": 1}
    warnings = rig.do("strip/check", **keys, language="de")["warnings"]
    assert len(warnings) > 1
    assert_german(*warnings)


@pytest.mark.parametrize("model", ["3", "4", "5"])
def test_what_a_pi_lacks_is_said_in_german(rig, tmp_path, model):
    board = detect(pi_tree(tmp_path, model, devices=()))
    bench = Workbench(rig.engine, board, lambda job: job(rig.now))

    def ask(request, **keys):
        call = read_request(request, encode(keys | {"language": "de"}))
        return call.prepared(bench)(rig.engine, rig.now)

    offered = [each for output in ask("setup/options")["outputs"] for each in output["findings"]]
    assert offered[0]["message"].startswith("Ein Streifen an diesem Ausgang braucht /dev/spidev0.0")
    advice = ask("strip/check", chip="ws2812e", pixels=3000)
    findings = offered + advice["findings"]
    assert_german(*(each[key] for each in findings for key in ("message", "fix")))
    assert_german(*advice["warnings"], advice["notes"][-1])
    refused = ask("strip/create", name="Shelf", chip="ws2812e", pixels=30)
    assert refused["code"] == "output_failed"
    assert_german(refused["message"])


def test_questions_are_in_german_and_their_choices_stay_keys(rig):
    probe = NEW_STRIP | {"find": "order", "language": "de"}
    question = rig.do("strip/probe", **probe)["question"]
    assert question["text"] == "Welche Farbe haben die ersten Pixel?"
    assert question["choices"] == ["red", "green", "blue", "mixed", "nothing"]
    assert_german(rig.do("strip/probe", **probe, answers=["nothing"])["problem"]["message"])
    remote = probe | {"driver": "ddp", "host": "127.0.0.1", "answers": ["green", "red"]}
    [advice] = rig.do("strip/probe", **remote)["result"]["advice"]
    assert advice.startswith("Der Controller zeigt Rot als Grün, Grün als Rot.")


def test_what_a_german_restore_sets_aside_is_english_in_info(rig):
    rig.do("strip/create", id="shelf", **NEW_STRIP)
    data = rig.do("backup/export")["data"]
    rig.do("strip/delete", id="shelf")
    rig.reload(strip(12, [("shelf", 0, 4)]), allow_setup=True)

    problems = rig.do("backup/restore", data=data, language="de")["problems"]

    assert problems[0]["message"] == (
        'Streifen "shelf" wird zurückgestellt: Die Konfiguration hat ein Licht "shelf".'
    )
    assert rig.info()["strips_set_aside"][0]["reason"] == 'The config has a light "shelf".'
