"""The bridge needs nothing from the checkout, however it is installed."""

import shutil

import pytest

from scripts.devkit.broker import Broker
from scripts.devkit.paths import ROOT
from tests.e2e.support import GREEN, CapturedBridge, install_bridge, run


@pytest.fixture
def program_from_git(tmp_path):
    # A repository of its own, so that the test covers uncommitted work and needs no history.
    repository = tmp_path / "repository"
    shutil.copytree(ROOT / "bridge", repository / "bridge")
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, repository)
    git = ("git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false")
    for command in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Snapshot"]):
        run(*git, *command, cwd=repository)
    installed = install_bridge(tmp_path / "venv", f"git+{repository.as_uri()}")
    shutil.rmtree(repository)
    return installed


@pytest.mark.parametrize("source", ["program", "program_from_git"], ids=["wheel", "git URL"])
def test_an_installed_bridge_has_its_data_files_and_lights_a_strip(source, request, tmp_path):
    program = request.getfixturevalue(source)
    assert "xl1204" in run(program, "chips", cwd=tmp_path)

    config = {"id": "installed", "strips": [{"id": "strip", "name": "Strip", "pixels": 8}]}
    with Broker(tmp_path / "mosquitto") as broker:
        with CapturedBridge(tmp_path / "bridge", program, broker, config) as bridge:
            bridge.request("lights/set", lights={"strip": {"state": "ON", "color": "#00ff00"}})
            bridge.wait_for_pixels([GREEN] * 8)
        run(program, "check", bridge.config_path, cwd=tmp_path)
