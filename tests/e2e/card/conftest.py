"""Opening the card in Chromium, inside the real Home Assistant."""

from contextlib import ExitStack

import pytest

from tests.e2e.browser import Card, sign_in

DASHBOARD = "card-tests"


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


@pytest.fixture
def open_card(hass, browser, dashboard):
    """Open a dashboard with the card, and fail the test if it throws or asks another host."""
    problems = []

    def note_error(error):
        if "pixelbridge_card" in (error.stack or ""):
            problems.append(error.stack)

    def note_request(request):
        # The card picker tries to fetch sample pictures for Home Assistant's own cards.
        sample = "/stub_config/" in request.url
        if not sample and not request.url.startswith((hass.url, "data:", "blob:")):
            problems.append(request.url)

    def open_card(entity="light.counter", *, config=None, below=(), login=None, **options):
        card = {"type": "custom:pixelbridge-card", "entity": entity, **(config or {})}
        view = {"type": "sections", "sections": [{"type": "grid", "cards": [card, *below]}]}
        hass.ws("lovelace/config/save", url_path=dashboard, config={"views": [view]})
        options.setdefault("viewport", {"width": 1000, "height": 900})
        context = stack.enter_context(browser.new_context(service_workers="block", **options))
        sign_in(context, hass, *(login or (hass.username, hass.password)))
        page = context.new_page()
        page.on("pageerror", note_error)
        page.on("request", note_request)
        page.goto(f"{hass.url}/{dashboard}")
        card = Card(page)
        card.root.locator(".name, .notice").filter(visible=True).wait_for(timeout=90_000)
        return card

    with ExitStack() as stack:
        yield open_card
    assert problems == []
