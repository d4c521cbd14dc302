"""Checks road names: one that is proposed, or those that exist."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...language import tr
from ...lists import group_by, group_pairs
from ...model.features import LineShape, Segment, stored_parts
from ...names.keys import name_key
from ...names.likeness import SAME, TYPE
from ...names.places import community_key, community_keys, place_key
from ...network.road import Road
from ...numbering.conventions import unit_of
from ...numbering.ranges import sides_of
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...standards.standard import Standard
from ...units import length_text
from ..collector import middle_of
from ..finding import ERROR, NOTICE, SEVERITIES, WARNING, Finding, worst_first
from ..new_features import has_new_name
from . import name_scope
from .extensions import extended_roads, extension_fault
from .faults import name_faults
from .name_clashes import Clash, clashes, describe, existing_clashes, separate_stretch
from .type_shape import shape_fault

_NAMED = 4  # clashes that one message spells out


def check_proposed_name(
    district: District,
    name: str,
    near: BaseGeometry | None = None,
    community: str = "",
    ignoring: Collection[Road] = (),
) -> list[Finding]:
    """Returns all that is wrong with giving a road this name, worst first.

    `near` is where the road lies, as a shapely geometry; a line is checked against its type's
    shape too. With neither that nor `community`, every road counts. `ignoring` is the road that
    is being renamed. A clash's finding is on the other road, and lists that road's segments.
    """
    name = " ".join(name.split())
    if not name:
        return []
    own_fids = {segment.fid for road in ignoring for segment in road.segments}
    faults = name_faults(name, district.standard, new=True)
    line = shapely.line_merge(near) if isinstance(near, LineShape) else None
    if isinstance(line, shapely.LineString):
        extended = extended_roads(district, line, own_fids)
        faults += filter(None, [shape_fault(district, name, line, own_fids)])
        faults += filter(None, [extension_fault(district, name, extended)])
        own_fids.update(_fids([road for road in extended if road.key == name_key(name)]))
    findings = [Finding(f.code, WARNING if f.serious else NOTICE, f.message) for f in faults]
    here = name_scope.of_place(district, near, community)
    for clash in clashes(district, name_key(name), here, own_fids):
        xy, fids = (_middle(clash.road), _fids([clash.road])) if clash.road else (None, ())
        severity, message = _severity(clash, new=True), describe(name, clash)
        findings.append(Finding(_code(clash), severity, message, xy, segments=fids))
    return worst_first(findings)


def reminders(standard: Standard) -> list[str]:
    """Returns the standard's rules that only a person can judge."""
    return [tr(text) for text in standard.names.reminders]


def check_names(
    district: District, roads: Iterable[Road] | None = None, progress: Progress = no_progress
) -> list[Finding]:
    """Returns findings on the names of these roads, or of all. Each clash is reported once.

    The rules for new roads apply to those whose segments all have a new name.
    """
    roads = list(district.network if roads is None else roads)
    findings: list[Finding] = []
    misspellings: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for road in with_progress(roads, sub_progress(progress, 0, 0.3)):
        for finding, misspelling in _spellings(district, road):
            (misspellings[misspelling] if misspelling else findings).append(finding)
        findings += _layout(district, road)
        findings += _shared_numbers(district, road)
    findings += [_merged(misspelling, alike) for misspelling, alike in misspellings.items()]
    reported: set[frozenset[Road]] = set()
    # A clash is reported on the road that is easier to rename: a proposed one, else the shorter.
    roads.sort(key=lambda road: (not _is_new(district, road), road.length, road.key))
    for road in with_progress(roads, sub_progress(progress, 0.3, 1)):
        new = _is_new(district, road)
        unreported = [
            clash
            for clash in existing_clashes(district, road, new)
            if not clash.road or frozenset((road, clash.road)) not in reported
        ]
        for code, group in group_by(unreported, _code).items():
            others = [clash.road for clash in group if clash.road]
            reported.update(frozenset((road, other)) for other in others)
            # Pine Rd, Pine Ln and Pine Ct are one matter, not three.
            family = [c.road for c in group if c.road and code == "duplicate-name" and not new]
            reported.update(frozenset((a, b)) for a in family for b in family)
            severity = min((_severity(clash, new) for clash in group), key=SEVERITIES.index)
            message = _summary(road.name, group)
            fids = _fids([road, *others])
            findings.append(Finding(code, severity, message, _middle(road), segments=fids))
    return findings


