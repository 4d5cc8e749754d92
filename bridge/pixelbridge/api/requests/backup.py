"""Requests that back up and restore all that a bridge stores."""
