"""A terminal, and a machine under a folder on which the installer's second stage runs."""

import io
import sys

from pixelbridge.cli import main
from pixelbridge.install import places
from pixelbridge.install.configure import configure
from pixelbridge.install.flags import installer_parser
from pixelbridge.install.running import run_stage
from pixelbridge.install.uninstall import uninstall
from pixelbridge.system.units import installed_units


class Terminal(io.StringIO):
    """Its end is a Ctrl-D."""

    def isatty(self):
        return True


class FakeMachine:
    def __init__(self, root, broker, monkeypatch, capsys):
        self.root, self.broker = root, broker
        self.config = places.under(root, places.CONFIG)
        self.environment = places.under(root, places.ENVIRONMENT)
        self._monkeypatch, self._capsys = monkeypatch, capsys

    @property
    def units(self):
        return {unit.bridge_id: unit for unit in self.installed()}

    def installed(self):
        return installed_units(self.root)

    def install(self, *flags, typed="", stdin=Terminal):
        """Returns the exit status, and all that was printed."""
        self._monkeypatch.setattr(sys, "stdin", stdin(typed))
        self.environment.mkdir(parents=True, exist_ok=True)
        args = installer_parser().parse_args(list(map(str, flags)))
        return self._stage(lambda: configure(args, self.root))

    def add(self, *flags, password=("--password", "hunter2")):
        strip = "--yes", "--chip", "ws2812e", "--pixels", 30, "--name", "Desk"
        login = "--port", self.broker.port, "--username", "bridge", *password
        return self.install(*strip, *login, *flags)

    def uninstall(self, config=None):
        return self._stage(lambda: uninstall(config, self.root))

    def run(self, *words):
        return main(list(map(str, words))), "".join(self._capsys.readouterr())

    def doctor(self, config=None):
        return self.run("doctor", config or self.config, "--root", self.root)

    def _stage(self, stage):
        try:
            run_stage(stage)
        except SystemExit as ending:
            return ending.code, "".join(self._capsys.readouterr())
