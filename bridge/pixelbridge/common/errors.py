"""Errors whose message is written for the user, and shown without a traceback."""

import logging

from pixelbridge.common.messages import tr


class PixelbridgeError(Exception):
    """Something went wrong that the user can put right."""


class ConfigError(PixelbridgeError):
    """A config or a file it names is wrong. The message has one line per problem."""


class HardwareError(PixelbridgeError):
    """A strip or relay cannot be driven."""


class RefusedError(PixelbridgeError):
    """A command or request was turned down, and changed nothing."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def internal_error(error: Exception) -> RefusedError:
    """Logs a fault that one message set off, which is no reason to put out the lights."""
    logging.getLogger(__name__).error("A message could not be handled.", exc_info=error)
    return RefusedError("internal_error", tr("The bridge failed on this. Its log has the details."))
