"""`pixelbridge doctor`: inspects the board, the sound and the broker. --fix mends what it can."""

import argparse
import json
import os
from dataclasses import asdict, replace
from pathlib import Path

from pixelbridge.api.payloads import encode
from pixelbridge.board import Board, Finding, detect, hardware_findings
from pixelbridge.board.boot_needs import (
    awaits_reboot,
    boot_needs,
    has_boot_settings,
    readiness_findings,
)
from pixelbridge.board.devices import spi_device
from pixelbridge.board.finding import setup_findings
from pixelbridge.board.software import package_findings, state_findings
from pixelbridge.cli.arguments import add_config
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.effects.catalog import load_catalog
from pixelbridge.install.accounts import load_for_caller, with_stored_strips
from pixelbridge.install.audio_checks import AudioReport, inspect_audio
from pixelbridge.install.audio_setup import fix_audio, fix_steps
from pixelbridge.install.boot import fix_boot, fix_command
from pixelbridge.install.output_checks import findings_for_caller, output_findings
from pixelbridge.install.serial_setup import serial_fix_steps
from pixelbridge.install.steps import take_steps
from pixelbridge.install.unit_checks import unit_findings
from pixelbridge.mqtt.client import BrokerError, probe
from pixelbridge.mqtt.limits import Limits
from pixelbridge.system.commands import is_live, pixelbridge_command
from pixelbridge.system.environment import environment_path, read_variable

_INFO_BYTES_A_LIGHT = 450


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_config(parser)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--json", action="store_true", help="print JSON")
    mode.add_argument(
        "--fix",
        action="store_true",
        help="set up boot settings, serial ports and sound, after asking (needs sudo)",
    )
    parser.add_argument("-y", "--yes", action="store_true", help="with --fix, do not ask")
    parser.add_argument("--no-broker", action="store_true", help="leave the network alone")
    parser.add_argument(
        "--root", type=Path, default=Path("/"), help="inspect the system under this folder"
    )


def main(args: argparse.Namespace) -> int:
    board = detect(args.root)
    config = load_for_caller(args.config, read_password=False)
    if not (args.fix or config.mqtt.password_env):
        config = load_for_caller(args.config)
    config = with_stored_strips(config, board)
    if args.fix:
        return _fix(config, board, args.yes)
    sound = inspect_audio(config, board, use_network=not args.no_broker)
    findings = [
        *findings_for_caller(config, board),
        *output_findings(config, board, use_network=not args.no_broker),
        *setup_findings(config),
        *readiness_findings(config, board),
        *unit_findings(config, board),
        *package_findings(config, board),
        *state_findings(config),
        *(sound.findings if sound else []),
        *([] if args.no_broker else _broker_findings(config, board.root)),
    ]
    findings.sort(key=lambda finding: finding.severity != "error")
    if args.json:
        devices = {"sound_devices": sound.devices} if sound else {}
        listed = list(map(asdict, findings))
        print(json.dumps({"board": board.model, **devices, "findings": listed}, indent=2))
    else:
        print(_report(config, board, sound, findings, tried_broker=not args.no_broker))
    return int(any(finding.severity == "error" for finding in findings))


def _fix(config: Config, board: Board, is_agreed: bool) -> int:
    problems = []
    for fix in _fix_sound, _fix_serial, _fix_boot:
        try:
            fix(config, board, is_agreed)
        except PixelbridgeError as error:
            problems.append(str(error))
    if problems:
        raise PixelbridgeError("\n".join(problems))
    return 0


def _fix_sound(config: Config, board: Board, is_agreed: bool) -> None:
    fix_audio(config, board, is_agreed=is_agreed)
    if left := [each for each in hardware_findings(config, board) if _is_about_sound(each)]:
        raise PixelbridgeError("\n".join(f"{each.message} {each.fix}" for each in left))


def _fix_serial(config: Config, board: Board, is_agreed: bool) -> None:
    take_steps(serial_fix_steps(config, board), "serial port", config, board, is_agreed=is_agreed)


def _fix_boot(config: Config, board: Board, is_agreed: bool) -> None:
    if not has_boot_settings(config, board):
        again = pixelbridge_command("doctor", config.path, root=board.root)
        print(f"There is nothing more that --fix can change. For anything else, run `{again}`.")
        return
    is_changed = fix_boot(config, board, is_agreed=is_agreed)
    if taken := [each for each in hardware_findings(config, board) if each.kind == "spi_taken"]:
        raise PixelbridgeError("\n".join(f"{each.message} {each.fix}" for each in taken))
    reboot = "Reboot to finish: sudo reboot" if is_live(board.root) else "Reboot that Pi to finish."
    if is_changed:
        print(reboot)
    elif awaits_reboot(config, board):
        print(f"The boot settings are right, but not yet in force. {reboot}")
    else:
        print("The boot settings are right. No reboot is needed.")


