"""Replaces the addresses that another editor saved first with the next free numbers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..district.district import District
from ..editing.addresses.assign import assign
from ..editing.addresses.replacement_number import replacement_numbers
from ..editing.plan import Plan, combined
from ..errors import AddressingError
from ..language import labelled, tr
from ..model.features import Kind
from ..review.approval import fids_by_uid


class Duplicate(NamedTuple):
    uid: str  # of the site that came second
    address: str
    holder: str  # the login that saved the first; "" if that was in the old data
    fid: int | None = None  # of the site that came second, where that may have no uid

    @property
    def key(self) -> str | int:
        return self.uid if self.fid is None else self.fid

    @property
    def text(self) -> str:
        if not self.holder:
            return tr("{address} is in use already.").format(address=self.address)
        return tr("{who} has taken {address}.").format(who=self.holder, address=self.address)


class AddressTaken(AddressingError):
    """Another editor saved one of these addresses first."""

    def __init__(self, duplicates: list[Duplicate]) -> None:
        text = tr("Nothing was saved, and your edits are kept. {reason}")
        super().__init__(text.format(reason=" ".join(d.text for d in duplicates[:3])))
        self.duplicates = duplicates


def next_numbers(district: District, duplicates: Sequence[Duplicate]) -> Plan:
    """Returns a plan that gives the duplicates the next free numbers.

    The units of one address move together. A site with no free number is named in a note.
    """
    fids = fids_by_uid(district, Kind.SITES, {d.uid for d in duplicates if d.fid is None})
    found = ((fids.get(d.uid) if d.fid is None else d.fid, d) for d in duplicates)
    by_fid = {fid: d for fid, d in found if fid is not None and fid in district.sites}
    plans, notes = [], []
    for units, proposal in replacement_numbers(district, district.sites.many([*by_fid])):
        if not proposal.number:
            notes.append(labelled(units[0].address, proposal.problem))
            continue
        for site in units:
            plan = assign(district, site, proposal)
            note = by_fid[site.fid].text if site.fid in by_fid else ""
            rows = tuple(row._replace(note=note) for row in plan.comparisons)
            # The number was never this site's, so it is no former address.
            plans.append(replace(plan, put=(), comparisons=rows))
    return replace(combined(tr("Take the next free numbers"), plans), notes=tuple(notes))
