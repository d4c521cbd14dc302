"""Finds the number that fits a site among its neighbours, in place of the one that it has."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...district.buildings import buildings, with_their_buildings
from ...district.district import District
from ...district.same_address import road_key, subaddress
from ...language import tr
from ...model.features import Site
from ...model.site_types import takes_address
from ...model.table import Table
from ...numbering.proposals import propose
from ...numbering.results import Proposal
from ...numbering.taken_numbers import former_numbers


def refit(district: District, sites: Sequence[Site]) -> list[tuple[list[Site], Proposal]]:
    """Each site's building, with its new number or why it has none.

    They are one batch, so that no two get the same number.
    """
    groups = list(_renumbered_together(district, sites))
    cleared = without_numbers(district, [site for group in groups for site in group])
    points = Table.of(Site, (_bare(group[0]) for group in groups))
    found = []
    for group, proposal in zip(groups, propose(cleared, points)):
        if proposal.number and proposal.number == group[0].number:
            proposal = Proposal(problem=tr("No other number fits better."))
        elif proposal.road:
            proposal = proposal._replace(road=district.network.counterpart(proposal.road))
        found.append((group, proposal))
    return found


def without_numbers(district: District, sites: Sequence[Site]) -> District:
    """A read-only view in which these sites have no numbers, and the ones they had are free."""
    # An earlier renumbering may have passed a site another's former number, which is its own now.
    formers = [
        former
        for site in sites
        for former in former_numbers(district, road_key(district, site)).get(site.number or 0, ())
    ]
    # Their names and places stay, so the district's own indexes serve.
    view = district.supposing([], formers)
    view.sites = district.sites.copy()
    for site in sites:
        view.sites.put(_bare(site))
    return view


def _bare(site: Site) -> Site:
    return site._replace(number=None, number_text="", prefix="", suffix="")


def _renumbered_together(district: District, sites: Sequence[Site]) -> Iterator[list[Site]]:
    """A site takes its whole building along, unless it leaves a duplicate of itself there."""
    chosen = {site.fid for site in sites}
    every = with_their_buildings(district, sites)
    for building in buildings(district, sorted(every, key=subaddress)):
        alike: dict[tuple[str, ...], list[Site]] = defaultdict(list)
        for site in building:
            if takes_address(district.standard, site):
                alike[subaddress(site)].append(site)
        repeated = [own for own in alike.values() if any(site.fid in chosen for site in own)]
        if any(site.fid not in chosen for own in repeated for site in own):
            building = [site for site in building if site.fid in chosen]
        # With no field for units, the stacked points of one building cannot be told apart.
        layers: dict[int, int] = {}
        for own in repeated if "unit" in district.sites.roles else ():
            layers |= {s.fid: n for n, s in enumerate(s for s in own if s.fid in chosen)}
        groups = defaultdict(list)
        for site in building:
            groups[layers.get(site.fid, 0)].append(site)
        yield from groups.values()
