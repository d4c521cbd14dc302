"""The search box at the top of the dock, which also serves QGIS's locator bar."""

from __future__ import annotations

from ..common.window import Window
from .box import SearchBox
from .locator import SearchFilter
from .service import SearchService


def install(window: Window) -> SearchBox:
    service = SearchService(window)
    box = SearchBox(window.office, service, window.dock)
    window.add_above_tabs(box)
    window.add_locator_filter(SearchFilter(service))
    window.on_remove.append(box.stop)
    return box
