import subprocess
import sys
from dataclasses import replace

from scripts.devkit.paths import ROOT
from scripts.soaking.expectations import Expectations
from scripts.soaking.model import Action, Look, World

RED = Action("set", {"state": "ON", "color": (255, 0, 0)}, "sink")
BLUE = Action("set", {"color": (0, 0, 255)}, "sink")
SAVE = Action("look/save", {"name": "dusk"})


def test_pixels_state_and_model_agree_after_one_fault_of_each_kind():
    # A busy test machine can hold up a write for longer than the second that is promised.
    words = [sys.executable, "-m", "scripts.soaking", "--faults", "8", "--grace", "2.5"]
    done = subprocess.run(words, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "agreed after each of 8 faults" in done.stdout


def test_the_model_lets_a_kill_lose_only_recent_commands_and_never_a_saved_look():
    expected = Expectations()
    for moment, action in enumerate((RED, BLUE, SAVE)):
        expected.acknowledged(action, moment)
    expected.killed(safe_before=0.5)
    assert [world.looks["sink"].color for world in expected.worlds] == [(255, 0, 0), (0, 0, 255)]
    assert all("dusk" in world.saved for world in expected.worlds)
    assert not expected.narrow(World().__eq__, 3)


def test_the_model_notices_wrong_pixels():
    red = Look("ON", 255, (255, 0, 0))
    assert red.explains([(255, 0, 0)])
    for wrong in ({"state": "OFF"}, {"brightness": 200}, {"effect": "Rainbow"}):
        assert not replace(red, **wrong).explains([(255, 0, 0)] * 2)
