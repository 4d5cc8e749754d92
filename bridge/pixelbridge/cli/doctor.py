"""`pixelbridge doctor`: inspects the board and the broker, and with --fix edits the boot files."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from pixelbridge.board import Board, Finding, detect, hardware_findings
from pixelbridge.board.boot_needs import awaits_reboot, boot_needs
from pixelbridge.board.devices import spi_device
from pixelbridge.board.software import package_findings, state_findings
from pixelbridge.cli.arguments import add_config
from pixelbridge.config.model import Config, MqttConfig, StripConfig
from pixelbridge.install.accounts import load_for_caller
from pixelbridge.install.boot import fix_boot, fix_command
from pixelbridge.install.service import unit_findings
from pixelbridge.mqtt.client import BrokerError, probe
from pixelbridge.system.units import unit_for


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_config(parser)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--json", action="store_true", help="print JSON")
    mode.add_argument(
        "--fix", action="store_true", help="change the boot settings, after asking (needs sudo)"
    )
    parser.add_argument("-y", "--yes", action="store_true", help="with --fix, do not ask")
    parser.add_argument("--no-broker", action="store_true", help="leave the network alone")
    parser.add_argument(
        "--root", type=Path, default=Path("/"), help="inspect the system under this folder"
    )


def main(args: argparse.Namespace) -> int:
    board = detect(args.root)
    if args.fix:
        return _fix(load_for_caller(args.config, read_password=False), board, args.yes)
    config = load_for_caller(args.config)
    unit = unit_for(config.path, board.root)
    met = ["gpio_needs_root"] if unit and unit.user == "root" else []
    findings = [
        *(finding for finding in hardware_findings(config, board) if finding.kind not in met),
        *unit_findings(config, board),
        *package_findings(config, board),
        *state_findings(config),
        *([] if args.no_broker else _broker_findings(config.mqtt)),
    ]
    findings.sort(key=lambda finding: finding.severity != "error")
    if args.json:
        print(json.dumps({"board": board.model, "findings": list(map(asdict, findings))}, indent=2))
    else:
        print(_report(config, board, findings, tried_broker=not args.no_broker))
    return int(any(finding.severity == "error" for finding in findings))


def _fix(config: Config, board: Board, is_agreed: bool) -> int:
    if board.generation is None:
        print("This is not a Raspberry Pi, so it has no boot settings to change.")
    elif fix_boot(config, board, is_agreed=is_agreed):
        print("Reboot to finish: sudo reboot")
    elif awaits_reboot(config, board):
        print("The boot settings are right, but not yet in force. Reboot to finish: sudo reboot")
    else:
        print("The boot settings are right. No reboot is needed.")
    return 0


def _broker_findings(mqtt: MqttConfig) -> list[Finding]:
    try:
        probe(mqtt)
    except BrokerError as error:
        return [Finding("broker", "error", error.problem, error.fix)]
    return []


def _report(config: Config, board: Board, findings: list[Finding], tried_broker: bool) -> str:
    lines = [f"Board   {board.model or 'not a Raspberry Pi'}"]
    for strip in config.strips:
        verdict = next((each.severity for each in findings if each.strip == strip.id), "ok")
        lines.append(f"Strip   {strip.id}, {_route(strip)}: {verdict}")
    verdict = "error" if any(each.id == "broker" for each in findings) else "ok"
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
        lines += ["", f"To have the boot settings changed for you, run `{fix_command(config)}`."]
    return "\n".join(lines if findings else [*lines, "", "Nothing to fix."])


def _route(strip: StripConfig) -> str:
    return {
        "spi": f"on {spi_device(strip)}",
        "gpio": f"on GPIO {strip.pin}",
        "ddp": f"by DDP to {strip.host} (not tried)",
    }.get(strip.driver, strip.driver)
