"""Short voice names.

To an assistant, a segment with no area of its own is "Counter Sink", and a look is "Kitchen Movie".
People say "Sink" and "Movie", so those become aliases.
"""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN


@callback
def async_keep_alias(hass: HomeAssistant, entity_id: str, name: str) -> None:
    """Add the alias once, and follow renames for as long as the user leaves it there."""
    entities = er.async_get(hass)
    if (entry := entities.async_get(entity_id)) is None:
        return
    ours = entry.options[DOMAIN].get("alias") if DOMAIN in entry.options else None
    if ours == name:
        return
    entities.async_update_entity_options(entity_id, DOMAIN, {"alias": name})
    if ours is None or ours in entry.aliases:
        # Google and Alexa show the first alias.
        aliases = [name, *entry.aliases] if ours is None else entry.aliases
        renamed = dict.fromkeys(name if alias == ours else alias for alias in aliases)
        entities.async_update_entity(entity_id, aliases=list(renamed))
