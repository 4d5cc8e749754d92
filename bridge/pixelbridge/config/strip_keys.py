"""The keys of a strip and of a supply: what each takes and what it is for."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.chips.figures import FIGURES, channel_order
from pixelbridge.common.limits import MAX_SECONDS, MAX_SEGMENTS
from pixelbridge.common.messages import tr
from pixelbridge.config.drivers import BAUDS, DEFAULT_BAUDS, DRIVERS, LAST_UNIVERSES
from pixelbridge.config.maps import CONFIG_MAP
from pixelbridge.config.pins import LAST_PIN, pin
from pixelbridge.config.scalars import CURRENT, HOST, PORT, TEXT
from pixelbridge.config.sections import YamlSection
from pixelbridge.config.segments import COUNT, MATRIX, REVERSE, SEGMENT, SETTING_KEYS, SKIP
from pixelbridge.config.skip import PIXEL
from pixelbridge.values import (
    Key,
    ListOf,
    Scalar,
    boolean,
    identifier,
    integer,
    number,
    one_of,
    quoted,
    textual,
)


def _white_balance(value: object) -> str | tuple[float, ...]:
    if isinstance(value, Mapping) and set(value) == set("rgb"):
        value = [value[channel] for channel in "rgb"]
    if isinstance(value, list) and len(value) == 3:
        return values.list_of(_GAIN, 3)(value)
    if isinstance(value, str) and value.lower() in ("none", "datasheet"):
        return value.lower()
    raise vol.Invalid(
        tr(
            "must be none, datasheet or three gains such as [1, 0.8, 0.7], not {value}",
            value=quoted(value),
        )
    )


def _figures(value: object) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise vol.Invalid(tr('must hold figures of the chip, each written like "reset_us: 300"'))
    return {key.lower(): figure for key, figure in value.items()}


_GAIN = number(0.01, 1)
_PIN = Scalar(
    pin,
    {
        "type": ["integer", "string"],
        "pattern": r"^(GPIO|gpio|BCM|bcm|D|d)?(2[0-7]|1?\d)$",
        "minimum": 0,
        "maximum": LAST_PIN,
    },
)
_FIGURES = Scalar(
    _figures,
    {"type": "object", "additionalProperties": False, "properties": {key: {} for key in FIGURES}},
)
_ORDER = textual(channel_order, pattern="^[RGBWCXrgbwcx]{3,6}$")

RELAY = Key(
    YamlSection(
        {
            "pin": Key(_PIN, tr("The GPIO that drives the relay"), required=True),
            "active_low": Key(boolean, "Whether a low pin switches the supply on"),
            "wake_ms": Key(number(0, 10_000), "The wait between power and the first frame"),
            "off_delay_s": Key(number(0, MAX_SECONDS), "How long all is dark before power is cut"),
        },
        shorthand="pin",
    ),
    "Switches the supply off while all is dark",
)
SUPPLY = YamlSection(
    {
        "id": Key(identifier, "The id by which strips name this supply", required=True),
        "max_current_ma": Key(CURRENT, "The most that its strips may draw together"),
        "relay": RELAY,
    }
)
_INJECTION = YamlSection(
    {
        "pixel": Key(PIXEL, tr("The pixel at which power is fed in"), required=True),
        "max_current_ma": Key(CURRENT, "The most that this feed may carry"),
    },
    shorthand="pixel",
)
_DRIVER_KEYS = {
    "spi_bus": Key(integer(0, 6), "spi: the bus. Bus 0 sends on GPIO 10"),
    "allow_unsteady_clock": Key(boolean, "spi: sends even if black could show as white"),
    "pin": Key(_PIN, "gpio: the data pin"),
    "capture": Key(TEXT, "virtual: a file to which every transfer is appended"),
    "device": Key(TEXT, "serial: the port, best by its name in /dev/serial/by-id"),
    "protocol": Key(
        one_of(*DEFAULT_BAUDS, also={"ada": "adalight", "hyperserial": "awa"}),
        "serial: what the board's firmware takes",
    ),
    "baud": Key(integer(BAUDS[0], BAUDS[-1]), "serial: the speed that the firmware is set to"),
    "host": Key(HOST, "ddp, e131, artnet: the controller to send to"),
    "port": Key(PORT, "ddp, e131, artnet: the controller's UDP port"),
    "controller_outputs": Key(
        integer(1, 1000), "ddp, e131, artnet: the outputs over which the controller splits it"
    ),
    "rgbw": Key(boolean, "ddp, e131, artnet: sends warm and cold white as one white"),
    "universe": Key(integer(0, LAST_UNIVERSES["e131"]), "e131, artnet: the first universe"),
    "universe_size": Key(integer(1, 512), "e131, artnet: the channels to fill in each universe"),
    "start_channel": Key(integer(1, 512), "e131, artnet: the channel of the first pixel"),
    "bits": Key(one_of("8", "16"), "e131, artnet: 16 gives each level two channels"),
    "priority": Key(integer(0, 200), "e131: a receiver shows the source with the highest"),
    "multicast": Key(boolean, "e131: sends to the universes' groups, in place of a host"),
    "sync": Key(boolean, "artnet: follows each frame with ArtSync"),
}
STRIP = YamlSection(
    {
        "id": SEGMENT.keys["id"],
        "name": SEGMENT.keys["name"],
        "chip": Key(TEXT, tr("A profile from `pixelbridge chips`, such as ws2812e"), required=True),
        "pixels": Key(COUNT, tr("The number of pixels on the strip"), required=True),
        "order": Key(_ORDER, "The channel order, such as GRB, if not the chip's own"),
        "overrides": Key(_FIGURES, "Figures that replace the chip's own"),
        "driver": Key(one_of(*DRIVERS), "How the pixels are reached"),
        **_DRIVER_KEYS,
        "max_fps": Key(number(1, 1000), "The most frames a second"),
        "max_current_ma": Key(CURRENT, "The most that the strip may draw"),
        "supply": Key(textual(identifier), "The id of a supply shared with other strips"),
        "relay": RELAY,
        "injection": Key(ListOf(_INJECTION, 64), "The points at which power is fed in"),
        "rescale_brightness": Key(boolean, "Spreads brightness over what the limit allows"),
        "length_m": Key(number(0.01, 1000), "The strip's length, for the voltage drop"),
        "resistance_ohm_per_m": Key(number(0.001, 100), "Of both rails together"),
        "gamma": Key(number(1, 4), "The curve from a level to light; 1 is none"),
        "white_balance": Key(
            Scalar(
                _white_balance,
                {
                    "anyOf": [
                        {"enum": ["none", "datasheet"]},
                        ListOf(_GAIN, most=3, least=3).schema,
                        {"type": "object", "required": list("rgb"), "maxProperties": 3},
                    ]
                },
            ),
            "Corrects colours: none, datasheet, or gains for red, green and blue",
        ),
        "dither": Key(boolean, "Smooths dim colours and slow fades"),
        "reverse": REVERSE,
        "skip": SKIP,
        "matrix": MATRIX,
        "map": CONFIG_MAP,
        **SETTING_KEYS,
        "segments": Key(
            ListOf(
                YamlSection(
                    {**SEGMENT.keys, "map": CONFIG_MAP, **SETTING_KEYS}, mistaken=SEGMENT.mistaken
                ),
                MAX_SEGMENTS,
            ),
            "Parts of the strip, each a light of its own",
        ),
    },
    mistaken={
        **dict.fromkeys(("num_leds", "leds", "led_count", "count", "length"), "pixels"),
        **dict.fromkeys(("rgb_order", "color_order", "colour_order", "pixel_order"), "order"),
        **dict.fromkeys(("chipset", "type", "variant"), "chip"),
        **dict.fromkeys(("gpio", "data_pin"), "pin"),
        **dict.fromkeys(("baudrate", "baud_rate", "rate"), "baud"),
        **dict.fromkeys(("serial_port", "com_port", "tty"), "device"),
        **dict.fromkeys(("supply_v", "voltage", "gain", "channel_ma", "white_kelvin"), "overrides"),
        "start_universe": "universe",
        "fps": "max_fps",
        "bus": "spi_bus",
    },
)
