"""What an import does to the looks and playlists that a bridge has."""

import json

import pytest

from pixelbridge.api.requests import read_request
from pixelbridge.board import Board
from pixelbridge.common.limits import MAX_LOOKS
from pixelbridge.setup.workbench import Workbench
from tests.bridge.rig import strip
from tests.bridge.wled.files import (
    BLUE,
    GREEN,
    RED,
    bring,
    playlist,
    preset,
    presets,
    segment,
    shown,
    verdicts,
)

THREE = [preset(n, segment(0, 2, c)) for n, c in (("Red", RED), ("Green", GREEN), ("Blue", BLUE))]


def names(bridge, kind="looks"):
    return [each["name"] for each in bridge.info()[kind]]


def played(bridge, name, seconds):
    bridge.do("playlist/start", playlist=name)
    bridge.wait(0.5)
    return [list(bridge.pixels()[0]), *bridge.film(seconds - 1, seconds - 1)[:, 0].tolist()]


def test_a_dry_run_gives_the_report_of_the_import_and_changes_nothing(rig):
    bridge = rig(strip(2))
    report = bring(bridge, *THREE, dry_run=True)
    assert names(bridge) == []
    assert bring(bridge, *THREE) == report | {"dry_run": False}


def test_importing_again_makes_no_copies_even_after_a_rename_and_a_restart(rig):
    bridge, entries = rig(strip(2)), [*THREE, playlist("All", [1, 2, 3])]
    bring(bridge, *entries)
    bridge.do("look/rename", look="Red", name="Evening")
    bridge = bridge.restarted(strip(2))
    assert verdicts(bring(bridge, *entries)) == ["already_there"] * 4
    assert names(bridge) == ["Evening", "Green", "Blue"]


def test_a_look_of_the_same_name_is_kept_until_replacing_is_asked_for(rig):
    bridge = rig(strip(2))
    bridge.on("strip", "white")
    bridge.do("look/save", name="red")
    assert verdicts(bring(bridge, *THREE)) == ["clashes exists", "same", "same"]
    assert shown(bridge, "Red")[0] == [255, 255, 255]
    assert verdicts(bring(bridge, *THREE, replace=True))[0] == "same replaces"
    assert shown(bridge, "Red")[0] == RED


def test_a_second_wleds_presets_leave_those_of_the_first_alone(rig):
    bridge = rig(strip(2), strip(2, id="shelf", name="Shelf"))
    assert "light" in bridge.ask("wled/import", presets=presets(*THREE))["message"]
    for light in "strip", "shelf", "shelf":
        bring(bridge, THREE[0], playlist("All", [1]), light=light, replace=True)
    assert names(bridge) == ["Red", "Red (Shelf)"]
    assert names(bridge, "playlists") == ["All", "All (Shelf)"]


def test_twin_and_empty_names_are_told_apart(rig):
    bridge = rig(strip(2))
    given = zip(["Desk", "desk", " ", "<b>\n{x}"], [RED, BLUE, GREEN, RED], strict=True)
    bring(bridge, *(preset(name, segment(0, 2, color)) for name, color in given))
    assert names(bridge) == ["Desk", "desk (2)", "Preset 3", "<b> {x}"]
    assert shown(bridge, "desk (2)")[0] == BLUE


def test_a_preset_named_like_an_effect_does_not_take_the_effects_place(rig):
    bridge = rig(strip(12))
    bring(bridge, preset("Rainbow", segment(0, 12)), preset("Stripes", segment(0, 12)))
    for name in "Rainbow", "Stripes":
        bridge.on("strip", effect=name, transition=0)
        assert len(set(bridge.pixels())) > 1
    assert [shown(bridge, name)[0] for name in names(bridge)] == [RED, RED]


def test_entries_can_be_left_out_and_given_a_prefix(rig):
    bridge = rig(strip(2))
    report = bring(bridge, *THREE, playlist("All", [1, 2]), skip=["look/2"], prefix="Hall")
    assert verdicts(report) == ["same", "left_out skipped", "same", "similar step_missing"]
    assert names(bridge) == ["Hall Red", "Hall Blue"]


def test_an_import_past_a_limit_leaves_nothing_behind(rig):
    bridge = rig(strip(2))
    before = bridge.info()
    many = presets(*(preset(f"P{n}", segment(0, 2)) for n in range(MAX_LOOKS + 1)))
    beside = {"palettes": {"palette": [0, "FF0000"]}, "maps": {"map": [1, 0]}}
    assert bridge.ask("wled/import", presets=many, **beside)["code"] == "limit_reached"
    assert bridge.info() == before
    assert (
        bridge.do("wled/import", presets=many, dry_run=True)["refusal"]["code"] == "limit_reached"
    )


def test_a_playlist_counts_in_tenths_and_the_last_duration_repeats(rig):
    bridge = rig(strip(2))
    bring(bridge, *THREE, playlist("All", [1, 2, 3], dur=[10, 20]))
    assert played(bridge, "All", 6) == [RED, GREEN, GREEN, BLUE, BLUE, RED]


def test_a_playlist_plays_its_rounds_and_one_within_it_and_ends_on_its_last_preset(rig):
    bridge = rig(strip(2))
    inner, outer = playlist("Inner", [2], repeat=2), playlist("Outer", [1, 4], repeat=2, end=3)
    assert verdicts(bring(bridge, *THREE, inner, outer)) == ["same"] * 5
    assert played(bridge, "Outer", 9) == [RED, GREEN, GREEN] * 2 + [BLUE] * 3


