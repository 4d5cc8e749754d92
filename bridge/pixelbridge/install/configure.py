"""The installer's second stage: from an installed bridge to a running service."""

import argparse
import grp
import os
import pwd
import shlex
import sys
from dataclasses import replace
from pathlib import Path

from pixelbridge.board import Board, Finding, detect, hardware_findings
from pixelbridge.board.boot_needs import BOOT_KINDS, awaits_reboot
from pixelbridge.board.software import EXTRAS, missing_extra
from pixelbridge.board.unit import Account, needs_root, unit_name
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import Config
from pixelbridge.install import places
from pixelbridge.install.accounts import find_account, load_for_service
from pixelbridge.install.audio_checks import inspect_audio
from pixelbridge.install.audio_setup import setup_steps
from pixelbridge.install.boot import fix_boot
from pixelbridge.install.bridges import last_unit, refuse_taken_id
from pixelbridge.install.flags import given_answers, installer_parser
from pixelbridge.install.new_config import write_new_config
from pixelbridge.install.output_checks import output_findings
from pixelbridge.install.password import check_password_file, missing_variable, service_login
from pixelbridge.install.request import checked_configs, lost_configs
from pixelbridge.install.running import run_stage
from pixelbridge.install.serial_setup import serial_setup_steps
from pixelbridge.install.service import install_service
from pixelbridge.mqtt.client import probe
from pixelbridge.mqtt.failures import BrokerError
from pixelbridge.system import packages

_SERVICE_USER = "pixelbridge"  # for when root itself installs


def main() -> None:
    configure(installer_parser().parse_args(), Path("/"))


def configure(args: argparse.Namespace, root: Path) -> None:
    paths = checked_configs(args, root)
    problems: list[str] = []
    needs_reboot = False
    for path in paths:
        try:
            needs_reboot |= _set_up(path, args, root, problems)
        except PixelbridgeError as error:
            if len(paths) == 1:
                raise
            problems.append(str(error))  # the other bridges are still to be upgraded
    problems += lost_configs(root)
    _name_older_program()
    if needs_reboot:
        print("\nReboot to finish: sudo reboot")
    elif not problems:
        print("\nDone. No reboot is needed.")
    if problems:
        raise PixelbridgeError("\n".join(problems))


def _set_up(path: Path, args: argparse.Namespace, root: Path, problems: list[str]) -> bool:
    """Returns whether a reboot is needed. Adds to `problems` what is left for the user."""
    is_new = args.force or not path.exists()
    if is_new:
        write_new_config(path, args, root)
    else:
        print(f"Keeping the config {path}")
        if unused := given_answers(args):
            print(f"  So {', '.join(unused)} went unused. Edit it, or replace it with --force.")
    board = detect(root)
    config, account = _choose_account(path, board, args.user)
    if is_new and account.name != "root":
        caller = pwd.getpwnam(find_account().name)
        os.chown(path, caller.pw_uid, caller.pw_gid)
    refuse_taken_id(config.id, path, root)
    check_password_file(config, account)
    _install_driver(config, board)
    for step in *setup_steps(config, board, account.name), *serial_setup_steps(config, board):
        try:
            step.do()
        except PixelbridgeError as error:
            problems.append(str(error))  # the service lights the strips without it

    is_changed = is_boot_right = False
    try:
        is_changed, is_boot_right = fix_boot(config, board, is_agreed=args.yes), True
    except PixelbridgeError as error:
        problems.append(str(error))
    board, old = detect(root), last_unit(path, root, config.id)
    enable = old is None or old.is_enabled
    is_running = install_service(config, board, account, enable=enable)
    if not enable:
        undo = f"sudo systemctl enable --now {unit_name(config)}"
        print(f"It was disabled, and stays so. To start it at boot: {undo}")

    found = _problems(config, board, account)
    problems += found
    if is_running and is_boot_right and not found:
        _say_where(config)
    return is_changed or awaits_reboot(config, board)


def _choose_account(path: Path, board: Board, asked: str | None) -> tuple[Config, Account]:
    config, account = load_for_service(path, board, asked)
    before = last_unit(path, board.root, config.id)
    if account.name == "root" and not (asked or before or needs_root(config, board)):
        if _SERVICE_USER not in (user.pw_name for user in pwd.getpwall()):
            make = ["useradd", "--system", "--home-dir", "/nonexistent", _SERVICE_USER]
            packages.run_step(f"Making the user {_SERVICE_USER}", make)
        return load_for_service(path, board, _SERVICE_USER)
    return config, account


def _install_driver(config: Config, board: Board) -> None:
    if extra := missing_extra(config, board):
        debian_packages, requirement = EXTRAS[extra]
        packages.install_debian_packages(debian_packages)
        packages.install_python_packages(Path(sys.executable), "the gpio driver", requirement)
    has_group = "gpio" in (group.gr_name for group in grp.getgrall())
    if board.generation == 5 and has_group and any(s.driver == "gpio" for s in config.strips):
        # Raspberry Pi OS had no such rule at first.
        places.under(board.root, places.UDEV_RULES).write_text(
            'KERNEL=="pio[0-9]*", GROUP="gpio", MODE="0660"\n'
        )
        apply = "udevadm control --reload && udevadm trigger --settle -y 'pio*' || true"
        packages.run_step("Opening /dev/pio0 to the group gpio", ["sh", "-c", apply])


def _problems(config: Config, board: Board, account: Account) -> list[str]:
    """What neither the installer nor a reboot mends. Warnings are printed."""
    findings = [
        replace(finding, severity="warning") if finding.kind == "serial_missing" else finding
        for finding in hardware_findings(config, board)
        if finding.kind not in BOOT_KINDS or board.generation is None
    ]
    # A controller, a server or a microphone may well come later, and the bridge keeps trying.
    findings += [replace(each, severity="warning") for each in output_findings(config, board)]
    if sound := inspect_audio(config, board):
        findings += [replace(finding, severity="warning") for finding in sound.findings]
    if missing := missing_variable(config, board.root):
        findings.append(Finding("unit_password", "error", *missing))
    else:
        try:
            probe(service_login(config, account, board.root))
        except BrokerError as error:
            restart = f"sudo systemctl restart {unit_name(config)}"
            fix = f"{error.fix} After an edit of {config.path}, run `{restart}`."
            findings.append(Finding("broker", "error", error.problem, fix))
    for finding in findings:
        if finding.severity == "warning":
            print(f"Warning: {finding.message} {finding.fix}")
    return [f"{each.message} {each.fix}" for each in findings if each.severity == "error"]


def _say_where(config: Config) -> None:
    if config.allow_setup and not config.strips:
        print("Add the integration to Home Assistant, and then a strip in its panel.")
    elif config.mqtt.discovery:
        names = ", ".join(f'"{strip.name}"' for strip in config.strips)
        print(f"Look for {names} among Home Assistant's lights.")
    else:
        print("With the integration, Home Assistant offers it under Settings, Devices & services.")
    print(f"Its power and wiring advice: pixelbridge check {shlex.quote(str(config.path))}")
    print(f"Its log: journalctl -fu {unit_name(config)}")


def _name_older_program() -> None:
    home = find_account().home
    older = home / ".local/bin/pixelbridge" if home else places.PROGRAM
    if older.exists() and older.resolve() != places.PROGRAM.resolve():
        print(f"{older} comes first on your PATH. Remove it: pipx uninstall pixelbridge")


if __name__ == "__main__":
    run_stage(main)
