"""`pixelbridge doctor`: inspects the board and the broker, and changes nothing."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from pixelbridge.board import Board, Finding, detect, hardware_findings
from pixelbridge.board.devices import spi_device
from pixelbridge.board.software import package_findings, state_findings
from pixelbridge.config import load_config
from pixelbridge.config.model import Config, MqttConfig, StripConfig
from pixelbridge.mqtt.client import BrokerError, probe


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("config", type=Path, metavar="CONFIG")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--no-broker", action="store_true", help="leave the network alone")
    parser.add_argument(
        "--root", type=Path, default=Path("/"), help="inspect the system under this folder"
    )


def main(args: argparse.Namespace) -> int:
    config = load_config(args.config)
    board = detect(args.root)
    findings = [
        *hardware_findings(config, board),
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


def _broker_findings(mqtt: MqttConfig) -> list[Finding]:
    try:
        probe(mqtt)
    except BrokerError as error:
        return [Finding("broker", "error", str(error), error.fix)]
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
    return "\n".join(lines if findings else [*lines, "", "Nothing to fix."])


def _route(strip: StripConfig) -> str:
    return {
        "spi": f"on {spi_device(strip)}",
        "gpio": f"on GPIO {strip.pin}",
        "ddp": f"by DDP to {strip.host} (not tried)",
    }.get(strip.driver, strip.driver)
