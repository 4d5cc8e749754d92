"""The panel in Chromium, inside the real Home Assistant. Its tests share one page."""

import pytest

from tests.e2e.browser import sign_in
from tests.e2e.panel.driver import Panel
from tests.e2e.viewing import show_in, views_for


def pytest_generate_tests(metafunc):
    if "panel" in metafunc.fixturenames:
        metafunc.parametrize("view", views_for(metafunc.function.__name__), ids=str)


@pytest.fixture(scope="session")
def signed_in(hass, browser):
    """A page of Home Assistant, and a list that gains what we throw or ask of another host."""
    problems = []

    def note_error(error):
        if "pixelbridge_card" in (error.stack or ""):
            problems.append(error.stack)

    def note_request(request):
        if not request.url.startswith((hass.url, "data:", "blob:")):
            problems.append(request.url)

    with browser.new_context(service_workers="block") as context:
        sign_in(context, hass, hass.username, hass.password)
        page = context.new_page()
        page.on("pageerror", note_error)
        page.on("request", note_request)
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
