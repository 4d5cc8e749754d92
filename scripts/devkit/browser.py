"""Chromium, with no way out to the internet, signed in to Home Assistant."""

import json
import shutil

from playwright.sync_api import Browser, BrowserContext, Playwright

from .home_assistant import HomeAssistant
from .process import LOOPBACK


def launch(playwright: Playwright) -> Browser:
    flags = [
        # No host name resolves, so that neither Chromium nor a page can reach the internet.
        f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {LOOPBACK}",
        "--no-proxy-server",
        # Otherwise a machine with no GPU emulates one, which is much slower.
        "--disable-gpu",
    ]
    return playwright.chromium.launch(executable_path=shutil.which("chromium"), args=flags)


def sign_in(context: BrowserContext, hass: HomeAssistant, username: str, password: str) -> None:
    """Leave the browser as Home Assistant's login page would."""
    tokens = hass.log_in(username, password)
    tokens |= {"hassUrl": hass.url, "clientId": f"{hass.url}/", "expires": 0}
    context.add_init_script(f"localStorage.hassTokens ??= {json.dumps(json.dumps(tokens))}")
