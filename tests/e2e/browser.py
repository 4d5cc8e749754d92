"""The card as a person meets it."""

from contextlib import contextmanager

from playwright.sync_api import expect

from scripts.devkit.browser import sign_in
from scripts.devkit.process import wait_for

# Home Assistant asks for sample pictures in its card picker, and its own source to log its errors.
_HOME_ASSISTANTS_OWN = ("/stub_config/", "/home-assistant/frontend/")
_READ_CANVAS = "c => [...c.getContext('2d').getImageData(0, 0, c.width, c.height).data]"
_READ_PLACE = """(c, [x, y]) =>
  [...c.getContext("2d").getImageData(x * c.width, y * c.height, 1, 1).data].slice(0, 3)"""


@contextmanager
def watched_page(browser, hass, login=None, **options):
    """A page of Home Assistant, and a list that gains what we throw or ask of another host."""
    problems = []

    def note_error(error):
        if "pixelbridge_card" in (error.stack or ""):
            problems.append(error.stack)

    def note_request(request):
        is_theirs = any(part in request.url for part in _HOME_ASSISTANTS_OWN)
        if not is_theirs and not request.url.startswith((hass.url, "data:", "blob:")):
            problems.append(request.url)

    with browser.new_context(service_workers="block", **options) as context:
        sign_in(context, hass, *(login or (hass.username, hass.password)))
        page = context.new_page()
        page.on("pageerror", note_error)
        page.on("request", note_request)
        yield page, problems


def pixels_of(canvas):
    rgba = canvas.evaluate(_READ_CANVAS)
    return [tuple(rgba[at : at + 3]) for at in range(0, len(rgba), 4)]


class Card:
    def __init__(self, page):
        self.page = page
        self.root = page.locator("pixelbridge-card").first

    def button(self, name, group=None):
        within = self.root.get_by_role("toolbar", name=group) if group else self.root
        return within.get_by_role("button", name=name, exact=True)

    def slider(self, name):
        return self.root.get_by_role("slider", name=name, exact=True)

    def select(self, light):
        self.button(light, "Light").click()

    def edit(self, light):
        self.select(light)
        self.button("Edit segments").click()

    def expect_status(self, text):
        expect(self.root.locator(".status")).to_have_text(text)

    def color_at(self, x, y):
        """In the view of a map, where each runs from 0 to 1."""
        return tuple(self.root.locator(".map .leds").evaluate(_READ_PLACE, [x, y]))

    def wait_for_pixels(self, expected, view="line"):
        canvas = self.root.locator(f".{view} .leds")
        try:
            wait_for(lambda: pixels_of(canvas) == expected, "the card's pixels")
        except TimeoutError:
            assert pixels_of(canvas) == expected
