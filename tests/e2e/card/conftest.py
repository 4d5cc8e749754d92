"""Opening the card in Chromium, inside the real Home Assistant."""

from contextlib import ExitStack

import pytest

from tests.e2e.browser import Card, watched_page
from tests.e2e.panel.driver import Panel
from tests.e2e.viewing import View, show_in

DASHBOARD = "card-tests"
DESKTOP = View(1000, 900, "light")
VIEWPORT = {"width": DESKTOP.width, "height": DESKTOP.height}


@pytest.fixture(scope="session")
def dashboard(hass):
    hass.add_dashboard(DASHBOARD, "Card tests", {"cards": []})
    return DASHBOARD


@pytest.fixture(scope="session")
def guest(hass):
    """The login of a user who is no admin."""
    user = hass.ws("config/auth/create", name="Guest", group_ids=["system-users"])["user"]
    login = {"username": "guest", "password": "guest"}
    hass.ws("config/auth_provider/homeassistant/create", user_id=user["id"], **login)
    return tuple(login.values())


@pytest.fixture
def kitchen(start_bridge):
    """30 pixels: Sink (0-9) from the config; Hob (10-17) and Shelf (18-24) made at run time."""
    sink = {"id": "sink", "name": "Sink", "start": 0, "length": 10}
    strip = {"id": "counter", "name": "Counter", "pixels": 30, "segments": [sink]}
    bridge = start_bridge({"strips": [strip]})
    bridge.request("segment/create", id="hob", name="Hob", strip="counter", start=10, length=8)
    bridge.request("segment/create", id="shelf", name="Shelf", strip="counter", start=18, length=7)
    return bridge


@pytest.fixture(scope="package")
def shared_page(hass, browser):
    with watched_page(browser, hass, viewport=VIEWPORT) as (page, problems):
        yield Panel(page, DESKTOP), problems


@pytest.fixture
def open_card(hass, browser, dashboard, shared_page):
    """Open a dashboard with the card, and fail the test if it throws or asks another host.

    With a `login` or any option of a browser's context, the card gets a page of its own.
    """
    shared, shared_problems = shared_page
    watched = [shared_problems]

    def leave():
        shared.go_to("/notfound")
        shared.page.locator("ha-panel-lovelace").wait_for(state="detached")

    def open_card(entity="light.counter", *, config=None, below=(), **options):
        card = {"type": "custom:pixelbridge-card", "entity": entity, **(config or {})}
        view = {"type": "sections", "sections": [{"type": "grid", "cards": [card, *below]}]}
        hass.ws("lovelace/config/save", url_path=dashboard, config={"views": [view]})
        if options:
            options.setdefault("viewport", VIEWPORT)
            page, problems = stack.enter_context(watched_page(browser, hass, **options))
            watched.append(problems)
            page.goto(f"{hass.url}/{dashboard}")
        else:
            page = shared.page
            stack.callback(leave)
            # Home Assistant adds the card to a page only once it has had a bridge.
            if page.url.startswith(hass.url):
                show_in(page, DESKTOP)
                page.wait_for_function("document.querySelector('home-assistant').hass.connected")
                shared.go_to(f"/{dashboard}")
            else:
                page.goto(f"{hass.url}/{dashboard}")
        card = Card(page)
        card.root.locator(".about .name, .trouble").filter(visible=True).first.wait_for(
            timeout=90_000
        )
        return card

    with ExitStack() as stack:
        yield open_card
    found = [problem for problems in watched for problem in problems]
    shared_problems.clear()
    assert found == []
