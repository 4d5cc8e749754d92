"""Random histories on the real engine, whose pixels must keep the rules of docs/lights.md.

`scripts/histories` runs many more steps than this does by default. With HISTORY_SHRINK set, a
failing history is cut down before it is shown, which can take minutes.
"""

import json
import os
import random
import tempfile
from pathlib import Path

import numpy as np
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from pixelbridge.api.describe import light_states
from pixelbridge.api.payloads import encode
from pixelbridge.api.requests import REQUESTS
from pixelbridge.control.changes import Changes
from tests.bridge.band import drumming
from tests.bridge.engine import choices
from tests.bridge.engine.choices import LONGEST_FADE_S, TIMED
from tests.bridge.engine.house import House
from tests.bridge.rig import Rig

STEPS = int(os.environ.get("HISTORY_STEPS", "2500"))
SEED = int(os.environ.get("HISTORY_SEED", "1"))
SETTLE_S = LONGEST_FADE_S + 1
CONTROLS = (
    "speed",
    "intensity",
    "palette",
    "colors",
    "reverse",
    "text",
    "music",
    "picture",
    "layers",
)
DARKENING = ("multiply", "darken", "subtract", "difference", "mask")
ALWAYS_LIT = ("off", "Rainbow")
MISSABLE = ("Strobe", "Beat Pulse")
FOLDER = Path(tempfile.gettempdir())  # a config needs one, and nothing is written to it


def lasting(info):
    """A look's revision counts from the start of the bridge."""
    return info | {"looks": [look | {"revision": 0} for look in info["looks"]]}


