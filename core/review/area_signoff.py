"""Signing off all the roads of an area at once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.catalogue import severity_counts
from ..checks.finding import ERROR, Finding
from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..lists import group_by
from ..names.keys import name_key
from ..progress import Progress, no_progress, with_progress
from ..records.review import SignOff
from .areas import Area
from .signoff import SIGNED, RoadState, findings_on, signed, unsigned_record, with_branches


class AreaRoad(NamedTuple):
    """A road that lies in an area, wholly or in part."""

    state: RoadState
    shape: BaseGeometry  # with its branches
    is_wholly_inside: bool
    findings: list[Finding]  # the open ones, along its whole length


class Candidate(NamedTuple):
    """A road that is not signed off yet. It has either a record to sign or an obstacle."""

    road: AreaRoad
    record: SignOff | None = None
    obstacle: str = ""


def roads_in(
    district: District,
    states: list[RoadState],
    open_findings: Iterable[Finding],
    area: Area,
    progress: Progress = no_progress,
) -> Iterator[AreaRoad]:
    by_key = group_by(open_findings, lambda finding: name_key(finding.road))
    for state in with_progress(states, progress):
        if not (road := district.road_at(state.name, state.xy)):
            continue
        segments = (s for branch in with_branches(district, road) for s in branch.segments)
        shape = shapely.multilinestrings(shapely.get_parts([s.shape for s in segments]))
        if area.touches(shape, state.communities):
            findings = findings_on(district, road, by_key.get(road.key, ()))
            yield AreaRoad(state, shape, area.covers(shape, state.communities), findings)


def candidates(
    district: District, roads: Iterable[AreaRoad], allowed: Collection[str], with_partial: bool
) -> list[Candidate]:
    """Returns the roads that are not signed off, with those that cannot be signed first.

    `allowed` are the severities that a road's open findings may have. An error is never allowed.
    `with_partial` takes in the roads that run on beyond the area.
    """
    found = []
    for road in (road for road in roads if road.state.state != SIGNED):
        counts = Counter(finding.severity for finding in road.findings)
        if counts[ERROR] or counts.keys() - set(allowed):
            found.append(Candidate(road, obstacle=severity_counts(road.findings)))
        elif not (road.is_wholly_inside or with_partial):
            found.append(Candidate(road, obstacle=tr("Runs on beyond the area")))
        else:
            found.append(Candidate(road, unsigned_record(district, road.state)))
    return sorted(found, key=lambda candidate: not candidate.obstacle)


def sign_off_all(found: Iterable[Candidate], who: str) -> Plan:
    """Returns a plan that signs off each road with no obstacle, as one undo step."""
    records = tuple(signed(candidate.record, who) for candidate in found if candidate.record)
    if not records:
        raise AddressingError(tr("No road here can be signed off yet."))
    return Plan(tr("Sign off an area"), put=records)
