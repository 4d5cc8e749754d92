"""Runs in LedFx's environment, and prints its version and the seconds that its Rainbow takes.

Only the effect is imported. No server, discovery, audio or effect thread is started.
"""

import sys
from importlib.metadata import version

import numpy as np
from ledfx.effects.rainbow import RainbowEffect  # type: ignore[import-not-found]

from pixelbridge.bench.timing import seconds_each


def main(pixels: int, seconds: float) -> None:
    effect = RainbowEffect(None, {})
    effect.pixels = np.zeros((pixels, 3))

    def frame() -> None:
        effect.effect_loop()
        effect.get_pixels()

    print(version("ledfx"), seconds_each({"frame": frame}, seconds)["frame"])


if __name__ == "__main__":
    main(int(sys.argv[1]), float(sys.argv[2]))
