"""The panel in Chromium, inside the real Home Assistant. Its tests share one page."""

from itertools import count

import pytest

from tests.e2e.browser import watched_page
from tests.e2e.panel.driver import Panel
from tests.e2e.panel.pi import Pi
from tests.e2e.viewing import show_in, views_for

_numbers = count(1)


def pytest_generate_tests(metafunc):
    if "panel" in metafunc.fixturenames:
        metafunc.parametrize("view", views_for(metafunc.function.__name__), ids=str)


@pytest.fixture(scope="session")
def signed_in(hass, browser):
    with watched_page(browser, hass) as (page, problems):
        page.goto(f"{hass.url}/notfound")
        page.locator("ha-sidebar").wait_for(timeout=90_000)
        yield page, problems


@pytest.fixture
def panel(signed_in, view):
    page, problems = signed_in
    panel = Panel(page, view)
    show_in(page, view)
    yield panel
    panel.leave()
    if page.evaluate("document.querySelector('home-assistant').hass.language") != "en":
        panel.speak("en")
    found, problems[:] = list(problems), []
    assert found == []


@pytest.fixture
def new_pi(tmp_path, broker, monkeypatch, hass, start_bridge):
    def new_pi(**config):
        bridge_id = f"pi{next(_numbers)}"
        return Pi(tmp_path / bridge_id, broker, monkeypatch, id=bridge_id, name="Den", **config)

    yield new_pi
    for entry in hass.ws("config_entries/get", domain="pixelbridge"):
        hass.rest("DELETE", f"/api/config/config_entries/entry/{entry['entry_id']}")
