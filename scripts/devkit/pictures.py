"""What scripts/pictures runs once everything is installed."""

import io
import time

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from .browser import launch, sign_in
from .demo import running_demo
from .paths import ROOT

_IMAGES = ROOT / "docs/images"
_EFFECTS = ("Rainbow", "Comet", "Aurora", "Fire")
_EACH_S = 1.6
_FRAME_MS = 100  # the live view has no more


def _film(page: Page, seconds: float) -> list[Image.Image]:
    frames, start = [], time.monotonic()
    for number in range(round(seconds * 1000 / _FRAME_MS)):
        time.sleep(max(0.0, start + number * _FRAME_MS / 1000 - time.monotonic()))
        frames.append(Image.open(io.BytesIO(page.screenshot())).convert("RGB"))
    return frames


def main() -> None:
    with running_demo() as (hass, bridge, _), sync_playwright() as playwright:
        context = launch(playwright).new_context(viewport={"width": 860, "height": 560})
        sign_in(context, hass, hass.username, hass.password)
        page = context.new_page()
        page.goto(f"{hass.url}/pixelbridge/effects?light=counter")
        frames: list[Image.Image] = []
        for effect in _EFFECTS:
            bridge.request("lights/set", lights={"counter": {"effect": effect}})
            page.get_by_role("button", name=effect, exact=True).first.wait_for()
            page.wait_for_timeout(500 if frames else 3000)
            frames += _film(page, _EACH_S)
        animation = _IMAGES / "panel.webp"
        frames[0].save(animation, save_all=True, append_images=frames[1:], duration=_FRAME_MS)
        page.set_viewport_size({"width": 1200, "height": 760})
        page.wait_for_timeout(3000)
        page.screenshot(path=_IMAGES / "panel.png")


if __name__ == "__main__":
    main()
