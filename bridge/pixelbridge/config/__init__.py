"""The config: a YAML file, validated and turned into frozen data."""

from pixelbridge.config.load import load_config

__all__ = ["load_config"]
