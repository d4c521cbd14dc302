"""Gives up the addresses that another editor saved first, for the next free numbers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..district import District
from ..errors import AddressingError
from ..language import labelled, tr
from ..model import Kind, Site
from ..numbering.proposals import propose, standing
from ..review.standing import fids_by_uid
from ..table import Table
from .assign import assign
from .plan import Plan, combined


class Duplicate(NamedTuple):
    uid: str  # of the site that came second
    address: str
    holder: str  # the login that saved the first; "" if that was in the old data

    @property
    def text(self) -> str:
        if not self.holder:
            return tr("{address} is in use already.").format(address=self.address)
        return tr("{who} has taken {address}.").format(who=self.holder, address=self.address)


def next_numbers(district: District, duplicates: Sequence[Duplicate]) -> Plan:
    """The units of one address move together. A site with no free number is named in a note."""
    by_uid = {duplicate.uid: duplicate for duplicate in duplicates}
    buildings: dict[tuple[str, str, str], list[Site]] = defaultdict(list)
    for fid in fids_by_uid(district, Kind.SITES, set(by_uid)).values():
        site = district.sites[fid]
        buildings[site.civic_number, site.name, "" if site.unit else site.uid].append(site)
    firsts = [units[0] for units in buildings.values()]
    roads = {site.fid: road for site in firsts if (road := standing(district, site).road)}
    points = Table.of(Site, (site._replace(number=None, number_text="") for site in firsts))
    moving = [site.fid for units in buildings.values() for site in units]
    plans, notes = [], []
    for units, proposal in zip(buildings.values(), propose(district, points, roads, moving)):
        try:
            own = [assign(district, site, proposal) for site in units]
        except AddressingError as error:
            notes.append(labelled(units[0].address, error))
            continue
        for site, plan in zip(units, own):
            rows = tuple(row._replace(note=by_uid[site.uid].text) for row in plan.comparisons)
            # The number was never this site's, so it is no former address.
            plans.append(replace(plan, put=(), comparisons=rows))
    return replace(combined(tr("Take the next free numbers"), plans), notes=tuple(notes))
