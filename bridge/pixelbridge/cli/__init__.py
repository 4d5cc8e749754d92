"""The `pixelbridge` command.

Each subcommand is a module here, with `add_arguments(parser)` and `main(args)`, which returns
the exit status. Only the chosen one is imported, so the bridge carries none of the others.
"""

import errno
import importlib
import io
import os
import sys
from collections.abc import Sequence

from pixelbridge import __version__
from pixelbridge.common.errors import ConfigError, PixelbridgeError
from pixelbridge.install.places import default_config, lost_config
from pixelbridge.system.arguments import Parser
from pixelbridge.system.commands import explain_import_error, pixelbridge_command
from pixelbridge.system.units import own_unit

COMMANDS = {
    "run": "run the bridge in the foreground",
    "check": "validate a config, and show its timing, current and frame rate",
    "chips": "list the chip profiles",
    "init": "ask a few questions and write a config",
    "doctor": "inspect the board and the broker, and say what to fix",
    "identify": "find a strip's channel order and pixel count",
    "service": "print or install a systemd unit",
    "effects": "list effects, preview one, or render the gallery",
    "listen": "show the levels, tempo and beats of music",
    "import-wled": "import WLED's presets, palettes and maps, and propose a config",
    "bench": "measure how fast this machine renders",
    "schema": "print the config's JSON Schema, for editors",
    "forget": "remove a bridge's retained topics from the broker",
}


def main(argv: Sequence[str] | None = None) -> int:
    # A frame is too small to gain from BLAS threads, which would only spin and hold memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a name that the locale cannot spell
    try:
        try:
            return _run(list(sys.argv[1:] if argv is None else argv))
        finally:
            sys.stdout.flush()
    except PixelbridgeError as error:
        print(f"{error}{_access_remedy(error)}", file=sys.stderr)
        return 2 if isinstance(error, ConfigError) else 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # A reader such as `head` has had enough. Python would try the rest again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _access_remedy(error: PixelbridgeError) -> str:
    """For a file that is closed or gone. In the service, only a new unit mends that."""
    if not isinstance(error, ConfigError):
        return ""
    unit = own_unit()
    if unit and unit.has_lost_config:
        return f" {lost_config(unit)[1]}"
    if os.strerror(errno.EACCES) not in str(error):
        return ""
    if not unit:
        return " Run this as the file's owner, or with sudo."
    install = pixelbridge_command("service", "--install", unit.config)
    return f" To give the user {unit.user} access again, run `sudo {install}`."


def _run(words: list[str]) -> int:
    parser = Parser(
        prog="pixelbridge", description="Drives addressable LED strips from MQTT commands."
    )
    parser.add_argument("--version", action="version", version=f"pixelbridge {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if words[:1] == [name]:
            try:
                module = importlib.import_module(f"{__name__}.{name.replace('-', '_')}")
            except ImportError as error:
                raise PixelbridgeError(explain_import_error(error)) from None
            module.add_arguments(command)
            command.set_defaults(command=module.main)
    args = parser.parse_args(words)
    if getattr(args, "needs_config", False) and args.config is None:
        args.config = default_config()
    return int(args.command(args))
