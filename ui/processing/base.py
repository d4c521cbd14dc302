"""What the algorithms share: their common parameters, and how they fail."""

from __future__ import annotations

from collections.abc import Iterable
from sys import float_info
from typing import Any, ClassVar

from qgis.core import (
    Qgis,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.errors import AddressingError, Cancelled
from ...core.language import tr
from ...core.layers.message_log import logging_errors
from ...core.model.features import Kind
from ...core.progress import in_bulk
from ...core.standards.loader import BUILT_IN
from .run import Run
from .sources import KINDS

_GEOMETRIES = {
    Kind.ROADS: [Qgis.ProcessingSourceType.VectorLine],
    Kind.SITES: [Qgis.ProcessingSourceType.VectorPoint, Qgis.ProcessingSourceType.VectorPolygon],
    Kind.ZONES: [Qgis.ProcessingSourceType.VectorPolygon],
    Kind.DRIVEWAYS: [Qgis.ProcessingSourceType.VectorLine],
}


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `ID`, `TITLE`, `HELP`, `initAlgorithm` and `produce`."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    HELP: ClassVar[str]

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def shortHelpString(self) -> str:
        return tr(self.HELP)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def produce(self, run: Run) -> str:
        """Does the work, and returns the value of OUTPUT."""
        raise NotImplementedError

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback)
        try:
            with logging_errors(), in_bulk(new_objects=2_000_000):
                self._warn_of_empty_inputs(run)
                run.output.protect_inputs()
                output = self.produce(run)
                for district in run.districts:
                    district.release()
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
        self.add_source(name, labels[name], _GEOMETRIES[KINDS[name]], optional)

    def add_source(
        self, name: str, label: str, types: list[Qgis.ProcessingSourceType], optional: bool = True
    ) -> None:
        self._add(QgsProcessingParameterFeatureSource(name, label, types, optional=optional))

    def add_standard(self) -> None:
        self.add_choice("STANDARD", tr("Standard"), BUILT_IN)
        self.add_standard_file()

    def add_standard_file(self) -> None:
        self.add_file("STANDARD_FILE", tr("Your own standard"), "json", advanced=True)

    def add_fields_and_book(self) -> None:
        label = tr("Fields, where the guess is wrong (roads.name=LABEL; addresses.number=NUM)")
        self.add_text("FIELDS", label, advanced=True)
        label = tr("What your own status words mean (Torn down=retired; Built=in effect)")
        self.add_text("STATUSES", label, advanced=True)
        self.add_file("BOOK", tr("Address book or companion file"), "gpkg", advanced=True)

    def add_extent(self) -> None:
        self._add(QgsProcessingParameterExtent("EXTENT", tr("Only this area"), optional=True))

    def add_text(
        self,
        name: str,
        label: str,
        optional: bool = True,
        lines: bool = False,
        advanced: bool = False,
    ) -> None:
        self._add(QgsProcessingParameterString(name, label, None, lines, optional), advanced)

    def add_flag(self, name: str, label: str) -> None:
        self._add(QgsProcessingParameterBoolean(name, label, False))

    def add_number(
        self, name: str, label: str, default: float, most: float = float_info.max
    ) -> None:
        """Adds a decimal number that may not be negative."""
        decimal = Qgis.ProcessingNumberParameterType.Double
        self._add(QgsProcessingParameterNumber(name, label, decimal, default, False, 0, most))

    def add_choice(
        self, name: str, label: str, options: Iterable[str], default: str | None = None
    ) -> None:
        """Adds a choice among words. It is optional if there is no `default`."""
        choice = QgsProcessingParameterEnum(name, label, [*options], False, default, not default)
        choice.setUsesStaticStrings(True)
        self._add(choice)

    def add_day(self, name: str, label: str, optional: bool = True) -> None:
        day = Qgis.ProcessingDateTimeParameterDataType.Date
        self._add(QgsProcessingParameterDateTime(name, label, day, optional=optional))

    def add_file(
        self,
        name: str,
        label: str,
        extension: str = "",
        optional: bool = True,
        advanced: bool = False,
    ) -> None:
        file = QgsProcessingParameterFile(name, label, extension=extension, optional=optional)
        self._add(file, advanced)

    def add_folder(
        self, name: str, label: str, optional: bool = True, advanced: bool = False
    ) -> None:
        folder = Qgis.ProcessingFileParameterBehavior.Folder
        self._add(QgsProcessingParameterFile(name, label, folder, optional=optional), advanced)

    def add_output(self, label: str) -> None:
        self._add(QgsProcessingParameterFeatureSink("OUTPUT", label))

    def add_file_output(self, label: str, file_filter: str) -> None:
        self._add(QgsProcessingParameterFileDestination("OUTPUT", label, file_filter))

    def add_optional_file_output(self, name: str, label: str, file_filter: str) -> None:
        self._add(
            QgsProcessingParameterFileDestination(name, label, file_filter, None, True, False)
        )

    def add_folder_output(self, label: str) -> None:
        self._add(QgsProcessingParameterFolderDestination("OUTPUT", label))

    def add_number_output(self, name: str, label: str) -> None:
        self.addOutput(QgsProcessingOutputNumber(name, label))

    def _add(self, parameter: QgsProcessingParameterDefinition, advanced: bool = False) -> None:
        if advanced:
            parameter.setFlags(parameter.flags() | Qgis.ProcessingParameterFlag.Advanced)
        self.addParameter(parameter)

    def _warn_of_empty_inputs(self, run: Run) -> None:
        for parameter in self.parameterDefinitions():
            # INPUT may be a list that only the plugin's own reader should open.
            if parameter.type() == "source" and (name := parameter.name()) != "INPUT":
                given = self.parameterAsSource(run.parameters, name, run.context)
                if given is not None and given.featureCount() == 0:
                    run.warn(tr("{input} has no features.").format(input=name))
