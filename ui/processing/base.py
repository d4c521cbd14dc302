"""What the algorithms share: their common parameters, and how they fail."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...core.errors import AddressingError, Cancelled
from ...core.language import tr
from ...core.layers.message_log import logging_errors
from ...core.model.features import Kind
from ...core.progress import in_bulk
from ...core.standards.loader import BUILT_IN
from .run import KINDS, Run

_GEOMETRIES = {
    Kind.ROADS: [Qgis.ProcessingSourceType.VectorLine],
    Kind.SITES: [Qgis.ProcessingSourceType.VectorPoint, Qgis.ProcessingSourceType.VectorPolygon],
    Kind.ZONES: [Qgis.ProcessingSourceType.VectorPolygon],
    Kind.DRIVEWAYS: [Qgis.ProcessingSourceType.VectorLine],
}


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `ID`, `displayName`, `shortHelpString`, `initAlgorithm` and `produce`."""

    ID: ClassVar[str]

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> Algorithm:
        return type(self)()

    def produce(self, run: Run) -> Any:
        """Do the work, and return the value of OUTPUT."""
        raise NotImplementedError

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback)
        try:
            with logging_errors(), in_bulk():
                run.name_empty_inputs()
                run.spare_inputs()
                output = self.produce(run)
                for district in run.districts:
                    district.let_go()
                return {"OUTPUT": output, **run.results}
        except AddressingError as error:
            raise QgsProcessingException(str(error)) from None
        except Cancelled:
            return {}

    def add_layer(self, name: str, optional: bool = False) -> None:
        labels = {
            "ROADS": tr("Road centrelines"),
            "ADDRESSES": tr("Existing addresses"),
            "POINTS": tr("Points, footprints or lots to number"),
            "ZONES": tr("Emergency zones"),
            "DRIVEWAYS": tr("Driveways"),
        }
        types = _GEOMETRIES[KINDS[name]]
        self.addParameter(
            QgsProcessingParameterFeatureSource(name, labels[name], types, optional=optional)
        )

    def add_standard(self) -> None:
        standard = QgsProcessingParameterEnum(
            "STANDARD", tr("Standard"), list(BUILT_IN), optional=True
        )
        standard.setUsesStaticStrings(True)
        self.addParameter(standard)
        self.add_standard_file()

    def add_standard_file(self) -> None:
        self.add_advanced(
            QgsProcessingParameterFile(
                "STANDARD_FILE", tr("Your own standard"), extension="json", optional=True
            )
        )

    def add_fields_and_book(self) -> None:
        label = tr("Fields, where the guess is wrong (roads.name=LABEL; addresses.number=NUM)")
        self.add_advanced(QgsProcessingParameterString("FIELDS", label, optional=True))
        label = tr("What your own status words mean (Torn down=retired; Built=in effect)")
        self.add_advanced(QgsProcessingParameterString("STATUSES", label, optional=True))
        self.add_advanced(
            QgsProcessingParameterFile(
                "BOOK", tr("Address book or companion file"), extension="gpkg", optional=True
            )
        )

    def add_text(self, name: str, label: str, lines: bool = False) -> None:
        self.addParameter(QgsProcessingParameterString(name, label, multiLine=lines, optional=True))

    def add_day(self, name: str, label: str, optional: bool = True) -> None:
        day = Qgis.ProcessingDateTimeParameterDataType.Date
        self.addParameter(QgsProcessingParameterDateTime(name, label, day, optional=optional))

    def add_advanced(self, parameter: Any) -> None:
        parameter.setFlags(parameter.flags() | Qgis.ProcessingParameterFlag.Advanced)
        self.addParameter(parameter)

    def add_output(self, label: str) -> None:
        self.addParameter(QgsProcessingParameterFeatureSink("OUTPUT", label))
