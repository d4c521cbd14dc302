"""Values that the book holds for a feature, by unique ID, when its layer has no field for them."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from typing import cast

from ..errors import AddressingError
from ..language import tr
from ..model.features import F, Feature, Kind
from ..model.table import Table
from ..records.book import Book
from ..records.layers import FeatureDetails

# The roles that the book holds when the layer cannot.
KEPT_ROLES = {
    Kind.SITES: frozenset(
        "access_lon access_lat site_type building_name parcel floor confidence".split()
    ),
    Kind.ROADS: frozenset("left_name right_name road_class".split()),
    Kind.ZONES: frozenset("fire police medical psap".split()),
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
    """Returns a text such as "addresses (unique ID, status) and roads (status)"."""
    layers = {Kind.SITES: tr("addresses"), Kind.ROADS: tr("roads"), Kind.ZONES: tr("zones")}
    named = (
        f"{name} ({role_names(roles[kind])})" for kind, name in layers.items() if roles.get(kind)
    )
    return ", ".join(named)


def role_names(roles: Collection[str]) -> str:
    """Returns the names of some of LAYER_ROLES, as a list for the user."""
    names = {
        "uid": tr("unique ID"),
        "status": tr("status"),
        "unit": tr("unit"),
        "building": tr("building"),
    }
    return ", ".join(name for role, name in names.items() if role in roles)


def details_key(kind: Kind, uid: str) -> str:
    return f"{kind.value}:{uid}"


def details_of(book: Book, kind: Kind, uid: str) -> FeatureDetails | None:
    return book.get(FeatureDetails, details_key(kind, uid)) if uid else None


def changed_details(
    book: Book, kind: Kind, uid: str, values: Mapping[str, object]
) -> FeatureDetails | None:
    """Returns a feature's details updated with these values, or None if all are then blank."""
    old = details_of(book, kind, uid)
    merged = {**json.loads(old.values if old else "{}"), **values}
    kept = {
        role: value
        for role, value in sorted(merged.items())
        if role in KEPT_ROLES[kind] and value not in ("", None)
    }
    if not kept:
        return None
    return FeatureDetails(details_key(kind, uid), kind.value, uid, values=json.dumps(kept))


def with_details(feature: F, details: FeatureDetails | None) -> F:
    """Returns the feature with its blank roles filled from its details."""
    if not details:
        return feature
    kept = {"uid": details.uid, **json.loads(details.values)}
    blanks = {role: v for role, v in kept.items() if getattr(feature, role, True) in ("", None)}
    return cast("F", feature._replace(**blanks))


def overlay_details(table: Table[Feature], kind: Kind, book: Book) -> None:
    """Fills the book's details into a table that has just been read."""
    by_uid = {
        details.uid: details for details in book.all(FeatureDetails) if details.kind == kind.value
    }
    for fid, uid in table.rows("fid", "uid") if by_uid else ():
        if uid in by_uid:
            table.put(with_details(table[fid], by_uid[uid]))
