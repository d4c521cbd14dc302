"""Gives up the addresses that another editor saved first, for the next free numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..district import District
from ..language import labelled, tr
from ..model import Kind
from ..review.standing import fids_by_uid
from .assign import assign
from .plan import Plan, combined
from .refitting import refit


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
    fids = [*fids_by_uid(district, Kind.SITES, set(by_uid)).values()]
    plans, notes = [], []
    for units, proposal in refit(district, district.sites.many(fids)):
        if not proposal.number:
            notes.append(labelled(units[0].address, proposal.problem))
            continue
        for site in units:
            plan = assign(district, site, proposal)
            note = by_uid[site.uid].text if site.uid in by_uid else ""
            rows = tuple(row._replace(note=note) for row in plan.comparisons)
            # The number was never this site's, so it is no former address.
            plans.append(replace(plan, put=(), comparisons=rows))
    return replace(combined(tr("Take the next free numbers"), plans), notes=tuple(notes))
