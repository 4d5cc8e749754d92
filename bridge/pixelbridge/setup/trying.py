"""Advice on a strip before it is made or changed, and the questions that find its keys."""

from collections.abc import Generator, Sequence
from dataclasses import replace

import voluptuous as vol

from pixelbridge.advice.report import plain, strip_report, supply_report
from pixelbridge.config.drivers import REMOTE_DRIVERS
from pixelbridge.config.model import StripConfig
from pixelbridge.control.engine import Engine
from pixelbridge.install.output_checks import output_findings
from pixelbridge.outputs import questions
from pixelbridge.outputs.questions import DeadEndError, Question
from pixelbridge.setup.claims import check_controller, looked_up
from pixelbridge.setup.editing import Json, changed_keys, new_keys, proposed, require_setup
from pixelbridge.setup.options import findings_as_json, strip_findings
from pixelbridge.setup.workbench import Workbench
from pixelbridge.values import Values, folded
from pixelbridge.values.wording import not_one_of

_FIRST_GUESS = 30
_USUAL_TIMEOUT_S = 120
_SHAPE_KEYS = ("matrix", "map", "skip", "segments")  # they may not fit the length that is tried


def check(bench: Workbench, given: Values) -> Json:
    config, board = bench.engine.config, bench.board
    is_unchanged = given.keys() == {"id"} and not given.nulls
    strip, warnings = config.strip(given["id"]) if is_unchanged else None, list[str]()
    if strip is None:
        require_setup(config)
        strip, warnings = proposed(bench, _keys(bench.engine, given))
        check_controller(strip, config, looked_up)
        config = config.with_strip(strip)
    report = strip_report(strip, config, board)
    warnings += report.warnings
    for supply in (each for each in config.supplies if each.id == strip.supply):
        warnings += supply_report(supply, config).warnings
    drop, top_fps = report.power.voltage, report.timing.top_fps
    figures = vars(report.power.draw) | {
        "level_shifter": report.power.level_shifter and strip.driver in ("spi", "gpio"),
        "top_fps": top_fps,
        "fps": min(top_fps, strip.max_fps),
        "lowest_v": drop and drop.lowest_v,
        "inject_at": drop.inject_at if drop else (),
    }
    findings = strip_findings(strip, config, board)
    findings += output_findings(replace(config, strips=(strip,)), board)
    return {
        "figures": plain(figures),
        "warnings": warnings,
        "notes": report.notes,
        "findings": findings_as_json(findings),
    }


def probe(bench: Workbench, given: Values) -> Json:
    if given.pop("stop", False):
        bench.end_probe()
        return {}
    require_setup(bench.engine.config)
    answers, find = given.pop("answers", ()), given.pop("find", "both")
    timeout_s = given.pop("timeout_s", _USUAL_TIMEOUT_S)
    keys = {"pixels": _FIRST_GUESS} | _keys(bench.engine, given)
    strip, _ = proposed(bench, {key: keys[key] for key in keys if key not in _SHAPE_KEYS})
    config = bench.engine.config.with_strip(strip)
    outcome = _replayed(_search(strip, find), answers)
    if not isinstance(outcome, Question):
        bench.end_probe()
        return outcome
    if (reach := max(outcome.lit) // outcome.channels + 1) > strip.pixels:
        check_controller(replace(strip, pixels=reach), config, looked_up)
    bench.show(strip, config, outcome, timeout_s)
    choices = [choice.replace(" ", "_") for choice in outcome.choices]
    question = {"id": outcome.id, "text": outcome.text, "choices": choices, "pixel": outcome.pixel}
    return {"question": question, "timeout_s": timeout_s}


def _keys(engine: Engine, given: Values) -> Json:
    strip_id = given.get("id", "")
    exists = strip_id in engine.library.strips or engine.config.strip(strip_id)
    return changed_keys(engine, given) if exists else new_keys(engine, given)


def _search(strip: StripConfig, find: str) -> Generator[Question, str, Json]:
    keys: Json = {}
    order, is_remote = questions.expected_order(strip), strip.driver in REMOTE_DRIVERS
    if find != "length":
        order = yield from questions.find_order(strip)
        keys |= {} if is_remote else {"order": order}
    if find != "order":
        keys["pixels"] = yield from questions.find_length(len(order), strip.pixels)
    for_chip = questions.chip_advice(strip, order)
    for_controller = questions.controller_advice(order) if is_remote else None
    return {
        "keys": keys,
        "channels": len(order.replace("X", "")),
        "chip_differs": for_chip is not None,
        "controller_order": for_controller and order,
        "advice": [each for each in (for_chip, for_controller) if each],
    }


def _replayed(search: Generator[Question, str, Json], answers: Sequence[str]) -> Question | Json:
    """The question that follows those answers, or how they end the search."""
    question = next(search)
    try:
        for number, answer in enumerate(answers):
            choice = next((c for c in question.choices if folded(c) == folded(answer)), None)
            if choice is None:
                raise vol.Invalid(not_one_of(question.choices, answer), ["answers", number])
            question = search.send(choice)
    except StopIteration as end:
        return {"result": end.value}
    except DeadEndError as error:
        return {"problem": {"id": error.kind, "message": str(error)}}
    return question
