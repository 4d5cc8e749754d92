"""Names shared across the integration."""

import logging
from typing import Final

DOMAIN: Final = "pixelbridge"
LOGGER = logging.getLogger(__package__)

CONF_BRIDGE_ID: Final = "bridge_id"
PROTOCOL: Final = 1

# How long a bridge has to answer a request, and the broker to replay what it retains.
ANSWER_TIMEOUT_S: Final = 10.0

# The keys of the request `light/configure`, and their choices.
LIGHT_SETTINGS: Final = (
    "effects",
    "power_on",
    "power_on_look",
    "on_exit",
    "sync_group",
    "accept_streams",
)
POWER_ON: Final = ("restore", "on", "off", "look")
ON_EXIT: Final = ("blank", "hold")
