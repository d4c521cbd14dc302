"""Finds a layer's status field and the words in it, from all of its rows, whatever its filter."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsVectorLayer

from ...district.statuses import are_statuses
from ...errors import AddressingError
from ...model.features import Kind
from ..field_mapping.roles import field_values, status_names
from ..reading.filters import filter_of, unfiltered_with_any_fids


def whole_layer(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Returns the layer with no filter or, failing that, as it is. Reading it then says why."""
    with suppress(AddressingError):
        if filter_of(layer):
            return unfiltered_with_any_fids(layer)
    return layer


def words_in(layer: QgsVectorLayer, field: str) -> set[str]:
    return field_values(whole_layer(layer), field) - {""}


def status_field(kind: Kind, layer: QgsVectorLayer) -> str:
    """Returns the field whose words say what is in force, or "" if the layer has none."""
    named = status_names(kind, layer.fields().names())
    return next((field for field in named if are_statuses(words_in(layer, field))), "")