class Histories(RuleBasedStateMachine):
    steps = 0

    @initialize(config=choices.config)
    def start(self, config):
        random.seed(0)
        self.config = config
        self.house = House(Rig(FOLDER, *config[0], **config[1]), Rig(FOLDER, choices.NEIGHBOUR))
        self.published = self.rig.states()
        self.quiet_at = 0.0  # no fade lasts beyond it

    @property
    def rig(self):
        return self.house.bridges[0]

    @property
    def lights(self):
        return self.rig.engine.layout.lights

    def light(self, number):
        return list(self.lights)[number % len(self.lights)]

    def shown(self, light_id, rig=None):
        rig = rig or self.rig
        rows = [rig.levels(p.key.strip)[p.pixels] for p in rig.engine.layout.lights[light_id].parts]
        return np.concatenate([np.pad(r, ((0, 0), (0, 5 - r.shape[1]))) for r in rows])

    def is_overlaid(self, light_id, streams=True):
        strips = self.lights[light_id].strips
        return any(
            (state["overlays"] or (streams and state["stream"]))
            and self.lights[other].strips & strips
            for other, state in self.rig.states().items()
        )

    def is_limited(self, light_id):
        strips = (self.rig.engine.layout.strips[each] for each in self.lights[light_id].strips)
        return any(each.max_current_ma or each.supply for each in strips)

    def stir(self):
        self.quiet_at = self.rig.now + SETTLE_S

    def send(self, light_id, command):
        self.stir()
        answer = self.rig.ask("lights/set", lights={light_id: command})
        assert answer.get("code") != "internal_error"
        return answer["status"] == "ok"

    def come_to_rest(self):
        self.rig.do("playlist/stop")
        self.house.wait(SETTLE_S, frames=2)

    def copy(self):
        return self.rig.restarted(*self.config[0], **self.config[1])

    @rule(seconds=st.sampled_from([0.02, 0.3, 2, SETTLE_S, choices.LONGEST_EVENT_S]))
    def time_passes(self, seconds):
        if self.rig.engine.player.running:
            self.quiet_at = self.rig.now + seconds + SETTLE_S
        before = self.rig.states()
        self.house.wait(seconds, frames=2)
        if before != self.rig.states():
            self.stir()  # a timed effect has ended
        if seconds >= choices.LONGEST_EVENT_S and not any(s["playlist"] for s in before.values()):
            assert [
                s for s in self.rig.states().values() if s["effect"] in TIMED and s["state"] == "ON"
            ] == []

    @rule(number=choices.number, command=choices.command)
    def a_command_changes_what_it_names_and_nothing_else(self, number, command):
        light_id, before = self.light(number), self.rig.states()
        was_blacked_out = before[light_id]["state"] == "OFF" and any(
            layer["blend"] in DARKENING or not any(layer.get("color", {"r": 1}).values())
            for layer in before[light_id]["layers"] or ()
        )
        if not self.send(light_id, command):
            assert self.rig.states() == before
            return
        after, own = self.rig.states(), set(self.lights[light_id].keys)
        is_grouped = any(self.rig.engine.settings_of(each).sync_group for each in self.lights)
        for other, light in self.lights.items():
            if own.isdisjoint(light.keys) and not is_grouped:
                assert after[other] | {"playlist": None} == before[other] | {"playlist": None}
        if len(own) > 1 or command.get("effect") in ("Mixed", *choices.LOOKS):
            return
        kept = {*CONTROLS, "brightness"} - command.keys()
        kept -= {"brightness"} if "brightness_step" in command else set()
        if was_blacked_out and after[light_id]["state"] == "ON":
            kept -= {"layers"}  # a plain ON always gives light
        base = [layer for layer in before[light_id]["layers"] or () if layer.get("base")]
        if base and "layers" in kept and command.keys() & {"color", "color_temp", "effect"}:
            kept -= {"layers", "colors"}  # the picture is replaced, and so is its black
            mine = [layer for layer in before[light_id]["layers"] if layer not in base]
            stops_nothing = command.get("effect") == "off" and not (
                command.keys() & {"color", "color_temp"}
            )
            assert after[light_id]["layers"] in (mine, stops_nothing and before[light_id]["layers"])
        assert {k: after[light_id][k] for k in kept} == {k: before[light_id][k] for k in kept}
        assert after[light_id]["brightness"] == command.get(
            "brightness", after[light_id]["brightness"]
        )
        if (
            "state" not in command
            and before[light_id]["state"] == "OFF"
            and "effect" not in command
            and any(before[light_id].get("color", {"r": 1}).values())  # black only says off
        ):
            assert after[light_id]["state"] == "OFF"

    @rule(number=choices.number, command=choices.plain_command, seconds=st.sampled_from([3, 20]))
    def a_fade_starts_from_what_is_showing(self, number, command, seconds):
        light_id = self.light(number)
        self.house.wait(0)
        for pipeline in self.rig.renderer.pipelines.values():
            pipeline.compositor.is_stale = True  # so that the last frame is of this very moment
        self.house.wait(0)
        before, states = self.shown(light_id), self.rig.states()
        self.send(light_id, command | {"transition": seconds})
        is_grouped = any(self.rig.engine.settings_of(each).sync_group for each in self.lights)
        has_effect = any(state["effect"] != "off" or state["layers"] for state in states.values())
        if not self.is_limited(light_id) and not (is_grouped and has_effect):
            assert np.abs(self.shown(light_id) - before).max() <= 2 + 30 * has_effect

    @rule(number=choices.number, command=choices.plain_command, has_stream=st.booleans())
    def a_change_never_flashes(self, number, command, has_stream):
        light_id = self.light(number)
        for strip_id in self.lights[light_id].strips:
            self.send(strip_id, {"effect": "off", "layers": []})
        self.come_to_rest()
        if has_stream:
            self.rig.stream(light_id, (0, 0, 20), seconds=2 * SETTLE_S)
        others = [
            state
            for state in self.rig.states().values()
            if state["effect"] not in ("off", "Mixed") or state["layers"] != []
        ]
        frames, was_streamed = [self.shown(light_id)], self.rig.states()
        self.send(light_id, command)
        for _ in range(6):
            frames.append(self.shown(light_id))
            self.house.wait((command.get("transition", 0.5) + 0.01) / 6)
        frames.append(self.shown(light_id))
        self.house.wait(0 if "transition" in command else LONGEST_FADE_S)  # the light's own time
        frames.append(self.shown(light_id))
        streams = [
            [s["stream"] for s in each.values()] for each in (was_streamed, self.rig.states())
        ]
        if streams[0] == streams[1] and not (self.is_limited(light_id) and others):
            brightest = np.maximum(frames[0], frames[-1])
            assert (np.array(frames) <= brightest * 1.02 + 2).all()

    @rule(number=choices.number)
    def a_plain_on_gives_light(self, number):
        light_id = self.light(number)
        self.house.wait(0)
        self.send(light_id, "ON")
        assert self.rig.state(light_id)["state"] == "ON"
        self.come_to_rest()

    @rule(number=choices.number, effect=st.sampled_from(TIMED))
    def a_timed_effect_runs_from_its_beginning_and_ends_plainly(self, number, effect):
        light_id = self.light(number)
        self.come_to_rest()
        for strip_id in self.lights[light_id].strips:
            self.send(strip_id, {"effect": "off"})
        for _ in range(2):
            self.send(light_id, {"state": "ON", "effect": effect, "duration": 10})
            self.house.wait(9, frames=2)
            assert self.rig.state(light_id)["effect"] in (effect, "Mixed", f"Mixed ({effect})")
            self.house.wait(2, frames=2)
            state = self.rig.state(light_id)
            assert state["state"] == ("ON" if effect == "Sunrise" else "OFF")
            assert state["effect"] in ("off", "Mixed", *choices.LOOKS)
        self.stir()

    @rule(commands=st.lists(st.tuples(choices.number, choices.command), min_size=2, max_size=3))
    def one_call_gives_one_result_in_any_order(self, commands):
        lights = {self.light(number): command for number, command in commands}
        first, second = self.copy(), self.copy()
        answers = [
            rig.ask("lights/set", lights=dict(order(lights.items())))["status"]
            for rig, order in ((first, list), (second, reversed))
        ]
        for rig in first, second:
            rig.wait(0.3)
        assert (answers[0], first.states()) == (answers[1], second.states())
        for strip_id in first.engine.layout.strips:
            assert first.pixels(strip_id) == second.pixels(strip_id)
        self.stir()
        self.rig.ask("lights/set", lights=lights)

    @rule(number=choices.number, command=choices.plain_command)
    def a_segment_that_is_left_out_keeps_its_look(self, number, command):
        segment = self.lights[self.light(number)]
        self.house.wait(0)
        self.rig.do("playlist/stop")
        before = self.rig.state(segment.id)
        is_obeyed = self.send("strip", command | {"except": [segment.id]})
        assert is_obeyed != segment.is_strip
        is_grouped = any(self.rig.engine.settings_of(each).sync_group for each in self.lights)
        kept = ("state", "brightness") if is_grouped else before
        assert [self.rig.state(segment.id)[key] for key in kept] == [before[key] for key in kept]

    @rule(request=choices.request)
    def a_request(self, request):
        name, keys = request
        keys = keys | ({"light": self.light(keys["light"])} if "light" in keys else {})
        before = self.rig.states(), self.rig.info()
        answer = self.rig.ask(name, **keys)
        assert answer.get("code") != "internal_error"
        if answer["status"] != "ok":
            assert (self.rig.states(), self.rig.info()) == before
        elif name == "look/export":
            self.rig.do("look/import", data=answer["data"])
            assert lasting(self.rig.info()) == lasting(before[1])
        elif name == "backup/export":
            self.rig.do("backup/restore", data=answer["data"])
            assert lasting(self.rig.info()) == lasting(before[1])
        self.stir()

    @rule(resume=st.booleans(), command=choices.command)
    def a_playlist_starts(self, resume, command):
        for name in choices.LOOKS:
            self.rig.do("look/save", name=name)
            self.send("strip", command)
        steps = [{"look": name, "duration": 2} for name in choices.LOOKS]
        self.rig.do("playlist/save", name="Day", steps=steps, resume=resume)
        self.rig.do("playlist/start", playlist="Day")

    @rule(number=choices.number, style=choices.style, share=st.sampled_from([0.2, 0.7]))
    def an_interrupted_sweep_turns_round(self, number, style, share):
        light_id, timing = self.light(number), {"transition": 10, "transition_style": style}
        for strip_id in self.lights[light_id].strips:
            self.send(strip_id, {"effect": "off", "layers": [], "state": "OFF"})
        self.come_to_rest()
        self.send(light_id, {"state": "ON", **timing})
        self.house.wait(10 * share)
        frames = [self.shown(light_id)]
        self.send(light_id, {"state": "OFF", **timing})
        for _ in range(4):
            frames.append(self.shown(light_id))
            self.house.wait(10 * share / 4 if style != "fade" else 2.5)
        self.house.wait(0.05)
        if not self.is_overlaid(light_id):
            assert not self.shown(light_id).any()
            assert (np.diff(frames, axis=0) <= 2).all() or self.is_limited(light_id)

    @rule(hits=st.sampled_from([None, 2, 7]))
    def the_music_starts_or_stops(self, hits):
        self.rig.band.level = hits and drumming(hits)

    @rule(number=choices.number)
    def a_stream_arrives(self, number):
        self.rig.stream(self.light(number), (255, 255, 255), seconds=2.5)

    @rule(command=choices.command)
    def the_group_follows_a_neighbour(self, command):
        neighbour = self.house.bridges[1]
        self.house.wait(0)
        answer = neighbour.ask("lights/set", lights={"strip": command})
        self.house.wait(0)
        self.stir()
        effect = neighbour.state("strip")["effect"]
        is_shared = effect in ("Rainbow", "Comet", "Fire") and effect == command.get("effect")
        for light_id, light in self.lights.items():
            is_member = self.rig.engine.settings_of(light_id).sync_group
            if is_member and is_shared and answer["status"] == "ok":
                assert self.rig.engine.states.looks[light.keys[0]].effect == effect

    @rule(config=choices.config)
    def a_reload_drops_nothing(self, config):
        self.house.wait(0)
        looks = dict(self.rig.engine.states.looks)
        self.config = config
        self.rig.reload(*config[0], **config[1])
        for pipeline in self.rig.renderer.pipelines.values():
            del pipeline.sink.frames[:-1]  # the others were within the old budget
        self.stir()
        if not any(self.rig.engine.settings_of(each).sync_group for each in self.lights):
            for key, look in looks.items():
                kept = self.rig.engine.states.looks[key]
                assert kept.effect == look.effect or look.effect in TIMED

    @rule()
    def a_restart_brings_everything_back(self):
        again = self.copy()
        is_stepping = self.rig.engine.player.running
        before = self.rig.states()
        is_timed = any(name in str(state["effect"]) for state in before.values() for name in TIMED)
        is_missing = any(f.effect in MISSABLE for f in self.rig.engine.states.looks.values())
        if not (is_stepping or is_timed or is_missing):
            self.house.wait(6)  # past the time for which a strip waits for a scene's other calls
            again, before = self.copy(), self.rig.states()
            assert again.states() == {
                light: state | {"overlays": [], "stream": None} for light, state in before.items()
            }
        assert lasting(again.info()) == lasting(self.rig.info())
        self.house.join(0, again)
        self.published = again.states()
        self.stir()

    @invariant()
    def every_change_is_published(self):
        Histories.steps += 1
        engine = self.rig.engine
        changes, engine.changes = engine.changes, Changes()
        self.published |= json.loads(encode(dict(light_states(engine, changes.lights))))
        assert self.rig.states().items() <= self.published.items()
        assert engine.effect_failures == {}

    @invariant()
    def no_frame_passes_a_budget(self):
        rig, strips = self.rig, self.rig.engine.layout.strips
        for strip in strips.values():
            frames = rig.sink(strip.id).frames
            pixel_ma = (np.array(frames) / 255 * strip.chip.channel_ma).sum(2) + strip.chip.idle_ma
            assert pixel_ma.sum(1).max() <= (strip.max_current_ma or np.inf)
            if strip.injection:
                far = np.linspace(0, 1, strip.pixels)
                assert (pixel_ma @ (1 - far)).max() <= 250
                assert (pixel_ma @ far).max() <= 300
            del frames[:-1]
        assert sum(rig.draw_ma(each.id) for each in strips.values() if each.supply) <= 700 + 1e-6

    @invariant()
    def what_a_light_reports_is_what_it_shows(self):
        if self.rig.now < self.quiet_at:
            return
        for light_id, state in self.rig.states().items():
            if self.is_overlaid(light_id) or state["playlist"]:
                continue
            shown = self.shown(light_id)
            if state["state"] == "OFF":
                assert not shown.any()
            elif (
                state["effect"] in ALWAYS_LIT
                and state["layers"] == []
                and not self.is_limited(light_id)
            ):
                assert shown.any(axis=1).all() or state["palette"] != "Default"
                if state["effect"] == "off" and "color" in state:
                    wanted = np.array([state["color"].get(c, 0) for c in "rgbwc"], float) ** 2.2
                    light = shown.mean(axis=0)
                    assert np.abs(wanted / wanted.max() * light.max() - light).max() <= 1.5


def test_the_machine_knows_every_request():
    assert choices.REQUESTS.keys() == REQUESTS.keys()


def test_after_any_history_the_pixels_keep_the_rules():
    options = settings(
        max_examples=50,
        stateful_step_count=50,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
        report_multiple_bugs=False,
        phases=[Phase.generate, *[Phase.shrink] * ("HISTORY_SHRINK" in os.environ)],
    )
    rounds = 0
    while Histories.steps < STEPS:
        run_state_machine_as_test(seed(SEED * 10_000 + rounds)(Histories), settings=options)
        rounds += 1
    print(f"{Histories.steps} steps")
