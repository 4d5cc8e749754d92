"""Sizes that only the limits bound. `scripts/benchmark growth` shows what they cost."""

from pixelbridge.api.requests import looks
from pixelbridge.control.health import running_findings
from tests.bridge.rig import DARK, WHITE, strip


def test_a_large_export_imports(rig):
    config = strip(64, [(f"segment_{n}", n, 1) for n in range(64)])
    first, second = rig(config), rig(config)
    first.on("strip", "orange", effect="Comet", speed=3, palette="Ocean", text="Dinner is ready")
    first.do("look/save", name="Look")
    (look,) = first.do("look/export")["data"]["looks"]
    many = [look | {"id": f"look_{n}", "name": f"Look {n}"} for n in range(201)]
    first.do("look/import", data={"version": 1, "looks": many})
    exported = first.do("look/export")["data"]
    assert len(str(exported)) > 1_048_576
    second.do("look/import", data=exported)
    assert second.engine.library.looks == first.engine.library.looks


def test_an_export_that_could_not_be_imported_is_refused(rig, monkeypatch):
    monkeypatch.setattr(looks, "MAX_EXPORT_BYTES", 120)
    lights = rig(strip())
    for name in "abcd":
        lights.do("look/save", name=name)
    answer = lights.ask("look/export")
    assert (answer["code"], answer["message"][-17:]) == ("too_large", " the first 2 fit.")
    lights.do("look/export", looks=["a", "b"])


def test_stored_segments_past_the_limit_are_set_aside_and_kept(rig):
    lights = rig(strip(600))
    for n in range(20):
        lights.do("segment/create", name=f"Made {n}", start=550 + n, length=1)
    lights.reload(strip(600, [(f"s{n}", n, 1) for n in range(505)]))
    assert len(lights.info()["strips"][0]["segments"]) == 512
    assert len(list(running_findings(lights.engine, []))) == 13
    lights.reload(strip(600))
    assert len(lights.info()["strips"][0]["segments"]) == 20


def test_ten_thousand_dead_pixels_among_thousands_of_ranges_stay_dark(rig):
    def ranges(n):
        return [{"start": (n * 64 + each) * 2, "length": 2} for each in range(64)]

    segments = [{"id": f"s{n}", "ranges": ranges(n)} for n in range(152)]
    lights = rig(strip(20_000, segments, skip=list(range(0, 20_000, 2))))
    lights.on("strip")
    assert lights.pixels() == [DARK, WHITE] * 10_000
