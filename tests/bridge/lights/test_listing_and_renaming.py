"""The list of what covers the lights, and a playlist's new name."""

from tests.bridge.rig import BLUE, RED, Rig, strip


def test_overlays_are_listed_from_the_top_with_their_time_left(tmp_path):
    rig = Rig(tmp_path, strip(8, [("a", 0, 4)]))
    rig.stream("strip", RED)
    rig.do("alert/show", light="a", color="orange", text="Door", duration=30)
    rig.do("progress/show", light="strip", id="Oven", value=40, color="blue")
    rig.do("pixels/show", light="a", pixels={0: "red", 1: "red", 3: "blue"})
    rig.wait(10)
    alert, pixels, progress, stream = rig.do("overlay/list")["overlays"]
    assert alert == {
        "kind": "alert",
        "light": "a",
        "id": "alert_1",
        "priority": 50,
        "remaining": 20,
        "effect": "Scrolling Text",
        "text": "Door",
        "color": "#ffa500",
    }
    assert (pixels["count"], pixels["colors"]) == (3, ["#ff0000", "#0000ff"])
    assert (progress["id"], progress["value"], progress["remaining"]) == ("Oven", 40, None)
    assert (stream["kind"], stream["protocol"], stream["remaining"]) == ("stream", "ddp", None)
    assert rig.do("overlay/list", light="a")["overlays"] == [alert, pixels]
    assert rig.ask("overlay/list", light="b")["code"] == "unknown_light"


def test_a_renamed_playlist_keeps_its_id_and_its_place(tmp_path):
    rig = Rig(tmp_path, strip(2))
    for color in ("red", "blue"):
        rig.on("strip", color)
        rig.do("look/save", name=color)
    steps = [{"look": color, "duration": 10, "transition": 0} for color in ("red", "blue")]
    for name in ("Evening", "Other"):
        rig.do("playlist/save", name=name, steps=steps)
    rig.do("playlist/start", playlist="Evening")
    rig.wait(11)
    assert rig.ask("playlist/rename", playlist="Evening", name="OTHER")["code"] == "already_exists"
    rig.do("playlist/rename", playlist="Evening", name="EVENING")
    rig.do("playlist/rename", playlist="Evening", name="Night")
    assert (rig.pixels(), rig.state("strip")["playlist"]) == ([BLUE] * 2, "evening")
    kept = rig.restarted(strip(2)).info()["playlists"][0]
    assert (kept["id"], kept["name"]) == ("evening", "Night")
