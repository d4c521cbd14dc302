"""Checks each document and makes it ready to write, for both the menu and the algorithms."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProject
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...documents.atlas import Atlas, MapOptions
from ...documents.conversion_roll import RollEntry
from ...documents.document import PAPERS, Letterhead
from ...documents.landmarks import Landmarks
from ...documents.letters.labels import LabelRequest, label_table, mailing_labels
from ...documents.letters.templates import Letter
from ...documents.letters.writing import Mailing, letters_to_owners
from ...documents.map_page import Ruler
from ...documents.parcels import Parcels
from ...documents.posting.orders import order_list
from ...documents.posting.stages import Item, items_in
from ...documents.source_data import approved_part
from ...errors import AddressingError
from ...exchange.msag_review import MsagReview
from ...formats.sheet_writer import require_suffix, write_sheet
from ...language import tr
from ...model.features import Kind
from ...omissions import NOTE, Omission, PreparedExport
from ...progress import Progress, sub_progress, with_progress
from .atlas_printing import AtlasPrinter
from .label_pages import write_labels
from .letter_pages import why_unprintable, write_letters
from .map_layers import ruler
from .typesetting import write_document

AtlasMaker = Callable[[District, MapOptions, Ruler, Progress], Atlas]
_SHEETS = (".csv", ".xlsx")
LIST_FILTERS = "PDF (*.pdf);;Excel (*.xlsx);;CSV (*.csv)"


class Stationery(NamedTuple):
    head: Letterhead
    paper: str
    project: QgsProject  # whose restyled layouts are followed; touched only on the main thread

    @classmethod
    def of(cls, letterhead: Mapping[str, str], project: QgsProject) -> Stationery:
        paper = letterhead.get("paper", "")
        return cls(Letterhead.of(letterhead), paper if paper in PAPERS else "letter", project)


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
        omissions + letterhead_notes(head),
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


def prepare_landmarks(landmarks: Landmarks, stationery: Stationery) -> PreparedExport:
    def write(path: Path, progress: Progress) -> None:
        if require_suffix(path, ".pdf", *_SHEETS) in _SHEETS:
            write_sheet(path, *landmarks.sheet()[:2])
        else:
            write_document(path, landmarks.document(), stationery.head, stationery.paper, progress)

    return PreparedExport(landmarks.summary, landmarks.omissions, write)


def prepare_msag_review(review: MsagReview, stationery: Stationery) -> PreparedExport:
    def write(path: Path, progress: Progress) -> None:
        require_suffix(path, ".pdf", ".html")
        write_document(path, review.document(), stationery.head, stationery.paper, progress)

    return PreparedExport(review.summary, review.omissions, write)


def _nobody_to_write_to(omissions: list[Omission], parcels: Parcels) -> AddressingError:
    reasons = Counter(omission.reason for omission in omissions if omission.fate != NOTE)
    usual = max(reasons, key=reasons.__getitem__, default=tr("No address was chosen."))
    return AddressingError(" ".join([tr("There is nobody to write to."), usual, *parcels.notices]))


def letterhead_notes(head: Letterhead) -> list[Omission]:
    if head.name and head.officer:
        return []
    text = (
        tr("The letterhead names nobody to sign.") if head.name else tr("The letterhead is blank.")
    )
    return [Omission(NOTE, "", text)]
