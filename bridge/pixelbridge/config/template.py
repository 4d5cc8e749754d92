"""The commented config that `pixelbridge init` writes."""

import json
import re
from collections.abc import Mapping
from functools import partial
from typing import Any

from pixelbridge.chips.library import load_chips
from pixelbridge.config.drivers import DRIVERS, REMOTE_DRIVERS

_COMMENT_COLUMN = 30
_NO_STRIP = "  # Strips that are set up in Home Assistant are stored with the state, not here."
_YAML_WORDS = {"null", "true", "false", "yes", "no", "on", "off", "y", "n"}


def config_text(answers: Mapping[str, Any]) -> str:
    """Answers that are missing or None become commented-out examples."""

    line = partial(_line, answers)
    password_key = next(
        (k for k in ("password_file", "password_env") if answers.get(k)), "password"
    )
    lines = [
        "# Pixelbridge. Every key is explained in docs/config.md.",
        "# After a change, run `pixelbridge check` on this file.",
        "",
        line(0, "id", "id", comment="permanent: topics and entities are tied to it"),
        line(0, "name", "name", "Den", comment="can change at any time"),
        line(0, "allow_setup", "allow_setup", "true", "lets Home Assistant add and change strips"),
        "",
        "mqtt:",
        line(2, "host", "broker", comment="the broker that Home Assistant uses"),
        line(2, "port", "port", "1883"),
        line(2, "username", "username", "bridge"),
        line(2, password_key, password_key, '"..."'),
        line(2, "tls", "tls", "true"),
        line(2, "discovery", "discovery", "true", "plain lights, until the integration is added"),
        "",
        "strips:",
        *(_strip_lines(answers) if "chip" in answers else [_NO_STRIP]),
    ]
    return "\n".join(lines) + "\n"


def _strip_lines(answers: Mapping[str, Any]) -> list[str]:
    line = partial(_line, answers)
    half = max(answers["pixels"] // 2, 1)
    chip = load_chips().get(answers["chip"])
    bus = "bus 0 sends on GPIO 10 (header pin 19)"
    if chip and chip.is_clocked:
        bus = "bus 0 has data on GPIO 10 and clock on GPIO 11"
    address = "ddp_host" if answers.get("ddp_host") else "controller"
    controller = [line(4, "host", address, "wled.local", "the controller to send to")]
    controller += [line(4, "port", "controller_port")] * bool(answers.get("controller_port"))
    universes = [*controller, line(4, "universe", "universe", "1", "the first of those it takes")]
    wiring = {
        "spi": [line(4, "spi_bus", "", "0", bus)],
        "gpio": [line(4, "pin", "pin", comment="the GPIO number, not the header pin's")],
        "serial": [
            line(4, "device", "device"),
            line(4, "protocol", "protocol", "adalight", "adalight or awa"),
            line(4, "baud", "baud", "115200", "as set on the board"),
        ],
        "ddp": controller,
        "e131": universes,
        "artnet": universes,
        "virtual": [line(4, "capture", "", "wire.jsonl", "records every transfer")],
    }
    figures = ["    overrides:", line(6, "supply_v", "supply_v")] if answers.get("supply_v") else []
    if answers["driver"] not in REMOTE_DRIVERS:  # a controller has its own order
        order = chip.order if chip else "GRB"
        figures.insert(0, line(4, "order", "", order, "and the order, if colours are swapped"))
    return [
        line(2, "- id", "strip_id", comment="permanent too"),
        line(4, "name", "name"),
        line(4, "chip", "chip", comment="`pixelbridge chips` lists them"),
        line(4, "pixels", "pixels", comment="`pixelbridge identify` finds the count"),
        *figures,
        line(4, "driver", "driver", comment=", ".join(DRIVERS)),
        *wiring[answers["driver"]],
        line(4, "max_current_ma", "max_current_ma", "2000", "no frame draws more than this"),
        "",
        "    # Segments can also be made in Home Assistant. Pixels count from 0.",
        "    # segments:",
        f"    #   - {{id: left, name: Left, start: 0, length: {half}}}",
    ]


def _line(
    answers: Mapping[str, Any],
    indent: int,
    key: str,
    answer: str,
    example: str = "",
    comment: str = "",
) -> str:
    value = answers.get(answer)
    setting = f"# {key}: {example}" if value is None else f"{key}: {_scalar(value)}"
    setting = " " * indent + setting
    return f"{setting:<{_COMMENT_COLUMN}}  # {comment}" if comment else setting


def _scalar(value: object) -> str:
    """A value as YAML, in quotes wherever any YAML reader could take it for something else."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    is_plain = isinstance(value, str) and re.fullmatch(r"[^\W\d]([\w .-]*\w)?|/[\w/.-]+", value)
    if is_plain and str(value).lower() not in _YAML_WORDS:
        return str(value)
    return "".join(
        c if c.isprintable() else f"\\U{ord(c):08x}" for c in json.dumps(value, ensure_ascii=False)
    )
