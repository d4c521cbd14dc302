"""An algorithm's OUTPUT. A file takes its name only when it is complete.

So a run that fails, is cancelled or is killed leaves the earlier file, and never half of a new one.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)
from qgis.PyQt import sip

from ...core.errors import AddressingError
from ...core.files import replacing
from ...core.formats.formulas import escaped, needs_escaping
from ...core.language import tr


class Output:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context

    @property
    def path(self) -> Path | None:
        """None for a layer in memory or a database, and for whatever QGIS must open itself."""
        given, text = self._parameters.get("OUTPUT"), self._destination
        if isinstance(given, QgsProcessingOutputLayerDefinition) and (
            given.useRemapping() or given.createOptions.keys() - {"fileEncoding"}
        ):
            return None
        if "|" in text or ":" in text[2:] or "/vsi" in text:
            return None
        return Path(text) if Path(text).suffix else None

    @property
    def _destination(self) -> str:
        given = self._parameters.get("OUTPUT")
        if isinstance(given, QgsProcessingOutputLayerDefinition):
            given = given.sink
        if isinstance(given, QgsProperty):
            given = given.valueAsString(self._context.expressionContext())[0]
        return given if isinstance(given, str) else ""

    def write_file(self, write: Callable[[Path], Any]) -> str:
        """For when there is a `path`. `write` is given a draft to make."""
        with replacing(str(self.path)) as draft:
            write(draft)
        # This also has QGIS load the result, where the user asked for that.
        return self._algorithm.parameterAsOutputLayer(self._parameters, "OUTPUT", self._context)

    def write(
        self, fields: QgsFields, geometry: Any, crs: Any, features: Iterable[QgsFeature]
    ) -> str:
        names = _escaped_names(fields, _suffix(self._destination))

        def fill(output: Any) -> str:
            parameters = {**self._parameters, "OUTPUT": output}
            sink, destination = self._algorithm.parameterAsSink(
                parameters, "OUTPUT", self._context, names, geometry, crs
            )
            if sink is None:
                raise AddressingError(self._algorithm.invalidSinkError(parameters, "OUTPUT"))
            # Only now is the format known of an output that was given without a suffix.
            suffix = _suffix(destination)
            try:
                for feature in features:
                    if needs_escaping(suffix):
                        feature.setAttributes([escaped(v, suffix) for v in feature.attributes()])
                    if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                        raise _failure(sink)
                if not sink.flushBuffer():
                    raise _failure(sink)
            finally:
                sip.delete(sink)  # which closes the file
            return destination

        if self.path is None:
            return fill(self._parameters.get("OUTPUT"))
        return self.write_file(lambda draft: fill(self._redirected(draft)))

    def _redirected(self, draft: Path) -> Any:
        definition = QgsProcessingOutputLayerDefinition(str(draft))
        definition.createOptions = getattr(self._parameters["OUTPUT"], "createOptions", {})
        return definition


def with_columns(fields: QgsFields, columns: dict[str, Any]) -> tuple[QgsFields, list[int]]:
    """A column that is there already, from an earlier run, is replaced."""
    wanted = {name.lower(): QgsField(name, kind) for name, kind in columns.items()}
    extended = QgsFields()
    for field in fields:
        extended.append(wanted.pop(field.name().lower(), field))
    for field in wanted.values():
        extended.append(field)
    return extended, [extended.lookupField(name) for name in columns]


def _suffix(destination: str) -> str:
    """That of the file in `a.csv`, `a.ods|layername=b` or `ogr:dbname='a.ods' table="b"`."""
    quoted = re.match(r"ogr:.*?dbname='((?:\\.|[^'])*)'", destination)
    return Path(quoted[1] if quoted else destination.partition("|")[0]).suffix.lower()


def _escaped_names(fields: QgsFields, suffix: str) -> QgsFields:
    """A column of the user's own may be headed by a formula too."""
    if not needs_escaping(suffix):
        return fields
    renamed = QgsFields()
    for field in map(QgsField, fields):
        field.setName(escaped(field.name(), suffix))
        renamed.append(field)
    return renamed


def _failure(sink: Any) -> AddressingError:
    return AddressingError(tr("The output could not be written. {0}").format(sink.lastError()))
