"""Real Mosquitto, the installed bridge and the current Home Assistant. Run `scripts/test e2e`."""

import copy
import itertools
from contextlib import ExitStack, suppress

import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

from scripts.devkit.broker import Broker
from scripts.devkit.browser import launch
from scripts.devkit.home_assistant import HomeAssistant
from scripts.devkit.paths import ROOT
from scripts.devkit.process import wait_for
from tests.e2e.support import CapturedBridge, install_bridge, run

# Added to Home Assistant's configuration.yaml.
EXTRA_CONFIG = "google_assistant: {project_id: pixelbridge}\n"

_bridge_numbers = itertools.count(1)


def pytest_collection_modifyitems(items):
    # Whichever test comes first also waits for the installs, and for Home Assistant to start.
    for item in items:
        if item.path.is_relative_to(ROOT / "tests/e2e"):
            item.add_marker(pytest.mark.timeout(420))


@pytest.fixture(scope="session")
def program(tmp_path_factory):
    """`pixelbridge`, installed from a wheel into an environment outside the checkout."""
    folder = tmp_path_factory.mktemp("installed")
    run("uv", "build", "--wheel", "--out-dir", folder, ROOT)
    [wheel] = folder.glob("*.whl")
    return install_bridge(folder / "venv", wheel)


@pytest.fixture(scope="session")
def broker(tmp_path_factory):
    with Broker(tmp_path_factory.mktemp("mosquitto")) as broker:
        yield broker


@pytest.fixture(scope="session")
def hass(tmp_path_factory, broker):
    hass = HomeAssistant(tmp_path_factory.mktemp("home-assistant"), broker)
    hass.extra_config, hass.own_lights = EXTRA_CONFIG, set()
    with hass:
        yield hass


@pytest.fixture
def start_bridge(tmp_path, program, broker, hass):
    """Start a bridge from a config (a dict, or YAML), and add it to Home Assistant.

    Both are undone after the test, so that the next can use the same names.
    """

    def remove(bridge):
        bridge.stop()
        for entry in hass.ws("config_entries/get", domain="pixelbridge"):
            hass.rest("DELETE", f"/api/config/config_entries/entry/{entry['entry_id']}")
        print(bridge.log())

    def start(config, *, add=True, program=program):
        config = yaml.safe_load(config) if isinstance(config, str) else copy.deepcopy(config)
        # Home Assistant remembers what was deleted, and would bring it back under the same id.
        config.setdefault("id", f"bridge{next(_bridge_numbers)}")
        bridge = CapturedBridge(tmp_path / config["id"], program, broker, config)
        stack.callback(remove, bridge)
        bridge.start()
        if add:
            bridge.entry_id = hass.add_bridge(bridge.id)
        return bridge

    def has_no_lights():
        states = hass.ws("get_states")
        return {it["entity_id"] for it in states if it["entity_id"].startswith("light.")} <= (
            hass.own_lights
        )

    # On a busy machine a removed light's state can linger, and would keep its id from a new one.
    with suppress(TimeoutError):
        wait_for(has_no_lights, "the last test's lights to go")
    logged = len(hass.log())
    with ExitStack() as stack:
        yield start
    print(hass.log()[logged:])


@pytest.fixture(scope="session")
def browser():
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield launch(playwright)
