"""The meters that the bridge publishes while someone asks for them."""

import math

from pixelbridge.mqtt.reports import Meters
from tests.bridge.band import drumming
from tests.bridge.rig import Rig, strip


def playing(tmp_path, **audio):
    rig = Rig(tmp_path, strip(4), audio=audio)
    rig.band.level = drumming(2)
    return rig, Meters(rig.engine)


def watch(rig, meters, seconds, *, keeps_asking=False):
    reports = []
    for _ in range(seconds * 40):
        if keeps_asking:
            meters.start(rig.now)
        rig.wait(1 / 40)
        reports.append(meters.due(rig.now))
    return [*filter(None, reports)]


def test_they_flow_for_the_lease_and_then_cost_nothing(tmp_path):
    rig, meters = playing(tmp_path, source="wled", detect=False)
    assert (watch(rig, meters, 1), rig.band.asked_at) == ([], -math.inf)
    meters.start(rig.now)
    reports = watch(rig, meters, 16)
    levels = [each["level"] for each in reports]
    assert (min(levels) < 20, max(levels) > 60, reports[-1]["bpm"]) == (True, True, 120)
    assert meters.next_due == math.inf


def test_they_stay_coarse_however_often_they_are_asked_for(tmp_path):
    reports = watch(*playing(tmp_path, source="wled"), 2, keeps_asking=True)
    assert 10 < len(reports) <= 21
    assert {len(each["bands"]) for each in reports} == {8}
    assert {level % 5 for each in reports for level in each["bands"]} == {0}


def test_they_neither_open_a_microphone_nor_hold_it_open(tmp_path):
    rig, meters = playing(tmp_path, source="alsa")

    def loudest():
        return max(each["level"] for each in watch(rig, meters, 2, keeps_asking=True))

    assert (loudest(), rig.band.asked_at) == (0, -math.inf)
    rig.on("strip", effect="Beat Pulse")
    assert loudest() > 50
    last_frame_at = rig.band.asked_at
    rig.set("strip", state="OFF", transition=0)
    loudest()
    assert rig.band.asked_at == last_frame_at
    rig.do("audio/configure", detect=True)
    assert loudest() > 50
    rig.do("audio/configure", listening=False)
    assert loudest() == 0


def test_a_bridge_with_no_sound_refuses(tmp_path):
    assert Rig(tmp_path, strip(4)).ask("audio/meters")["code"] == "no_audio"
