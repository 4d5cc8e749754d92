"""A systemd unit that grants the bridge what its config needs and no more."""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

from pixelbridge.board.detection import Board
from pixelbridge.board.devices import PIO_DEVICE, relays_of, spi_device
from pixelbridge.board.files import read_system_file
from pixelbridge.config.defaults import default_state_dir, state_dir_in
from pixelbridge.config.model import Config

HEADER = (
    "# Written by `pixelbridge service`. Run it again when the config's hardware or paths change."
)

_LIFE_CYCLE = """\
ExecReload=/bin/kill -HUP $MAINPID
WatchdogSec=30
Restart=always
RestartSec=2
# A bad config does not mend itself.
RestartPreventExitStatus=2"""

_SANDBOX = """\
DevicePolicy=closed
ProtectSystem=strict
ProtectHome=read-only
NoNewPrivileges=yes
LockPersonality=yes
ProtectClock=yes
ProtectControlGroups=yes
ProtectHostname=yes
ProtectKernelLogs=yes
ProtectKernelModules=yes
ProtectKernelTunables=yes
ProtectProc=invisible
RestrictAddressFamilies=AF_UNIX AF_INET AF_INET6 AF_NETLINK
RestrictNamespaces=yes
RestrictRealtime=yes
RestrictSUIDSGID=yes
SystemCallArchitectures=native
SystemCallFilter=@system-service
SystemCallErrorNumber=EPERM
UMask=0077"""


@dataclass(frozen=True)
class Account:
    name: str
    home: Path | None  # none if it has no such folder


def unit_name(config: Config) -> str:
    return f"pixelbridge-{config.id}.service"


def environment_file(config: Config) -> str:
    return f"/etc/pixelbridge/{config.id}.env"


def needs_root(config: Config, board: Board) -> bool:
    return board.generation != 5 and any(strip.driver == "gpio" for strip in config.strips)


def unit_text(config: Config, board: Board, account: Account) -> str:
    # Lights come back before the network does, unless a stream needs one of its addresses.
    waits = any(
        not re.match(r"127\.|0\.0\.0\.0|::1?$", s.bind) or s.multicast for s in config.streams
    )
    lines = [
        HEADER,
        "[Unit]",
        f"Description=Pixelbridge {config.id}",
        *(["Wants=network-online.target"] if waits else []),
        f"After={'network-online' if waits else 'network'}.target",
        "StartLimitIntervalSec=0",
        "",
        "[Service]",
        "Type=notify",
        f"User={account.name}",
        f"ExecStart={_command(sys.executable, '-m', 'pixelbridge', 'run', str(config.path))}",
        _LIFE_CYCLE,
        *([f"EnvironmentFile={environment_file(config)}"] if config.mqtt.password_env else []),
        "",
        *_folders(config, account),
        *_hardware(config, board),
        f"CapabilityBoundingSet={' '.join(_capabilities(config, board, account))}",
        *(["AmbientCapabilities=CAP_NET_BIND_SERVICE"] if _has_low_port(config) else []),
        "",
        _SANDBOX,
        "",
        "[Install]",
        "WantedBy=multi-user.target",
    ]
    return "\n".join(lines) + "\n"


def _folders(config: Config, account: Account) -> list[str]:
    writable = [strip.capture.parent for strip in config.strips if strip.capture]
    lines = []
    if config.state_dir != default_state_dir(config.id):
        writable.append(config.state_dir)
    elif account.home:
        # Where that user's `pixelbridge run` has kept it, so that saved looks carry over.
        writable.append(state_dir_in(account.home, config.id))
    else:
        lines.append("StateDirectory=pixelbridge")
    if folders := sorted({str(folder) for folder in writable}):
        make = _command("runuser", "-u", account.name, "--", "mkdir", "-p", *folders)
        lines += [f"ExecStartPre=+{make}", f"ReadWritePaths={' '.join(map(_word, folders))}"]
    tls = vars(config.mqtt.tls).values() if config.mqtt.tls else ()
    read = config.effects_dir, config.chips_dir, config.mqtt.password_file, *tls
    used = (config.path, sys.executable, __file__, *read, *writable)
    if not any(str(path).startswith(("/tmp/", "/var/tmp/")) for path in used):
        lines.append("PrivateTmp=yes")
    return lines


def _hardware(config: Config, board: Board) -> list[str]:
    devices = [spi_device(strip) for strip in config.strips if strip.driver == "spi"]
    groups = ["spi"] if devices else []
    lines = []
    has_gpio = any(strip.driver == "gpio" for strip in config.strips)
    if has_gpio or any(relays_of(strip, config) for strip in config.strips):
        devices.append("char-gpiochip")
        groups.append("gpio")
    if has_gpio:
        devices += (
            [PIO_DEVICE] if board.generation == 5 else ["/dev/mem", "/dev/vcio", "/dev/gpiomem"]
        )
        # lgpio, which Blinka may load, makes a pipe in the working folder.
        name = f"pixelbridge-{config.id}"
        lines += [f"RuntimeDirectory={name}", f"WorkingDirectory=/run/{name}"]
    # A unit that names a missing group does not start.
    known = re.findall(r"^[^:\n]+", read_system_file(board.root / "etc/group"), re.MULTILINE)
    if groups := [group for group in groups if group in known]:
        lines.append(f"SupplementaryGroups={' '.join(groups)}")
    return lines + ([f"DeviceAllow={device} rw" for device in devices] or ["PrivateDevices=yes"])


def _capabilities(config: Config, board: Board, account: Account) -> list[str]:
    wanted = {
        "CAP_DAC_OVERRIDE": account.name == "root",  # the files may be in a user's home
        "CAP_SYS_RAWIO": needs_root(config, board),  # /dev/mem
        "CAP_NET_BIND_SERVICE": _has_low_port(config),
    }
    return [name for name, is_wanted in wanted.items() if is_wanted]


def _has_low_port(config: Config) -> bool:
    return any(stream.port < 1024 for stream in config.streams)


def _command(program: str, *arguments: str) -> str:
    return " ".join([_word(program), *(_word(each).replace("$", "$$") for each in arguments)])


def _word(text: str) -> str:
    """Text that systemd reads back as one word, unchanged."""
    if re.fullmatch(r"[\w/.@-]+", text, re.ASCII):
        return text
    for special, escaped in ("\\", "\\\\"), ('"', '\\"'), ("%", "%%"), ("\n", "\\n"), ("\r", "\\r"):
        text = text.replace(special, escaped)
    return f'"{text}"'
