"""Where things are in the checkout. scripts/lib/setup.sh makes the environments."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ENVS = ROOT / ".cache" / "envs"
