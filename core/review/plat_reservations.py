"""Finds the numbers and roads of a plat that are not released yet."""

from __future__ import annotations

from ..district.district import District
from ..errors import not_none
from ..model.features import PROPOSED, Kind, Segment, Site
from ..records.plats import Lot, PlatRoad, Subdivision
from .approval import pending_state, sites_by_uid
from .versions import shape_from

_ON_LINE = 6.0  # metres; a road's ends may have been snapped by nearly this much


def proposed_roads(district: District, subdivision: Subdivision) -> list[tuple[Segment, str]]:
    """Returns the plat's segments that are not open yet, each with its phase."""
    found = {}
    for road in district.book.all(PlatRoad):
        if road.subdivision == subdivision.key:
            strip = shape_from(district.plane, road.outline).buffer(_ON_LINE)
            for segment in district.segments.many(district.network.index.near(strip, 0)):
                shape = not_none(segment.shape)
                inside = strip.intersection(shape).length / shape.length
                if segment.status == PROPOSED and inside > 0.9:
                    found[segment.fid] = segment, road.phase
    return list(found.values())


def unreleased(district: District) -> set[tuple[Kind, int]]:
    """Returns the kind and fid of the proposals that only a release or a permit may put in effect.

    Those are the reserved numbers of a lot that is not released, both numbers of a corner lot
    that has no house yet, and the roads of a plat that has lots still to release.
    """
    lots = district.book.all(Lot)
    if not lots:
        return set()
    by_uid = sites_by_uid(district, (uid for lot in lots for uid in lot.uids))
    found: set[tuple[Kind, int]] = set()
    unfinished = set()
    for lot in lots:
        sites = [by_uid[uid] for uid in lot.uids if uid in by_uid]
        reserved = [site for site in sites if was_never_approved(district, site)]
        if reserved and not lot.released:
            unfinished.add(lot.subdivision)
        if len(reserved) > 1 or not lot.released:
            found.update((Kind.SITES, site.fid) for site in reserved)
    for subdivision in (s for s in district.book.all(Subdivision) if s.key in unfinished):
        segments = (segment for segment, _ in proposed_roads(district, subdivision))
        found.update((Kind.ROADS, s.fid) for s in segments if was_never_approved(district, s))
    return found


def was_never_approved(district: District, feature: Site | Segment) -> bool:
    feature, approval = pending_state(district, feature)
    return feature.status == PROPOSED and not any(values for _, values in approval.timeline)
