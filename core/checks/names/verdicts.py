"""The Names family: the verdict on a proposed name, and the review of existing ones."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import Any

import shapely

from ...district.district import District
from ...language import tr
from ...model.features import PROPOSED, SIDES, Segment, stored_parts
from ...names.keys import name_key
from ...names.likeness import SAME, TYPE
from ...names.places import community_key, community_keys, place_key
from ...network.road import Road
from ...numbering.conventions import unit_of
from ...progress import Progress, portion, unwatched, watched
from ...standards.standard import Standard
from ...units import length_text
from ..finding import ERROR, NOTICE, SEVERITIES, WARNING, Finding
from . import name_scope
from .faults import name_faults
from .name_clashes import Clash, clashes, describe, existing_clashes, separate_stretch
from .type_shape import shape_fault

_NAMED = 4  # clashes that one message spells out


def verdict(
    district: District,
    name: str,
    near: Any = None,
    community: str = "",
    ignoring: Collection[Road] = (),
) -> list[Finding]:
    """All that stands against giving a road this name, gravest first. Empty if nothing does.

    `near` is where the road lies, as a shapely geometry; a line is checked against its type's
    shape too. With neither that nor `community`, every road counts. `ignoring` is the road that
    is being renamed. A clash's finding is on the other road, and lists that road's segments.
    """
    name = " ".join(name.split())
    if not name:
        return []
    own = {segment.fid for road in ignoring for segment in road.segments}
    findings = [
        Finding(fault.code, WARNING if fault.serious else NOTICE, fault.message)
        for fault in name_faults(name, district.standard, new=True)
    ]
    line = shapely.line_merge(near) if shapely.get_type_id(near) in (1, 5) else None
    if shapely.get_type_id(line) == 1 and (fault := shape_fault(district, name, line, own)):
        findings.append(Finding("type-shape", WARNING if fault[1] else NOTICE, fault[0]))
    here = name_scope.of_place(district, near, community)
    for clash in clashes(district, name_key(name), here, own):
        findings.append(
            Finding(
                _code(clash),
                _severity(clash, new=True),
                describe(name, clash),
                _middle(clash.road) if clash.road else None,
                segments=_fids([clash.road] if clash.road else []),
            )
        )
    return sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity))


def reminders(standard: Standard) -> list[str]:
    """The standard's rules that only a person can judge."""
    return [tr(text) for text in standard.names.reminders]


def check_names(
    district: District, roads: Iterable[Road] | None = None, progress: Progress = unwatched
) -> list[Finding]:
    """Findings on the names of these roads, or of all. A clash between two of them is told once.

    The rules for new roads apply to those whose segments are all proposed.
    """
    roads = list(district.network if roads is None else roads)
    findings: list[Finding] = []
    habits: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for road in watched(roads, portion(progress, 0, 0.3)):
        for finding, habit in _spellings(district, road):
            (habits[habit] if habit else findings).append(finding)
        findings += _layout(district, road)
        findings += _shared_numbers(district, road)
    findings += [_once(habit, alike) for habit, alike in habits.items()]
    told: set[frozenset[Road]] = set()
    # The blame falls on the road that is easier to rename: a proposed one, else the shorter.
    roads.sort(key=lambda road: (not _is_new(road), road.length, road.key))
    for road in watched(roads, portion(progress, 0.3, 1)):
        new = _is_new(road)
        grouped: dict[str, list[Clash]] = defaultdict(list)
        for clash in existing_clashes(district, road, new):
            if not clash.road or frozenset((road, clash.road)) not in told:
                grouped[_code(clash)].append(clash)
        for code, group in grouped.items():
            others = [clash.road for clash in group if clash.road]
            told.update(frozenset((road, other)) for other in others)
            # Pine Rd, Pine Ln and Pine Ct are one matter, not three.
            family = [c.road for c in group if c.road and code == "duplicate-name" and not new]
            told.update(frozenset((a, b)) for a in family for b in family)
            severity = min((_severity(clash, new) for clash in group), key=SEVERITIES.index)
            message = _summary(road.name, group)
            fids = _fids([road, *others])
            findings.append(Finding(code, severity, message, _middle(road), segments=fids))
    return findings


def _spellings(district: District, road: Road) -> Iterator[tuple[Finding, tuple[str, str] | None]]:
    """The faults in each way that the road's name is written, each with its `Fault.habit`."""
    new = _is_new(road)
    spellings: dict[str, list[Any]] = defaultdict(list)
    for segment in road.segments:
        for name in {segment.name_on(side) for side in SIDES}:
            if name_key(name) == road.key:
                spellings[name].append(segment)
    said = set()
    for name, segments in sorted(spellings.items(), key=lambda item: item[0] != road.name):
        own = stored_parts(segments[0]) if segments[0].name == name else None
        if own and name_key(own.text) != road.key:
            own = None
        for fault in name_faults(name, district.standard, new, own):
            if name == road.name or fault.code not in said:
                said.add(fault.code)
                severity = WARNING if fault.serious and new else NOTICE
                at_fault = tuple(segment.fid for segment in segments)
                yield (
                    Finding(fault.code, severity, fault.message, _middle(road), segments=at_fault),
                    None if new else fault.habit,
                )


