"""Requests that set strips up. What does the work is loaded when the first one comes."""

from typing import TYPE_CHECKING

from pixelbridge import values
from pixelbridge.api.requests.base import Finish, answering, slow_request
from pixelbridge.config.runtime_keys import sent_strip
from pixelbridge.values import Key, Values, fields, identifier

if TYPE_CHECKING:
    from pixelbridge.setup.workbench import Workbench

_PROBE = sent_strip(
    find=Key(values.one_of("order", "length", "both"), "What the questions are to find"),
    answers=Key(values.list_of(values.name, 100), "The answers so far, in their order"),
    timeout_s=Key(values.number(1, 600), "How long the pattern shows"),
    stop=Key(values.boolean, "Puts the pattern out"),
)


@slow_request("setup/options", fields({}))
def list_options(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup import editing, options

    editing.require_setup(bench.engine.config)
    return answering(options.options(bench.engine.config, bench.board))


@slow_request("strip/check", sent_strip())
def check(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup import trying

    return answering(trying.check(bench, given))


@slow_request("strip/probe", _PROBE)
def probe(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup import trying

    return answering(trying.probe(bench, given))


@slow_request("strip/create", sent_strip("chip", "pixels"))
def create(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup import editing

    return editing.create(bench, given)


@slow_request("strip/update", sent_strip("id"))
def update(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup import editing

    return editing.update(bench, given)


@slow_request("strip/delete", fields({"id": identifier}, ["id"]))
def delete(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.setup import editing

    return editing.delete(bench, given["id"])
