"""Checks each document and makes it ready to write, for both the menu and the algorithms."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProject
from shapely.geometry.base import BaseGeometry

from ...district.buildings import TableUnits, unit_sites
from ...district.district import District
from ...documents import conversion
from ...documents.atlas import Atlas, MapOptions
from ...documents.block_ranges import road_ranges
from ...documents.conversion_roll import RollEntry, roll
from ...documents.document import PAPERS, Letterhead
from ...documents.letters.labels import LabelRequest, label_table, mailing_labels
from ...documents.letters.templates import Letter, fill
from ...documents.letters.writing import Mailing, letters_to_owners
from ...documents.map_page import Ruler
from ...documents.parcels import Parcels
from ...documents.posting.orders import order_list
from ...documents.posting.stages import Item, items_in
from ...documents.range_map import range_atlas
from ...documents.sign_schedule import RIGHT_OF_WAY
from ...documents.source_data import approved_part
from ...errors import AddressingError
from ...files import replacing
from ...formats.sheet_writer import write_sheet
from ...language import tr
from ...model.features import Kind
from ...omissions import NOTE, Omission, PreparedExport
from ...progress import Progress, sub_progress, with_progress
from ..project.parcel_source import ParcelSource
from .atlas_printing import AtlasPrinter
from .label_pages import write_labels
from .letter_pages import why_unprintable, write_letters
from .map_layers import ruler
from .typesetting import write_document

AtlasMaker = Callable[[District, MapOptions, Ruler, Progress], Atlas]
_SHEETS = (".csv", ".xlsx")
RANGE_MAP_FILE = "4-intersection-range-map.pdf"


class Stationery(NamedTuple):
    head: Letterhead
    paper: str
    project: QgsProject  # whose restyled layouts are followed; touched only on the main thread

    @classmethod
    def of(cls, letterhead: Mapping[str, str], project: QgsProject) -> Stationery:
        paper = letterhead.get("paper", "")
        return cls(Letterhead.of(letterhead), paper if paper in PAPERS else "letter", project)


class Package(NamedTuple):
    postmaster: str = ""  # the address on the cover letter
    template: str = ""  # "" for the usual wording
    right_of_way: float = RIGHT_OF_WAY
    with_proposed: bool = False
    sheet_suffix: str = ".xlsx"
    table_units: TableUnits = {}  # noqa: RUF012  (it is never changed)


def prepare_map(
    make: AtlasMaker,
    district: District,
    options: MapOptions,
    stationery: Stationery,
    progress: Progress,
    restyled: bool = True,
    background: Sequence[QgsMapLayer] = (),
) -> PreparedExport:
    """Returns a map to write. Writing it returns the AtlasPrinter, which can be added to the project."""
    atlas = make(district, options._replace(paper=stationery.paper), ruler, progress)
    edition = AtlasPrinter(
        atlas, district, stationery.head, stationery.project, restyled, background
    )
    return PreparedExport(atlas.summary, atlas.omissions, edition.print)


def prepare_package(
    district: District,
    source: ParcelSource,
    package: Package,
    stationery: Stationery,
    progress: Progress,
) -> PreparedExport:
    head, paper, is_draft = stationery.head, stationery.paper, package.with_proposed
    parcels = source.read(district, sub_progress(progress, 0, 0.1))
    district, omissions = approved_part(district, is_draft)
    sites = [*district.sites, *unit_sites(district.sites, package.table_units)]
    entries, unlisted = roll(district, sites, parcels, sub_progress(progress, 0.1, 0.2))
    if not entries:
        raise AddressingError(tr("There is no approved address to put on the list."))
    ranges, doubts = road_ranges(district, sub_progress(progress, 0.2, 0.35))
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
    values = conversion.cover_values(head.name, *counts, is_draft)
    body = fill(package.template or conversion.cover_template(), values)
    cover = Letter(package.postmaster.strip() or tr("Postmaster"), body, draft=is_draft)
    if problem := why_unprintable(cover, head, paper):
        raise AddressingError(problem)
    options = MapOptions(paper, with_proposed=is_draft)
    atlas = range_atlas(district, ranges, options, ruler, sub_progress(progress, 0.4, 1))
    edition = AtlasPrinter(atlas, district, head, stationery.project)
    omissions += [*unlisted, *doubts, *atlas.omissions, *_letterhead_notes(head)]
    omissions += [Omission(NOTE, "", text) for text in parcels.notices]
    omissions += conversion.sites_off_the_roads(district, entries)
    no_owners = tr("No parcel layer or list of owners was chosen, so the lists name no owners.")
    omissions += unmatched if parcels else [Omission(NOTE, "", no_owners)]

    def write(folder: Path, progress: Progress) -> AtlasPrinter:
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
            return edition.print(draft / RANGE_MAP_FILE, sub_progress(progress, 0.5, 1))

    summary = tr("Addresses: {0:,}. Roads: {1:,}.").format(*counts)
    if unmatched and not is_draft:
        summary += " " + tr(
            "The cover letter calls the list complete, so resolve what is unmatched before you sign."
        )
    return PreparedExport(summary, omissions, write)


def prepare_letters(
    district: District,
    parcels: Parcels,
    mailing: Mailing,
    stationery: Stationery,
    progress: Progress,
) -> PreparedExport:
    """Returns the letters to write. Its `details`, and what writing returns, are pairs of
    a `RollEntry` and its `Letter`.
    """
    head, paper = stationery.head, stationery.paper
    made, omissions = letters_to_owners(
        district, parcels, mailing, head, ruler, sub_progress(progress, 0, 0.6)
    )
    omissions += [Omission(NOTE, "", text) for text in parcels.notices]
    printable = []
    for entry, letter in with_progress(made, sub_progress(progress, 0.6, 1)):
        if problem := why_unprintable(letter, head, paper):
            omissions.append(entry.omission(problem))
        else:
            printable.append((entry, letter))
    if not (letters := [letter for _, letter in printable]):
        raise _nobody_to_write_to(omissions, parcels)

    def write(path: Path, progress: Progress) -> list[tuple[RollEntry, Letter]]:
        write_letters(path, letters, head, paper, progress)
        return printable

    # These go in the summary too, so as not to be lost in the list.
    warnings = [omission.reason for omission in omissions if not omission.subject]
    return PreparedExport(
        " ".join([tr("Letters: {count:,}.").format(count=len(letters)), *warnings]),
        omissions + _letterhead_notes(head),
        write,
        printable,
    )


def prepare_labels(
    district: District,
    parcels: Parcels,
    wanted: LabelRequest,
    stationery: Stationery,
    progress: Progress,
) -> PreparedExport:
    """Returns mailing labels to write as a PDF, or as a spreadsheet for a mail merge."""
    labels, omissions = mailing_labels(district, parcels, wanted, stationery.head, progress)
    omissions += [Omission(NOTE, "", text) for text in parcels.notices]
    if not labels:
        raise _nobody_to_write_to(omissions, parcels)

    def write(path: Path, progress: Progress) -> None:
        if path.suffix.lower() in _SHEETS:
            write_sheet(path, *label_table(labels)[:2])
        else:
            write_labels(path, [label.text for label in labels], stationery.paper, progress)

    return PreparedExport(tr("Labels: {count:,}.").format(count=len(labels)), omissions, write)


def prepare_order(
    district: District,
    fids: Collection[int] | None,
    area: BaseGeometry | None,
    kinds: Sequence[str],
    with_ordered: bool,
    stationery: Stationery,
    progress: Progress,
) -> PreparedExport:
    """Returns the order list for some sites and an area's signs. Writing it returns its items."""
    district, absent = approved_part(district, False)
    order = order_list(district, items_in(district, fids, area, progress), kinds, with_ordered)
    if not order.items:
        raise AddressingError(f"{tr('There is nothing to order.')} {order.summary}")
    if fids is not None:
        absent = [o for o in absent if o.kind is Kind.SITES and o.fid in fids]

    def write(path: Path, progress: Progress) -> list[Item]:
        if path.suffix.lower() in _SHEETS:
            write_sheet(path, order.sheet.header, order.sheet.rows)
        else:
            write_document(path, order.document, stationery.head, stationery.paper, progress)
        return order.items

    return PreparedExport(order.summary, absent + order.omissions, write)


def _nobody_to_write_to(omissions: list[Omission], parcels: Parcels) -> AddressingError:
    reasons = Counter(omission.reason for omission in omissions if omission.fate != NOTE)
    usual = max(reasons, key=reasons.__getitem__, default=tr("No address was chosen."))
    return AddressingError(" ".join([tr("There is nobody to write to."), usual, *parcels.notices]))


def _letterhead_notes(head: Letterhead) -> list[Omission]:
    if head.name and head.officer:
        return []
    text = (
        tr("The letterhead names nobody to sign.") if head.name else tr("The letterhead is blank.")
    )
    return [Omission(NOTE, "", text)]
