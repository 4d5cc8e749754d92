"""Runs in LedFx's environment, and serves its frames to be timed.

Only effects and the DDP encoder are imported. No server, discovery, audio or thread is started.
"""

import sys
from types import SimpleNamespace
from typing import Any

import numpy as np
from ledfx.devices.ddp import DDPDevice  # type: ignore[import-not-found]
from ledfx.effects.gradient import TemporalGradientEffect  # type: ignore[import-not-found]
from ledfx.effects.rainbow import RainbowEffect  # type: ignore[import-not-found]

from .turns import serve


def main(pixels: int) -> None:
    rainbow, gradient = RainbowEffect(None, {}), TemporalGradientEffect(None, {"gradient_roll": 1})
    for effect in rainbow, gradient:
        effect.pixels = np.zeros((pixels, 3))
    nowhere = SimpleNamespace(sendto=lambda *_: None)

    def frame(effect: Any) -> Any:
        effect.effect_loop()
        return effect.get_pixels()

    serve(
        {
            "rainbow": lambda: frame(rainbow),
            "gradient": lambda: DDPDevice.send_out(nowhere, "", 0, frame(gradient), 0, 1),
        }
    )


if __name__ == "__main__":
    main(int(sys.argv[1]))
