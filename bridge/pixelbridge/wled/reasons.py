"""Why an entry comes over as only similar, or not at all. A client can translate each by its code.

A `{name}` in a message is one of the reason's values.
"""

from typing import Literal, NamedTuple

from pixelbridge.api.payloads import Json
from pixelbridge.wled import table

Verdict = Literal["same", "similar", "left_out", "already_there", "clashes"]
VERDICTS: tuple[Verdict, ...] = ("same", "similar", "left_out", "already_there", "clashes")

# These leave the picture as it was.
_REMARKS = {
    "renamed": 'It is called "{name}" here, as "{was}" is taken.',
    "named_like_effect": 'An effect is called "{name}" too, so recall this look as a scene.',
    "no_brightness": "It sets no brightness, so it is at full.",
    "recovered": "It stood in a damaged part of the file, and has lost its number.",
    "as_picture": 'Its plain colours are kept in the picture "{name}".',
    "palette_file": "Import palette{number}.json with it, to bring its colours.",
    "style_lost": "It fades in, as WLED's transition style is left out.",
    "replaces": "It replaces the one that is there.",
    "file_damaged": "{file} is damaged. All that could be read of it is listed.",
    "size_differs": "WLED had {wled} pixels, and this light has {light}. "
    "Scale the presets to fit them to it.",
    "scaled": "The presets are scaled from {wled} pixels to {light}.",
    "gamma_differs": "WLED had a gamma of {wled}, and this strip has {light}. "
    "For the very same mixed colours, give the strip WLED's.",
    "chip_guessed": "WLED does not tell chips of one family apart. Check that it is a {chip}.",
    "chip_unknown": "Output {output} is of WLED's type {type}, for which there is no chip here.",
    "no_outputs": "The settings list no output that can be used.",
    "too_many_outputs": "A Pi has {most} SPI buses at the most, so output {output} is left out.",
    "several_buses": "Each strip needs an SPI bus of its own, and a Pi 3 or older has two. "
    'Import the presets to the segment "{segment}", which joins the strips.',
    "no_current_limit": "WLED had no current limit. Add max_current_ma to suit the supply.",
    "current_raised": "WLED's limit of {wled} mA is less than these pixels draw while dark, "
    "so it is {limit} mA. Check that the supply gives that.",
    "relay_lost": "WLED switched the power with a relay. To keep that, add a supply with a relay.",
    "orders_lost": "WLED gave some pixels another colour order, but a strip has one. "
    "Check their colours.",
    "mapped_twice": "As an output, WLED applies its own map too. Leave its ledmap and gap file "
    'out, or switch off "Respect LED Maps" in its sync settings.',
    "host_needed": "Fill in WLED's address as the host.",
    "ddp_gamma": 'Switch on "Disable realtime gamma correction" in WLED\'s sync settings.',
}
_DIFFERENCES = {
    "partial": "It changed only some settings and kept the others. Those have defaults here.",
    "relative": "It steps a setting or picks one at random, which a look cannot do.",
    "bounds_borrowed": "It does not say where its segments lie, so they lie as in other presets.",
    "bounds_guessed": "No preset says where its segments lie, so they share the light evenly.",
    "cut_off": "Part of it lies beyond the end of this light.",
    "reshaped": "It was made for a light of another shape, and is laid across this one.",
    "joined": "It has more than {most} segments that need a layer, so like neighbours are joined.",
    "too_many_segments": "A look has {most} layers, so {count} of its smallest segments are lost.",
    "blend_similar": "Its segments are blended in linear light, with the nearest blend.",
    "dots_hidden": "Its single pixels are hidden where they lay above an effect.",
    "frozen": "WLED had frozen its effect, which runs here.",
    "white_mixed": "Its white is mixed anew for this light's LEDs.",
    "too_dim": "Some of it was dimmer than this light can go, and is brighter here.",
    "palette_kept": 'It shows the palette "{name}" that is there already, whose colours differ.',
    "white_balance": "WLED tinted it by a colour temperature, which is left out.",
    "other_map": "It switches to ledmap {number}, but a light has one map.",
    "nightlight": "Its nightlight timer is left out.",
    "step_missing": "Its steps with the presets {presets} are left out, as those are not here.",
    "step_long": "A step that lasts over a day, or for ever, lasts a day.",
    "nested_shuffle": "A playlist within it is not shuffled as it was.",
    "nested_endless": "A playlist within it never ends. Here it plays once each time.",
    "too_many_steps": "It is cut short at {most} steps.",
    "end_lost": "It stays on its last step, and does not go on to preset {preset}.",
    "map_no_width": "It gives no width, so it is taken as a line. Import cfg.json with it.",
}
_OBSTACLES = {
    "damaged": "It is damaged in the file, and cannot be read.",
    "only_adjusts": "It only adjusts or toggles what is showing. Use an automation for that.",
    "calls_preset": "It only calls up other presets. Use an automation or a playlist for that.",
    "no_picture": "It holds nothing that lights a pixel.",
    "outside": "All of it lies beyond the end of this light. Scale the presets to bring it in.",
    "effect_unavailable": "It needs the effect {effect}, which this bridge does not offer.",
    "no_steps": "None of its presets comes over.",
    "one_map": "A light has one map, and that is from {file}.",
    "map_misfit": "It does not fit this light: {detail}",
    "gaps_need_panels": "A gap file needs the panels that it is for. Import cfg.json with it.",
    "skipped": "You chose to leave it out.",
    "exists": "A different one of this name is there already, and is kept.",
    "has_map": "The light has a map or a matrix already, which is kept.",
    "in_config": "The config file has a palette of this name, which is kept.",
}
REASONS = {**table.REASONS, **_REMARKS, **_DIFFERENCES, **_OBSTACLES}


class Reason(NamedTuple):
    code: str
    values: tuple[tuple[str, str | float], ...] = ()

    @property
    def is_remark(self) -> bool:
        return self.code in _REMARKS

    @property
    def payload(self) -> Json:
        values = dict(self.values)
        return {"code": self.code, "message": REASONS[self.code].format(**values), "values": values}


def reason(code: str, **values: str | float) -> Reason:
    return Reason(code, tuple(values.items()))


class LeftOutError(Exception):
    """An entry cannot come over."""

    def __init__(self, *reasons: Reason) -> None:
        self.reasons = reasons
