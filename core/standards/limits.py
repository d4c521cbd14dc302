"""Limits on a standard's numeric settings."""

from dataclasses import field
from typing import Any


def within(default: float, low: float, high: float) -> Any:
    """A numeric setting, with the limits that the loader holds it to."""
    return field(default=default, metadata={"within": (low, high)})
