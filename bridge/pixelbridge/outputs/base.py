"""What the bridge needs from a way of reaching pixels."""

from typing import Protocol

import numpy as np
from numpy.typing import NDArray

# One row per pixel: red, green, blue, and white if the chip has it. Never in wire order.
Levels = NDArray[np.uint8]


class Output(Protocol):
    """An open connection to one strip. Failures are raised as `HardwareError`."""

    @property
    def frame_time_s(self) -> float:
        """How long one frame takes on the wire, reset included."""

    def send(self, levels: Levels) -> None:
        """Shows a frame, and returns once the strip has latched it."""

    def close(self) -> None:
        """Lets go of the hardware, and leaves the pixels as they are."""
