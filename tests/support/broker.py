"""The private Mosquitto that tests use, which is the demo's too."""

from scripts.devkit.broker import Broker
from scripts.devkit.process import free_port, wait_for

__all__ = ["Broker", "free_port", "wait_for"]
