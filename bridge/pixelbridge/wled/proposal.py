"""Proposes two configs for a WLED's settings: its strips on this Pi, or the WLED as an output."""

import math
from contextlib import suppress

import yaml

from pixelbridge.api.payloads import Json
from pixelbridge.chips.library import load_chips
from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.config.model import StripConfig
from pixelbridge.wled.backup import Backup
from pixelbridge.wled.maps import from_gaps, from_ledmap, from_panels, matrix_keys
from pixelbridge.wled.reasons import LeftOutError, Reason, reason
from pixelbridge.wled.settings import Output, Settings

# By WLED's type: our chip, and the order on the wire while WLED is set to GRB.
_CHIPS = {
    22: ("ws2812b", "GRB"),
    26: ("ucs8903", "RGB"),
    28: ("fw1906", "GRBCWX"),
    29: ("ucs8904", "RGBW"),
    30: ("sk6812-rgbw", "GRBW"),
    32: ("ws2805", "GRBWC"),
    34: ("sm16825", "RGBCW"),
    50: ("ws2801", "RBG"),
    51: ("apa102", "BGR"),
}
_FAMILIES = (22, 30, 51)
_WS2815_MODEL = 255
_ORDERS = ("GRB", "RGB", "BRG", "RBG", "BGR", "GBR")
_WHITE_SWAPS = {1: "B", 2: "G", 3: "R", 4: "C"}
_SPI_BUSES = (0, 1, 3, 4, 5)  # those that a Pi 4 and a Pi 5 both have
_LEAST_LIT_MA = 100
_ID, _NAME = "wled", "WLED"
_NO_HOST = "wled.invalid"  # a name that is reserved to lead nowhere


def proposals(backup: Backup) -> Json | None:
    settings = backup.settings
    if settings is None:
        return None
    shape = _shape(backup, settings)
    return {"pi": _on_this_pi(settings, shape), "ddp": _as_output(backup, settings, shape)}


def _shape(backup: Backup, settings: Settings) -> Json | None:
    """The map in force on WLED, with its own numbers for the pixels."""
    shape = from_panels(settings) if settings.panels else None
    with suppress(LeftOutError):
        shape = from_gaps(backup.gaps[0], settings, None) if backup.gaps else shape
    if backup.ledmaps:
        first = min(backup.ledmaps, key=lambda each: each.number)
        shape = from_ledmap(first, settings.grid[0] if settings.grid else None)
    if shape is None or shape.get("width", 1) * shape.get("height", 1) > MAX_PIXELS:
        return None
    cells = [cell if cell < settings.pixels else -1 for cell in shape["ledmap"]]
    return shape | {"ledmap": cells} if max(cells) >= 0 else None


def _on_this_pi(settings: Settings, shape: Json | None) -> Json:
    notes: list[Reason] = []
    usable: list[Output] = []
    for number, output in enumerate(settings.outputs, 1):
        if output.type not in _CHIPS:
            notes.append(reason("chip_unknown", output=number, type=output.type))
        elif len(usable) == len(_SPI_BUSES):
            notes.append(reason("too_many_outputs", output=number, most=len(_SPI_BUSES)))
        else:
            usable.append(output)
    strips = [_strip(each, settings, notes) for each in usable]
    notes += [reason("relay_lost")] * settings.has_relay
    notes += [reason("orders_lost")] * settings.overrides_order
    shape = shape if len(usable) == len(settings.outputs) else None
    if len(usable) < 2:
        whole = [each | _laid_out(usable[0], settings, shape) for each in strips]
        return _proposal(whole, None, notes)
    ranges = []
    for number, (strip, output) in enumerate(zip(strips, usable, strict=True), 1):
        strip |= {"id": f"{_ID}-{number}", "name": f"{_NAME} {number}"}
        strip |= {"spi_bus": _SPI_BUSES[number - 1], **_laid_out(output, settings, None)}
        run = {"strip": strip["id"], "start": output.skip, "length": output.pixels}
        ranges.append(run | ({"reverse": True} if output.reverse else {}))
    segment = {"id": _ID, "name": _NAME, "ranges": ranges} | ({"map": shape} if shape else {})
    return _proposal(strips, segment, [*notes, reason("several_buses", segment=_ID)])


