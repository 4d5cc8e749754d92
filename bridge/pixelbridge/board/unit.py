"""A systemd unit that grants the bridge what its config needs and no more."""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

from pixelbridge.board.booted import CLOCK_SETTINGS, RECORD
from pixelbridge.board.detection import Board
from pixelbridge.board.devices import has_device, relays_of
from pixelbridge.board.files import group_names
from pixelbridge.board.serial_ports import USB_ACCESS, PortAccess, port_access, serial_group
from pixelbridge.board.sound_server import socket_of
from pixelbridge.config.defaults import default_state_dir, state_dir_in
from pixelbridge.config.model import Config
from pixelbridge.system.environment import environment_path
from pixelbridge.system.units import HEADER, quote

SHARED_STATE = Path("/var/lib/pixelbridge")  # for an account with no home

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
    return str(environment_path(config.id))


def needs_root(config: Config, board: Board) -> bool:
    return board.generation != 5 and _has_gpio_strip(config, board)


def unit_text(config: Config, board: Board, account: Account) -> str:
    # Lights come back before the network does, unless a stream needs one of its addresses.
    waits = any(
        not re.match(r"127\.|0\.0\.0\.0|::1?$", s.bind) or s.multicast for s in config.streams
    )
    has_pulses = any(s.driver == "spi" and not s.chip.is_clocked for s in config.strips)
    has_pulses |= config.allow_setup
    modules = ["spidev"] * _may_use_spi(config, board) + ["snd"] * _has_sound_card(config)
    modules += dict.fromkeys(name for port in _ports(config) for name in port.modules)
    lines = [
        HEADER,
        "[Unit]",
        f"Description=Pixelbridge {config.id}",
        *(["Wants=network-online.target"] if waits else []),
        f"After={'network-online' if waits else 'network'}.target",
        # DeviceAllow can name a kind of device only once its driver is loaded.
        *(f"{key}=modprobe@{name}.service" for name in modules for key in ("Wants", "After")),
        "StartLimitIntervalSec=0",
        "",
        "[Service]",
        "Type=notify",
        f"User={account.name}",
        f"ExecStart={_command(sys.executable, '-m', 'pixelbridge', 'run', str(config.path))}",
        *(_record_clock(board) if has_pulses else []),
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


def service_state_dir(config: Config, account: Account) -> Path:
    """Unless the config says, it is where that user's `pixelbridge run` keeps it."""
    if config.state_dir != default_state_dir(config.id):
        return config.state_dir
    return state_dir_in(account.home, config.id) if account.home else SHARED_STATE / config.id


def written_folders(config: Config, account: Account) -> list[Path]:
    """The folders that the bridge writes to, but for the one that systemd itself provides."""
    folders = {strip.capture.parent for strip in config.strips if strip.capture}
    if not _has_shared_state(config, account):
        folders.add(service_state_dir(config, account))
    return sorted(folders)


def named_paths(config: Config) -> list[Path]:
    """The config, and the files and folders that it tells the bridge to read."""
    tls = vars(config.mqtt.tls).values() if config.mqtt.tls else ()
    named = config.effects_dir, config.chips_dir, config.mqtt.password_file, *tls
    wav = config.audio.path if config.audio else None
    return [config.path, *filter(None, (*named, wav))]


def read_paths(config: Config) -> list[Path]:
    """The files and folders that the bridge reads, its own among them."""
    return [*named_paths(config), Path(sys.executable), Path(__file__)]


def sound_paths(config: Config) -> list[Path]:
    """The WAV file or the sound server's socket, where the config names one."""
    audio = config.audio
    return list(filter(None, (audio.path, socket_of(audio.server)))) if audio else []


def serial_paths(config: Config) -> list[Path]:
    return [strip.device for strip in config.strips if strip.device]


def is_in_tmp(path: Path) -> bool:
    """Whether `PrivateTmp` would hide it."""
    return f"{path}/".startswith(("/tmp/", "/var/tmp/"))


def _has_gpio_strip(config: Config, board: Board) -> bool:
    """Off a Pi such a strip cannot run, so it is granted nothing."""
    return board.generation is not None and any(s.driver == "gpio" for s in config.strips)


def _may_use_spi(config: Config, board: Board) -> bool:
    has_bus = board.generation is not None or has_device(board, "/dev/spidev0.0")
    return (config.allow_setup and has_bus) or any(s.driver == "spi" for s in config.strips)


def _ports(config: Config) -> list[PortAccess]:
    named = [port_access(str(path)) for path in serial_paths(config)]
    return named + [USB_ACCESS] * config.allow_setup


def _has_sound_card(config: Config) -> bool:
    return config.audio is not None and config.audio.source == "alsa"


def _has_shared_state(config: Config, account: Account) -> bool:
    return not account.home and config.state_dir == default_state_dir(config.id)


def _record_clock(board: Board) -> list[str]:
    """The firmware's device is as good as root, so it is asked from outside the sandbox."""
    if board.generation in (None, 5) or not (board.root / "usr/bin/vcgencmd").exists():
        return []
    ask = f"echo {' '.join(CLOCK_SETTINGS)} | xargs -n1 vcgencmd get_config >/{RECORD}"
    outside = "systemd-run", "--quiet", "--collect", "--service-type=oneshot"
    return [f"ExecStartPre=-+{_command(*outside, '/bin/sh', '-c', ask)}"]


def _folders(config: Config, account: Account) -> list[str]:
    lines = ["StateDirectory=pixelbridge"] if _has_shared_state(config, account) else []
    writable = written_folders(config, account)
    if writable:
        make = _command("runuser", "-u", account.name, "--", "mkdir", "-p", *map(str, writable))
        # Without its "-", a folder that is missing fails even the command that would make it.
        optional = " ".join(quote(f"-{folder}") for folder in writable)
        lines += [f"ExecStartPre=-+{make}", f"ReadWritePaths={optional}"]
    used = *read_paths(config), *writable, *sound_paths(config), *serial_paths(config)
    if not any(map(is_in_tmp, used)):
        lines.append("PrivateTmp=yes")
    return lines


def _hardware(config: Config, board: Board) -> list[str]:
    # systemd looks a path up once, so it would shut out a device that appears after the start.
    devices = ["char-spi"] if _may_use_spi(config, board) else []
    groups = ["spi"] if devices else []
    lines = []
    has_gpio = _has_gpio_strip(config, board)
    has_relay = config.allow_setup or any(relays_of(strip, config) for strip in config.strips)
    if has_gpio or (has_relay and board.generation is not None):
        devices.append("char-gpiochip")
        groups.append("gpio")
    if has_gpio:
        # The kind of /dev/pio0 is as late as the device: its driver registers both at once.
        devices += (
            ["char-*"] if board.generation == 5 else ["/dev/mem", "/dev/vcio", "/dev/gpiomem"]
        )
        # lgpio, which Blinka may load, makes a pipe in the working folder.
        name = f"pixelbridge-{config.id}"
        lines += [f"RuntimeDirectory={name}", f"WorkingDirectory=/run/{name}"]
    if _has_sound_card(config):
        devices.append("char-alsa")
        groups.append("audio")
    if ports := _ports(config):
        devices += dict.fromkeys(quote(device) for port in ports for device in port.devices)
        groups.append(serial_group(board.root))
    # A unit that names a missing group does not start.
    known = group_names(board.root)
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
    ports = [stream.port for stream in config.streams]
    if config.audio and config.audio.source == "wled":
        ports.append(config.audio.port)
    return any(port < 1024 for port in ports)


def _command(program: str, *arguments: str) -> str:
    return " ".join([quote(program), *(quote(each).replace("$", "$$") for each in arguments)])