def _spellings(district: District, road: Road) -> Iterator[tuple[Finding, tuple[str, str] | None]]:
    """Yields the faults in each way that the road's name is written, with their `Fault.spelling`."""
    new = _is_new(district, road)
    spellings = group_pairs((segment.name_on(side), segment) for segment, side in sides_of(road))
    reported = set()
    for name, segments in sorted(spellings.items(), key=lambda item: item[0] != road.name):
        parts = stored_parts(segments[0]) if segments[0].name == name else None
        if parts and name_key(parts.text) != road.key:
            parts = None
        for fault in name_faults(name, district.standard, new, parts):
            if name == road.name or fault.code not in reported:
                reported.add(fault.code)
                severity = WARNING if fault.serious and new else NOTICE
                fids = tuple(dict.fromkeys(segment.fid for segment in segments))
                finding = Finding(fault.code, severity, fault.message, _middle(road), segments=fids)
                yield finding, None if new else fault.spelling


def _merged(misspelling: tuple[str, str], alike: list[Finding]) -> Finding:
    """Merges the findings: a layer that always writes Ave for Av has one fault, not many."""
    if len(alike) == 1:
        return alike[0]
    more = tr("In all, {0} roads have {1} for {2}.").format(len(alike), *misspelling)
    segments = tuple(fid for finding in alike for fid in finding.segments)
    return replace(alike[0], message=f"{alike[0].message} {more}", segments=segments)


def _layout(district: District, road: Road) -> Iterator[Finding]:
    new, fids = _is_new(district, road), _fids([road])
    if new and (fault := shape_fault(district, road.name, road.line.shape, set(fids))):
        severity = WARNING if fault.serious else NOTICE
        yield Finding(fault.code, severity, fault.message, _middle(road), segments=fids)
    if gap := separate_stretch(road):
        message = tr("Two separate roads, {1} apart, are both called {0}.")
        message = message.format(road.name, length_text(gap[0], unit_of(district)))
        xy, severity = _at(road, gap[1]), WARNING if new or road.communities else NOTICE
        yield Finding("duplicate-name", severity, message, xy, segments=fids)


def _shared_numbers(district: District, road: Road) -> Iterator[Finding]:
    """Reports roads of one name in two towns that have the same numbers in one postal area."""
    scopes, same_name = district.standard.names.numbers_unique_in, district.network.named(road.key)
    if not scopes or road is not same_name[0]:
        return
    if len(community_keys(c for r in same_name for c in r.communities)) < 2:
        return
    sides = sorted(
        (min(ends), max(ends), segment.fid, side)
        for named in same_name
        for segment, side in sides_of(named)
        if (ends := segment.range_on(side))
    )
    for scope in scopes:
        highest: dict[tuple[str, int], dict[str, tuple[int, Segment]]] = defaultdict(dict)
        reported = set()
        for low, high, fid, side in sides:
            segment = district.segments[fid]
            shown, town = segment.on(side, scope), segment.on(side, "community")
            area = place_key(scope, shown)
            seen = highest[area, low % 2] if area and town else {}
            for other, (reached, earlier) in seen.items():
                pair = frozenset(map(community_key, (town, other)))
                if reached >= low and len(pair) == 2 and (area, pair) not in reported:
                    reported.add((area, pair))
                    message = tr(
                        "{road} has the number {number} in both {one} and {other}, which share {area}."
                    )
                    message = message.format(
                        road=road.name, number=low, one=other, other=town, area=shown
                    )
                    xy, fids = middle_of(segment.shape), (fid, earlier.fid)
                    yield Finding("duplicate-name", WARNING, message, xy, segments=fids)
            if high > seen.get(town, (0,))[0]:
                seen[town] = high, segment


def _summary(name: str, group: list[Clash]) -> str:
    sentences = list(dict.fromkeys(describe(name, clash) for clash in group))
    if len(sentences) > _NAMED:
        more = tr("More conflicts: {0}.").format(len(sentences) - _NAMED)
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


def _is_new(district: District, road: Road) -> bool:
    return all(has_new_name(district, segment) for segment in road.segments)


def _fids(roads: list[Road]) -> tuple[int, ...]:
    return tuple(dict.fromkeys(segment.fid for road in roads for segment in road.segments))


def _middle(road: Road) -> tuple[float, float]:
    """Returns the road's middle or, if that falls in a gap, the middle of the nearest span."""
    half = road.length / 2
    span = min(road.spans, key=lambda span: max(span.start - half, half - span.end))
    return _at(road, half if span.start <= half <= span.end else (span.start + span.end) / 2)


def _at(road: Road, measure: float) -> tuple[float, float]:
    x, y = road.line.at(measure).tolist()
    return x, y
