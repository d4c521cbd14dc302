"""What the office prints: the maps, the conversion package and the letters."""

from __future__ import annotations

from ...core.language import tr
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from .conversion import AdoptionDialog, FirstLetterDialog, LettersDialog
from .conversion_package import PackageDialog, SupplementDialog
from .labels import LabelsDialog
from .landmarks import LandmarksDialog
from .letterhead import LetterheadPage
from .letters import pick_address_to_write_to, write_address_letters
from .maps import MapBookDialog, RangeMapDialog
from .msag_review import MsagReviewDialog
from .orders import OrderDialog
from .posting import PostingDialog, PostingSection
from .review_report import ReviewReportDialog
from .wording import WordingPage


def install(window: Window) -> None:
    office = window.office
    review = window.parts["review"]

    def ask_for_report(*filters: str) -> None:
        ReviewReportDialog(office, review.inspector, *filters).show()

    review.report_wanted.connect(ask_for_report)
    window.parts["gallery"] += [
        Tile(
            Group.MAPS,
            tr("Address map book…"),
            tr("Numbered sheets of every address, with a road index, to check in the field."),
            lambda: MapBookDialog(office).show(),
        ),
        Tile(
            Group.MAPS,
            tr("Intersection range map…"),
            tr("The lowest and highest number on each block, for dispatch and the post office."),
            lambda: RangeMapDialog(office).show(),
        ),
        Tile(
            Group.LETTERS,
            tr("Letter for one address…"),
            tr("Click an address on the map, and print the letter that confirms it."),
            lambda: pick_address_to_write_to(office),
        ),
        Tile(
            Group.LETTERS,
            tr("Letters to residents…"),
            tr("Tell owners their new address: all of them, the changed ones or a selection."),
            lambda: LettersDialog(office).show(),
        ),
        Tile(
            Group.LETTERS,
            tr("Mailing labels…"),
            tr("Sheets of labels for the owners or the occupants of a road or an area."),
            lambda: LabelsDialog(office).show(),
        ),
        Tile(
            Group.LETTERS,
            tr("First letter to owners…"),
            tr("Before a conversion: tell every owner what is coming, and why."),
            lambda: FirstLetterDialog(office).show(),
        ),
        Tile(
            Group.LETTERS,
            tr("Posting of numbers and signs…"),
            tr("Tell owners how to post their numbers, and follow each until it is verified."),
            lambda: PostingDialog(office).show(),
        ),
        Tile(
            Group.LISTS,
            tr("Order list of plates and signs…"),
            tr("The number plates and road signs still needed, with their specifications."),
            lambda: OrderDialog(office).show(),
        ),
        Tile(
            Group.LISTS,
            tr("Review report…"),
            tr("The findings, exceptions and sign-offs, with a summary, to print or save."),
            ask_for_report,
        ),
        Tile(
            Group.LISTS,
            tr("Conversion package…"),
            tr(
                "The old-to-new list, ranges and cover letter that the postmaster needs to replace rural routes."
            ),
            lambda: PackageDialog(office).show(),
        ),
        Tile(
            Group.LISTS,
            tr("Record the postmaster’s adoption…"),
            tr("Enter the dates of the reply to a conversion package, for the letters to quote."),
            lambda: AdoptionDialog(office).show(),
        ),
        Tile(
            Group.LISTS,
            tr("Supplementary package…"),
            tr("For the postmaster: what has changed since the last conversion package."),
            lambda: SupplementDialog(office).show(),
        ),
        Tile(
            Group.DELIVERIES,
            tr("Yearly MSAG review…"),
            tr("Check the 9-1-1 provider's rows and zones against your roads, and sign."),
            lambda: MsagReviewDialog(office).show(),
        ),
        Tile(
            Group.DELIVERIES,
            tr("Intersection and bridge numbers…"),
            tr("Number each of them as a house is, so that callers can say where they are."),
            lambda: LandmarksDialog(office).show(),
        ),
    ]
    office.letters_wanted.connect(
        lambda sites: office.when_ready(lambda: write_address_letters(office, sites))
    )
    window.parts["cards"].address.add_section(PostingSection(office))
    window.parts["setup"].pages += [LetterheadPage, WordingPage]
