"""An algorithm's OUTPUT. A file takes its name only when it is complete.

So a run that fails, is cancelled or is killed leaves the earlier file, and never half of a new one.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingOutputLayerDefinition,
)
from qgis.PyQt import sip

from ...core.errors import AddressingError
from ...core.exchange.saving import replacing
from ...core.language import tr


class Output:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context

    @property
    def path(self) -> Path | None:
        """None for a layer in memory or a database, and for whatever QGIS must open itself."""
        given = self._parameters.get("OUTPUT")
        if isinstance(given, QgsProcessingOutputLayerDefinition):
            if given.useRemapping() or given.createOptions.keys() - {"fileEncoding"}:
                return None
            given = given.sink.valueAsString(self._context.expressionContext())[0]
        if not isinstance(given, str) or "|" in given or ":" in given[2:] or "/vsi" in given:
            return None
        return Path(given) if Path(given).suffix else None

    def write_file(self, write: Callable[[Path], Any]) -> str:
        """For when there is a `path`. `write` is given a draft to make."""
        with replacing(str(self.path)) as draft:
            write(draft)
        # This also has QGIS load the result, where the user asked for that.
        return self._algorithm.parameterAsOutputLayer(self._parameters, "OUTPUT", self._context)

    def write(
        self, fields: QgsFields, geometry: Any, crs: Any, features: Iterable[QgsFeature]
    ) -> str:
        def fill(output: Any) -> str:
            parameters = {**self._parameters, "OUTPUT": output}
            sink, destination = self._algorithm.parameterAsSink(
                parameters, "OUTPUT", self._context, fields, geometry, crs
            )
            if sink is None:
                raise AddressingError(self._algorithm.invalidSinkError(parameters, "OUTPUT"))
            try:
                for feature in features:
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


def _failure(sink: Any) -> AddressingError:
    return AddressingError(tr("The output could not be written. {0}").format(sink.lastError()))