def _once(habit: tuple[str, str], alike: list[Finding]) -> Finding:
    """A layer that always writes Ave for Av has one fault, not one for each avenue."""
    if len(alike) == 1:
        return alike[0]
    more = tr("In all, {0} roads have {1} for {2}.").format(len(alike), *habit)
    segments = tuple(fid for finding in alike for fid in finding.segments)
    return replace(alike[0], message=f"{alike[0].message} {more}", segments=segments)


def _layout(district: District, road: Road) -> Iterator[Finding]:
    new, fids = _is_new(road), _fids([road])
    if new and (shape := shape_fault(district, road.name, road.line.shape, set(fids))):
        severity = WARNING if shape[1] else NOTICE
        yield Finding("type-shape", severity, shape[0], _middle(road), segments=fids)
    if gap := separate_stretch(road):
        message = tr("Two separate roads, {1} apart, are both called {0}.")
        message = message.format(road.name, length_text(gap[0], unit_of(district)))
        xy, severity = _at(road, gap[1]), WARNING if new or road.communities else NOTICE
        yield Finding("duplicate-name", severity, message, xy, segments=fids)


def _shared_numbers(district: District, road: Road) -> Iterator[Finding]:
    """Two towns may each have a Pine Rd, but in one postal area not with the same numbers."""
    scopes, kin = district.standard.names.numbers_unique_in, district.network.named(road.key)
    if (
        not scopes
        or road is not kin[0]
        or len(community_keys(c for r in kin for c in r.communities)) < 2
    ):
        return
    sides = sorted(
        (min(ends), max(ends), segment.fid, side)
        for each in kin
        for segment in each.segments
        for side in SIDES
        if (ends := segment.range_on(side)) and name_key(segment.name_on(side)) == road.key
    )
    for scope in scopes:
        highest: dict[tuple[str, int], dict[str, tuple[int, Segment]]] = defaultdict(dict)
        told = set()
        for low, high, fid, side in sides:
            segment = district.segments[fid]
            area, town = place_key(scope, segment.on(side, scope)), segment.on(side, "community")
            seen = highest[area, low % 2] if area and town else {}
            for other, (reached, theirs) in seen.items():
                pair = frozenset(map(community_key, (town, other)))
                if reached >= low and len(pair) == 2 and (area, pair) not in told:
                    told.add((area, pair))
                    message = tr(
                        "{road} has the number {number} in both {one} and {other}, which share {area}."
                    ).format(
                        road=road.name,
                        number=low,
                        one=other,
                        other=town,
                        area=segment.on(side, scope),
                    )
                    xy = segment.shape.interpolate(0.5, normalized=True).coords[0]
                    yield Finding(
                        "duplicate-name", WARNING, message, xy, segments=(fid, theirs.fid)
                    )
            if high > seen.get(town, (0,))[0]:
                seen[town] = high, segment


def _summary(name: str, group: list[Clash]) -> str:
    sentences = list(dict.fromkeys(describe(name, clash) for clash in group))
    if len(sentences) > _NAMED:
        more = tr("More clashes: {0}.").format(len(sentences) - _NAMED)
        sentences = [*sentences[:_NAMED], more]
    return " ".join(sentences)


def _code(clash: Clash) -> str:
    return "duplicate-name" if clash.how in (SAME, TYPE) else "similar-name"


def _severity(clash: Clash, new: bool) -> str:
    if not clash.required:
        return NOTICE
    if new:
        return ERROR if clash.how == SAME and not clash.known_as else WARNING
    return WARNING if clash.how == SAME and clash.where else NOTICE


def _is_new(road: Road) -> bool:
    return all(segment.status == PROPOSED for segment in road.segments)


def _fids(roads: list[Road]) -> tuple[int, ...]:
    return tuple(dict.fromkeys(segment.fid for road in roads for segment in road.segments))


def _middle(road: Road) -> tuple[float, float]:
    """Halfway along, or at the middle of the nearest stretch where that falls in a gap."""
    half = road.length / 2
    span = min(road.spans, key=lambda span: max(span.start - half, half - span.end))
    return _at(road, half if span.start <= half <= span.end else (span.start + span.end) / 2)


def _at(road: Road, measure: float) -> tuple[float, float]:
    x, y = road.line.at(measure).tolist()
    return x, y
