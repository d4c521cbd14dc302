"""Flips a line. Left and right change places with it, so that no address changes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from shapely.geometry.base import BaseGeometry

from ...district.details import KEPT_ROLES
from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.features import SIDES, Kind, Segment, Site, other_side, side_role
from ..plan import Comparison, Plan
from ..ticks import in_parts
from .computed_ranges import range_text
from .lines import TracedEdit, require_line, reversed_shape
from .range_values import changes, road_label
from .segment_sites import linked_sites, placed_sites_on

_SIDED_ROLES = ("name", "prefix", "parity", "community", "esn", "postcode", "county")
# The role that holds each value once the line is drawn the other way.
TURNED_ROLES = {
    side_role(side, role): side_role(other_side(side), becomes)
    for side in SIDES
    for role, becomes in (("from", "to"), ("to", "from"), *zip(_SIDED_ROLES, _SIDED_ROLES))
}
_OPPOSITES = {
    "FT": "TF", "F": "T", "1": "-1", "+": "-", "FORWARD": "BACKWARD", "FORWARDS": "BACKWARDS",
    "WITH": "AGAINST", "POSITIVE": "NEGATIVE", "FROM-TO": "TO-FROM", "FROM": "TO", "AB": "BA",
    "FW": "BW", "SAME DIRECTION": "OPPOSITE DIRECTION", "UP": "DOWN",
}  # fmt: skip
# Two-way, closed, or by the compass: true whichever way the line is drawn.
_UNDIRECTED = frozenset(
    """0 B BOTH BI N NO NONE FALSE TWO-WAY TWOWAY UNKNOWN S E W NB SB EB WB NORTH SOUTH EAST WEST
    NORTHBOUND SOUTHBOUND EASTBOUND WESTBOUND REVERSIBLE ALTERNATING""".split()
) | {"", "BOTH DIRECTIONS", "TWO WAY"}


def flip_segments(district: District, fids: Iterable[int]) -> Plan:
    segments = [district.segments[fid] for fid in dict.fromkeys(fids)]
    for segment in segments:
        require_reversible(district, segment)
    plans = [turn(district, s, reversed_shape(require_line(s))) for s in segments]
    names = {road_label(segment) for segment in segments}
    title = tr("Flip {road}").format(road=names.pop()) if len(names) == 1 else tr("Flip lines")
    note = tr("The line is drawn the other way, and left and right swap. No address changes.")
    return in_parts(title, [Plan(title, notes=(note,)), *plans])


def require_reversible(district: District, segment: Segment) -> None:
    """Refuses a one-way value with no known opposite, which could send traffic the wrong way."""
    value = segment.one_way
    if value.upper() not in _UNDIRECTED and _other_way(district, value) == value:
        message = tr(
            "{road} cannot be reversed, because its one-way value “{value}” has no known opposite. "
            "Clear the value, and enter the right one afterwards."
        )
        raise AddressingError(message.format(road=road_label(segment), value=value))


def turn(district: District, segment: Segment, shape: BaseGeometry | None = None) -> Plan:
    """Plans to swap the sides of a segment and its sites. With no `shape`, its line stays."""
    values = changes(segment, turned_values(district, segment))
    # A prefix with no field of its own is stored in the range's ends.
    kept = district.segments.roles | KEPT_ROLES[Kind.ROADS] | {"left_prefix", "right_prefix"}
    if any(role not in kept and value not in ("", None) for role, value in values.items()):
        message = tr(
            "{road} cannot be flipped: the layer has a field for one side and none for the other. Choose both in the settings."
        )
        raise AddressingError(message.format(road=road_label(segment)))
    new = segment._replace(**values)
    drawn = segment.shape if shape is None else shape
    rows = [Comparison(range_text(segment), range_text(new), road_label(segment), drawn)]
    rows += [
        Comparison(sides_text(segment, role), sides_text(new, role), title, drawn)
        for role, title in sided_titles().items()
        if side_role(SIDES[0], role) in values
    ]
    notes = []
    if "one_way" in values:
        rows.append(Comparison(segment.one_way, new.one_way, tr("One-way"), drawn))
    elif segment.one_way.upper() not in _UNDIRECTED:
        message = tr(
            "The one-way value “{value}” has no known opposite, and is left as it is. If it follows the line, change it yourself."
        )
        notes.append(message.format(value=segment.one_way))
    edit = TracedEdit(Kind.ROADS, segment.fid, values, shape, turned=True)
    edits = (edit, *turned_sites(district, segment))
    return Plan("", edits, comparisons=tuple(rows), notes=tuple(notes))


def turned_values(district: District, segment: Segment) -> dict[str, Any]:
    """Returns the values that mean the same on a line drawn the other way."""
    swapped = {role: getattr(segment, other) for role, other in TURNED_ROLES.items()}
    return {"one_way": _other_way(district, segment.one_way), **swapped}


def turned_sites(district: District, segment: Segment) -> list[TracedEdit]:
    """Returns edits for the sites that record which side of the line they stand on."""
    if "side" not in district.sites.roles:
        return []
    sites = {site.fid: site for site in linked_sites(district, segment)}
    beside = placed_sites_on(district, [segment.fid])
    sites.update((placed.site.fid, placed.site) for placed in beside if not placed.site.segment)
    return swapped_sites(district, sites.values())


def swapped_sites(district: District, sites: Iterable[Site]) -> list[TracedEdit]:
    return [
        TracedEdit(Kind.SITES, site.fid, {"side": other_side(site.side)}, turned=True)
        for site in sites
        if site.side in SIDES and "side" in district.sites.roles
    ]


def sided_titles() -> dict[str, str]:
    return {
        "name": tr("Name of each side"),
        "community": tr("Community"),
        "esn": tr("ESN"),
        "postcode": tr("Postcode"),
        "county": tr("County"),
    }


def sides_text(segment: Segment, role: str) -> str:
    return tr("L {0}, R {1}").format(*(segment.on(side, role) or "–" for side in SIDES))


def _other_way(district: District, value: str) -> str:
    used = district.shared(
        "one-way values",
        lambda: {text.upper() for text in set(district.segments.column("one_way"))},
    )
    opposites = _OPPOSITES | {back: forth for forth, back in _OPPOSITES.items()}
    if "YES" in used and "1" not in used:  # OpenStreetMap's
        opposites |= {"YES": "-1", "-1": "yes"}
    if "2" in used and "-1" not in used:  # a list of codes, whose meaning only its owner knows
        del opposites["1"]
    other = opposites.get(value.upper(), value)
    if other == value or not value.strip("+-1") or value.isupper():
        return other
    return other.lower() if value.islower() else other.capitalize()
