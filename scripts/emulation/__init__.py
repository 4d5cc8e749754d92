"""Emulated machines with a real kernel and systemd, and no network."""
