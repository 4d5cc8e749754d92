"""Putting a bridge on a machine: its packages, config, boot settings and service.

`scripts/install` runs `__main__` with the system's Python. That installs the bridge, and hands over
to `configure` in the new installation. So `__main__`, and all that it imports, uses only Python's
own library.
"""
