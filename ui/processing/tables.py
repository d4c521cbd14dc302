"""Reads an algorithm's input as a sheet, whether it is an untidy file or a layer."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.formats.sheets import KnownHeaders, Sheet, is_table_file, read_table_file, sheet_of
from ...core.layers.values import as_text
from .run import Run


def read_sheet(run: Run, name: str, known_headers: KnownHeaders) -> Sheet:
    """Reads the feature-source parameter `name`. A layer's rows are numbered from 1, in order."""
    if file := table_file(run, name):
        run.output.protect(file[0])
        return read_table_file(file[0], known_headers, file[1])
    given = run.required_input(name)
    source, features = given.given, given.features.getFeatures()
    lines = (
        (number, [as_text(value) for value in feature.attributes()])
        for number, feature in enumerate(features, 1)
    )
    return sheet_of(source.sourceName(), source.fields().names(), lines, known_headers)


def table_file(run: Run, name: str) -> tuple[str, str] | None:
    """Returns the text or spreadsheet file behind a parameter, and its tab.

    None for any other source, and for a layer that is filtered, selected from, joined or being
    edited, since the file is then not what the user sees.
    """
    if run.is_narrowed(name):
        return None
    given = run.parameters.get(name)
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        given = given.source
    if isinstance(given, QgsProperty):
        given = given.valueAsString(run.context.expressionContext())[0]
    if isinstance(given, str | Path):
        given = QgsProcessingUtils.mapLayerFromString(str(given), run.context, False) or str(given)
    if isinstance(given, QgsVectorLayer):
        is_extended = given.fields().count() != given.dataProvider().fields().count()
        if given.subsetString() or given.isModified() or is_extended:
            return None
        provider, uri = given.providerType(), given.source()
    elif isinstance(given, str):
        provider, uri = "ogr", given
    else:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
    path = parts.get("path") or ""
    if parts.get("subset") or not is_table_file(path) or not Path(path).is_file():
        return None
    return path, parts.get("layerName") or ""
