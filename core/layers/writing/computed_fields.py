"""Fields that cannot be written: virtual, joined, or filled by the data source itself."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsFeature, QgsVectorLayer

from ...errors import AddressingError
from ...language import tr
from ...model.features import NAME_PARTS
from ..field_mapping.roles import FieldMap
from ..values import as_text, is_computed

# These only describe where an address stands and how it was numbered.
_DESCRIPTIVE = frozenset(("side", "rising_side", "confidence"))


def derived_roles(layer: QgsVectorLayer, roles: FieldMap) -> set[str]:
    """Returns the roles that only repeat what other fields hold, and so need not be stored."""
    fields, derived = layer.fields(), set(_DESCRIPTIVE)
    indexes = {role: fields.indexOf(name) for role, name in roles.items()}
    stored = {
        role
        for role, index in indexes.items()
        if index >= 0 and not (is_computed(fields, index) or fields[index].isReadOnly())
    }
    if "number" in roles:
        derived.add("number_label")
        if roles.keys() & {"name", "base_name", "segment"}:
            derived.add("full_address")
    if "name" in stored:
        derived.update(NAME_PARTS)
    elif "base_name" in stored and "name" in roles and not is_computed(fields, indexes["name"]):
        derived.add("name")  # a database generates it from the parts, but only on saving
    return derived


def require_computed(
    layer: QgsVectorLayer, now: QgsFeature, expected: Mapping[int, object]
) -> None:
    """Raises unless the layer itself has given these fields the values that were previewed."""
    for index, value in expected.items():
        actual = as_text(now.attribute(index))
        if actual.casefold() == as_text(value).casefold():
            continue
        if is_computed(layer.fields(), index):
            text = tr(
                "The field {field} of “{layer}” is virtual or joined, so it cannot store "
                "“{value}”, and would read “{found}”. Choose a stored field in the settings."
            )
        else:
            text = tr("The field {field} of “{layer}” is read-only, so it cannot store “{value}”.")
        words = {"field": layer.fields()[index].name(), "value": as_text(value), "found": actual}
        reason = text.format(layer=layer.name(), **words)
        raise AddressingError(f"{reason} {tr('Nothing was changed.')}")
