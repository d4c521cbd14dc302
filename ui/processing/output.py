"""Writes an algorithm's OUTPUT. A file takes its name only when it is complete.

So a run that fails, is cancelled or is killed leaves the earlier file, and never half of a new one.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType

from ...core.errors import AddressingError
from ...core.files import replacing
from ...core.formats.formulas import escaped, needs_escaping
from ...core.language import tr
from ...core.layers.project.data_sources import file_of
from ...core.layers.reading.reader import Source
from ...core.layers.writing.layer_copy import Column, can_extend, extend
from ...core.omissions import refuse_inputs
from ...core.progress import Progress
from .arguments import Arguments

TEXT, WHOLE, DECIMAL = QMetaType.Type.QString, QMetaType.Type.Int, QMetaType.Type.Double

Columns = Mapping[str, QMetaType.Type]


class Output:
    """Each method that writes returns the value of the output parameter `name`."""

    def __init__(self, arguments: Arguments, name: str = "OUTPUT") -> None:
        self._name = name
        self._arguments, self._algorithm = arguments, arguments.algorithm
        self._parameters, self._context = arguments.parameters, arguments.context

    def protect(self, file: str) -> None:
        """Raises if an output would replace this file."""
        for target in self._replaced_paths:
            refuse_inputs(target, [file])

    def protect_inputs(self) -> None:
        for parameter in self._algorithm.parameterDefinitions() if self._replaced_paths else ():
            name = parameter.name()
            if parameter.type() == "source":
                self.protect(file_of(self._arguments.layer(name)))
            elif parameter.type() == "file" and name != "PREVIOUS":  # which is there to be replaced
                self.protect(self._arguments.file(name))

    def write_table(self, columns: Columns, rows: Iterable[Sequence[object]]) -> str:
        """Writes new rows that have no geometry."""
        geometry, crs = Qgis.WkbType.NoGeometry, QgsCoordinateReferenceSystem()
        return self.write_rows(columns, ((None, row) for row in rows), geometry, crs)

    def write_rows(
        self,
        columns: Columns,
        rows: Iterable[tuple[QgsGeometry | None, Sequence[object]]],
        geometry: Qgis.WkbType,
        crs: QgsCoordinateReferenceSystem,
    ) -> str:
        """Writes new features, each from a shape and its values."""

        def features() -> Iterator[QgsFeature]:
            for shape, values in rows:
                feature = QgsFeature()
                feature.setAttributes(list(values))
                if shape is not None:
                    feature.setGeometry(shape)
                yield feature

        return self._write(_with_columns(QgsFields(), columns)[0], geometry, crs, features())

    def write_like(self, name: str, features: Iterable[QgsFeature]) -> str:
        """Writes features that have the fields, the geometry type and the CRS of an input."""
        source = self._arguments.required_input(name).given
        return self._write(source.fields(), source.wkbType(), source.sourceCrs(), features)

    def extend_rows(
        self,
        name: str,
        columns: Columns,
        values_of: Callable[[int], Iterable[object]],
        progress: Progress,
    ) -> str:
        """Writes every row of an input, in order, with the columns that `values_of(fid)` gives."""
        layer = self._arguments.required_input(name)
        source, rows = layer.given, layer.features
        fields, indexes = _with_columns(source.fields(), columns)
        total, width = max(1, source.featureCount()), fields.count()

        def features() -> Iterator[QgsFeature]:
            for count, feature in enumerate(rows.getFeatures()):
                if not count % 2000:
                    progress(count / total)
                feature.resizeAttributes(width)
                for index, value in zip(indexes, values_of(feature.id())):
                    feature.setAttribute(index, value)
                yield feature

        return self._write(fields, source.wkbType(), source.sourceCrs(), features())

    def extend_columns(
        self,
        name: str,
        source: Source,
        fids: list[int],
        columns: dict[str, Column],
        progress: Progress,
    ) -> str:
        """Does what `extend_rows` does, but faster, from whole columns in the order of `fids`."""
        file, wkt = source.file, source.crs.toWkt()
        if file and self.path and can_extend(file, self.path, list(columns), len(fids)):
            return self._write_file(lambda draft: extend(file, draft, wkt, fids, columns, progress))
        types, lists = dict.fromkeys(columns, TEXT), dict(columns)
        for key, column in columns.items():
            if isinstance(column, np.ndarray):
                types[key] = WHOLE if column.dtype.kind == "i" else DECIMAL
                lists[key] = column.tolist()
        rows = dict(zip(fids, zip(*lists.values())))
        return self.extend_rows(name, types, rows.__getitem__, progress)

    @cached_property
    def _replaced_paths(self) -> list[Path]:
        paths = [self.path] + [
            Path(self._arguments.destination(parameter.name()))
            for parameter in self._algorithm.destinationParameterDefinitions()
            if parameter.type() != "sink" and self._parameters.get(parameter.name())
        ]
        return [path for path in paths if path and path.exists()]

    @property
    def path(self) -> Path | None:
        """OUTPUT's file. None for a layer in memory or a database, or one that QGIS must open."""
        given, text = self._parameters.get(self._name), self._destination
        if isinstance(given, QgsProcessingOutputLayerDefinition) and (
            given.useRemapping() or given.createOptions.keys() - {"fileEncoding"}
        ):
            return None
        if "|" in text or ":" in text[2:] or "/vsi" in text:
            return None
        return Path(text) if Path(text).suffix else None

    @property
    def _destination(self) -> str:
        given = self._parameters.get(self._name)
        if isinstance(given, QgsProcessingOutputLayerDefinition):
            given = given.sink
        if isinstance(given, QgsProperty):
            given = given.valueAsString(self._context.expressionContext())[0]
        return given if isinstance(given, str) else ""

    def _write_file(self, write: Callable[[Path], object]) -> str:
        """Has `write` make a draft, which then replaces the file at `path`."""
        with replacing(str(self.path)) as draft:
            write(draft)
        # This also has QGIS load the result, where the user asked for that.
        return self._algorithm.parameterAsOutputLayer(self._parameters, self._name, self._context)

    def _write(
        self,
        fields: QgsFields,
        geometry: Qgis.WkbType,
        crs: QgsCoordinateReferenceSystem,
        features: Iterable[QgsFeature],
    ) -> str:
        names = _escaped_names(fields, _suffix(self._destination))

        def fill(output: object) -> str:
            parameters = {**self._parameters, self._name: output}
            sink, destination = self._algorithm.parameterAsSink(
                parameters, self._name, self._context, names, geometry, crs
            )
            if sink is None:
                raise AddressingError(self._algorithm.invalidSinkError(parameters, self._name))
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
            return fill(self._parameters.get(self._name))
        return self._write_file(lambda draft: fill(self._redirected(draft)))

    def _redirected(self, draft: Path) -> QgsProcessingOutputLayerDefinition:
        definition = QgsProcessingOutputLayerDefinition(str(draft))
        definition.createOptions = getattr(self._parameters[self._name], "createOptions", {})
        return definition


