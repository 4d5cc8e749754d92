"""From a file to a `Config`, or to every problem with it."""

from contextlib import suppress
from pathlib import Path

from pixelbridge.common.errors import ConfigError
from pixelbridge.common.textfile import read_text
from pixelbridge.config.audio import build_audio
from pixelbridge.config.broker import build_mqtt
from pixelbridge.config.conflicts import check_budgets, check_gains, check_ids, check_wiring
from pixelbridge.config.context import Context
from pixelbridge.config.defaults import default_bridge_id, default_state_dir
from pixelbridge.config.document import parse_document
from pixelbridge.config.driver_checks import check_drivers
from pixelbridge.config.inputs import build_streams
from pixelbridge.config.keys import CONFIG
from pixelbridge.config.model import INHERITED_SETTINGS, Config, LightSettings, SupplyConfig
from pixelbridge.config.strips import build_relay, build_strips
from pixelbridge.values import Values
from pixelbridge.values.kinds import TooManyProblemsError


def load_config(path: Path | str, *, read_password: bool = True) -> Config:
    """Reads a config. A `ConfigError` has a line for each problem."""
    return parse_config(read_text(Path(path)), Path(path), read_password=read_password)


def parse_config(text: str, path: Path, *, read_password: bool = True) -> Config:
    """The same, for text that is, or is about to be, the file at `path`."""
    document = parse_document(text)
    context = Context(path, document)
    config = None
    if document.readable:
        with suppress(TooManyProblemsError):
            top = CONFIG.read({} if document.data is None else document.data, (), context.problems)
            if isinstance(top, Values):
                config = _build(top, context, read_password)
    if (report := context.report()) or config is None:
        raise ConfigError(report)
    return config


def _build(top: Values, context: Context, read_password: bool) -> Config:
    bridge_id = context.bridge_id = top.pick("id").get("id") or default_bridge_id()
    if top.keys().isdisjoint(("strips", "mqtt", "allow_setup")):
        hint = "Add a list of strips, each with id, chip and pixels, or add allow_setup: true"
        context.fault(top, "strips", f"is missing. {hint}")
    strips = build_strips(top, context)
    check_ids(top, context)
    check_wiring(top, context)
    check_drivers(strips, context)
    check_budgets(top, strips, context)
    check_gains(top, strips, context)
    mqtt = top.get("mqtt")
    return Config(
        path=context.path.absolute(),
        id=bridge_id,
        name=top.get("name", bridge_id),
        state_dir=context.path_at(top, "state_dir") or default_state_dir(bridge_id),
        mqtt=build_mqtt(mqtt if isinstance(mqtt, Values) else Values(), context, read_password),
        strips=tuple(strip for _, strip in strips),
        supplies=tuple(
            SupplyConfig(given["id"], given.get("max_current_ma"), build_relay(given))
            for given in top.entries("supplies")
        ),
        streams=build_streams(top, context),
        audio=build_audio(top, context),
        effects_dir=context.existing(top, "effects_dir", "folder"),
        chips_dir=context.path_at(top, "chips_dir"),
        transition_s=top.get("transition", Config.transition_s),
        warnings=tuple(context.warnings),
        light_defaults=LightSettings(**top.pick(*INHERITED_SETTINGS)),
        **top.pick("palettes", "hide_strobes", "allow_setup"),
    )
