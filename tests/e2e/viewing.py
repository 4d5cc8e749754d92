"""How a page is looked at: its width and theme, and what must hold in each."""

import os
import zlib
from pathlib import Path
from typing import NamedTuple

from scripts.devkit.paths import ENVS


class View(NamedTuple):
    width: int
    height: int
    scheme: str

    def __str__(self):
        return f"{'phone' if self.width < 600 else 'desktop'}-{self.scheme}"


VIEWS = [View(*size, scheme) for size in ((1280, 860), (375, 760)) for scheme in ("light", "dark")]

_AXE = ENVS / "javascript/node_modules/axe-core/axe.min.js"
_AUDIT = """async root => {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await axe.run(root, { runOnly: tags, resultTypes: ["violations"] });
  return violations.flatMap(({ id, nodes }) => nodes.map(
    ({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`));
}"""
# What sticks out sideways, but for what lies in a row that is made to scroll or clip.
_STICKING_OUT = """root => {
  const edge = root.getBoundingClientRect().right + 1;
  const within = of => [...of.shadowRoot?.children ?? [], ...of.children].flatMap(it => {
    if (it.getBoundingClientRect().right > edge) return [it.cloneNode().outerHTML];
    const clips = it.localName !== "main" && getComputedStyle(it).overflowX !== "visible";
    return clips ? [] : within(it);
  });
  return within(root);
}"""


def views_for(test_name):
    """One view for each test, or with PIXELBRIDGE_VIEWS=all, all four."""
    if os.environ.get("PIXELBRIDGE_VIEWS") == "all":
        return VIEWS
    return [VIEWS[zlib.crc32(test_name.encode()) % len(VIEWS)]]


def show_in(page, view):
    page.set_viewport_size({"width": view.width, "height": view.height})
    page.emulate_media(color_scheme=view.scheme, reduced_motion="reduce")
    page.wait_for_function(
        "dark => document.querySelector('home-assistant').hass.themes.darkMode === dark",
        arg=view.scheme == "dark",
    )
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")


def audit(root, name, views):
    """Fail on what axe finds, or what sticks out. PIXELBRIDGE_SCREENSHOTS names a folder."""
    page, folder = root.page, os.environ.get("PIXELBRIDGE_SCREENSHOTS")
    if not page.evaluate("'axe' in window"):
        page.add_script_tag(path=_AXE)
    for view in views:
        show_in(page, view)
        if folder:
            page.screenshot(path=Path(folder) / f"{name}-{view}.png")
        assert root.evaluate(_AUDIT) == [], view
        assert root.evaluate(_STICKING_OUT) == [], view


def tab_to(target, most=150):
    """Press Tab until `target` has the focus, as someone with no mouse would."""
    target.wait_for()
    for _ in range(most):
        if target.evaluate("it => it.matches(':focus')"):
            return
        target.page.keyboard.press("Tab")
    raise AssertionError(f"Tab does not reach {target}")
