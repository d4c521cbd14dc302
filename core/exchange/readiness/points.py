"""Tests of the address points against the centrelines."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from ...checks.addresses.frontage import SideRange, side_ranges
from ...checks.by_road_name import findings_of_name
from ...checks.catalogue import role_title
from ...checks.collector import listed
from ...checks.finding import ERROR
from ...district.district import District
from ...language import tr
from ...lists import group_pairs
from ...model.civic_numbers import number_of, series_of
from ...model.features import Segment, Site
from ...names.places import place_key
from ...progress import Progress, with_progress
from ..frontages import REACH
from ..nena.submission import Submission
from .results import Line, counted, finding_on, not_run
from .written import computed_segments, point_rows, road_rows, written_name

_TESTS = ("point-names", "point-ranges", "point-places")
_PLACES = ("community", "esn")
_MISPLACED = ("wrong-parity", "wrong-block")

Faults = dict[tuple[str, ...], list[Site]]  # by test, then road name and whatever else differs
_Group = tuple[tuple[str, ...], list[Site]]  # what differs, and the points of one road name


def points_against_centrelines(submission: Submission, progress: Progress) -> list[Line]:
    """Returns the lines for names, ranges and places. A point counts in the first that it fails."""
    roads = group_pairs((written_name(values), s) for values, s in road_rows(submission))
    numbered = ((v, site) for v, site in point_rows(submission) if "Add_Number" in v)
    points = group_pairs((written_name(values), site) for values, site in numbered)
    if not (points and roads):
        why = tr("There are no centrelines.") if points else tr("There are no numbered points.")
        return [not_run(test, why) for test in _TESTS]
    faults: Faults = defaultdict(list)
    for name, sites in with_progress(points.items(), progress):
        for fault, site in _faults(sites, roads.get(name, [])):
            faults[(fault[0], site.name, *fault[1:])].append(site)

    names = tr("{sites}: no centreline there has that road name.")
    ranges = tr("{sites}: no range of the road has the number.")
    places = tr("{sites}: the {0} is {1}, and the range with the number has {2}.")
    total = sum(map(len, points.values()))
    lines = []
    for test, message, detail in (
        ("point-names", names, tr("Points with no centreline of their road name: {0:,} of {1:,}.")),
        ("point-ranges", ranges, tr("Points in none of their road’s ranges: {0:,} of {1:,}.")),
        (
            "point-places",
            places,
            tr("Points whose community or ESN is not their range’s: {0:,} of {1:,}."),
        ),
    ):
        groups = [(key[2:], sites) for key, sites in faults.items() if key[0] == test]
        findings = [
            finding_on(test, message.format(*facts, sites=listed(sites)), sites)
            for facts, sites in groups
        ]
        count = sum(len(sites) for _, sites in groups)
        if not total:
            lines.append(not_run(test, tr("No point passed the test before this one.")))
        elif test == "point-places" and not _has_places(points):
            lines.append(not_run(test, tr("The points have no community and no ESN.")))
        else:
            note = _note(submission, test, groups)
            lines.append(counted(test, count, findings, detail.format(count, total), note))
        total -= count
    return lines


def point_positions(written: District, progress: Progress) -> Line:
    """Counts the points that the Review tab's checks find on the wrong side or in another block."""
    keys = sorted(set(written.site_keys()) & set(written.network.name_keys()) - {""})
    if not keys:
        return not_run("point-positions", tr("No point has the name of a centreline."))
    findings = [
        replace(finding, severity=ERROR)
        for key in with_progress(keys, progress)
        for finding in findings_of_name(written, key)
        if finding.code in _MISPLACED
    ]
    points = {fid for finding in findings for fid in finding.sites[: finding.blamed]}
    roads = sum(not finding.sites for finding in findings)
    detail = tr("Points on the wrong side, or beside another block than their range’s: {count:,}.")
    swapped = tr("Roads whose odd and even ranges are on the wrong sides: {count:,}.")
    sentences = detail.format(count=len(points)), swapped.format(count=roads) * bool(roads)
    return counted("point-positions", len(points) + roads, findings, *sentences)


def _faults(sites: list[Site], segments: list[Segment]) -> Iterator[tuple[tuple[str, ...], Site]]:
    """Yields each of one name's points that fails a test, after the test and its facts."""
    sides = side_ranges(segments)
    lows, highs = np.array([(side.low, side.high) for side in sides], int).reshape(-1, 2).T
    communities = {place_key("community", s.left_community) for s in segments}
    communities |= {place_key("community", s.right_community) for s in segments}
    shapes = np.array([segment.shape for segment in segments], object)
    for site in sites:
        number, community = site.number or 0, place_key("community", site.community)
        spanning = (sides[row] for row in np.flatnonzero((lows <= number) & (number <= highs)))
        holders = [side for side in spanning if side.holds(number) and _has_prefix(side, site)]
        if any(not _difference(site, side) for side in holders):
            continue
        # A road of the same name in another town is not this point's.
        if near := [side for side in holders if _is_near(site, side)]:
            yield ("point-places", *min(_difference(site, side) for side in near)), site
        elif segments and (
            not community
            or community in communities
            or shapely.dwithin(site.point, shapes, REACH).any()
        ):
            yield ("point-ranges",), site
        else:
            yield ("point-names",), site


def _has_prefix(side: SideRange, site: Site) -> bool:
    return not (series := side.series) or series == series_of(number_of(site))


def _is_near(site: Site, side: SideRange) -> bool:
    return bool(shapely.dwithin(site.point, side.segment.shape, REACH))


def _difference(site: Site, side: SideRange) -> tuple[str, ...]:
    """Returns the first role that the point has and the side differs in, with both values."""
    for role in _PLACES:
        own, other = getattr(site, role), side.segment.on(side.side, role)
        if own != other and place_key(role, own) not in ("", place_key(role, other)):
            return role_title(role), own, other or tr("none")
    return ()


def _has_places(points: dict[tuple[str | None, ...], list[Site]]) -> bool:
    return any(site.community or site.esn for sites in points.values() for site in sites)


def _note(submission: Submission, test: str, groups: list[_Group]) -> str:
    """Returns a sentence on the values that the export derives, or fails to, or ""."""
    if test == "point-ranges" and (count := len(computed_segments(submission))):
        text = tr("Segments whose ranges are not in the layer, but computed: {count:,}.")
        return text.format(count=count)
    if count := sum(len(sites) for facts, sites in groups if facts[-1:] == (tr("none"),)):
        text = tr(
            "Of those, points whose range has no community or ESN, as where a segment is not split "
            "at a boundary: {count:,}."
        )
        return text.format(count=count)
    return ""
