"""Converts attribute values to and from QGIS, so that its NULL and Qt's types go no further."""

from __future__ import annotations

import codecs
import locale
import math
from collections.abc import Iterable
from typing import Any, Protocol

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsVariantUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime

from ..errors import AddressingError
from ..formats.sheets import NULL_TEXTS
from ..language import tr

Attributes = dict[int, Any]  # a feature's values, by field index
_INT16, _INT32 = 2**15 - 1, 2**31 - 1
_SHORT_TYPES = ("int16", "int2", "smallint", "esrifieldtypesmallinteger")


class FeatureSource(Protocol):
    """A layer, a data provider, a Processing source, or a snapshot of a layer for a task."""

    def fields(self) -> QgsFields: ...

    def getFeatures(self, request: QgsFeatureRequest = ..., /) -> Iterable[QgsFeature]: ...


def is_null(value: object) -> bool:
    return value is None or (type(value) not in (str, int, float) and QgsVariantUtils.isNull(value))


def is_computed(fields: QgsFields, index: int) -> bool:
    """Whether a field is virtual or joined, and so is not stored in the layer's data."""
    return fields.fieldOrigin(index) in (Qgis.FieldOrigin.Expression, Qgis.FieldOrigin.Join)


def as_text(value: object) -> str:
    if type(value) is str:
        return "" if (text := value.strip()) in NULL_TEXTS else text
    if type(value) is float:
        if value.is_integer():
            return str(int(value))
        return "" if math.isnan(value) else str(value)
    if isinstance(value, int):
        return str(int(value))
    if value is None or QgsVariantUtils.isNull(value):
        return ""
    if isinstance(value, QDate | QDateTime):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)


def as_plain(value: object) -> Any:
    """Returns the value in a form that JSON can hold."""
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, str | int | list | dict):
        return value
    if value is None or QgsVariantUtils.isNull(value):
        return None
    if isinstance(value, QByteArray):
        return "\\x" + value.data().hex()
    # QGIS's mark for a value that the database is to supply.
    if hasattr(value, "defaultValueClause"):
        return None
    return value.toString() if isinstance(value, QTime) else as_text(value)


def as_decimal(value: object) -> float | None:
    try:
        number = float(as_text(value))
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def as_range_end(value: object) -> int | str | None:
    """Returns a whole number, None for a blank, and anything else as text, to be reported."""
    text = as_text(value)
    digits = text.removeprefix("-").removesuffix(".0")
    is_whole = digits.isascii() and digits.isdigit() and len(digits) <= 9
    return int(text.removesuffix(".0")) if is_whole else text or None


def for_field(value: object, layer: QgsVectorLayer, index: int) -> Any:
    """Returns `value` as the field stores it. One that does not fit is refused, never cut."""
    if value is None or value == "":
        return None
    field, counts_bytes = layer.fields()[index], layer.storageType() == "ESRI Shapefile"
    text, width = as_text(value), field.length()
    if not field.isNumeric():
        encoded = _encoded(text, layer, field.name())
        size = len(encoded) if counts_bytes else len(text)
        if 0 < width < size:
            raise AddressingError(
                tr(
                    "“{0}” is too long for the field {1} of “{2}”, which holds {3} characters."
                ).format(text, field.name(), layer.name(), width)
            )
        return text
    number = as_decimal(value)
    is_whole = field.type() != QMetaType.Type.Double
    if number is None or (is_whole and not number.is_integer()):
        raise AddressingError(
            tr("“{0}” cannot go into the field {1} of “{2}”, which holds only numbers.").format(
                text, field.name(), layer.name()
            )
        )
    digits = len(str(int(number))) + (0 if is_whole else max(0, field.precision()))
    too_wide = 0 < width < digits and (counts_bytes or is_whole)
    largest = _INT16 if field.typeName().lower() in _SHORT_TYPES else _INT32
    if too_wide or (field.type() == QMetaType.Type.Int and abs(number) > largest):
        raise AddressingError(
            tr("{0} is too large for the field {1} of “{2}”.").format(
                text, field.name(), layer.name()
            )
        )
    return int(number) if is_whole else number


def _encoded(text: str, layer: QgsVectorLayer, field: str) -> bytes:
    """Returns the bytes that the file would hold. Raises where QGIS would write "?" instead."""
    if text.isascii() or layer.providerType() != "ogr":
        return text.encode(errors="replace")
    name = layer.dataProvider().encoding() or "UTF-8"
    try:
        codec = codecs.lookup(locale.getpreferredencoding(False) if name == "System" else name).name
    except LookupError:
        codec = "ascii"
    try:
        return text.encode(codec)
    except UnicodeEncodeError as error:
        problem = tr(
            "“{text}” cannot go into the field {field} of “{layer}”, whose encoding, {encoding}, "
            "has no “{letter}”. Export the layer to a GeoPackage, or as UTF-8."
        )
        words = {"field": field, "encoding": name, "letter": text[error.start]}
        raise AddressingError(problem.format(text=text, layer=layer.name(), **words)) from None