def _with_columns(fields: QgsFields, columns: Columns) -> tuple[QgsFields, list[int]]:
    """Returns the fields with the columns, and their indexes. Replaces any of the same name."""
    wanted = {name.lower(): QgsField(name, kind) for name, kind in columns.items()}
    extended = QgsFields()
    for field in fields:
        extended.append(wanted.pop(field.name().lower(), field))
    for field in wanted.values():
        extended.append(field)
    return extended, [extended.lookupField(name) for name in columns]


def _suffix(destination: str) -> str:
    """Returns the file's suffix in `a.csv`, `a.ods|layername=b` or `ogr:dbname='a.ods' …`."""
    quoted = re.match(r"ogr:.*?dbname='((?:\\.|[^'])*)'", destination)
    return Path(quoted[1] if quoted else destination.partition("|")[0]).suffix.lower()


def _escaped_names(fields: QgsFields, suffix: str) -> QgsFields:
    """Returns the fields with their names escaped, since a name too may read as a formula."""
    if not needs_escaping(suffix):
        return fields
    renamed = QgsFields()
    for field in map(QgsField, fields):
        field.setName(str(escaped(field.name(), suffix)))
        renamed.append(field)
    return renamed


def _failure(sink: QgsFeatureSink) -> AddressingError:
    return AddressingError(tr("The output could not be written. {0}").format(sink.lastError()))
