"""What scripts/demo runs once everything is installed."""

import argparse
import signal
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import yaml

from .bridge import Bridge
from .broker import Broker
from .demo_music import write_loop
from .home_assistant import HomeAssistant
from .process import Server, is_listening

_USUAL_PORT = 8123
_DASHBOARD = "led-strips"
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


def _say(text: str) -> None:
    print(f"==> {text}", flush=True)


def _interrupt(*_: object) -> None:
    # A second Ctrl-C must not cut the clean-up short.
    for number in _STOP_SIGNALS:
        signal.signal(number, signal.SIG_IGN)
    print()
    _say("Stopping")
    raise KeyboardInterrupt


def _watch(hass: HomeAssistant, *others: Server) -> str:
    """Keep going until one of the programs ends, and return why."""
    while True:
        time.sleep(0.5)
        for server in (hass, *others):
            if server.running:
                continue
            if not hass.wants_restart:
                return f"{server.name} ended:\n{server.log()[-2000:]}"
            _say("Restarting Home Assistant")
            hass.start()


@contextmanager
def running_demo(port: int | None = None) -> Iterator[tuple[HomeAssistant, Bridge, Broker]]:
    demo = yaml.safe_load(Path(__file__).with_name("demo.yaml").read_text())
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="pixelbridge-demo-")))
        _say("Starting Mosquitto")
        broker = stack.enter_context(Broker(folder / "mosquitto"))
        _say("Starting the bridge on a virtual strip")
        write_loop(folder / "music.wav")
        program = Path(sys.executable).with_name("pixelbridge")
        bridge = stack.enter_context(Bridge(folder / "bridge", program, broker, demo["bridge"]))
        for segment in demo["segments"]:
            bridge.request("segment/create", **segment)
        for name, lights in demo["looks"].items():
            bridge.request("lights/set", lights=lights)
            bridge.request("look/save", name=name, lights=list(lights))
        bridge.request("playlist/save", **demo["playlist"])
        bridge.request("lights/set", lights=demo["lights"])
        _say("Starting Home Assistant")
        hass = stack.enter_context(HomeAssistant(folder / "home-assistant", broker, port))
        _say("Adding the bridge to it")
        hass.add_bridge(bridge.id)
        hass.add_dashboard(_DASHBOARD, "LED strips", demo["view"])
        hass.ws("frontend/set_system_data", key="core", value={"default_panel": _DASHBOARD})
        yield hass, bridge, broker


def _run(port: int | None) -> str:
    with running_demo(port) as (hass, bridge, broker):
        print(
            f"\n    Address:   {hass.url}"
            f"\n    Username:  {hass.username}"
            f"\n    Password:  {hass.password}\n"
            f"\n    MQTT is on port {broker.port}. Configs and logs are in {bridge.folder.parent}."
            "\n    Ctrl-C stops everything and deletes that folder.\n",
            flush=True,
        )
        return _watch(hass, bridge, broker)


def main() -> str | None:
    parser = argparse.ArgumentParser(prog="scripts/demo")
    parser.add_argument(
        "--port", type=int, help=f"Home Assistant's port (default: {_USUAL_PORT}, or any free one)"
    )
    port = parser.parse_args().port
    if port is None:
        port = None if is_listening(_USUAL_PORT) else _USUAL_PORT
    elif not 0 < port < 65536 or is_listening(port):
        parser.error(f"port {port} is not free")
    for number in _STOP_SIGNALS:
        signal.signal(number, _interrupt)
    try:
        return _run(port)
    except KeyboardInterrupt:
        return None
    except (RuntimeError, TimeoutError) as error:
        return str(error)


if __name__ == "__main__":
    sys.exit(main())
