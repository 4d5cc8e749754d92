"""Pixels drawn in a terminal."""
