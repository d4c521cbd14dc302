"""What QGIS calls. Everything else is imported late, so that a missing library gets a message."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import QgsApplication

from .core.language import tr, use_language
from .ui.translation import texts_for, user_locale


class CivicAddressingPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Any = None
        self.window: Any = None
        use_language(texts_for(user_locale()))

    def initProcessing(self) -> None:
        if problem := _missing_library():
            QgsApplication.messageLog().logMessage(problem, tr("Civic Addressing"))
        elif self.provider is None:
            from .core.layers.tasks import keep_task_threads
            from .ui.processing.provider import Provider

            keep_task_threads()
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        if problem := _missing_library():
            self.iface.messageBar().pushCritical(tr("Civic Addressing"), problem)
            return
        from .ui.features import FEATURES
        from .ui.window import Window

        self.initProcessing()
        self.window = Window(self.iface, FEATURES)
        self.provider.office = self.window.office

    def unload(self) -> None:
        if self.window is not None:
            self.window.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.window = self.provider = None
        use_language({})


def _missing_library() -> str:
    for name, oldest in (("numpy", 1), ("pyproj", 3), ("shapely", 2)):
        try:
            is_fit = int(import_module(name).__version__.split(".")[0]) >= oldest
        except ImportError:
            is_fit = False
        if not is_fit:
            return tr(
                "Install the Python package {0}, version {1} or later, and restart QGIS."
            ).format(name, oldest)
    return ""
