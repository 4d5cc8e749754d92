"""The real process, on disks that are slow, full, read-only or badly edited."""

import resource
import subprocess

import pytest

from tests.bridge.faults.process import finding_ids, launch, strip
from tests.bridge.rig import BLUE, RED
from tests.support.broker import wait_for

QUICK_RETRY = "import pixelbridge.storage.store as s; s._RETRY_S = 0.5"
SLOW_DISK = "import os, time; os.fsync = lambda _: time.sleep(0.2)"


def test_a_look_and_a_segment_are_on_disk_before_the_answer_says_ok(make_bridge, watcher):
    bridge = launch(make_bridge(strip(), start=False), prelude=SLOW_DISK)
    library = bridge.folder / "state/library.json"
    watcher.expect("status", "online")
    bridge.request("look/save", name="Dusk")
    assert "Dusk" in library.read_text()
    bridge.request("segment/create", name="Sink", start=0, length=2)
    bridge.kill()
    assert "Sink" in library.read_text()


def test_after_a_bad_edit_the_last_good_state_loads_and_the_bad_file_is_kept(make_bridge, watcher):
    bridge = make_bridge(strip())
    bridge.request("lights/set", lights={"counter": {"state": "ON", "color": "red"}})
    bridge.request("look/save", name="Dusk")
    bridge.stop()
    state = bridge.folder / "state"
    (state / "state.json").write_text("{oops")
    (state / "library.json").write_text("")
    bridge.start()
    bridge.wait_for_pixels([RED] * 4)
    info = watcher.expect("info", lambda info: info["findings"])
    assert finding_ids(info) == {"damaged.state", "damaged.library"}
    assert [look["name"] for look in info["looks"]] == ["Dusk"]
    assert (state / "state.json.damaged-1").read_text() == "{oops"


def test_a_disk_that_takes_no_more_is_reported_and_saved_to_once_it_does(make_bridge, watcher):
    bridge = make_bridge(strip(), start=False)
    # The limit is on files, so the strip's capture and the log go where it does not reach.
    (bridge.folder / "counter.jsonl").symlink_to("/dev/null")
    bridge.log_path.symlink_to("/dev/null")
    launch(bridge, prelude=QUICK_RETRY)
    watcher.expect("status", "online")
    bridge.request("look/save", name="Dawn")
    room = resource.prlimit(bridge.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(bridge.pid, resource.RLIMIT_FSIZE, (10, room[1]))

    assert watcher.ask("look/save", name="Dusk")["code"] == "not_saved"
    watcher.expect("info", lambda info: "unsaved.library" in finding_ids(info))
    library = bridge.folder / "state/library.json"
    assert "Dawn" in library.read_text()
    resource.prlimit(bridge.pid, resource.RLIMIT_FSIZE, room)
    watcher.expect("info", findings=[])
    wait_for(lambda: "Dusk" in library.read_text(), "the look to be saved")


@pytest.mark.parametrize(
    ("mount", "reason"),
    [
        ("-o size=4k none state && head -c 4096 /dev/zero > state/filler", "No space left"),
        ("-o ro none state", "Read-only file system"),
    ],
    ids=["full", "read-only"],
)
def test_the_lights_work_on_a_disk_that_cannot_be_written(make_bridge, watcher, mount, reason):
    private = ["unshare", "--map-root-user", "--mount"]
    if subprocess.run([*private, "true"], capture_output=True).returncode:
        pytest.skip("this system gives users no mount namespace")
    bridge = make_bridge(strip(), start=False)
    (bridge.folder / "state").mkdir()
    launch(bridge, under=[*private, "sh", "-c", f'mount -t tmpfs {mount} && exec "$@"', "sh"])
    watcher.expect("status", "online")
    if "Read-only" in reason:  # which can be told before anything is lost
        watcher.expect("info", lambda info: "unsaved.energy" in finding_ids(info))
    watcher.set("counter", state="ON", color="red")
    bridge.wait_for_pixels([RED] * 4)
    watcher.expect("info", lambda info: "unsaved.state" in finding_ids(info))
    answer = watcher.ask("look/save", name="Dusk")
    assert (answer["code"], reason in answer["message"]) == ("not_saved", True)
    watcher.set("counter", color="blue")
    bridge.wait_for_pixels([BLUE] * 4)
    watcher.set("counter", effect="Dusk")
    bridge.wait_for_pixels([RED] * 4)
    bridge.stop()
    assert "Traceback" not in bridge.log()
