"""Finds names, ranges and addresses on roads that the standard leaves out as impassable."""

from __future__ import annotations

from functools import partial

from ...language import tr
from ...model.features import SIDES, Site, side_role
from ...network.classes import is_impassable
from ...network.road import Road
from ..addresses.pattern import Pattern
from ..collector import Report, listed, setting
from ..finding import NOTICE


def check_impassable(report: Report, pattern: Pattern) -> None:
    road, standard, place = pattern.road, report.district.standard, pattern.road_sites.place
    if not standard.numbering.impassable_classes:
        return
    if not (spans := [s for s in road.spans if is_impassable(standard, s.segment.road_class)]):
        return
    sites = [
        pattern.road_sites.sites[row]
        for row in pattern.rows.tolist()
        if any(span.start <= place.measure[row] <= span.end for span in spans)
    ]
    ranged = [span.segment for span in spans if any(map(span.segment.range_on, SIDES))]
    add = partial(report.stretch, "impassable-road", road, spans)
    if sites:
        message = tr("{0} is impassable here, yet has addresses: {1}. Check how they are reached.")
        add(message.format(road.name, listed(sites)), "addresses", len(sites))
        return
    message = tr("{0} is impassable here, so it should have no name.")
    add(message.format(road.name), "name", usual=NOTICE)
    if ranged:
        message = tr("{0} is impassable here, so it should have no ranges.")
        blank = {side_role(side, end): None for side in SIDES for end in ("from", "to")}
        add(
            message.format(road.name),
            "ranges",
            fix=setting(tr("Clear its ranges"), ranged, **blank),
        )


def check_impassable_at(report: Report, road: Road, site: Site) -> None:
    """Checks one address that is about to be written."""
    segment = road.span_at(1, road.line.measure_of((site.x, site.y))).segment
    if is_impassable(report.district.standard, segment.road_class):
        message = tr("{0} is on an impassable road, which takes no numbers.")
        report.site("impassable-road", site, message.format(site.address))
