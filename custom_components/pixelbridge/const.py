"""Names shared across the integration."""

import logging
from typing import Final

DOMAIN: Final = "pixelbridge"
LOGGER = logging.getLogger(__package__)

CONF_BRIDGE_ID: Final = "bridge_id"
CONF_ALBUM_PLAYER: Final = "album_player"
PROTOCOL: Final = 1

# How long a bridge has to answer a request, and the broker to replay what it retains.
ANSWER_TIMEOUT_S: Final = 10.0
# These open a device or carry megabytes, on what may be a Pi Zero.
SLOW_REQUESTS: Final = ("strip/", "setup/", "backup/", "wled/")
SLOW_ANSWER_TIMEOUT_S: Final = 120.0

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
# More keys of it, on a bridge that has transition styles.
TRANSITION_SETTINGS: Final = (
    "transition_style",
    "transition_style_off",
    "transition_on",
    "transition_off",
    "transition_steps",
)

# What an effect may take from the music, and the id of the finding about the source of sound.
MUSIC: Final = ("off", "pace", "brightness", "both")
AUDIO_FINDING: Final = "audio"
