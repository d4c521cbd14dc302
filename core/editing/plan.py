"""A plan: everything that one action changes, as plain data. It is applied as one undo step."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, cast

from shapely import Point
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..model.features import RECORD_TYPES, Feature, Kind, LineShape, Segment, Site, kind_of
from ..model.revisions import revision_in_use
from ..records.book import Record

_ADDRESS_ROLES = frozenset(("number", "prefix", "suffix", "name", "building", "unit"))


@dataclass(frozen=True)
class Edit:
    """One feature added (no fid), changed or removed.

    `values` are by role. A role that the layer has no field for goes into the book if it is one
    of `details.KEPT_ROLES`, is refused if it is one of `details.LAYER_ROLES`, and is otherwise not
    written.
    """

    kind: Kind
    fid: int | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    shape: BaseGeometry | None = None  # a new geometry, on the plane
    copy_of: int | None = None  # for a new feature, the one whose other fields it takes
    remove: bool = False
    # Values by column, as text, such as those that the user was asked for. No rule replaces them.
    columns: Mapping[str, str] = field(default_factory=dict, kw_only=True)


class Comparison(NamedTuple):
    """A row of the preview: old beside new."""

    old: str
    new: str
    note: str = ""
    shape: BaseGeometry | None = None  # what to show on the map


@dataclass(frozen=True)
class Plan:
    title: str  # names the undo step
    edits: tuple[Edit, ...] = ()
    put: tuple[Record, ...] = ()
    drop: tuple[Record, ...] = ()
    comparisons: tuple[Comparison, ...] = ()
    notes: tuple[str, ...] = ()  # consequences that the user should read first
    # The state of the data that it was made from. It is refused once that has changed.
    revision: int = field(default_factory=revision_in_use, compare=False)
    # The pieces that the user may untick, and the indexes of those that are left out. See `ticks`.
    parts: tuple[Plan, ...] = field(default=(), compare=False, repr=False)
    unticked: frozenset[int] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.edits or self.put or self.drop)


def combined(title: str, plans: Iterable[Plan]) -> Plan:
    """Returns several plans as one. Where two change one feature, the later one's values win."""
    plans = list(plans)
    edits: dict[int | tuple[Kind, int], Edit] = {}
    for index, edit in enumerate(edit for plan in plans for edit in plan.edits):
        key = index if edit.fid is None else (edit.kind, edit.fid)
        if old := edits.get(key):
            shape = old.shape if edit.shape is None else edit.shape
            edit = replace(
                edit if type(old) is Edit else old,
                values={**old.values, **edit.values},
                columns={**old.columns, **edit.columns},
                shape=shape,
                remove=old.remove or edit.remove,
            )
        edits[key] = edit
    put: dict[tuple[type[Record], str], Record] = {}
    for plan in plans:
        for record in plan.drop:
            put.pop((type(record), record.key), None)
        put.update(((type(record), record.key), record) for record in plan.put)
    return Plan(
        title,
        tuple(edits.values()),
        tuple(put.values()),
        tuple(record for plan in plans for record in plan.drop),
        tuple(row for plan in plans for row in plan.comparisons),
        tuple(dict.fromkeys(note for plan in plans for note in plan.notes)),
        min((plan.revision for plan in plans), default=revision_in_use()),
    )


def identity(district: District, feature: Segment | Site) -> tuple[str, dict[str, str]]:
    """Returns a feature's unique ID, and the values that give it that ID if it has none yet."""
    if feature.uid:
        return feature.uid, {}
    # The same for every plan made before the edit, so that they can be combined.
    uid = district.reserved_uid(kind_of(feature), feature.fid)
    return uid, {"uid": uid}


def outcome(district: District, edit: Edit, new_fid: int = 0) -> tuple[Feature, dict[str, Any]]:
    """Returns the feature as the edit leaves it, and the edit's values with all that they imply."""
    table, values = district.table(edit.kind), dict(edit.values)
    if edit.fid is not None:
        feature = table[edit.fid]
    elif edit.copy_of is not None:
        feature = table[edit.copy_of]._replace(fid=new_fid, uid="")
    else:
        feature = RECORD_TYPES[edit.kind](new_fid)
    if edit.fid is None and "uid" in table.roles and not values.get("uid"):
        values["uid"] = district.new_uid(edit.kind)
    if "number" in values:
        values.setdefault("number_text", "")
    elif isinstance(feature, Site) and _changes_number_text(feature, values):
        values["number"] = feature.number  # a layer may keep them all in the number's field
    if isinstance(feature, Site) and feature.is_computed and _changes_number(feature, values):
        values.setdefault("confidence", None)
    feature = feature._replace(**values)
    if not isinstance(feature, Site):
        shape = cast("LineShape | None", edit.shape)  # or a zone's polygon
        return feature if shape is None else feature._replace(shape=shape), values

    if edit.shape is not None:
        point = cast("Point", edit.shape)
        feature = feature._replace(x=point.x, y=point.y)
    if values.keys() & {"number", "prefix", "suffix", "name"} and "number_label" in table.roles:
        values["number_label"] = feature.civic_number
    if values.keys() & _ADDRESS_ROLES and "full_address" in table.roles:
        values["full_address"] = full_address(feature, table.roles)
    return feature._replace(**values), values


def full_address(site: Site, roles: Container[str]) -> str:
    """Returns the text for the full address of a layer that has fields for `roles`.

    >>> full_address(Site(1, number=12, name="Pine Rd", unit="Apt 3"), {"unit"})
    '12 Pine Rd, Apt 3'
    """
    # What has no field of its own was read from the full address, and stays there as it was.
    inline = (getattr(site, role) for role in ("building", "floor", "unit") if role not in roles)
    street = " ".join(filter(None, (site.civic_number, site.name, *inline)))
    within = (getattr(site, role) for role in ("building", "unit") if role in roles)
    return ", ".join(filter(None, (street, " ".join(filter(None, within)))))


def _changes_number(site: Site, values: Mapping[str, object]) -> bool:
    return values.get("number", site.number) != site.number


def _changes_number_text(site: Site, values: Mapping[str, object]) -> bool:
    roles = values.keys() & {"number_text", "prefix", "suffix"}
    return any(values[role] != getattr(site, role) for role in roles)


def trial_fids(district: District, plan: Plan, kind: Kind) -> list[int]:
    """Returns the fids that `district_after` gives to the features that the plan adds, in order."""
    count = sum(edit.kind is kind and edit.fid is None for edit in plan.edits)
    lowest = min(0, min(district.table(kind).column("fid"), default=0)) if count else 0
    return [lowest - 1 - index for index in range(count)]


def district_after(district: District, plan: Plan) -> District:
    """Returns a copy of the district, as it would be after the plan."""
    copy = district.copy()
    for kind in Kind:
        edits = [edit for edit in plan.edits if edit.kind is kind]
        fids = iter(trial_fids(district, plan, kind))
        kept = (edit for edit in edits if not edit.remove)
        put = [outcome(copy, edit, next(fids) if edit.fid is None else 0)[0] for edit in kept]
        copy.update(kind, put, [e.fid for e in edits if e.remove and e.fid is not None])
    copy.book.apply(plan.put, plan.drop)
    copy.book_changed()
    return copy
