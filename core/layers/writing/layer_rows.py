"""Gives the column rules a layer's rows, its polygons and its CRSs, as plain data. Safe in a task."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache

import numpy as np
import shapely
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime

from ...columns.rules.rows import (
    DATE,
    DATE_TIME,
    DECIMAL,
    TEXT,
    WHOLE,
    YES_NO,
    Cells,
    Column,
    Row,
    number_in,
)
from ...errors import AddressingError
from ...language import tr
from ...model.features import shape_of
from ...network.plane import Plane
from ..field_mapping.roles import FieldMap
from ..projection import Projector, transformed
from ..reading.reader import Source, features_of, read_texts
from ..values import as_plain, as_text, for_field, is_computed
from .constraints import NOT_NULL, UNIQUE, has_constraint
from .defaults import stored_default

_TYPES = {
    QMetaType.Type.QString: TEXT,
    QMetaType.Type.Int: WHOLE,
    QMetaType.Type.UInt: WHOLE,
    QMetaType.Type.LongLong: WHOLE,
    QMetaType.Type.ULongLong: WHOLE,
    QMetaType.Type.Double: DECIMAL,
    QMetaType.Type.QDate: DATE,
    QMetaType.Type.QDateTime: DATE_TIME,
    QMetaType.Type.Bool: YES_NO,
}
_LONLAT = "EPSG:4326"


def columns_of(layer: QgsVectorLayer, roles: FieldMap) -> dict[str, Column]:
    """Returns the columns that can be written, without the primary key, lists and binary data."""
    fields, keys, columns = layer.fields(), layer.primaryKeyAttributes(), {}
    role_of = {name: role for role, name in roles.items()}
    for index, field in enumerate(fields):
        if is_computed(fields, index) or field.isReadOnly() or index in keys:
            continue
        if field.type() in _TYPES:
            definition, (value, clause) = (
                field.defaultValueDefinition(),
                stored_default(layer, index),
            )
            has_clause = bool(clause) and not clause.startswith("''")
            columns[field.name()] = Column(
                field.name(),
                _TYPES[field.type()],
                role_of.get(field.name(), ""),
                is_required=has_constraint(field, NOT_NULL),
                is_unique=has_constraint(field, UNIQUE),
                has_default=definition.isValid() or bool(as_text(value)) or has_clause,
                is_automatic=definition.isValid() and definition.applyOnUpdate(),
            )
    return columns


def default_expression(layer: QgsVectorLayer, index: int) -> str:
    """Returns a field's default value as an expression, or "" if it has none that is known here."""
    value = stored_default(layer, index)[0]
    stored = QgsExpression.quotedValue(value) if as_text(value) else ""
    return layer.defaultValueDefinition(index).expression() or stored


def as_cell(value: object) -> str:
    """Returns a value as the rules hold it. One that the data source is to supply is blank."""
    return value.strip() if type(value) is str else as_text(as_plain(value))


def from_cell(text: str, layer: QgsVectorLayer, index: int) -> object:
    """Returns a rule's value as the field stores it. One that does not fit is refused."""
    field = layer.fields().at(index)
    kind = _TYPES.get(field.type())
    if not text or kind not in (DATE, DATE_TIME, YES_NO):
        return for_field(text, layer, index)
    if (value := _typed(text, kind)) is None:
        problem = tr("“{0}” cannot go into the field {1} of “{2}”, whose type is {3}.")
        raise AddressingError(problem.format(text, field.name(), layer.name(), field.typeName()))
    return value


def _typed(text: str, kind: str | None) -> object:
    """Returns the text as a value of this type, or None if it is not one."""
    if kind == YES_NO:
        return {"1": True, "true": True, "0": False, "false": False}.get(text.lower())
    if kind in (DATE, DATE_TIME):
        moment = QDateTime.fromString(text, Qt.DateFormat.ISODate)
        if not moment.isValid():
            moment = QDateTime(QDate.fromString(text, Qt.DateFormat.ISODate), QTime(0, 0))
        return None if not moment.isValid() else moment.date() if kind == DATE else moment
    if kind in (WHOLE, DECIMAL):
        return (
            int(text) if kind == WHOLE and text.removeprefix("-").isdecimal() else number_in(text)
        )
    return text or None


