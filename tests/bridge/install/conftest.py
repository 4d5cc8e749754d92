import os
import pwd

import pytest

from pixelbridge.install import durability, places
from tests.bridge.board.trees import write
from tests.bridge.install.fakes import FakeMachine
from tests.support.broker import Broker


@pytest.fixture(scope="package")
def login_broker(tmp_path_factory):
    with Broker(tmp_path_factory.mktemp("broker"), users={"bridge": "hunter2"}) as running:
        yield running


@pytest.fixture
def machine(tmp_path, login_broker, monkeypatch, capsys):
    """The host "raspberrypi", on which "pi" has called sudo. Every account is the test's own."""
    (home := tmp_path / "home").mkdir()
    ids = os.getuid(), os.getgid()
    monkeypatch.setattr(
        "pwd.getpwnam", lambda name: pwd.struct_passwd((name, "", *ids, "", home, ""))
    )
    monkeypatch.setenv("SUDO_USER", "pi")
    monkeypatch.setattr("socket.gethostname", lambda: "raspberrypi")
    monkeypatch.setattr("getpass.getpass", input)
    monkeypatch.setattr("os.umask", lambda mask: mask)
    write(tmp_path, "environment/bin/python")
    monkeypatch.setattr("sys.executable", str(tmp_path / "environment/bin/python"))
    monkeypatch.setattr(places, "ENVIRONMENT", tmp_path / "environment")
    monkeypatch.setattr(durability, "EMPTIED_FOLDERS", [str(tmp_path / "tmp")])
    monkeypatch.chdir(home)
    return FakeMachine(tmp_path / "root", login_broker, monkeypatch, capsys)
