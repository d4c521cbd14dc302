"""Reads one edition of an address or road layer, to be compared with another. Safe in a task."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsCoordinateTransformContext

from ...exchange.editions.edition import Edition, is_worth_reading
from ...model.table import Table
from ...network.plane import Plane
from ...progress import Progress
from ...review.versions import RoadOrSite
from ..field_mapping.roles import FieldMap
from ..values import is_computed
from .reader import Source, read_table, read_texts
from .sampling import recognise_sources

_ADDED = ("uid", "status", "unit", "building")  # the roles whose fields set-up may have added
_UNCOMPARED = ("date", "time", "binary", "blob", "bytea")  # in the names of field types


def edition_fields(
    source: Source, context: QgsCoordinateTransformContext, other: Source | None = None
) -> FieldMap:
    """Returns the roles of an edition's fields. A copy of the `other` edition has that one's."""
    guessed = recognise_sources({source.kind: source}, context)[source.kind].roles
    names = {name.casefold(): name for name in source.fields.names()}
    roles = other.roles if other else {}
    kept = {role: names[f.casefold()] for role, f in roles.items() if f.casefold() in names}
    if not kept or roles.keys() - kept.keys() - set(_ADDED):
        return guessed
    return {role: guessed[role] for role in _ADDED if role in guessed} | kept


def read_edition(
    source: Source, context: QgsCoordinateTransformContext, plane: Plane, progress: Progress
) -> Edition:
    table = read_table(source, source.projector(context, plane), progress=progress)
    return edition_of(source, table)


def edition_of(source: Source, table: Table[RoadOrSite]) -> Edition:
    """Returns the edition of a layer whose roles have been read, with its other columns."""
    names = [
        field.name()
        for index, field in enumerate(source.fields)
        if is_worth_reading(field.name()) and field.name() not in source.roles.values()
        if not is_computed(source.fields, index)
        if not any(word in field.typeName().lower() for word in _UNCOMPARED)
    ]
    fids, texts = read_texts(replace(source, roles=dict(zip(names, names)))) if names else ([], {})
    columns = {name: dict(zip(fids, texts[name])) for name in names if any(texts[name])}
    return Edition(source.kind, source.name, table, source.roles, columns)
