import os
import signal
import socket

import pytest

from tests.bridge.board.trees import pi_tree
from tests.bridge.faults.process import exit_status, finding_ids, launch, logged, reload, strip
from tests.bridge.rig import BLUE, DARK, RED

IMPATIENT = "import pixelbridge.process.supervisor as s; s.STALLED_S = 3"
QUICK_RETRY = "import pixelbridge.outputs.sender as s; s.RETRY_S = 0.5"
ENDLESS_EFFECT = '''
import time
from pixelbridge.effects import effect

@effect("Endless", "Chase")
def endless(frame):
    """Never returns, after its first two seconds."""
    while frame.elapsed > 2:
        time.sleep(1)
    return [1, 0, 0]
'''


@pytest.fixture
def systemd(tmp_path_factory):
    """The environment that systemd would give, and a function that waits for a message."""
    address = str(tmp_path_factory.mktemp("n") / "notify")
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as listener:
        listener.bind(address)
        listener.settimeout(30)
        yield {"NOTIFY_SOCKET": address}, lambda: listener.recv(100).decode()


def test_systemd_hears_ready_and_watchdog_even_with_no_broker(make_bridge, broker, systemd):
    env, hear = systemd
    broker.stop()
    bridge = launch(make_bridge(strip(), start=False), env=env)
    assert "READY=1" in (hear(), hear(), hear())
    assert hear() == "WATCHDOG=1"
    bridge.stop()
    assert set(iter(hear, "STOPPING=1")) <= {"WATCHDOG=1"}
    assert exit_status(bridge) == 0


def test_a_failing_strip_is_unavailable_while_others_go_on_and_then_recovers(make_bridge, watcher):
    bridge = make_bridge(strip(), strip("shelf"), start=False)
    obstacle = bridge.folder / "shelf.jsonl"
    obstacle.mkdir()
    launch(bridge, prelude=QUICK_RETRY)
    watcher.expect("status", "online")
    before_online = dict(watcher.messages[: watcher.messages.index(_online(watcher))])
    assert b"output.shelf" in before_online[watcher.prefix + "info"]
    assert b'"available":false' in before_online[watcher.prefix + "light/shelf/state"]

    watcher.set("counter", state="ON", color="red")
    watcher.set("shelf", state="ON", color="blue")
    bridge.wait_for_pixels([RED] * 4)
    watcher.expect("light/counter/state", available=True)
    obstacle.rmdir()
    bridge.wait_for_pixels([BLUE] * 4, "shelf")
    watcher.expect("light/shelf/state", available=True)
    watcher.expect("info", findings=[])


def test_a_strip_that_fails_in_use_becomes_unavailable(make_bridge, watcher):
    bridge = make_bridge(strip(), strip("shelf"), start=False)
    wire = bridge.folder / "shelf.jsonl"
    os.mkfifo(wire)
    reader = os.open(wire, os.O_RDONLY | os.O_NONBLOCK)
    bridge.start()
    watcher.expect("light/shelf/state", available=True)
    wire.unlink()
    wire.mkdir()
    os.close(reader)
    watcher.set("shelf", state="ON")
    watcher.expect("light/shelf/state", available=False)
    watcher.expect("info", lambda info: finding_ids(info) == {"output.shelf"})
    watcher.set("counter", state="ON", color="red")
    bridge.wait_for_pixels([RED] * 4)


def test_what_is_wrong_with_the_board_is_told_before_online(make_bridge, watcher, tmp_path):
    bridge = make_bridge(strip(), start=False)
    bridge.write_config = lambda: bridge.config_path.write_text(
        f"id: kitchen\nstate_dir: state\nmqtt: {{port: {bridge.broker.port}}}\n"
        "strips: [{id: counter, chip: ws2812e, pixels: 4, driver: gpio, pin: 18}]"
    )
    pi5 = pi_tree(tmp_path, "5")
    root = f"pathlib.Path({str(pi5)!r})"
    launch(
        bridge, prelude=f"import pathlib, pixelbridge.board as b; b.detect.__defaults__ = ({root},)"
    )
    watcher.expect("status", "online")
    before_online = dict(watcher.messages[: watcher.messages.index(_online(watcher))])
    assert b"/dev/pio0" in before_online[watcher.prefix + "info"]
    assert b'"available":false' in before_online[watcher.prefix + "light/counter/state"]
    assert bridge.log().index("/dev/pio0") < bridge.log().index("Connected")


