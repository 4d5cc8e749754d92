"""The panel as a person meets it."""

from urllib.parse import urlencode

from playwright.sync_api import expect

from tests.e2e.viewing import VIEWS, audit, show_in, tab_to

_NAVIGATE = """path => {
  history.pushState(null, "", path);
  window.dispatchEvent(new CustomEvent("location-changed"));
}"""


class Panel:
    def __init__(self, page, view):
        self.page = page
        self.view = view
        self.root = page.locator("pixelbridge-panel")
        self.main = self.root.locator("main")
        self.dialog = self.root.get_by_role("dialog")

    def go_to(self, path):
        """Go to any page of Home Assistant, without loading it anew."""
        self.page.evaluate(_NAVIGATE, path)

    def open(self, page, bridge, light=None):
        """Open the panel afresh on one of its pages, and return that page's element."""
        self.leave()
        # The integration, and so the panel, is loaded with the first bridge.
        self.page.wait_for_function(
            "document.querySelector('home-assistant').hass.panels.pixelbridge"
        )
        query = {"bridge": bridge.id} | ({"light": light} if light else {})
        self.go_to(f"/pixelbridge/{page}?{urlencode(query)}")
        opened = self.root.locator(f"pixelbridge-{page}-page")
        opened.wait_for()
        return opened

    def leave(self):
        self.go_to("/notfound")
        self.root.wait_for(state="detached")

    def tab(self, name):
        return self.root.get_by_role("navigation").get_by_role("link", name=name, exact=True)

    def button(self, name):
        """In the dialog, while one is open."""
        within = self.dialog if self.dialog.count() else self.main
        return within.get_by_role("button", name=name, exact=True)

    def field(self, label):
        within = self.dialog if self.dialog.count() else self.main
        return within.get_by_label(label, exact=True)

    def press(self, target, key="Enter"):
        """Use a control by keyboard alone."""
        tab_to(target)
        self.page.keyboard.press(key)

    def expect_toast(self, text):
        expect(self.page.locator("notification-manager")).to_contain_text(text)

    def audit(self, name):
        """Check what is showing at both widths, in light and dark."""
        audit(self.root, name, VIEWS)
        show_in(self.page, self.view)

    def speak(self, language):
        """Choose a language as the user's profile does."""
        self.page.evaluate(
            """detail => document.querySelector("home-assistant")
              .dispatchEvent(new CustomEvent("hass-language-select", { detail }))""",
            language,
        )
        if self.root.count():
            expect(self.root).to_have_attribute("lang", language)
