"""Documents that are attached to an address, a road or a case."""

from __future__ import annotations

from ...core.language import tr
from ..cards.card import Section
from ..cards.subject import Subject
from ..common.office import Office
from ..common.widgets import column_in
from ..common.window import Window
from .document_list import DocumentList


class DocumentsSection(Section):
    key, rank = "documents", 70

    def __init__(self, office: Office) -> None:
        super().__init__()
        self.title, self.documents = tr("Documents"), DocumentList(office)
        column_in(self, self.documents)

    def display(self, subject: Subject) -> bool:
        """An unnamed lane has none of its own. They go with the case of its naming."""
        self.documents.display(subject.site or subject.road)
        return bool(subject.site or subject.road)


def install(window: Window) -> None:
    cards = window.parts["cards"]
    for card in (cards.address, cards.road):
        card.add_section(DocumentsSection(window.office))
