"""The provider `civic`."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...core.language import tr
from ..icons import icon
from .base import Algorithm


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "civic"

    def name(self) -> str:
        return tr("Civic Addressing")

    def icon(self) -> QIcon:
        return icon("assign")

    def loadAlgorithms(self) -> None:
        """Every algorithm that is defined in this folder."""
        for module in iter_modules([str(Path(__file__).parent)]):
            for found in vars(import_module(f"{__package__}.{module.name}")).values():
                if isinstance(found, type) and issubclass(found, Algorithm) and "ID" in vars(found):
                    self.addAlgorithm(found())
