"""Drives addressable LED strips from MQTT commands."""

__version__ = "0.1.0"
