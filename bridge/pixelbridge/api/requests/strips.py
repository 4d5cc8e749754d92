"""Requests that set strips up."""
