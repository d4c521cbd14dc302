"""Tells the errors that a proposed change has caused from those that were there before it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date

from ..checks.addresses.frontage import side_ranges
from ..checks.engine import check_features
from ..checks.finding import ERROR, Finding
from ..checks.roads.ranges import RANGE_ROLES
from ..district.district import District
from ..lists import group_pairs
from ..model.features import PLACE_ROLES, Kind, Site, kind_of
from .approval import REVIEWED_KINDS, in_force
from .exceptions import open_findings_of
from .versions import SIDE_ROLES, RoadOrSite, reviewed_table

Key = tuple[Kind, int]
_NUMBER_ROLES = ("number", "number_text", "prefix", "suffix")
# By check, the roles that it judges. One wrong value in place of another is a new error.
_JUDGED_ROLES = {
    **dict.fromkeys(("number-form", "wrong-parity", "out-of-sequence"), _NUMBER_ROLES),
    "unknown-road": ("name",),
    "range-form": RANGE_ROLES,
    "zone-mismatch": (*PLACE_ROLES, *SIDE_ROLES),
}
_PLACE_ON_ROAD = ("wrong-parity", "out-of-sequence")


def caused_errors(district: District, features: Sequence[RoadOrSite]) -> list[tuple[Key, Finding]]:
    """Returns each open error on these features that their approved versions do not have.

    All the errors of a feature with no approved version are its own.
    """
    wanted = {(kind_of(feature), feature.fid) for feature in features}
    errors = [
        (key, finding)
        for finding in (open_findings_of(district, *_fids(wanted)) if wanted else ())
        if finding.severity == ERROR
        for key in _blamed(finding)
        if key in wanted
    ]
    if not errors:
        return []
    approved = {(kind_of(f), f.fid): in_force(district, f, date.max) for f in features}
    if not (older := {key for key, _ in errors if approved[key]}):
        return errors
    before = district.copy()
    for kind in REVIEWED_KINDS:
        versions = {fid: old for (its_kind, fid), old in approved.items() if its_kind is kind}
        before.update(
            kind, filter(None, versions.values()), [f for f in versions if not versions[f]]
        )
    earlier = group_pairs(
        ((key, finding.code), finding)
        for finding in check_features(before, *_fids(older))
        for key in _blamed(finding)
    )
    return [
        (key, finding)
        for key, finding in errors
        if not any(
            _is_same_fault(before, old, district, finding, key)
            for old in earlier.get((key, finding.code), ())
        )
    ]


def _fids(keys: set[Key]) -> tuple[list[int], list[int]]:
    """Returns the fids of the sites, and those of the segments."""
    sites = [fid for kind, fid in keys if kind is Kind.SITES]
    return sites, [fid for kind, fid in keys if kind is Kind.ROADS]


def _blamed(finding: Finding) -> list[Key]:
    sites = [(Kind.SITES, fid) for fid in finding.sites[: finding.blamed]]
    return sites or [(Kind.ROADS, fid) for fid in finding.segments]


def _is_same_fault(before: District, old: Finding, after: District, new: Finding, key: Key) -> bool:
    """Returns whether two findings of one check on one feature are the same fault, and no worse."""
    if new.code == "duplicate-address":
        return set(new.sites) <= set(old.sites)
    if new.code == "range-overlap":
        held_twice = _held_twice(before, old.segments)
        return set(new.segments) == set(old.segments) and all(
            any(low <= first and last <= high and odd == parity for low, high, odd in held_twice)
            for first, last, parity in _held_twice(after, new.segments)
        )
    if new.facts == old.facts:
        return True
    was, now = (reviewed_table(district, key[0])[key[1]] for district in (before, after))
    if new.code in _PLACE_ON_ROAD and not _segments_at(before, was) & _segments_at(after, now):
        return False  # it was put on another road, and its own was not merely renamed
    roles = _JUDGED_ROLES.get(new.code)
    return bool(roles) and all(getattr(was, r, "") == getattr(now, r, "") for r in roles or ())


def _held_twice(district: District, fids: Iterable[int]) -> list[tuple[int, int, int | None]]:
    """Returns the lowest and highest number, and the parity, of each overlap of their ranges."""
    ranges = side_ranges(district.segments.many(list(fids)))
    return [
        (low, high, one.parity)
        for index, one in enumerate(ranges)
        for other in ranges[:index]
        if (low := max(one.low, other.low)) <= (high := min(one.high, other.high))
        if one.parity == other.parity or None in (one.parity, other.parity)
    ]


def _segments_at(district: District, feature: RoadOrSite) -> set[int]:
    if not isinstance(feature, Site):
        return {feature.fid}
    road = district.road_at(feature.name, (feature.x, feature.y) if feature.is_placed else None)
    return {segment.fid for segment in road.segments} if road else set()