@pytest.mark.parametrize(
    ("module", "method"),
    [
        ("storage.files", "StoredFile.write"),
        ("mqtt.link", "Link._take_command"),
        ("control.engine", "Engine.snapshot"),
    ],
    ids=["writer", "network", "render"],
)
def test_a_dead_thread_ends_the_process_and_the_status_goes_offline(
    make_bridge, watcher, module, method
):
    prelude = f"import pixelbridge.{module} as m; m.{method} = lambda *_, **__: 1 / 0"
    bridge = launch(make_bridge(strip(), start=False), prelude=prelude)
    watcher.expect("status", "online")
    watcher.set("counter", state="ON")
    assert exit_status(bridge) == 1
    watcher.expect("status", "offline")
    assert "ZeroDivisionError" in bridge.log()
    assert bridge.pixels() == [DARK] * 4


def test_an_endless_effect_ends_the_process_and_is_not_run_again(make_bridge, watcher):
    bridge = make_bridge(strip(), effects_dir="effects", start=False)
    (bridge.folder / "effects").mkdir()
    (bridge.folder / "effects/endless.py").write_text(ENDLESS_EFFECT)
    launch(bridge, prelude=IMPATIENT)
    watcher.expect("status", "online")
    watcher.set("counter", state="ON", effect="Endless")
    assert exit_status(bridge) == 1
    watcher.expect("status", "offline")
    assert "endless.py, which is left out until it is edited" in bridge.log()
    bridge.start()
    watcher.expect("info", lambda info: any("hung" in f["message"] for f in info["findings"]))
    assert bridge.pixels() == [DARK] * 4

    mended = ENDLESS_EFFECT.replace("> 2", "< 0").replace("[1, 0, 0]", "[0, 0, 1]")
    (bridge.folder / "effects/endless.py").write_text(mended)
    reload(bridge)
    bridge.wait_for_pixels([BLUE] * 4)
    watcher.expect("info", findings=[])


@pytest.mark.parametrize("body", ["while True: pass", "9**9**9", "import os; os._exit(3)"])
def test_no_effect_file_can_stop_or_end_the_bridge(make_bridge, watcher, body):
    bridge = make_bridge(strip(), effects_dir="effects", start=False)
    (bridge.folder / "effects").mkdir()
    launch(bridge, prelude="import pixelbridge.effects.user_files as u; u.LOAD_S = 2")
    watcher.expect("status", "online")
    (bridge.folder / "effects/bad.py").write_text(body)
    (bridge.folder / "effects/later.py").write_text(ENDLESS_EFFECT)
    reload(bridge)
    info = watcher.expect("info", lambda info: "Endless" in info["effects"] and info["findings"])
    assert ["bad.py: it does not finish loading" in f["message"] for f in info["findings"]] == [
        True
    ]


def test_a_reload_that_never_ends_does_not_keep_the_bridge_from_stopping(make_bridge, watcher):
    hang = "import pixelbridge.process.bridge as b, time, sys\n"
    hang += "b.Bridge.reload = lambda *_: (print('reloading', file=sys.stderr), time.sleep(999))"
    bridge = launch(make_bridge(strip(), start=False), prelude=hang)
    watcher.expect("status", "online")
    os.kill(bridge.pid, signal.SIGHUP)
    logged(bridge, "reloading")
    os.kill(bridge.pid, signal.SIGTERM)
    assert exit_status(bridge) == 0


def test_an_effect_files_own_threads_neither_end_the_bridge_nor_keep_it(make_bridge, watcher):
    bridge = make_bridge(strip(), effects_dir="effects", start=False)
    (bridge.folder / "effects").mkdir()
    threads = """
import threading
threading.Thread(target=lambda: time.sleep(999), daemon=False).start()
threading.Timer(2, lambda: 1 / 0).start()
"""
    (bridge.folder / "effects/threads.py").write_text(ENDLESS_EFFECT + threads)
    bridge.start()
    logged(bridge, "A thread of an effect file died")
    watcher.set("counter", state="ON", color="red")
    bridge.wait_for_pixels([RED] * 4)
    os.kill(bridge.pid, signal.SIGTERM)
    assert exit_status(bridge) == 0


def test_a_hung_driver_ends_the_process(make_bridge, watcher):
    bridge = make_bridge(strip(pixels=500), start=False)
    os.mkfifo(bridge.folder / "counter.jsonl")
    never_read = os.open(bridge.folder / "counter.jsonl", os.O_RDONLY | os.O_NONBLOCK)
    launch(bridge, prelude=f"{IMPATIENT}\n{QUICK_RETRY}")
    watcher.expect("status", "online")
    watcher.set("counter", state="ON", effect="Rainbow")
    assert exit_status(bridge) == 1
    os.close(never_read)
    watcher.expect("status", "offline")
    assert 'Strip "counter" has taken no frame' in bridge.log()


def _online(watcher):
    return watcher.prefix + "status", b"online"