def test_what_a_playlist_cannot_keep_is_reported(rig):
    bridge = rig(strip(2))
    report = bring(
        bridge,
        THREE[0],
        playlist("Shuffled", [1, 1], repeat=-1),
        playlist("Ends", [1], repeat=1, r=True, end=1),
        playlist("Holds", [1], dur=0),
        playlist("Itself", [5]),
    )
    expected = ["same", "similar end_lost", "similar step_long", "left_out no_steps"]
    assert verdicts(report)[1:] == expected
    assert bridge.info()["playlists"][0]["shuffle"]


def test_a_running_playlist_that_is_replaced_goes_on_with_its_new_steps(rig):
    bridge = rig(strip(2))
    bring(bridge, *THREE, playlist("All", [1]))
    bridge.do("playlist/start", playlist="All")
    bring(bridge, *THREE, playlist("All", [3]), replace=True)
    bridge.wait(2, 2)
    assert list(bridge.pixels()[0]) == BLUE


def save(bridge, name, color, **keys):
    for strip_id in bridge.engine.layout.strips:
        bridge.on(strip_id, color, transition=0)
    bridge.do("look/save", name=name, **keys)


@pytest.mark.parametrize("name", ["Red", "Тепло", "🎄"])
def test_what_was_renamed_and_edited_is_still_known(rig, name):
    bridge, entries = rig(strip(2)), [preset(name, segment(0, 2)), playlist(name, [1])]
    bring(bridge, *entries)
    bridge.do("look/rename", look=name, name="Mine")
    bridge.do("playlist/rename", playlist=name, name="Mine")
    assert verdicts(bring(bridge, *entries)) == ["already_there"] * 2
    save(bridge, "Mine", "blue")
    bridge.do("playlist/save", name="Mine", steps=[{"look": "Mine", "duration": 5}])
    assert verdicts(bring(bridge, *entries)) == ["clashes exists"] * 2
    assert verdicts(bring(bridge, *entries, replace=True)) == ["same replaces"] * 2
    assert names(bridge) == names(bridge, "playlists") == ["Mine"]
    assert shown(bridge, "Mine")[0] == RED


def test_a_look_that_was_given_a_later_presets_name_stays_its_own(rig):
    bridge = rig(strip(2, name="Shelf"))
    bring(bridge, THREE[2])
    bridge.do("look/rename", look="Blue", name="Red")
    bring(bridge, THREE[0], THREE[2], replace=True)
    assert [shown(bridge, name)[0] for name in ("Red", "Red (Shelf)")] == [BLUE, RED]


def test_a_playlist_keeps_the_step_of_a_skipped_look_that_is_there(rig):
    bridge, entries = rig(strip(2)), [*THREE, playlist("All", [1, 2, 3])]
    bring(bridge, *entries)
    save(bridge, "Green", "white")
    bring(bridge, *entries, replace=True, skip=["look/2"])
    assert played(bridge, "All", 3) == [RED, [255, 255, 255], BLUE]


def test_a_strip_and_its_segment_each_get_looks_of_their_own(rig):
    bridge = rig(strip(2, [{"id": "end", "name": "End", "start": 1, "length": 1}]))
    bring(bridge, THREE[0], playlist("All", [1]), light="strip")
    bring(bridge, THREE[0], playlist("All", [1]), light="end", replace=True)
    assert names(bridge) == ["Red", "Red (End)"]
    assert names(bridge, "playlists") == ["All", "All (End)"]
    assert shown(bridge, "Red") == [RED, RED]


def test_replacing_takes_no_other_light_out_of_a_look(rig):
    bridge = rig(strip(2, name="Desk"), strip(2, id="shelf"))
    bring(bridge, THREE[1], light="strip")
    save(bridge, "Red", "blue")
    save(bridge, "Green", "blue")
    bring(bridge, *THREE[:2], light="strip", replace=True)
    assert names(bridge) == ["Green", "Red", "Red (Desk)"]
    for name, color in ("Red", BLUE), ("Green", GREEN):
        bridge.on("shelf", "white", transition=0)
        assert (shown(bridge, name)[0], list(bridge.pixels("shelf")[0])) == (color, BLUE)


def test_a_palette_that_clashes_is_named_and_a_prefix_keeps_the_two_apart(rig):
    bridge = rig(strip(2))

    def with_palette(name, color, **keys):
        entry, stops = preset(name, segment(0, 2, fx=65, pal=255)), [0, *color, 255, *color]
        return verdicts(bring(bridge, entry, palettes={"palette": stops}, **keys))[1]

    assert "palette_kept" not in with_palette("One", RED)
    assert "palette_kept" in with_palette("Two", BLUE)
    assert "palette_kept" in with_palette("Three", BLUE, skip=["palette/0"])
    assert "palette_kept" not in with_palette("One", BLUE, prefix="Hall")
    assert [shown(bridge, name)[0] for name in ("One", "Two", "Hall One")] == [RED, RED, BLUE]


@pytest.mark.parametrize("calls_before", [1, 2])
def test_a_look_that_is_saved_while_an_import_is_planned_is_kept(rig, calls_before):
    bridge, calls = rig(strip(2)), []

    def call(job):
        calls.append(job(bridge.now))
        if len(calls) == calls_before:
            save(bridge, "Red", "white")
        return calls[-1]

    request = read_request("wled/import", json.dumps({"presets": presets(*THREE)}).encode())
    finish = request.prepared(Workbench(bridge.engine, Board(), call))
    assert names(bridge) == ["Red"]
    assert verdicts(finish(bridge.engine, bridge.now)) == ["clashes exists", "same", "same"]
    assert [shown(bridge, name)[0] for name in names(bridge)] == [[255, 255, 255], GREEN, BLUE]
