"""Every message that an answer can hold is marked, and has its translation in each language."""

import ast
import json
import re
from functools import cache
from string import Formatter

import pytest

from pixelbridge.common.messages import CATALOGUES, LANGUAGES
from scripts.devkit.paths import ROOT

PACKAGE = ROOT / "bridge/pixelbridge"
# What takes a message, and from which argument on.
TAKERS = {
    **dict.fromkeys(("Invalid", "HardwareError", "OutputLostError"), 0),
    **dict.fromkeys(("RefusedError", "MapError", "DeadEndError", "conflict", "warn"), 1),
    **dict.fromkeys(("Finding", "strip_error", "strip_warning", "fault"), 2),
    **dict.fromkeys(("check_count", "_check_count"), 2),
}
# Folders, files and functions whose messages reach no answer, but for a finding about sound.
ENGLISH_ONLY = (
    *("cli/", "audio/", "board/audio.py", "board/boot_needs.py", "board/software.py:state_"),
    *("config/audio.py", "config/broker.py", "config/inputs.py", "config/keys.py"),
    *("config/sections.py", "config/context.py:existing", "outputs/virtual.py"),
    *("mqtt/failures.py", "mqtt/sync_message.py", "mqtt/login.py"),
    *("install/audio_checks.py", "install/unit_checks.py", "install/configure.py"),
    *("install/interview.py", "install/output_questions.py", "config/load.py"),
)


@cache
def modules():
    """Those that make a message."""
    texts = {it.relative_to(PACKAGE).as_posix(): it.read_text() for it in PACKAGE.rglob("*.py")}
    maker = re.compile(rf"\b(tr|{'|'.join(TAKERS)})\(")
    return {path: ast.parse(text) for path, text in texts.items() if maker.search(text)}


def called(node):
    if isinstance(node, ast.Call):
        return getattr(node.func, "id", None) or getattr(node.func, "attr", None)
    return None


@cache
def templates():
    calls = (node for tree in modules().values() for node in ast.walk(tree) if called(node) == "tr")
    return {ast.literal_eval(call.args[0]): call for call in calls}


def catalogue(language):
    return json.loads((CATALOGUES / f"{language}.json").read_bytes())


def placeholders(template):
    return {(name, form) for _, name, form, _ in Formatter().parse(template) if name is not None}


def shape(template):
    """What is not to be translated, and what the text around it relies on."""
    edges = template.startswith(" "), template.endswith(" "), template.endswith((".", "?"))
    return placeholders(template), sorted(re.findall("`[^`]*`", template)), edges


def has_words(text):
    return " " in text and re.search(r"\b[A-Za-z][a-z]+\b(?!=)", re.sub("`[^`]*`", "", text))


def unmarked(node, scopes, followed=()):
    """The literals that would stay English in an expression, or in a name that it uses."""
    if called(node) == "tr" or isinstance(node, ast.Compare):
        return
    if isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str):
        yield from [node] * bool(has_words(ast.unparse(node)))
    elif isinstance(node, ast.Name) and node.id not in followed:
        for value in next(filter(None, (assigned(node.id, scope) for scope in scopes)), []):
            yield from unmarked(value, scopes, (*followed, node.id))
    else:
        for child in ast.iter_child_nodes(node):
            yield from unmarked(child, scopes, followed)


def assigned(name, scope):
    nodes = scope.body if isinstance(scope, ast.Module) else ast.walk(scope)
    return [
        node.value
        for node in nodes
        if isinstance(node, ast.Assign | ast.AugAssign)
        for target in getattr(node, "targets", None) or [node.target]
        if getattr(target, "id", None) == name
    ]


def untranslatable(path, tree):
    for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
        if f"{path}:{function.name}".startswith(ENGLISH_ONLY):
            continue
        for call in (node for node in ast.walk(function) if called(node) in TAKERS):
            for argument in call.args[TAKERS[called(call)] :]:
                is_glued = isinstance(argument, ast.JoinedStr)
                for found in [argument] if is_glued else unmarked(argument, (function, tree)):
                    yield f"{path}:{found.lineno}: {ast.unparse(found)}"


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_a_language_has_every_message_and_no_other(language):
    assert len(templates()) > 500
    assert sorted(templates().keys() - catalogue(language).keys()) == []
    assert sorted(catalogue(language).keys() - templates().keys()) == []


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_a_translation_keeps_its_placeholders_commands_and_edges(language):
    pairs = catalogue(language).items()
    assert [text for english, text in pairs if shape(text) != shape(english)] == []
    assert [text for english, text in pairs if text == english and text.count(" ") > 3] == []
    assert all(text.strip() and text.isprintable() for _, text in pairs)


def test_each_placeholder_is_given_a_value():
    for template, call in templates().items():
        assert {name for name, _ in placeholders(template)} == {it.arg for it in call.keywords}


def test_no_message_that_a_request_can_meet_is_left_unmarked():
    assert [found for each in modules().items() for found in untranslatable(*each)] == []


@pytest.mark.parametrize(
    "body",
    [
        'raise vol.Invalid("is too long")',
        'message = f"There is no {x}."; raise RefusedError("code", message)',
        'raise RefusedError("code", tr("No.") + " Try again.")',
        'raise RefusedError("code", f"{problem} {fix}")',
    ],
)
def test_an_unmarked_message_is_noticed(body):
    assert list(untranslatable("api/new.py", ast.parse(f"def handle(): {body}")))
