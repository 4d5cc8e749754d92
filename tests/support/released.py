"""The released commit, unpacked from this clone's history, to compare today's code with."""

import pytest

from scripts.devkit.released import RELEASED, unpack


def released_or_skip(folder):
    if not unpack(folder):
        pytest.skip(f"this copy has no git history, and so no commit {RELEASED}")
    return folder
