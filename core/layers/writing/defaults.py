"""A layer's default values. They fill what an edit leaves open, and never replace what it sets."""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property

from qgis.core import QgsFeature, QgsVectorLayer, QgsVectorLayerUtils

from ...model.features import NAME_PARTS, SIDES, side_role
from ..field_mapping.roles import FieldMap
from ..values import Attributes, as_text, is_computed, is_null

# A default in one of these would make an address that nobody was shown.
_ADDRESS_ROLES = frozenset(
    ("number", "prefix", "suffix", "name", *NAME_PARTS, "building", "floor", "unit")
) | {side_role(side, role) for side in SIDES for role in ("from", "to", "name")}
_NONE = ("", "0", "-1")  # as offices write "no number"


def stored_default(layer: QgsVectorLayer, index: int) -> tuple[object, str]:
    """Returns the data source's default for a field: a value or None, and an SQL clause or ""."""
    provider = layer.dataProvider()
    stored = provider.fields().indexOf(layer.fields().at(index).name())
    if stored < 0:
        return None, ""
    return provider.defaultValue(stored), provider.defaultValueClause(stored)


class Defaults:
    """The default values for one action on one layer."""

    def __init__(self, layer: QgsVectorLayer, roles: FieldMap) -> None:
        self._layer, fields = layer, layer.fields()
        self._stored = [i for i in range(fields.count()) if not is_computed(fields, i)]
        self._on_update = [
            i for i in self._stored if layer.defaultValueDefinition(i).applyOnUpdate()
        ]
        self._address = {fields.indexOf(roles[role]) for role in _ADDRESS_ROLES & roles.keys()}
        self._fixed = self._address | {fields.indexOf(roles.get(r, "")) for r in ("uid", "status")}
        if not (roles.keys() >= {"number"} and roles.keys() & {"name", "base_name"}):
            self._fixed.add(fields.indexOf(roles.get("full_address", "")))

    def for_new(self, feature: QgsFeature, copied: Collection[int]) -> Attributes:
        """Returns a new feature's defaults. `copied` fields are another's, even if blank."""
        feature, values = QgsFeature(feature), {}
        for index in self._stored:
            if index in copied:
                is_open = index in self._on_update and index not in self._fixed
            else:
                is_open = is_null(feature.attribute(index))
            if not is_open or is_null(value := self._default(index, feature)):
                continue
            if index not in self._address or as_text(value) in _NONE:
                values[index] = value
                feature.setAttribute(index, value)
        return values

    def for_changed(self, feature: QgsFeature, written: Collection[int]) -> Attributes:
        """Returns the defaults that apply on update, such as a date. `feature` has the edit."""
        feature, values = QgsFeature(feature), {}
        for index in self._on_update:
            if index not in written and index not in self._fixed:
                values[index] = self._layer.defaultValue(index, feature)
                feature.setAttribute(index, values[index])
        return values

    def _default(self, index: int, feature: QgsFeature) -> object:
        layer = self._layer
        has_expression = layer.defaultValueDefinition(index).isValid()
        if has_expression and not is_null(value := layer.defaultValue(index, feature)):
            return value
        value, clause = stored_default(layer, index)
        if not is_null(value):
            return value
        if not clause:
            return None
        if clause.startswith("''::"):  # PostgreSQL's empty text
            return ""
        return clause if has_expression else self._left_to_source[index]

    @cached_property
    def _left_to_source(self) -> list[object]:
        """How this version of QGIS marks each value that the data source is to supply."""
        return QgsVectorLayerUtils.createFeature(self._layer).attributes()
