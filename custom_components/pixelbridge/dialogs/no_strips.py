"""What to do next with a bridge that has no strips."""

from ..client.models import Info
from ..const import DOMAIN


def next_step(bridge_id: str, info: Info) -> tuple[str, dict[str, str]]:
    """The key of the advice in the translations, and its placeholders."""
    key = "add_strip" if info.allows_setup else "allow_setup"
    return key, {"url": f"/{DOMAIN}/strips?bridge={bridge_id}"}
