"""Converts values once, at the boundary: QGIS's NULL and friends never get further in."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsVariantUtils, QgsVectorLayer
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime

from ..errors import AddressingError
from ..language import tr

_INT32 = 2**31 - 1


def as_text(value: Any) -> str:
    if type(value) is str:
        return value.strip()
    if type(value) is float:
        return "" if math.isnan(value) else str(int(value)) if value.is_integer() else str(value)
    if isinstance(value, int):
        return str(int(value))
    if value is None or QgsVariantUtils.isNull(value):
        return ""
    if isinstance(value, QDate | QDateTime):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)


def as_plain(value: Any) -> Any:
    """As JSON can hold it."""
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, str | int | list | dict):
        return value
    if value is None or QgsVariantUtils.isNull(value):
        return None
    if isinstance(value, QByteArray):
        return "\\x" + value.data().hex()
    if hasattr(value, "defaultValueClause"):  # QGIS's mark for "as the database sees fit"
        return None
    return value.toString() if isinstance(value, QTime) else as_text(value)


def as_decimal(value: Any) -> float | None:
    try:
        number = float(as_text(value))
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def as_range_end(value: Any) -> int | str | None:
    """A whole number where it is one. Anything else is kept as text, to be reported."""
    text = as_text(value)
    digits = text.removeprefix("-").removesuffix(".0")
    is_whole = digits.isascii() and digits.isdigit() and len(digits) <= 9
    return int(text.removesuffix(".0")) if is_whole else text or None


def for_field(value: Any, layer: QgsVectorLayer, index: int) -> Any:
    """`value` as the field stores it. It is refused, never cut, where it does not fit."""
    if value is None or value == "":
        return None
    field, counts_bytes = layer.fields()[index], layer.storageType() == "ESRI Shapefile"
    text, width = as_text(value), field.length()
    if not field.isNumeric():
        size = len(text.encode()) if counts_bytes else len(text)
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
    too_wide = 0 < width < len(str(int(number))) and (counts_bytes or is_whole)
    if too_wide or (field.type() == QMetaType.Type.Int and abs(number) > _INT32):
        raise AddressingError(
            tr("{0} is too large for the field {1} of “{2}”.").format(
                text, field.name(), layer.name()
            )
        )
    return int(number) if is_whole else number