def _broker_findings(config: Config, root: Path) -> list[Finding]:
    mqtt = config.mqtt
    if name := mqtt.password_env:
        file = environment_path(config.id, root)
        try:
            mqtt = replace(mqtt, password=os.environ.get(name) or read_variable(file, name))
        except PermissionError:
            fix = f"Run `sudo {pixelbridge_command('doctor', config.path, root=root)}`."
            problem = f"The login was not tried, as this user may not read {file}."
            return [Finding("password", "warning", problem, fix)]
        if not mqtt.password:
            problem = f"mqtt.password_env names a variable that is not set, here or in {file}."
            fix = "Export it, or give it a line in that file: NAME='password'."
            return [Finding("password", "error", problem, fix)]
    try:
        limits = probe(mqtt)
    except BrokerError as error:
        return [Finding("broker", "error", error.problem, error.fix)]
    return [*limits.findings, *_size_findings(config, limits)]


def _size_findings(config: Config, limits: Limits) -> list[Finding]:
    """By an estimate of `info` from the config. The user's effect files are not run for it."""
    catalog = load_catalog(config.palettes, None, config.hide_strobes)
    lights = sum(1 + len(strip.segments) for strip in config.strips)
    needed = lights * _INFO_BYTES_A_LIGHT + len(json.dumps([*catalog.effects, *catalog.palettes]))
    details = {name: effect.details for name, effect in catalog.effects.items()}
    colors = {name: palette.hex_colors for name, palette in catalog.palettes.items()}
    whole = needed + len(encode(details)) + len(encode(colors))
    if whole <= limits.packet_bytes:
        return []
    return [limits.too_small_for_info(whole, is_shortened=needed <= limits.packet_bytes)]


def _report(
    config: Config,
    board: Board,
    sound: AudioReport | None,
    findings: list[Finding],
    tried_broker: bool,
) -> str:
    lines = [f"Board   {board.model or 'not a Raspberry Pi'}"]
    if not is_live(board.root):
        lines.append(f"Root    {board.root}: run a command that does not name it on that system")
    for strip in config.strips:
        verdict = next((each.severity for each in findings if each.strip == strip.id), "ok")
        made = ", set up in Home Assistant" * strip.is_runtime
        lines.append(f"Strip   {strip.id}{made}, {_route(strip)}: {verdict}")
    if config.allow_setup and not config.strips:
        lines.append("Strip   none yet: add one in Home Assistant")
    if config.audio and sound:
        usual = "ok" if sound.is_tried else "not tried"
        verdict = next((each.severity for each in findings if _is_about_sound(each)), usual)
        lines.append(f"Sound   {config.audio.source}, {sound.route}: {verdict}")
        lines += [f"          {name}  ({what})" for name, what in sound.devices.items()]
    verdict = next((each.severity for each in findings if each.id.startswith("broker")), "ok")
    tried_broker = tried_broker and not any(each.id == "password" for each in findings)
    login = f" as {config.mqtt.username}" if config.mqtt.username else ""
    lines.append(
        f"Broker  {config.mqtt.host}, port {config.mqtt.port}{login}: "
        + (verdict if tried_broker else "not tried")
    )
    # Nothing is wrapped, so that a line to add can be copied whole.
    for finding in findings:
        lines += [
            "",
            f"{finding.severity.capitalize()}: {finding.message}",
            f"  Fix: {finding.fix}",
        ]
    if findings and board.firmware.found and boot_needs(config, board):
        command = fix_command(config, board)
        lines += ["", f"To have the boot settings changed for you, run `{command}`."]
    if findings and fix_steps(config, board):
        lines += ["", f"To have the sound set up for you, run `{fix_command(config, board)}`."]
    if findings and serial_fix_steps(config, board):
        lines += ["", f"To have the serial port set up, run `{fix_command(config, board)}`."]
    return "\n".join(lines if findings else [*lines, "", "Nothing to fix."])


def _is_about_sound(finding: Finding) -> bool:
    return finding.kind.startswith("audio_")


def _route(strip: StripConfig) -> str:
    return {
        "spi": f"on {spi_device(strip)}",
        "gpio": f"on GPIO {strip.pin}",
        "serial": f"on {strip.device} (not opened)",
        "ddp": f"by DDP to {strip.host} (not tried)",
        "e131": f"by E1.31 to {strip.host} (not tried)",
        "artnet": f"by Art-Net to {strip.host} (not tried)",
    }.get(strip.driver, strip.driver)
