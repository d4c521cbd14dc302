"""Describes a table by its fields and their types, converts values to those, and writes it."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Container, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import shapely
from osgeo import gdal, ogr, osr
from shapely.geometry.base import BaseGeometry

from ..progress import Progress, with_progress

TEXT, WHOLE, DECIMAL, DATE, TIME, BOOLEAN = "text", "whole", "decimal", "date", "time", "boolean"
_LETTERS = {"C": TEXT, "N": WHOLE, "F": DECIMAL, "D": DATE, "T": TIME, "B": BOOLEAN}
_WITH_NOT_NULL = ("GPKG", "OpenFileGDB")  # the drivers whose fields can be required
_DIGITS = re.compile(r"-?[0-9]+(\.0*)?")

Values = dict[str, Any]  # by field. A blank may be None, "" or absent
Cell = str | int | float | None  # a value in its field's type


class Field(NamedTuple):
    name: str
    type: str
    width: int = 0  # characters, or digits with the sign; 0 for no limit
    is_required: bool = False


class Row(NamedTuple):
    values: Values
    shape: BaseGeometry | None = None  # in the format's CRS


def fields(text: str) -> tuple[Field, ...]:
    """Reads fields from names with a type letter and a width. A ! marks a required one.

    >>> fields("ID:N10! NAME:C80")
    (Field(name='ID', type='whole', width=10, is_required=True), Field(name='NAME', type='text', width=80, is_required=False))
    """
    entries = re.findall(r"(\w+):([A-Z])(\d*)(!?)", text)
    return tuple(Field(name, _LETTERS[t], int(n or 0), bool(mark)) for name, t, n, mark in entries)


@dataclass(frozen=True)
class Layout:
    name: str
    fields: tuple[Field, ...]
    geometry: int = ogr.wkbNone
    counts_bytes: bool = False  # as a DBF's widths do
    domains: Mapping[str, Container[object]] = field(default_factory=dict, hash=False)

    @cached_property
    def by_name(self) -> dict[str, Field]:
        return {column.name: column for column in self.fields}

    @cached_property
    def required(self) -> list[str]:
        return [column.name for column in self.fields if column.is_required]


def converted(column: Field, value: object) -> Cell:
    """Returns the value in the field's type, or None if it has no such form.

    >>> converted(Field("Z", DECIMAL), "1.5"), converted(Field("Z", DECIMAL), "NaN")
    (1.5, None)
    """
    return _CONVERTERS[column.type](value)


def spatial_reference(crs: str) -> osr.SpatialReference:
    """Returns the CRS for a code or WKT, with east before north."""
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def whole(value: object) -> int | None:
    """Returns a value as a whole number, or None if it is not one.

    >>> whole("007"), whole(12.0), whole("12A"), whole(None)
    (7, 12, None, None)
    """
    text = str(int(value) if isinstance(value, bool) else value).strip()
    return int(text.partition(".")[0]) if _DIGITS.fullmatch(text) else None


def write_table(
    dataset: gdal.Dataset,
    layout: Layout,
    rows: Collection[Row],
    reference: osr.SpatialReference | None,
    options: Iterable[str],
    progress: Progress,
) -> ogr.Layer:
    """Writes rows to a new layer of `dataset`, and returns it. Call inside `datasets.writing`."""
    is_spatial = layout.geometry != ogr.wkbNone
    layer = dataset.CreateLayer(
        layout.name, reference if is_spatial else None, layout.geometry, list(options)
    )
    for column in layout.fields:
        layer.CreateField(_definition(column, dataset.GetDriver().GetName() in _WITH_NOT_NULL))
    definition = layer.GetLayerDefn()
    places = {column.name: place for place, column in enumerate(layout.fields)}
    for values, shape in with_progress(rows, progress):
        feature = ogr.Feature(definition)
        for name, value in values.items():
            feature.SetFieldString(places[name], value if type(value) is str else repr(value))
        if shape is not None:
            geometry = ogr.CreateGeometryFromWkb(shapely.to_wkb(shape))
            feature.SetGeometryDirectly(ogr.ForceTo(geometry, layout.geometry))
        layer.CreateFeature(feature)
    return layer


def _definition(column: Field, has_constraints: bool) -> ogr.FieldDefn:
    kinds = {TEXT: ogr.OFTString, DECIMAL: ogr.OFTReal, DATE: ogr.OFTDate, TIME: ogr.OFTDateTime}
    integer = ogr.OFTInteger64 if column.width > 9 else ogr.OFTInteger
    definition = ogr.FieldDefn(column.name, kinds.get(column.type, integer))
    if column.type in (TEXT, WHOLE):
        definition.SetWidth(column.width)
    elif column.type == BOOLEAN:
        definition.SetSubType(ogr.OFSTBoolean)
        definition.SetDefault("0")
    definition.SetNullable(not (column.is_required and has_constraints))
    return definition


def _text(value: object) -> str:
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def _decimal(value: Any) -> float | None:
    try:
        return number if math.isfinite(number := float(value)) else None
    except ValueError:
        return None


@lru_cache(maxsize=4096)
def as_time(value: object) -> str | None:
    """Returns a time in ISO form, or None. With no zone it is taken as UTC, as in GeoPackage.

    >>> as_time("2016/02/26"), as_time("2020-01-02 03:04:05+00"), as_time("soon")
    ('2016-02-26T00:00:00.000+00:00', '2020-01-02T03:04:05.000+00:00', None)
    """
    text = re.sub(r"(?<=:\d\d)(\.\d+)?(Z|[-+]\d\d)$", _with_minutes, str(value).replace("/", "-"))
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        return None
    return moment.isoformat(timespec="milliseconds") + ("" if moment.tzinfo else "+00:00")


def _with_minutes(match: re.Match[str]) -> str:
    return (match[1] or "") + ("+00" if match[2] == "Z" else match[2]) + ":00"


def _date(value: object) -> str | None:
    time = as_time(value.isoformat() if isinstance(value, date) else value)
    return time and time[:10]


_CONVERTERS: dict[str, Callable[[Any], Cell]] = {
    TEXT: _text,
    WHOLE: whole,
    BOOLEAN: whole,
    DECIMAL: _decimal,
    DATE: _date,
    TIME: as_time,
}
