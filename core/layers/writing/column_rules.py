"""Sets up a layer's column rules, and adds the values that they give to an action's writes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress

from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsProject,
    QgsVectorLayer,
)

from ...columns.rules.dependent_values import Dependents
from ...columns.rules.layer_rules import LayerRules, RulesOf
from ...columns.rules.rows import Cells
from ...columns.rules.rule import Expression, Off, Rule
from ...columns.rules.stored import from_data
from ...district.district import District
from ...editing.column_values import PlannedRow, with_dependents
from ...editing.plan import Edit
from ...errors import AddressingError
from ...exchange.west_virginia.tables import LAYERS, LAYOUTS
from ...language import tr
from ...model.features import Feature
from ...network.plane import Plane
from ..project.settings import Settings
from ..projection import Projector
from ..reading.complete_reads import WEB_SERVICES
from ..reading.reader import Source
from ..values import Attributes
from .layer_rows import CrsProjections, PolygonRows, SourceRows, as_cell, from_cell
from .writer import Write

_MOST_UNINDEXED = 5000  # polygons in a layer with no spatial index, which is searched whole


def layer_rules(
    layer: QgsVectorLayer,
    source: Source,
    plane: Plane,
    context: QgsCoordinateTransformContext,
    settings: Settings | None,
    rows_type: type[SourceRows] = SourceRows,
) -> LayerRules:
    """Returns the rules of `layer`, whose rows `source` reads. Call it on the layer's thread."""
    rows = rows_type(source, layer, source.projector(context, plane))
    project = layer.project()
    usual = [source.crs, *([project.crs()] if project else [])]
    stored = from_data(settings.rules.get(source.kind.value, {})) if settings else {}
    stored = _left_to_export(source) | stored
    return LayerRules(source.kind, rows, CrsProjections(usual, context, plane), stored=stored)


def _left_to_export(source: Source) -> dict[str, Rule]:
    """Returns Off for the columns of a West Virginia download, which its export fills.

    The export tells what was edited from the state's own dates and ids, so they must stay.
    """
    names, layout = source.fields.names(), LAYOUTS[LAYERS[source.kind]]
    own = {field.name for field in layout.fields}.intersection(names)
    if not own >= {layout.fields[0].name, "DELREC"}:
        return {}
    return {name: Off(name) for name in sorted(own - set(source.roles.values()))}


def polygon_layers(project: QgsProject, besides: QgsVectorLayer) -> list[QgsVectorLayer]:
    """Returns the project's polygon layers in which a point can be looked up quickly."""
    unindexed = Qgis.SpatialIndexPresence.NotPresent
    return [
        layer
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer) and layer.isValid() and layer is not besides
        if layer.geometryType() == Qgis.GeometryType.Polygon
        if layer.providerType() not in WEB_SERVICES
        if layer.hasSpatialIndex() != unindexed or layer.featureCount() <= _MOST_UNINDEXED
    ]


def polygon_rows(
    layers: Iterable[QgsVectorLayer], plane: Plane, context: QgsCoordinateTransformContext
) -> dict[str, PolygonRows]:
    """Returns the layers by id, without any whose CRS is missing or not tied to the earth."""
    polygons = {}
    for layer in layers:
        with suppress(AddressingError):
            polygons[layer.id()] = PolygonRows(layer, Projector(layer.crs(), context, plane))
    return polygons


def expression_rule(column: str, text: str) -> Expression:
    """Returns the rule for a QGIS expression. Raises if it cannot be read."""
    parsed = QgsExpression(text)
    if parsed.hasParserError() or not text.strip():
        problem = tr("The expression for {column} cannot be read. {cause}")
        raise AddressingError(
            problem.format(column=column, cause=parsed.parserErrorString().strip())
        )
    return Expression(column, text, tuple(sorted(parsed.referencedColumns())))


def dependents_of(
    district: District, rules_of: RulesOf, made: Sequence[tuple[Edit, Feature, Write]]
) -> list[tuple[PlannedRow, Dependents]]:
    """Returns what follows from each write, and then from any address that follows its segment."""
    names = {layer: layer.fields().names() for layer in {write.layer for _, _, write in made}}
    planned = [
        PlannedRow(edit, feature, {names[w.layer][i]: as_cell(v) for i, v in w.attributes.items()})
        for edit, feature, w in made
    ]
    return with_dependents(district, rules_of, planned)


def attributes_of(cells: Cells, layer: QgsVectorLayer) -> Attributes:
    """Returns values by column as the layer stores them. Raises for one that does not fit."""
    fields = layer.fields() if cells else None
    indexes = {name: fields.indexOf(name) for name in cells} if fields else {}
    return {index: from_cell(cells[name], layer, index) for name, index in indexes.items()}
