"""What the tests on emulated machines share. Each file's tests run in turn on one machine."""

import json
import os
import re
import shlex
import shutil
import tempfile
from contextlib import contextmanager
from pathlib import Path

from scripts.devkit.paths import ROOT

CONFIG = "/etc/pixelbridge/pixelbridge.yaml"
UNIT = "pixelbridge-raspberrypi.service"
LOGIN = "-u bridge -P secret"
FLAGS = "--name Desk --username bridge --password secret"
RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)


@contextmanager
def booted(kind, name, **options):
    """A fresh machine, with this checkout in ~/pixelbridge. Its logs outlast it."""
    logs = ROOT / ".cache/guests" / name
    logs.mkdir(parents=True, exist_ok=True)
    # A socket's path has at most 107 bytes, which pytest's folders can pass.
    with tempfile.TemporaryDirectory() as folder:
        machine = kind(Path(os.environ["GUEST"]), Path(folder), **options)
        machine.transcript = logs / "commands.log"
        machine.transcript.write_text("")
        try:
            with machine:
                machine.run(
                    "mkdir pixelbridge && tar -xmf /srv/share/pixelbridge.tar -C pixelbridge"
                )
                yield machine
        finally:
            shutil.copy(machine.log_path, logs / "console.log")


def set_up_commands(readme):
    """The lines of a README's set-up, as one shell command."""
    block = re.search(r"^To install it.*?^```sh\n(.*?)^```", readme, re.M | re.S)[1]
    return [line.partition("#")[0].strip() for line in block.splitlines()]


def install_as_the_readme_says(machine, answers):
    (command,) = set_up_commands((ROOT / "README.md").read_text("utf-8"))
    return machine.converse(f"cd pixelbridge && {command}", answers)


def answers(chip, pixels, driver=""):
    return {
        "Let Home Assistant add and change strips": "",
        "Name of the light": "Desk",
        "Chip": chip,
        "Number of pixels": str(pixels),
        "Driver": driver,
        "Most that the supply can give": "20000",
        "Address of the MQTT broker": "",
        "MQTT username": "bridge",
        "MQTT password": "secret",
    }


def retained(machine, topic):
    return machine.run(f"mosquitto_sub {LOGIN} -C 1 -W 200 -t {shlex.quote(topic)}").strip()


def publish(machine, topic, **payload):
    machine.wait_for(
        lambda: retained(machine, "pixelbridge/raspberrypi/status") == "online", "the bridge"
    )
    message = shlex.quote(json.dumps(payload))
    machine.run(f"mosquitto_pub {LOGIN} -q 1 -t pixelbridge/raspberrypi/{topic} -m {message}")


def turn_on(machine, colour):
    publish(machine, "light/desk/set", state="ON", brightness=255, color=list(colour))


def unit_property(machine, name):
    return machine.run(f"systemctl show --value -p {name} {UNIT}").strip()


def remedy(printed, containing):
    """The command between backticks that has these words."""
    (command,) = {each for each in re.findall(r"`([^`]+)`", printed) if containing in each}
    return command
