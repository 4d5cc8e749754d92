"""The running bridge: its loop, and the supervisor that watches it."""
