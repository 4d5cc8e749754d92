"""What scripts/benchmark and scripts/scale run."""