class SourceRows:
    """The rows of a `Source`."""

    def __init__(
        self,
        source: Source,
        layer: QgsVectorLayer,
        projector: Projector,
    ) -> None:
        """Call it on the layer's thread."""
        self._source, self.columns = source, columns_of(layer, source.roles)
        self._projector, self._variables = projector, layer.createExpressionContext()
        self._defaults = {
            name: default_expression(layer, layer.fields().indexOf(name))
            for name, column in self.columns.items()
            if column.has_default
        }
        self._indexes = {name: source.fields.indexOf(name) for name in self.columns}

    def cells_of(self, feature: QgsFeature) -> Cells:
        values = feature.attributes()
        return {name: as_cell(values[index]) for name, index in self._indexes.items()}

    def cells(self, fids: Iterable[int]) -> dict[int, Cells]:
        features = features_of(self._source, _without_geometry(), sorted(fids))
        return {feature.id(): self.cells_of(feature) for feature in features}

    def having(self, column: str, values: Collection[str], most: int = -1) -> dict[int, Cells]:
        typed = (_typed(text, self.columns[column].type) for text in values)
        listed = ", ".join(QgsExpression.quotedValue(value) for value in typed if value is not None)
        request = _without_geometry().setLimit(most)
        request.setFilterExpression(f"{QgsExpression.quotedColumnRef(column)} IN ({listed})")
        features = self._source.features.getFeatures(request) if listed else ()
        rows, wanted = ((f.id(), self.cells_of(f)) for f in features), set(values)
        return {fid: cells for fid, cells in rows if cells[column] in wanted}

    def whole_columns(self, names: Collection[str]) -> tuple[list[int], dict[str, list[str]]]:
        return read_texts(replace(self._source, roles={name: name for name in names}))

    def highest(self, column: str) -> str:
        texts = set(self.whole_columns([column])[1][column])
        return max(texts, key=lambda text: number_in(text) or 0, default="")

    def default(self, column: str, row: Row) -> str:
        expression = self._defaults.get(column)
        return self.evaluate(expression, row) if expression else ""

    def evaluate(self, expression: str, row: Row) -> str:
        feature = QgsFeature(self._source.fields)
        for name, index in self._indexes.items():
            feature.setAttribute(index, _typed(row.cells[name], self.columns[name].type))
        if (shape := shape_of(row.feature)) is not None:
            feature.setGeometry(self._projector.geometry(shape))
        self._variables.setFeature(feature)
        parsed = QgsExpression(expression)
        value = parsed.evaluate(self._variables)
        if cause := parsed.parserErrorString() or parsed.evalErrorString():
            text = tr("A column of “{layer}” has the rule {expression}, which fails: {cause}")
            words = {"expression": expression, "cause": cause.strip()}
            raise AddressingError(text.format(layer=self._source.name, **words))
        return as_cell(value)


def _without_geometry() -> QgsFeatureRequest:
    return QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)


class PolygonRows:
    def __init__(self, layer: QgsVectorLayer, projector: Projector) -> None:
        self.name, self._projector = layer.name(), projector
        self._features, self._fields = QgsVectorLayerFeatureSource(layer), QgsFields(layer.fields())

    def at(self, xy: tuple[float, float]) -> Cells:
        try:
            point = self._projector.point(xy)
        except AddressingError:  # it lies outside what the layer's CRS covers
            return {}
        request = QgsFeatureRequest(QgsRectangle(point, point))
        spot = QgsGeometry.fromPointXY(QgsPointXY(point))
        holders = [f for f in self._features.getFeatures(request) if f.geometry().intersects(spot)]
        columns = zip(*(map(as_cell, feature.attributes()) for feature in holders))
        named = zip(self._fields.names(), columns)
        return {name: texts[0] for name, texts in named if len(set(texts)) == 1}


class CrsProjections:
    def __init__(
        self,
        usual: Sequence[QgsCoordinateReferenceSystem],
        context: QgsCoordinateTransformContext,
        plane: Plane,
    ) -> None:
        names = (
            crs.authid() if ":" in crs.authid() and "USER" not in crs.authid() else crs.toWkt()
            for crs in usual
        )
        self._usual = list(dict.fromkeys(filter(None, (*names, _LONLAT, "EPSG:3857"))))
        self._context, self._plane = context, plane
        self._transforms: dict[str, QgsCoordinateTransform] = {}

    def usual(self) -> Sequence[str]:
        return self._usual

    def local(self, xy: tuple[float, float]) -> Sequence[str]:
        spot = shapely.Point(self._plane.lonlat(*xy))
        return [name for name, area in _projected_crss() if area.contains(spot)]

    def project(self, crs: str, xy: np.ndarray) -> np.ndarray:
        if crs not in self._transforms:
            source, target = map(QgsCoordinateReferenceSystem, (_LONLAT, crs))
            self._transforms[crs] = QgsCoordinateTransform(source, target, self._context)
        if not self._transforms[crs].isValid():
            return np.full(xy.shape, np.nan)
        return transformed(self._plane.unproject(xy), self._transforms[crs])


@cache
def _projected_crss() -> list[tuple[str, shapely.Polygon]]:
    """Returns EPSG's projected CRSs with their areas of use, the smallest area first."""

    def areas() -> Iterator[tuple[str, shapely.Polygon]]:
        for crs in osr.GetCRSInfoListFromDatabase("EPSG"):
            if crs.type == osr.OSR_CRS_TYPE_PROJECTED and crs.bbox_valid and not crs.deprecated:
                west, east = crs.west_lon_degree, crs.east_lon_degree
                if west > east:  # across the 180th meridian
                    west, east = -180, 180
                box = shapely.box(west, crs.south_lat_degree, east, crs.north_lat_degree)
                yield f"EPSG:{crs.code}", shapely.Polygon(box.buffer(0.3, join_style="mitre"))

    with osr.ExceptionMgr():
        return sorted(areas(), key=lambda pair: pair[1].area)
