"""Strips that requests make, change and delete, and the restoring of a backup."""
