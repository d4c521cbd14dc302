"""Mailing labels for the owners or the occupants of some addresses."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date

from shapely.geometry.base import BaseGeometry

from ...district.buildings import TableUnits, unit_sites
from ...district.district import District
from ...language import tr
from ...model.address_lines import Address, read_last_line
from ...model.features import Kind
from ...model.site_types import site_type, takes_address
from ...omissions import NOTE, Omission
from ...progress import Progress, no_progress, sub_progress, with_progress
from ..conversion_roll import RollEntry, lot_entries, roll
from ..document import Grid, Letterhead
from ..parcels import Parcels
from ..source_data import approved_part
from .envelopes import Envelope, Envelopes, by_building, households


@dataclass(frozen=True)
class LabelRequest:
    to_owners: bool  # or else to the occupants
    only: Collection[int] | None = None  # the fids of the sites; None for every site and parcel
    area: BaseGeometry | None = None  # owners of the parcels here that have no site get one too
    table_units: TableUnits = field(default_factory=dict)


def mailing_labels(
    district: District,
    parcels: Parcels,
    wanted: LabelRequest,
    head: Letterhead,
    progress: Progress = no_progress,
) -> tuple[list[Envelope], list[Omission]]:
    """Returns one label for each owner or household, in order of road and number."""
    district, absent = approved_part(district, False, [Kind.SITES], date.today())
    only = None if wanted.only is None else set(wanted.only)
    sites = [site for site in district.sites if only is None or site.fid in only]
    sites += unit_sites(sites, wanted.table_units)
    entries, omissions = roll(
        district, sites, parcels, sub_progress(progress, 0, 0.4), not wanted.to_owners
    )
    omissions += [omission for omission in absent if only is None or omission.fid in only]
    if wanted.to_owners and (only is None or wanted.area is not None):
        entries += lot_entries(parcels.without_sites(district.sites, wanted.area))
    envelopes = Envelopes(district, parcels, head)
    labels: dict[tuple[str, ...], Envelope] = {}
    for building in with_progress(by_building(entries), sub_progress(progress, 0.4, 1)):
        for entry in building[:1] if wanted.to_owners else households(building):
            if wanted.to_owners and not entry.parcel.mailing:
                reason = entry.problem or tr("Its owner has no mailing address.")
            else:
                reason = "" if wanted.to_owners else _why_no_occupant(district, envelopes, entry)
            if reason:
                omissions.append(entry.omission(reason))
                continue
            label = envelopes.to_owner(entry) if wanted.to_owners else envelopes.to_occupant(entry)
            words = tuple(label.text.casefold().replace(",", " ").replace(".", "").split())
            if labels.setdefault(words, label) is label:
                omissions += [entry.omission(doubt, NOTE) for doubt in label.doubts]
    return list(labels.values()), omissions


def label_table(labels: Sequence[Envelope]) -> Grid:
    """Returns the labels as columns for a mail merge."""
    rows = []
    for label in labels:
        *streets, last = label.address.splitlines()
        place = read_last_line(last)
        if not (streets and (place.state or place.postcode)):
            streets, place = [*streets, last], Address()
        street = (streets[0], ", ".join(streets[1:]))
        rows.append(
            (label.name, label.salutation, *street, place.community, place.state, place.postcode)
        )
    header = (tr("Name"), tr("Salutation"), tr("Address"), tr("Address 2"), tr("Town"))
    return Grid((*header, tr("State or province"), tr("Postcode")), rows)


def _why_no_occupant(district: District, envelopes: Envelopes, entry: RollEntry) -> str:
    site, standard = entry.site, district.standard
    if envelopes.is_unbuilt(site):
        return tr("Nothing seems to be built here yet.")
    if not takes_address(standard, site) or site_type(standard, site.site_type).centreline_side:
        return tr("A site of its type gets no mail.")
    return ""
