"""Reads the values that an algorithm was given, and reports its progress."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameters,
    QgsVectorLayer,
)

from ...core.errors import AddressingError, Cancelled
from ...core.language import labelled, tr
from ...core.layers.project.settings import Settings, read_settings
from ...core.model.features import Kind
from ...core.progress import Progress
from ...core.standards.loader import BUILT_IN, built_in, from_data, read_file
from ...core.standards.standard import Standard
from ..common.current_workspace import CurrentWorkspace
from .inputs import Input


@dataclass(eq=False)
class Arguments:
    """The parameters of one run. One that the algorithm does not have reads as blank."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    _inputs: dict[str, Input] = field(default_factory=dict)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def choice(self, name: str) -> str:
        return self.algorithm.parameterAsEnumString(self.parameters, name, self.context)

    def file(self, name: str) -> str:
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def destination(self, name: str) -> str:
        return self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)

    def existing_file(self, name: str) -> str:
        """Returns a file's path, or "" if it was left out. Raises if there is no such file."""
        if (path := self.file(name)) and not Path(path).is_file():
            raise AddressingError(tr("The file {0} does not exist.").format(path))
        return path

    def day(self, name: str) -> date | None:
        day = self.algorithm.parameterAsDateTime(self.parameters, name, self.context).date()
        if not day.isValid() and self.parameters.get(name):
            raise AddressingError(tr("Write {name} like 2025-03-31.").format(name=name))
        return day.toPyDate() if day.isValid() else None

    def standard(self, default: str = "") -> Standard:
        """Returns the first there is of STANDARD_FILE, STANDARD, the project's and `default`."""
        if path := self.file("STANDARD_FILE"):
            return from_data(read_file(path))
        name = self.parameters.get("STANDARD")
        if not name and self.settings:
            self.feedback.pushInfo(labelled("STANDARD", tr("the project's")))
            return from_data(self.settings.standard)
        name = name or default
        if name not in BUILT_IN:
            text = tr("Give STANDARD_FILE, or a STANDARD from these: {0}.")
            raise AddressingError(text.format(", ".join(BUILT_IN)))
        return built_in(name)

    def layer(self, name: str) -> QgsVectorLayer | None:
        """Returns the layer behind an input, even if only a selection of it is given."""
        given, parameter = self.parameters.get(name), self.algorithm.parameterDefinition(name)
        if parameter is None or given is None:
            return None
        if isinstance(given, QgsProcessingFeatureSourceDefinition):
            given = given.source
        return QgsProcessingParameters.parameterAsVectorLayer(parameter, given, self.context)

    def input(self, name: str) -> Input | None:
        """Returns an input layer, or None if it was left out. Raises if it cannot be opened."""
        if name not in self._inputs:
            given = self.algorithm.parameterAsSource(self.parameters, name, self.context)
            if given is None:
                if self.parameters.get(name):
                    raise AddressingError(self.algorithm.invalidSourceError(self.parameters, name))
                return None
            layer = self.layer(name)
            self._inputs[name] = Input(
                given, layer, self.is_narrowed(name), self._filter_for(layer), self.check_cancel
            )
        return self._inputs[name]

    def required_input(self, name: str) -> Input:
        if (given := self.input(name)) is None:
            raise AddressingError(self.algorithm.invalidSourceError(self.parameters, name))
        return given

    def is_narrowed(self, name: str) -> bool:
        """Whether Processing hands over only some of a layer's features."""
        given = self.parameters.get(name)
        return isinstance(given, QgsProcessingFeatureSourceDefinition) and bool(
            given.selectedFeaturesOnly or given.featureLimit >= 0 or given.filterExpression
        )

    @cached_property
    def settings(self) -> Settings | None:
        """The project's settings, or None if it is not set up."""
        project = self.context.project()
        return read_settings(project) if project else None

    def settings_for(self, kind: Kind, layer: QgsVectorLayer) -> Settings | None:
        """Returns the project's settings if they name `layer` for `kind`, or else None."""
        settings = self.settings
        return settings if settings and settings.layers.get(kind.value) == layer.id() else None

    @property
    def window(self) -> CurrentWorkspace | None:
        """The workspace of QGIS's window. None under qgis_process."""
        return getattr(self.algorithm.provider(), "office", None)

    def warn(self, *texts: str) -> None:
        for text in texts:
            self.feedback.pushWarning(text)

    def check_cancel(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def progress(self, start: float, end: float) -> Progress:
        def report(share: float) -> None:
            self.check_cancel()
            self.feedback.setProgress(100 * (start + share * (end - start)))

        return report

    def _filter_for(self, layer: QgsVectorLayer | None) -> str:
        """Returns the filter that the project's settings say to respect on this layer, or ""."""
        for kind in Kind:
            if layer is not None and (settings := self.settings_for(kind, layer)):
                return settings.filters.get(kind.value, "")
        return ""
