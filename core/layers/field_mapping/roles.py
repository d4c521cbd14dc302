"""The roles that a layer's fields can play, and whether the essential ones have a field."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...columns.recognition.contents import are_numbers, are_words
from ...columns.recognition.headers import NAMES, NENA
from ...columns.recognition.sample import Sample
from ...errors import AddressingError
from ...formats.sheets import header_key
from ...language import tr
from ...model.features import RECORD_TYPES, Kind
from ..values import FeatureSource, as_text

# From each role to the name of its field.
FieldMap = dict[str, str]
_DERIVED = ("fid", "shape", "x", "y", "number_text")


def roles_of(kind: Kind) -> list[str]:
    return [role for role in RECORD_TYPES[kind]._fields if role not in _DERIVED]


def field_values(source: FeatureSource, field: str) -> set[str]:
    index = source.fields().indexOf(field)
    if index < 0:
        return set()
    if isinstance(source, QgsVectorLayer):
        return set(map(as_text, source.uniqueValues(index)))
    request = QgsFeatureRequest().setSubsetOfAttributes([index])
    request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
    return {as_text(feature.attribute(index)) for feature in source.getFeatures(request)}


def status_names(kind: Kind, names: Iterable[str]) -> list[str]:
    """Returns those of `names` that are usual names for a status field."""
    return [name for name in names if header_key(name) in NAMES[kind].get("status", "").split()]


def require(
    kind: Kind, fields: FieldMap, take_sample: Callable[[], Sample], layer: str, remedy: str
) -> None:
    """Refuse a layer whose one essential field cannot be told, and name the candidates."""
    if kind is Kind.ROADS and not {"name", "base_name", "left_name"} & set(fields):
        what, fits = tr("the road name"), are_words
    elif kind is Kind.SITES and not {"number", "full_address"} & set(fields):
        what, fits = tr("the civic number"), are_numbers
    else:
        return
    sample = take_sample()
    likely = [name for name in sample.columns if fits(sample, name)]
    raise AddressingError(
        tr("Cannot tell which field of “{0}” holds {1}. The candidates are: {2}. {3}").format(
            layer, what, ", ".join(likely or sample.columns) or tr("none"), remedy
        )
    )


def check_fields(fields: Mapping[str, str], present: list[str], layer: str) -> None:
    for field in fields.values():
        if field not in present:
            raise AddressingError(
                tr("“{0}” has no field called {1}. Its fields are: {2}.").format(
                    layer, field, ", ".join(present)
                )
            )


def spells_out(fields: FieldMap) -> bool:
    return any(header_key(name) in NENA for name in fields.values())
