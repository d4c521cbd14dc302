"""One naming case, with a tab for each of its stages."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QTabWidget

from ...core.district.district import District
from ...core.documents.document import Document
from ...core.documents.map_drawing import Drawing
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.layers.printing.map_layers import ruler
from ...core.layers.printing.typesetting import write_document
from ...core.progress import Progress
from ...core.records.road_naming import RoadNaming
from ...core.road_naming.cases import line_of, sites_of
from ...core.road_naming.steps import next_step
from ..attachments.document_list import DocumentList
from ..common.file_dialogs import announce_saved, open_file
from ..common.map_dialogs import MapDialog
from ..common.map_overlay import AMBER, BLUE
from ..common.office import Office
from ..common.widgets import plain_label
from ..documents.document_options import stationery_of
from ..documents.letters import letter_path
from .closing_tabs import DecisionTab, NamingTab
from .names_tab import NamesTab
from .owners_tab import OwnersTab
from .petition_tab import PetitionTab

_MOST_RINGED = 300


class CaseDialog(MapDialog):
    """Each step is an edit of its own, which Undo takes back and Save stores."""

    opens_at_left = True

    def __init__(self, office: Office, case: RoadNaming) -> None:
        super().__init__(office, labelled(case.title, case.road_label), tr("Save"))
        self.shown = case  # as it last was, for while an undo has taken it away
        self.stay_open()
        self.resize(600, 560)
        self.status, self.documents, self.tabs = plain_label(), DocumentList(office), QTabWidget()
        self.status.setStyleSheet("font-weight: bold")
        self.owners, self.names, self.petition = OwnersTab(self), NamesTab(self), PetitionTab(self)
        self.decision, self.naming = DecisionTab(self), NamingTab(self)
        self._stages = [self.owners, self.names, self.petition, self.decision, self.naming]
        titles = (tr("Owners"), tr("Names"), tr("Petition"), tr("Decision"), tr("New addresses"))
        for number, (stage, title) in enumerate(zip(self._stages, titles), 1):
            self.tabs.addTab(stage, f"{number}. {title}")
        for widget in (self.status, self.tabs, self.documents):
            self.form.addRow(widget)
        self.tabs.setCurrentIndex(next_step(office.district, case)[0])
        self.tabs.currentChanged.connect(self._show_stage)
        self.follow(self._display, office.saved)
        self._display()
        points = [site.point for site in sites_of(office.district, case) if site.is_placed]
        self.look_at(shapely.geometrycollections([line_of(office.district, case), *points]), 40)

    @property
    def case(self) -> RoadNaming:
        """The case as it is now, so that no step is lost that was taken elsewhere."""
        return _current(self.office, self.shown.key)

    @property
    def take(self) -> Callable[..., None]:
        """Applies `step(district, case, *arguments, who)`. It still works once the dialog is gone."""
        return partial(_take, self.office, self.shown.key)

    def accept(self) -> None:
        self.attempt(self.office.workspace.save)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter belongs to the box that it is pressed in, and must not save every layer."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def print_paper(self, title: str, make: Callable[[Drawing, RoadNaming], Document]) -> None:
        """Write a paper among the office's letters, and open it to print."""
        office, case = self.office, self.case
        stationery, path = (
            stationery_of(office.workspace),
            letter_path(office, f"{case.title} {title}"),
        )

        def work(district: District, progress: Progress) -> Path:
            document = make(Drawing(district, ruler), case)
            write_document(path, document, stationery.head, stationery.paper, progress)
            return path

        def done(path: Path) -> None:
            announce_saved(office.messages, labelled(case.title, f"{title}."), path)
            open_file(path)

        office.tasks.run(title, work, done)

    def _show_stage(self) -> None:
        self.show_problem("")
        self._display()

    def _display(self, *_: object) -> None:
        if not self.office.is_ready:
            return
        district = self.office.district
        case = district.book.get(RoadNaming, self.shown.key)
        self.overlay.clear()
        self.tabs.setEnabled(case is not None)
        self.documents.display(case)
        self.accept_button.setEnabled(self.office.workspace.has_unsaved)
        if case is None:
            self.status.setText(_gone_text())
            return
        self.shown = case
        with self.office.messages.reporting():
            self.status.setText(next_step(district, case)[1])
            self._stages[self.tabs.currentIndex()].display(case)
            self.overlay.line(line_of(district, case), BLUE, 4)
            for site in [site for site in sites_of(district, case) if site.is_placed][
                :_MOST_RINGED
            ]:
                self.overlay.ring((site.x, site.y), AMBER, 9)


def _current(office: Office, key: str) -> RoadNaming:
    if not (case := office.district.book.get(RoadNaming, key)):
        raise AddressingError(_gone_text())
    return case


def _take(office: Office, key: str, step: Callable[..., Plan], *arguments: object) -> None:
    office.apply(step(office.district, _current(office, key), *arguments, office.workspace.who))


def _gone_text() -> str:
    return tr("The case is no longer there. Redo may bring it back.")
