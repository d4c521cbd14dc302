"""The values that follow from an edit made with QGIS's own tools, which write only what is typed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, cast

from ..district.district import Change, District
from ..editing.addresses.assign import side_values
from ..editing.name_values import name_values, site_name_values
from ..editing.plan import Edit, outcome
from ..editing.segments.range_values import changes, range_values
from ..lists import group_by
from ..model.features import (
    NAME_PARTS,
    SIDES,
    Kind,
    Segment,
    Site,
    kind_of,
    side_role,
    stored_parts,
)
from ..names.keys import name_key
from ..numbering.proposals import existing_proposal
from ..review.versions import RoadOrSite, has_moved, names_come_from_segments

_LINK_ROLES = ("side", "rising_side", "segment")


def district_before(district: District, edits: Iterable[Change]) -> District:
    """Returns a copy of the district with these changes taken back."""
    before = district.copy()
    for kind, own in group_by(edits, lambda change: change.kind).items():
        added = [change.feature.fid for change in own if not change.old]
        before.update(kind, [change.old for change in own if change.old], added)
    return before


def dependent_edits(district: District, edits: Sequence[Change]) -> list[Edit]:
    """Returns the values by role that must follow each change, which `district` has taken in.

    No value that the change itself has set is among them, nor an address's number or road.
    """
    before = district_before(district, edits)
    return [
        Edit(kind, new.fid, _values(before, district, cast("RoadOrSite | None", old), new))
        for kind, old, new in edits
        if isinstance(new, RoadOrSite)
    ]


def _values(
    before: District, after: District, old: RoadOrSite | None, new: RoadOrSite
) -> dict[str, Any]:
    was = old or type(new)(new.fid)
    values = _name_values(after, was, new)
    if isinstance(was, Site) and isinstance(new, Site):
        new = new._replace(**values)
        values |= _site_values(before, after, was, new, is_added=old is None)
    elif isinstance(was, Segment) and isinstance(new, Segment):
        values |= _parities(after, was, new)
    roles = after.table(kind_of(new)).roles
    return {role: value for role, value in values.items() if role in roles}


def _name_values(district: District, old: RoadOrSite, new: RoadOrSite) -> dict[str, Any]:
    """Returns the parts of a name that was typed whole, or the whole of one typed in parts."""
    has_new_parts = any(getattr(old, role) != getattr(new, role) for role in NAME_PARTS)
    roles = district.table(kind_of(new)).roles
    if has_new_parts == (old.name != new.name) or roles.isdisjoint(NAME_PARTS):
        return {}
    if has_new_parts:
        parts = stored_parts(new)
        if not parts or (name_key(parts.text) == name_key(new.name) and not stored_parts(old)):
            return {}
        return changes(new, {"name": parts.text})
    if not new.name:
        return changes(new, dict.fromkeys(NAME_PARTS, ""))
    road = (
        district.road_at(new.name, (new.x, new.y))
        if isinstance(new, Site) and new.is_placed
        else None
    )
    values = site_name_values(district, road) if road else {}
    if values.get("name") != new.name:
        values = name_values(district, kind_of(new), new.name)
    return changes(new, {role: values[role] for role in NAME_PARTS})


def _site_values(
    before: District, after: District, old: Site, new: Site, is_added: bool
) -> dict[str, Any]:
    values: dict[str, Any] = {}
    if new.civic_number != old.civic_number and not is_added:
        values["confidence"] = None
    if (new.civic_number, new.name) != (old.civic_number, old.name):
        _, implied = outcome(after, Edit(Kind.SITES, new.fid, {"name": new.name}))
        values |= {role: implied[role] for role in implied.keys() - {"name"}}
    is_elsewhere = is_added or has_moved(old, new) or name_key(old.name) != name_key(new.name)
    if is_elsewhere and new.is_placed:
        values |= _place_values(before, after, old, new, is_added)
    # A pasted point has the side and the segment of the one that was copied.
    is_open = {*_LINK_ROLES} if is_added else set()
    return {
        role: value
        for role, value in changes(new, values).items()
        if role in is_open or getattr(old, role) == getattr(new, role)
    }


def _place_values(
    before: District, after: District, old: Site, new: Site, is_added: bool
) -> dict[str, str]:
    """Returns the side, the segment, the community, the ESN and the postcode where it now is."""
    now = existing_proposal(after, new)
    if not (now.span and now.reach):
        return {}
    values = {"side": now.drawn_side, "rising_side": now.reach.side}
    segment = now.span.segment
    # Where the link is all that names the road, it may move only along that road.
    is_named_alike = name_key(segment.name_on(now.drawn_side)) == name_key(new.name)
    if segment.uid and (is_named_alike or not names_come_from_segments(after)):
        values["segment"] = segment.uid
    if not is_added:
        values = {role: value for role, value in values.items() if getattr(old, role)}
    earlier = (
        {}
        if is_added
        else side_values(before, old, existing_proposal(before, old), may_differ=False)
    )
    for role, (value, _) in side_values(after, new, now, may_differ=is_added).items():
        # A value that differs from its surroundings on purpose stays, unless those have changed.
        if is_added or (getattr(old, role) and value != earlier.get(role, ("",))[0]):
            values[role] = value
    return values


def _parities(district: District, old: Segment, new: Segment) -> dict[str, Any]:
    values = {}
    for side in SIDES:
        role, ends = side_role(side, "parity"), new.range_on(side)
        if ends and ends != old.range_on(side) and old.on(side, "parity") == new.on(side, "parity"):
            values[role] = range_values(district, new, side, ends).get(role, "")
    return changes(new, values)
