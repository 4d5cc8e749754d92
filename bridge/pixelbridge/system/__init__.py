"""The operating system: its packages, units and file permissions.

Only Python's own library is used here, as the installer needs this before anything is installed.
"""
