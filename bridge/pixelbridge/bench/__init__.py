"""Measures how long this machine takes over a frame."""
