"""Pixel streams in: one file for each protocol, and the sockets that feed them."""
