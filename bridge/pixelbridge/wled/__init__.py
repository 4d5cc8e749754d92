"""Importing the files of a WLED controller."""
