"""Applies commands to the lights and their pictures, on the one thread that owns both."""
