"""Values that the book holds for a feature, by its unique ID, when its layer has no field for them."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from typing import cast

from ..errors import AddressingError
from ..language import tr
from ..model.features import F, Feature, Kind
from ..model.table import Table
from ..records.book import Book
from ..records.layers import Details

# The roles that the book holds when the layer cannot.
KEPT_ROLES = {
    Kind.SITES: frozenset("access_lon access_lat site_type building_name parcel floor".split()),
    Kind.ROADS: frozenset("left_name right_name road_class".split()),
    Kind.ZONES: frozenset("fire police medical".split()),
}
# The roles that must be fields of the layer, because dispatch reads it without the book.
# A role that is in neither table is not written when the layer has no field for it.
LAYER_ROLES = {
    Kind.SITES: ("uid", "status", "unit", "building"),
    Kind.ROADS: ("uid", "status"),
    Kind.ZONES: ("uid",),
}
Roles = Mapping[Kind, Collection[str]]


class MissingFields(AddressingError):
    """An action needs fields that a layer lacks. The window offers to add them."""

    def __init__(self, roles: Roles) -> None:
        text = tr("This needs fields that are missing from the {fields}.")
        super().__init__(text.format(fields=fields_text(roles)))
        self.roles = roles


def fields_text(roles: Roles) -> str:
    """Such as "addresses (unique ID, status) and roads (status)"."""
    layers = {Kind.SITES: tr("addresses"), Kind.ROADS: tr("roads"), Kind.ZONES: tr("zones")}
    named = (
        f"{name} ({role_names(roles[kind])})" for kind, name in layers.items() if roles.get(kind)
    )
    return ", ".join(named)


def role_names(roles: Collection[str]) -> str:
    """Some of LAYER_ROLES, as a list for the user."""
    names = {
        "uid": tr("unique ID"),
        "status": tr("status"),
        "unit": tr("unit"),
        "building": tr("building"),
    }
    return ", ".join(name for role, name in names.items() if role in roles)


def details_key(kind: Kind, uid: str) -> str:
    return f"{kind.value}:{uid}"


def details_of(book: Book, kind: Kind, uid: str) -> Details | None:
    return book.get(Details, details_key(kind, uid)) if uid else None


def changed_details(
    book: Book, kind: Kind, uid: str, values: Mapping[str, object]
) -> Details | None:
    """A feature's details with these values. None if that leaves nothing to hold."""
    old = details_of(book, kind, uid)
    merged = {**json.loads(old.values if old else "{}"), **values}
    kept = {r: v for r, v in sorted(merged.items()) if r in KEPT_ROLES[kind] and v not in ("", None)}  # fmt: skip
    if not kept:
        return None
    return Details(details_key(kind, uid), kind.value, uid, values=json.dumps(kept))


def overlaid(feature: F, details: Details | None) -> F:
    """The feature with its details. The layer's own value wins, if it has been given a field."""
    if not details:
        return feature
    kept = {"uid": details.uid, **json.loads(details.values)}
    blanks = {role: v for role, v in kept.items() if getattr(feature, role, True) in ("", None)}
    return cast("F", feature._replace(**blanks))


def overlay_details(table: Table[Feature], kind: Kind, book: Book) -> None:
    """Fill the book's details into a table that has just been read."""
    by_uid = {details.uid: details for details in book.all(Details) if details.kind == kind.value}
    for fid, uid in zip(table.column("fid"), table.column("uid")) if by_uid else ():
        if uid in by_uid:
            table.put(overlaid(table[fid], by_uid[uid]))
