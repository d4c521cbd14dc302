"""Makes a road's numbers run on across a town or county line, where both sides have the same."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from ..checks.finding import Finding
from ..district.district import District
from ..editing.addresses.renumber import renumber
from ..editing.rule_changes import with_origin
from ..errors import not_none
from ..language import tr
from ..names.places import same_place
from ..network.road import Road
from .remedy import Candidate, Cost


def boundary_candidates(district: District, finding: Finding) -> Iterator[Candidate]:
    """Yields, for each of the two places, the plan that renumbers it on from the other."""
    if finding.code != "like-numbers" or not (road := district.road_at(finding.road, finding.xy)):
        return
    parts = _parts(district, finding, road)
    if len(parts) != 2:
        return
    (last, first_place), (first, second_place) = parts
    ways = ((1, second_place, first_place), (-1, first_place, second_place))
    for direction, renumbered, kept in ways:
        label = tr("Renumber {road} in {place}, continuing from {other}")
        label = label.format(road=road.name, place=renumbered, other=kept)
        rule = with_origin(district, road, direction)
        make = partial(renumber, district, road, rule, since=(last + first) / 2)
        yield Candidate(Cost.READDRESS, label, make, tr("Both places must agree to it."))


def _parts(district: District, finding: Finding, road: Road) -> list[tuple[float, str]]:
    """Returns the two places in order along the road, each with its measure nearest the other."""
    if finding.segments:
        joint = road.line.measure_of(not_none(finding.xy))
        segments = [span.segment for span in road.spans if span.segment.fid in finding.segments]
        places = [segment.left_community for segment in segments]
        if len(set(places)) == 1:
            places = [segment.left_county for segment in segments]
        return [(joint, place) for place in places]
    road_sites = district.road_sites(road)
    runs = []
    for site in district.sites.many(finding.sites):
        pairs = zip(road_sites.place.measure.tolist(), road_sites.sites)
        own = [m for m, s in pairs if same_place("community", s.community, site.community)]
        runs += [(min(own), max(own), site.community)] if own else []
    if len(runs) != 2:
        return []
    before, after = sorted(runs)
    return [(before[1], before[2]), (after[0], after[2])] if before[1] < after[0] else []
