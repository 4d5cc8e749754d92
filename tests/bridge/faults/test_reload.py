import os
import signal

from tests.bridge.faults.process import logged, reload, strip
from tests.bridge.live import Watcher
from tests.bridge.rig import BLUE, DARK, RED
from tests.support.broker import Broker, wait_for


def test_a_reload_adds_resizes_and_removes_strips_and_keeps_their_looks(make_bridge, watcher):
    bridge = make_bridge(strip(), mqtt={"discovery": True})
    watcher.set("counter", state="ON", color="red")
    bridge.wait_for_pixels([RED] * 4)

    bridge.config["strips"] = [strip(pixels=6), strip("shelf")]
    reload(bridge)
    bridge.wait_for_pixels([RED] * 6)
    watcher.set("shelf", state="ON", color="blue")
    bridge.wait_for_pixels([BLUE] * 4, "shelf")

    removed = bridge.config["strips"].pop()
    reload(bridge)
    wait_for(lambda: not any("shelf" in topic for topic in watcher.retained()), "its topics to go")
    watcher.expect("info", lambda info: [s["pixels"] for s in info["strips"]] == [6])
    bridge.config["strips"].append(removed)
    assert bridge.pixels("shelf") == [DARK] * 4

    reload(bridge)
    bridge.wait_for_pixels([BLUE] * 4, "shelf")
    assert b"offline" not in watcher.heard("status")


def test_a_bad_config_is_refused_and_the_old_one_keeps_running(make_bridge, watcher):
    bridge = make_bridge(strip())
    good = bridge.config_path.read_text()
    bad_configs = {
        "line": good.replace("pixels: 4", "pixels: many"),
        "a new id needs a restart": good.replace("id: kitchen", "id: hall"),
        "a new state_dir needs a restart": good.replace("state_dir: state", "state_dir: other"),
        "TLS files cannot be used": good.replace("mqtt:", "mqtt:\n  tls: {ca_file: bridge.log}"),
    }
    for count, (reason, text) in enumerate(bad_configs.items(), 1):
        bridge.config_path.write_text(text)
        os.kill(bridge.pid, signal.SIGHUP)
        logged(bridge, "the old one keeps running", count)
        assert reason in bridge.log().split("keeps running")[-1]
    watcher.set("counter", state="ON", color="red")
    bridge.wait_for_pixels([RED] * 4)
    assert "Traceback" not in bridge.log()


def test_a_reload_moves_the_bridge_to_another_broker(make_bridge, watcher, tmp_path):
    bridge = make_bridge(strip())
    watcher.set("counter", state="ON", color="red")
    bridge.wait_for_pixels([RED] * 4)
    with Broker(tmp_path / "other") as other, Watcher(other) as there:
        bridge.config["mqtt"]["port"] = other.port
        reload(bridge)
        watcher.expect("status", "offline")
        there.expect("status", "online")
        there.expect("light/counter/state", state="ON")
        there.set("counter", color="blue")
        bridge.wait_for_pixels([BLUE] * 4)
