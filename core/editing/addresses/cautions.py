"""What may be wrong with a new address, though it breaks no rule."""

from __future__ import annotations

from shapely import Point

from ...district.buildings import ONE_PROPERTY
from ...district.district import District
from ...language import tr
from ...model.features import Site
from ...names.places import community_key
from ...network.road import Road
from ...numbering.conventions import unit_of
from ...numbering.results import Proposal
from ...units import length_text

_BEYOND = 0.01  # metres into the next segment
_DEEP_LOT = 40.0  # metres


def doubtful_road(proposal: Proposal) -> str:
    """Returns a caution if the road was chosen by position and may well be the wrong one."""
    other = proposal.alternative
    return tr("It may belong to {road} instead.").format(road=other.name) if other else ""


def much_nearer_road(district: District, site: Site, road: Road) -> str:
    """Returns a caution if a site was put on `road` by choice, and another is far nearer."""
    point, network = site.point, district.network
    if site.access_lon is not None and site.access_lat is not None:
        point = Point(district.plane.xy(site.access_lon, site.access_lat))
    distance = road.line.shape.distance(point)
    fids = network.index.near(point, (distance - _DEEP_LOT) / 2) if distance > _DEEP_LOT else []
    if not (nearer := next(filter(None, map(network.roads_of, fids)), None)):
        return ""
    return tr("It is {distance} from {road}, and much nearer to {other}.").format(
        distance=length_text(distance, unit_of(district)), road=road.name, other=nearer[0].name
    )


def far_from_building(district: District, unit: Site, building: Site) -> str:
    """Returns a caution if a unit stands too far from its address to be on the same property."""
    if not unit.distance_to(building) > ONE_PROPERTY:
        return ""
    distance = length_text(unit.distance_to(building), unit_of(district))
    return tr("It is {0} from {1}.").format(distance, building.address)


def unranged_side(proposal: Proposal, number: int) -> str:
    """Returns a caution if the road has ranges, but none on this side or holding the number."""
    road, span = proposal.road, proposal.span
    if not road or not span or span.segment.range_on(proposal.drawn_side):
        return ""
    ranges = road.ranges
    if not ranges or any(
        min(ends) <= number <= max(ends) and number % 2 in (ends[0] % 2, ends[1] % 2)
        for ends in ranges
    ):
        return ""
    message = tr("This side has no range, so a search by range will not find {number}.")
    return message.format(number=number)


def overlapping_range(proposal: Proposal) -> str:
    """Returns a caution if this side's range overlaps the next, as after an unrepaired split."""
    road, span, reach = proposal.road, proposal.span, proposal.reach
    if not (road and span and reach) or not (own_ends := span.range_on(reach.hand)):
        return ""
    community = community_key(span.segment.on(proposal.drawn_side, "community"))
    for measure in (span.start - _BEYOND, span.end + _BEYOND):
        other = road.span_at(reach.hand, measure)
        if other.segment.fid == span.segment.fid or not (ends := other.range_on(reach.hand)):
            continue
        # The numbers may start again in the next community.
        other_community = community_key(other.segment.on(other.side(reach.hand), "community"))
        overlaps = max(min(own_ends), min(ends)) < min(max(own_ends), max(ends))
        if overlaps and other_community == community:
            return tr("This side's range overlaps the next segment's, so the number may be wrong.")
    return ""