def _strip(output: Output, settings: Settings, notes: list[Reason]) -> Json:
    chip_id, order = _CHIPS[output.type][0], _order(output)
    if output.type == 22 and output.led_ma == _WS2815_MODEL:
        chip_id = "ws2815"
    elif output.type in _FAMILIES:
        notes.append(reason("chip_guessed", chip=chip_id))
    chip, pixels = load_chips()[chip_id], output.pixels + output.skip
    strip: Json = {"id": _ID, "name": _NAME, "chip": chip_id, "pixels": pixels}
    if order != chip.order:
        strip["order"] = order
    limit_ma = settings.max_current_ma * output.pixels // settings.pixels or output.max_current_ma
    if not limit_ma:
        notes.append(reason("no_current_limit"))
    elif limit_ma <= pixels * chip.idle_ma:
        strip["max_current_ma"] = math.ceil(pixels * chip.idle_ma) + _LEAST_LIT_MA
        notes.append(reason("current_raised", wled=limit_ma, limit=strip["max_current_ma"]))
    else:
        strip["max_current_ma"] = limit_ma
    return strip | _gamma(settings)


def _order(output: Output) -> str:
    """WLED puts its colours into the slots of a GRB chip, whatever order the real one has."""
    wire, (swap, order) = _CHIPS[output.type][1], divmod(output.order, 16)
    slots = dict(zip("GRBWCX", _ORDERS[order if order < len(_ORDERS) else 0] + "WCX", strict=True))
    other = _WHITE_SWAPS.get(swap)
    if other and other in wire and "W" in wire and (other == "C") == ("C" in wire):
        slots["W"], slots[other] = slots[other], "W"
    return "".join(slots[slot] for slot in wire)


def _laid_out(output: Output, settings: Settings, shape: Json | None) -> Json:
    keys: Json = {"skip": [f"0-{output.skip - 1}"]} if output.skip else {}
    if shape is None:
        return keys | ({"reverse": True} if output.reverse else {})
    is_one_panel = len(settings.panels) == 1 and len(shape["ledmap"]) == output.pixels
    if is_one_panel and not (output.skip or output.reverse) and shape == from_panels(settings):
        panel = settings.panels[0]
        if panel.width * panel.height == output.pixels:
            return {"matrix": matrix_keys(panel)}
    cells = shape["ledmap"]
    if output.skip or output.reverse:
        # The places after a short list have the pixels of the same numbers.
        places = shape["width"] * shape["height"] if "width" in shape else output.pixels
        cells = [*cells, *range(len(cells), min(places, output.pixels))]
        wire = range(output.skip, output.skip + output.pixels)[:: -1 if output.reverse else 1]
        cells = [wire[cell] if cell >= 0 else -1 for cell in cells]
        cells += [-1] * (places - len(cells))
    return keys | {"map": shape | {"ledmap": cells}}


def _as_output(backup: Backup, settings: Settings, shape: Json | None) -> Json:
    """WLED goes on doing the order, the skipping and the current limit, and mostly the map."""
    if not settings.pixels:
        return _proposal([], None, [])
    chip = "sk6812-rgbw" if settings.has_white else "ws2812b"
    strip: Json = {"id": _ID, "name": _NAME, "chip": chip, "pixels": settings.pixels}
    if shape and not settings.maps_streams:
        strip["map"] = shape
    elif shape and "width" in shape:
        size = {"width": shape["width"], "height": shape["height"]}
        strip |= {"pixels": math.prod(size.values()), "matrix": size | {"serpentine": False}}
    strip |= {**_gamma(settings), "driver": "ddp"}
    if len(settings.outputs) > 1:
        strip["controller_outputs"] = len(settings.outputs)
    notes = [reason("host_needed"), *[reason("ddp_gamma")] * settings.corrects_streams]
    if settings.maps_streams and (backup.ledmaps or backup.gaps):
        notes.append(reason("mapped_twice"))
    return _proposal([strip], None, notes)


def _gamma(settings: Settings) -> Json:
    return {} if settings.gamma == StripConfig.gamma else {"gamma": settings.gamma}


def _proposal(strips: list[Json], segment: Json | None, notes: list[Reason]) -> Json:
    written = [each | ({"host": _NO_HOST} if each.get("driver") else {}) for each in strips]
    if segment:
        written[0]["segments"] = [segment]
    text = yaml.dump({"strips": written}, Dumper=_Writer, sort_keys=False, width=100)
    text = text.replace(_NO_HOST, f"{_NO_HOST}  # put WLED's address here")
    notes = notes if strips else [*notes, reason("no_outputs")]
    return {
        "yaml": text if strips else None,
        "strips": strips,
        "segment": segment,
        "notes": [each.payload for each in dict.fromkeys(notes)],
    }


class _Writer(yaml.SafeDumper):
    """Keeps a list of numbers on one line, and indents other lists as the docs do."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


_Writer.add_representer(
    list,
    lambda writer, items: writer.represent_sequence(
        "tag:yaml.org,2002:seq", items, flow_style=not any(isinstance(it, dict) for it in items)
    ),
)
