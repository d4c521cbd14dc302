"""Fills the fields without which NENA's template refuses a row. Most play no role here."""

from __future__ import annotations

import re

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ...district.district import District
from ...editing.plan import Edit
from ..values import Attributes, as_text
from .constraints import NOT_NULL, has_constraint

_OF_THE_PLACE = re.compile(r"(discrpagid|country|a1|a2|state|county|inc_?muni)(_[lr])?")
_NO_RANGE = {
    f"{name}_{side}": value
    for name, value in (("fromaddr", 0), ("toaddr", 0), ("parity", "Z"))
    for side in "lr"
}
_RADII = (100.0, 2000.0, 50_000.0, 2_000_000.0)


def required_values(
    layer: QgsVectorLayer, district: District, edit: Edit, planned: Attributes
) -> Attributes:
    """Returns what a new feature needs besides `planned`, if it is ever to be saved."""
    values: Attributes = {}
    neighbour = None
    for index, field in enumerate(layer.fields()):
        if not has_constraint(field, NOT_NULL):
            continue
        if edit.copy_of is not None and index not in planned:  # it is copied
            continue
        if as_text(planned.get(index)) or field.defaultValueDefinition().isValid():
            continue
        name = field.name().lower()
        if name == "dateupdate":
            values[index] = QDateTime.currentDateTimeUtc()
        elif name in _NO_RANGE:
            values[index] = _NO_RANGE[name]
        elif _OF_THE_PLACE.fullmatch(name):
            neighbour = neighbour or _nearest(layer, district, edit)
            if neighbour:
                values[index] = neighbour[index]
    return values


def _nearest(layer: QgsVectorLayer, district: District, edit: Edit) -> list[object]:
    for radius in _RADII if edit.shape is not None else ():
        for fid in district.index(edit.kind).near(edit.shape, radius)[:1]:
            return layer.getFeature(fid).attributes()
    return []
