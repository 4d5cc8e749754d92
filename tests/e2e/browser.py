"""The card as a person meets it."""

import json

from playwright.sync_api import expect

from scripts.devkit.process import wait_for

_READ_CANVAS = "c => [...c.getContext('2d').getImageData(0, 0, c.width, c.height).data]"


def sign_in(context, hass, username, password):
    """Leave the browser as Home Assistant's login page would."""
    tokens = hass.log_in(username, password)
    tokens |= {"hassUrl": hass.url, "clientId": f"{hass.url}/", "expires": 0}
    context.add_init_script(f"localStorage.hassTokens ??= {json.dumps(json.dumps(tokens))}")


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

    def wait_for_pixels(self, expected, view="line"):
        canvas = self.root.locator(f".{view} .leds")
        try:
            wait_for(lambda: pixels_of(canvas) == expected, "the card's pixels")
        except TimeoutError:
            assert pixels_of(canvas) == expected
