"""Checks a conversion package, or a supplement to one, and makes it ready to write."""

from __future__ import annotations

from datetime import date
from pathlib import Path
from typing import NamedTuple

from ...district.buildings import TableUnits, unit_sites
from ...district.district import District
from ...documents import conversion, supplement
from ...documents.atlas import MapOptions
from ...documents.block_ranges import road_ranges
from ...documents.conversion import Listing
from ...documents.conversion_roll import roll
from ...documents.document import Text
from ...documents.letters.templates import Letter, fill
from ...documents.parcels import Parcels
from ...documents.range_map import range_atlas
from ...documents.sign_schedule import RIGHT_OF_WAY
from ...documents.source_data import approved_part, without_stray_vertices
from ...errors import AddressingError
from ...files import replacing
from ...formats.sheet_writer import write_sheet
from ...language import tr
from ...numbering.ranges import Ranges
from ...omissions import NOTE, Omission, PreparedExport
from ...progress import Progress, sub_progress
from ...review.in_force import district_approved_at
from ..project.parcel_source import ParcelSource
from .atlas_printing import AtlasPrinter
from .documents import Stationery, letterhead_notes
from .letter_pages import why_unprintable, write_letters
from .map_layers import ruler
from .typesetting import write_document

RANGE_MAP_FILE = "4-intersection-range-map.pdf"


class Package(NamedTuple):
    postmaster: str = ""  # the address on the cover letter
    template: str = ""  # "" for the usual wording
    right_of_way: float = RIGHT_OF_WAY
    with_proposed: bool = False
    sheet_suffix: str = ".xlsx"
    table_units: TableUnits = {}  # noqa: RUF012  (it is never changed)
    since: date | None = None  # for a supplement: the day, or the moment, of the last package


class _Contents(NamedTuple):
    cover: list[Text]  # the letter's body
    listings: list[Listing]
    has_map: bool
    summary: str
    omissions: list[Omission]


def prepare_package(
    district: District,
    source: ParcelSource,
    package: Package,
    stationery: Stationery,
    progress: Progress,
) -> PreparedExport:
    head, paper, is_draft = stationery.head, stationery.paper, package.with_proposed
    parcels = source.read(district, sub_progress(progress, 0, 0.1))
    approved, omissions = approved_part(district, is_draft)
    ranges, doubts = road_ranges(approved, sub_progress(progress, 0.1, 0.25))
    if package.since:
        before = without_stray_vertices(district_approved_at(district, package.since))[0]
        changes = supplement.Supplement(
            before, approved, ranges, package.since, package.table_units
        )
        contents = _supplement(changes, approved, parcels, ranges, package, head.name)
    else:
        stage = sub_progress(progress, 0.25, 0.35)
        contents = _first_package(approved, parcels, ranges, package, head.name, stage)
    cover = Letter(package.postmaster.strip() or tr("Postmaster"), contents.cover, draft=is_draft)
    if problem := why_unprintable(cover, head, paper):
        raise AddressingError(problem)
    printer, listings = None, contents.listings
    if contents.has_map:
        options = MapOptions(paper, with_proposed=is_draft)
        atlas = range_atlas(approved, ranges, options, ruler, sub_progress(progress, 0.4, 1))
        printer = AtlasPrinter(atlas, approved, head, stationery.project)
        omissions += [*doubts, *atlas.omissions]
    omissions += [*letterhead_notes(head), *contents.omissions]
    omissions += [Omission(NOTE, "", text) for text in parcels.notices]
    if not parcels:
        no_owners = tr("No parcel layer or list of owners was chosen, so the lists name no owners.")
        omissions.append(Omission(NOTE, "", no_owners))

    def write(folder: Path, progress: Progress) -> None:
        with replacing(folder) as draft:
            draft.mkdir()
            write_letters(draft / "1-cover-letter.pdf", [cover], head, paper)
            for index, listing in enumerate(listings):
                stage = sub_progress(
                    progress, 0.5 * index / len(listings), 0.5 * (index + 1) / len(listings)
                )
                listing.document.draft = is_draft
                write_document(draft / f"{listing.name}.pdf", listing.document, head, paper, stage)
                for name, grid in listing.sheets.items():
                    name = f"{name}{'-DRAFT' if is_draft else ''}{package.sheet_suffix}"
                    write_sheet(draft / name, grid.header, grid.rows)
            if printer:
                printer.print(draft / RANGE_MAP_FILE, sub_progress(progress, 0.5, 1))

    return PreparedExport(contents.summary, omissions, write)


def _first_package(
    district: District,
    parcels: Parcels,
    ranges: Ranges,
    package: Package,
    town: str,
    progress: Progress,
) -> _Contents:
    sites = [*district.sites, *unit_sites(district.sites, package.table_units)]
    entries, omissions = roll(district, sites, parcels, progress)
    if not entries:
        raise AddressingError(tr("There is no approved address to put on the list."))
    old_to_new, unmatched = conversion.old_to_new(entries, parcels)
    roads = conversion.road_list(district, ranges)
    listings = [
        old_to_new,
        roads,
        conversion.road_names(district, entries),
        conversion.by_owner(entries),
        conversion.by_road(entries),
        conversion.sign_schedule(district, package.right_of_way),
    ]
    counts = len({(e.site.fid, e.site.unit) for e in entries}), len(roads.sheets[roads.name].rows)
    values = conversion.cover_values(town, *counts, package.with_proposed)
    omissions += conversion.sites_off_the_roads(district, entries)
    omissions += unmatched if parcels else []
    summary = tr("Addresses: {0:,}. Roads: {1:,}.").format(*counts)
    if unmatched and not package.with_proposed:
        summary += " " + tr(
            "The cover letter calls the list complete, so resolve what is unmatched before you sign."
        )
    cover = fill(package.template or conversion.cover_template(), values)
    return _Contents(cover, listings, True, summary, omissions)


def _supplement(
    changes: supplement.Supplement,
    district: District,
    parcels: Parcels,
    ranges: Ranges,
    package: Package,
    town: str,
) -> _Contents:
    listing, entries, omissions = changes.listing(parcels)
    listings = [listing, conversion.road_list(district, ranges)] if changes.roads else [listing]
    omissions += conversion.sites_off_the_roads(district, entries)
    values = changes.cover_values(town, package.with_proposed)
    cover = fill(package.template or supplement.cover_template(), values)
    return _Contents(cover, listings, bool(changes.roads), changes.summary, omissions)
