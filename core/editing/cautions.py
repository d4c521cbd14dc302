"""What may be wrong with a new address, though it breaks no rule."""

from __future__ import annotations

from ..district import District
from ..language import tr
from ..model import SIDES, Site
from ..numbering.proposals import Proposal, likely_roads

_SURE_OF_ROAD = 0.75


def doubtful_road(district: District, site: Site, proposal: Proposal) -> str:
    """Where the road was chosen by position, and another was nearly as likely."""
    # The confidence is never above the road's chance, which spares most previews the search.
    if site.name or not proposal.road or proposal.confidence >= _SURE_OF_ROAD:
        return ""
    chances = likely_roads(district, site)
    rivals = [road for road in chances if road.key != proposal.road.key]
    if not rivals or 1 - sum(map(chances.__getitem__, rivals)) >= _SURE_OF_ROAD:
        return ""
    return tr("It may belong to {road} instead. N tries the next road.").format(road=rivals[0].name)


def unranged_side(proposal: Proposal, number: int) -> str:
    """Where the road has ranges, but none on this side and none that holds the number."""
    road, span = proposal.road, proposal.span
    if not road or not span or span.segment.range_on(proposal.drawn_side):
        return ""
    ranges = [ends for s in road.segments for side in SIDES if (ends := s.range_on(side))]
    if not ranges or any(
        min(ends) <= number <= max(ends) and number % 2 in (ends[0] % 2, ends[1] % 2)
        for ends in ranges
    ):
        return ""
    return tr("This side has no range, so a search by range will not find {number}.").format(
        number=number
    )
