"""Home Assistant draws the descriptions of forms and repairs as Markdown."""

import re


def escaped(text: str) -> str:
    """Text that shows as it is, with no link, picture or emphasis made of it."""
    return re.sub(r"[\\`*_\[\]<>#|~&]", r"\\\g<0>", text)
