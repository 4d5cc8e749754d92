"""One run: commands, a fault, and a comparison, over and over."""

import json
import random
import time
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

from scripts.devkit.bridge import Bridge
from scripts.devkit.broker import Broker
from scripts.devkit.process import wait_for

from .expectations import Expectations
from .model import SEGMENTS, STRIPS, Json, Pixel, random_action
from .proxy import Proxy
from .remote import Remote
from .sideshow import LOOKS, PIXELS, PLAYED, STREAMED, SYNCED, Sideshow, opening
from .wire import CHIP, last_pixels

_KEEPALIVE_S = 2
_RECOVERY_S = 60.0


class DisagreementError(Exception):
    pass


class Soak:
    def __init__(self, folder: Path, program: Path, seed: int, grace_s: float) -> None:
        self._seed = seed
        self._grace_s = grace_s
        self._dice = random.Random(seed)
        self._expected = Expectations()
        self._seen = ""
        self.counts: Counter[str] = Counter()
        self._faults: dict[str, Callable[[], None]] = {
            "bridge killed at rest": partial(self._kill_bridge, is_busy=False),
            "bridge killed at work": partial(self._kill_bridge, is_busy=True),
            "broker restarted with persistence": partial(self._restart_broker, True, True),
            "broker killed, with older persistence": partial(self._restart_broker, False, True),
            "broker restarted without persistence": partial(self._restart_broker, True, False),
            "connection stalled": partial(self._stall, 1.0, is_cut=False),
            "connection stalled past the keep-alive": partial(self._stall, 5.5, is_cut=False),
            "connection cut, unknown to the broker": partial(self._stall, 0.3, is_cut=True),
        }
        with ExitStack() as stack:
            self._broker = stack.enter_context(Broker(folder / "broker", persistence=True))
            self._proxy = stack.enter_context(Proxy(self._broker.port))
            self._sideshow = Sideshow()
            stack.callback(self._sideshow.close)
            gate = _strip(SYNCED, PIXELS, sync_group="soak", power_on="on")
            second = {"id": "neighbour", "strips": [gate]}
            self._neighbour = Bridge(folder / "neighbour", program, self._broker, second)
            stack.enter_context(self._neighbour)
            config = _config(self._proxy.port, self._sideshow.port)
            self._bridge = Bridge(folder / "bridge", program, self._broker, config)
            stack.enter_context(self._bridge)
            self._remote = Remote(self._broker.port, self._bridge.id)
            stack.callback(lambda: self._remote.close())
            for action in opening():
                self._remote.ask(action)
            time.sleep(2 * grace_s)  # so that no kill can lose it
            self.close = stack.pop_all().close

    def round(self, number: int) -> str:
        """Returns the name of its fault. Each kind comes once before any comes again."""
        lap, place = divmod(number, len(self._faults))
        order = list(self._faults)
        random.Random(f"{self._seed} {lap}").shuffle(order)
        fault = order[place]
        self._dice.seed(f"{self._seed} {lap} {place}")
        for _ in range(self._dice.randint(2, 8)):
            self._command()
        self._faults[fault]()
        self._sideshow.expect_anew(number)
        self._compare(fault)
        return fault

    def _command(self) -> None:
        time.sleep(self._dice.choice((0, 0, 0.02, 0.2)))
        action = random_action(self._expected.worlds[0], self._dice)
        answer = self._remote.ask(action)
        if answer is None or answer["status"] != "ok":
            raise DisagreementError(f"{action} was answered with {answer}")
        self._expected.acknowledged(action, time.monotonic())
        self.counts["commands acknowledged"] += 1

    def _command_blindly(self) -> None:
        for _ in range(self._dice.randint(1, 3)):
            action = random_action(self._expected.worlds[0], self._dice)
            self._remote.send(action)
            self._expected.unanswered(action)
            self.counts["commands sent into a fault"] += 1

    def _kill_bridge(self, *, is_busy: bool) -> None:
        if is_busy:
            self._command_blindly()
        # At rest, the last command is only just old enough that it must not be lost.
        time.sleep(self._dice.uniform(0, 0.03) if is_busy else self._grace_s)
        safe_before = time.monotonic() - self._grace_s
        self._bridge.kill()
        self._expected.killed(safe_before)
        self._remote.retained()  # so that the broker has dealt with all that was sent
        for strip in *STRIPS, PLAYED, STREAMED:
            (self._bridge.folder / strip).unlink()  # the old frame must not pass for a new one
        self._bridge.start()

    def _restart_broker(self, is_clean: bool, keeps_file: bool) -> None:
        self._command_blindly()
        (self._broker.stop if is_clean else self._broker.kill)()
        self._remote.close()
        if not keeps_file:
            (self._broker.folder / "mosquitto.db").unlink()
        time.sleep(self._dice.uniform(0, 1.5))
        self._broker.start()
        self._remote = Remote(self._broker.port, self._bridge.id)

    def _stall(self, seconds: float, *, is_cut: bool) -> None:
        self._command_blindly()
        self._proxy.is_stalled = True
        self._command_blindly()
        time.sleep(seconds)
        if is_cut:
            self._proxy.cut()
        self._proxy.is_stalled = False

    def _compare(self, fault: str) -> None:
        self._seen = "no answer"
        with suppress(TimeoutError):
            wait_for(lambda: not self._bridge.running or self._agrees(), "agreement", _RECOVERY_S)
            if self._bridge.running:
                return
        allowed = "\n".join(map(str, self._expected.worlds))
        raise DisagreementError(f"After: {fault}\nSeen: {self._seen}\nAllowed:\n{allowed}")

    def _agrees(self) -> bool:
        # Once a request is answered, nothing sent before it is still on its way.
        if not self._remote.ping(0.5):
            return False
        if not self._sideshow.is_running(self._shown):
            self._seen = str({each: self._shown(each) for each in (PLAYED, SYNCED, STREAMED)})
            return False
        retained = self._remote.retained()
        if retained.get("status") != b"online" or "info" not in retained:
            self._seen = f"status {retained.get('status')!r} among {sorted(retained)}"
            return False
        info = json.loads(retained["info"])
        states = {
            name.split("/")[1]: json.loads(payload)
            for name, payload in retained.items()
            if name.startswith("light/") and name.split("/")[1] not in (PLAYED, STREAMED)
        }
        info["looks"] = [look for look in info["looks"] if look["name"] not in LOOKS]
        pixels = {strip: self._shown(strip) for strip in STRIPS}
        self._seen = f"{pixels}\n{states}\n{info['looks']}\n{info['findings']}"
        if info["findings"] or not all(pixels.values()):
            return False
        return self._expected.narrow(
            lambda world: world.explains(pixels, states, info), time.monotonic()
        )

    def _shown(self, strip: str) -> list[Pixel]:
        return last_pixels((self._neighbour if strip == SYNCED else self._bridge).folder / strip)


def _strip(strip: str, pixels: int, **more: object) -> Json:
    segments = [
        {"id": segment, "start": start, "length": length}
        for segment, (on, start, length) in SEGMENTS.items()
        if on == strip
    ]
    output = {"chip": CHIP, "driver": "virtual", "capture": strip, "max_fps": 10}
    return {"id": strip, "pixels": pixels, "segments": segments, **output, **more}


def _config(port: int, stream_port: int) -> Json:
    strips = [_strip(strip, pixels) for strip, pixels in STRIPS.items()]
    strips += [_strip(PLAYED, PIXELS, sync_group="soak"), _strip(STREAMED, PIXELS)]
    return {
        "id": "soak",
        "mqtt": {"port": port, "keepalive_s": _KEEPALIVE_S},
        "strips": strips,
        "streams": {"ddp": {"light": STREAMED, "port": stream_port}},
    }
