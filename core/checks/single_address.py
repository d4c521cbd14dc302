"""Checks one address, as it is about to be written or is looked at."""

from __future__ import annotations

from ..district.district import District
from ..district.same_address import with_same_address
from ..language import tr
from ..model.civic_numbers import number_of
from ..model.features import Site
from ..model.in_use import is_in_use
from ..network.road import Road
from ..numbering.results import Proposal
from ..numbering.taken_numbers import former_numbers, sites_by_number
from .addresses import rules
from .addresses.bulbs import comes_round_bulb
from .addresses.frontage import in_potential_range
from .addresses.like_numbers import check_across_boundary
from .addresses.numbers import takes_both
from .by_road_name import check_name
from .collector import Report
from .finding import Finding, worst_first
from .roads.impassable import check_impassable_at


def check_address(district: District, site: Site, proposal: Proposal) -> list[Finding]:
    """Returns the site's findings, worst first. Its number need not be the one proposed."""
    road = proposal.road
    if not road or not site.number:
        return []
    report = Report(district)
    rules.number_form(report, site)
    if site.unit:
        rules.unit_form(report, site)
    if district.sites.get(site.fid) == site:
        # It is in the layer as it stands, so it gets just what the Review tab says of it.
        reviewed = check_name(district, road.key)
        report.findings += [f for f in reviewed if site.fid in f.sites[: f.blamed]]
    else:
        _as_proposed(report, site, road, proposal)
    if not proposal.span and site.is_placed:  # a number that was typed where none is proposed
        check_impassable_at(report, road, site)
    if road.trunk:
        message = tr("{0} forks, and this branch should have a name of its own.")
        report.site("forked-road", site, message.format(road.name))
    return worst_first(report.findings)


def _as_proposed(report: Report, site: Site, road: Road, proposal: Proposal) -> None:
    district, number = report.district, site.number or 0
    with_number = sites_by_number(district, road).get(number, [])
    same = with_same_address(district, site, with_number)
    if in_use := [other for other in same if is_in_use(district.standard, other)]:
        rules.duplicate(report, site, in_use)
    else:
        rules.reuse(report, site, with_number, former_numbers(district, road.key).get(number, ()))
    check_across_boundary(report, site, with_number)
    # The proposal is for the side that it stands on, which is not the side of such a number.
    is_across = number != proposal.number and comes_round_bulb(district, road, site)
    if not (is_across or number_of(site).is_marker):
        span, side = proposal.span, proposal.drawn_side
        if proposal.reach and not (span and takes_both(span.segment, side, number)):
            rules.parity(report, site, proposal.reach.parity)
        rules.sequence(report, site, proposal.before, proposal.after)
        if span and not in_potential_range(district, span.segment, number):
            rules.in_range(report, site, span.segment, side)
    if proposal.offset > report.limits.far_from_road_metres and site.access_lon is None:
        rules.setback(report, site, proposal.offset)
