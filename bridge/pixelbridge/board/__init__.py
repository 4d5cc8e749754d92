"""The machine the bridge runs on, and whether it can drive a config's strips.

Everything is learnt by reading files under a root folder. No device is opened.
"""

from pixelbridge.board.detection import Board, detect
from pixelbridge.board.finding import Finding
from pixelbridge.board.hardware import hardware_findings

__all__ = ["Board", "Finding", "detect", "hardware_findings"]
