"""Strips, segments and what they were told: plain logic, with no I/O and no clock."""
