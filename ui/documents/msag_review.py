"""The yearly review of the MSAG."""

from __future__ import annotations

from datetime import date
from pathlib import Path

from qgis.PyQt.QtWidgets import QLineEdit

from ...core.checks.msag_file import read_msag
from ...core.columns.recognition.lists import ListKind
from ...core.district.district import District
from ...core.documents.document import long_date
from ...core.exchange.msag import make_msag
from ...core.exchange.msag_review import MsagReview, next_review_text
from ...core.language import tr
from ...core.layers.printing.documents import prepare_msag_review
from ...core.omissions import PreparedExport
from ...core.progress import Progress
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.widgets import plain_label
from .document_options import DocumentDialog, stationery_of


class MsagReviewDialog(DocumentDialog):
    KEY = "msag review"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Yearly MSAG review"))
        if made := office.choices.get(self.KEY).get("made"):
            day = date.fromisoformat(made)
            text = f"{long_date(day)}. {next_review_text(office.district, day)}"
            self.form.addRow(tr("Last made"), plain_label(text))
        hint = tr("Optional: the MSAG as your 9-1-1 provider has it now")
        # Last year's file would be out of date, so it is not offered again.
        self.columns = self.ask_list("provided", tr("Provider’s MSAG"), ListKind.MSAG, hint, False)
        known = office.choices.get("msag").get("community", "")
        hint = tr("Only where neither the road nor a zone gives one")
        self.ask("community", tr("Community"), QLineEdit(known, placeholderText=hint))
        name = f"msag-review-{date.today().year}.pdf"
        self.ask_where(name, "PDF (*.pdf);;HTML (*.html)", keep=False)

    def preparing(self) -> Preparing:
        path, chosen = self.answer("provided"), dict(self.columns.chosen)
        community, stationery = self.answer("community"), stationery_of(self.office.workspace)

        def prepare(district: District, progress: Progress) -> PreparedExport:
            provided = read_msag(path, chosen) if path else None
            own = make_msag(district, community=community, progress=progress, computing=True)
            return prepare_msag_review(MsagReview(district, own, provided), stationery)

        return prepare

    def written(self, path: Path, result: None) -> None:
        choices = self.office.choices
        choices.remember(self.KEY, choices.get(self.KEY) | {"made": date.today().isoformat()})
