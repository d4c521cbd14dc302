"""The provider `civic`."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...core.language import tr
from ..icons import icon
from .number import Number

ALGORITHMS = [
    Number,
]


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "civic"

    def name(self) -> str:
        return tr("Civic Addressing")

    def icon(self) -> QIcon:
        return icon("assign")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
