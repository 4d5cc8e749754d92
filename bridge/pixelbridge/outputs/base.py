"""What the bridge needs from a way of reaching pixels."""

from collections.abc import Callable
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

# One row per pixel: red, green, blue, and white if the chip has it. Never in wire order.
Levels = NDArray[np.uint8]
Notice = Callable[[], None]


def nobody() -> None:
    """The notice for a caller who does not need one."""


class Output(Protocol):
    """An open connection to one strip. Failures are raised as `HardwareError`."""

    @property
    def frame_time_s(self) -> float:
        """How long one frame takes on the wire, reset included."""

    def send(self, levels: Levels, on_encoded: Notice = nobody) -> None:
        """Shows a frame, and returns once the strip has latched it.

        It calls `on_encoded` when little is left but to wait for the wire.
        """

    def close(self) -> None:
        """Lets go of the hardware, and leaves the pixels as they are."""
