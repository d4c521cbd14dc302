"""Civic Addressing: a QGIS plugin that assigns, checks and maintains civic addresses."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import CivicAddressingPlugin

    return CivicAddressingPlugin(iface)
