"""Commands that wait together."""

import random

import numpy as np
import pytest

from pixelbridge.api.commands import parse_command
from pixelbridge.control.merging import WaitingCommand, merged
from tests.bridge.rig import RED, strip

CHOICES = {
    "state": ["ON", "ON", "ON", "OFF"],
    "brightness": [9, 200],
    "color": ["red", "blue", "red", "blue", "black"],
    "effect": ["Countdown", "Rainbow"],
}
SHAPES = [["state"], ["state", "brightness"], ["brightness"], ["color", "brightness"], ["effect"]]


def waiting(lights, commands):
    def obey(light, command, now):
        lights.engine.command({light: command}, now)

    catalog = lights.engine.catalog
    return [WaitingCommand(light, parse_command(keys, catalog), obey) for light, keys in commands]


def run_merged(lights, commands):
    jobs = merged(waiting(lights, commands), lambda: lights.engine.layout)
    return len([job(lights.now) for job in jobs])


@pytest.mark.parametrize("adjusts", ["all", "lit"])
@pytest.mark.parametrize("default_s", [0, 1])
def test_merging_gives_the_same_as_running_them_in_turn(rig, adjusts, default_s):
    config, skipped = strip(12, [("a", 0, 4), ("b", 4, 4)], adjusts=adjusts), 0
    for seed in range(100):
        chance = random.Random(seed)
        together, in_turn = (rig(config, transition=default_s) for _ in range(2))
        start = {key: chance.choice(values) for key, values in CHOICES.items()}
        for lights in together, in_turn:
            lights.on("strip")
            lights.set("strip", **start, transition=30)
            lights.wait(10)
        senders = [
            (
                chance.choice(["strip", "a", "b"]),
                chance.choice(SHAPES),
                chance.choice([None, None, 2]),
            )
            for _ in range(chance.choice([1, 2, 3]))
        ]
        commands = [
            (light, {key: chance.choice(CHOICES[key]) for key in keys} | {"transition": transition})
            for light, keys, transition in chance.choices(senders, k=8)
        ]
        skipped += len(commands) - run_merged(together, commands)
        for job in waiting(in_turn, commands):
            job(in_turn.now)
        assert together.states() == in_turn.states(), seed
        assert np.abs(together.film(3, 4) - in_turn.film(3, 4)).max() <= 1, seed
    assert skipped > 100


def test_floods_to_two_segments_leave_one_command_each(rig):
    lights = rig(strip(2, [("a", 0, 1), ("b", 1, 1)]))
    flood = [(light, {"state": "ON", "color": [n, 0, 0]}) for n in range(1, 256) for light in "ab"]
    assert run_merged(lights, flood) == 2
    assert lights.film(0, 1)[0].tolist() == [list(RED)] * 2


def test_off_and_on_together_start_a_countdown_again(rig):
    lights = rig(strip())
    lights.on("strip", effect="Countdown")
    lights.wait(40)
    run_merged(lights, [("strip", {"state": "OFF"}), ("strip", {"state": "ON"})])
    assert lights.film(0.1, 1)[0].any(axis=1).all()
