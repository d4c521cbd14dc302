"""Finds the number that fits a site among its neighbours, in place of the one that it has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...district.buildings import buildings, with_their_buildings
from ...district.district import District
from ...district.same_address import road_key, subaddress
from ...language import tr
from ...lists import group_by, group_pairs
from ...model.features import Site
from ...model.site_types import takes_address
from ...model.table import Table
from ...numbering.proposals import propose
from ...numbering.results import Proposal
from ...numbering.taken_numbers import former_numbers


def replacement_numbers(
    district: District, sites: Sequence[Site]
) -> list[tuple[list[Site], Proposal]]:
    """Returns each site's building, with its new number or why it has none.

    They are one batch, so that no two get the same number.
    """
    groups = list(_renumbered_together(district, sites))
    cleared = without_numbers(district, [site for group in groups for site in group])
    points = Table.of(Site, (_unnumbered(group[0]) for group in groups))
    results = []
    for group, proposal in zip(groups, propose(cleared, points)):
        if proposal.number and proposal.number == group[0].number:
            proposal = Proposal(problem=tr("No other number fits better."))
        elif proposal.road:
            proposal = proposal._replace(road=district.network.matching_road(proposal.road))
        results.append((group, proposal))
    return results


def without_numbers(district: District, sites: Sequence[Site]) -> District:
    """Returns a read-only view in which these sites have no numbers, and the old ones are free."""
    # An earlier renumbering may have passed a site another's former number, which is its own now.
    formers = [
        former
        for site in sites
        for former in former_numbers(district, road_key(district, site)).get(site.number or 0, ())
    ]
    # Their names and places stay, so the district's own indexes serve.
    view = district.with_records([], formers)
    view.sites = district.sites.copy()
    for site in sites:
        view.sites.put(_unnumbered(site))
    return view


def _unnumbered(site: Site) -> Site:
    return site._replace(number=None, number_text="", prefix="", suffix="")


def _renumbered_together(district: District, sites: Sequence[Site]) -> Iterator[list[Site]]:
    """Yields the groups that share a new number: a whole building, unless a duplicate stays."""
    chosen = {site.fid for site in sites}
    members = with_their_buildings(district, sites)
    for building in buildings(district, sorted(members, key=subaddress)):
        addressable = (site for site in building if takes_address(district.standard, site))
        repeated = [
            same_unit
            for same_unit in group_by(addressable, subaddress).values()
            if any(site.fid in chosen for site in same_unit)
        ]
        if any(site.fid not in chosen for same_unit in repeated for site in same_unit):
            building = [site for site in building if site.fid in chosen]
        # With no field for units, the stacked points of one building cannot be told apart.
        copy_index: dict[int, int] = {}
        for same_unit in repeated if "unit" in district.sites.roles else ():
            copy_index |= {s.fid: n for n, s in enumerate(s for s in same_unit if s.fid in chosen)}
        yield from group_pairs((copy_index.get(site.fid, 0), site) for site in building).values()
