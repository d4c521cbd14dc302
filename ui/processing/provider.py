"""The provider `civic`."""

from __future__ import annotations

from pkgutil import iter_modules

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...core.language import tr
from ..common.current_workspace import CurrentWorkspace
from ..icons import icon
from . import algorithms
from .base import Algorithm


class Provider(QgsProcessingProvider):
    office: CurrentWorkspace | None = None  # for an algorithm that edits the window's layers

    def id(self) -> str:
        return "civic"

    def name(self) -> str:
        return tr("Civic Addressing")

    def icon(self) -> QIcon:
        return icon("assign")

    def loadAlgorithms(self) -> None:
        """Adds every algorithm that is defined in `algorithms`."""
        for module in iter_modules(algorithms.__path__):
            # QGIS reloads only the modules that it has seen pass through `__import__`.
            imported = __import__(f"{algorithms.__name__}.{module.name}", fromlist=["__name__"])
            for value in vars(imported).values():
                if isinstance(value, type) and issubclass(value, Algorithm) and "ID" in vars(value):
                    self.addAlgorithm(value())
