"""The search box, whose suggestions drop down over the dock's tabs."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QFocusEvent, QIcon, QKeyEvent, QResizeEvent
from qgis.PyQt.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QWidget

from ...core.errors import AddressingError, Cancelled
from ...core.language import tr
from ...core.layers.tasks import Job
from ...core.progress import Progress
from ...core.search.results import Closeness, Result, Subject
from ..common.office import Office
from ..icons import icon
from .service import Answer, SearchService, Snapshot

_PAUSE = 120  # ms after a key, before the search starts
_QGIS_ICONS = {
    Subject.PLACE: "mActionZoomToSelected.svg",
    Subject.POSITION: "mActionCapturePoint.svg",
    Subject.PARCEL: "mIconPolygonLayer.svg",
    Subject.REQUEST: "mActionFormView.svg",
    Subject.NOTICE: "mIconWarning.svg",
}


def icon_of(result: Result) -> QIcon:
    if result.subject in _QGIS_ICONS:
        return QgsApplication.getThemeIcon(_QGIS_ICONS[result.subject])
    return icon("assign" if result.subject is Subject.ADDRESS else "roads")


class SearchBox(QLineEdit):
    """Up and Down move among the suggestions, Enter takes one, and Esc closes them.

    One search runs at a time. The parcels are read beside it, so an address never waits for them.
    """

    def __init__(self, office: Office, service: SearchService, dock: QWidget) -> None:
        super().__init__()
        self._office, self._service, self._dock = office, service, dock
        self.results: list[Result] = []
        self._answered: str | None = None  # the text that `results` are for
        self._searching: Job | None = None
        self._reading: Job | None = None
        self._is_entered = False  # Enter was pressed before the results came
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE, timeout=self._search)
        self.setClearButtonEnabled(True)
        self.setAccessibleName(tr("Search"))
        self.setPlaceholderText(tr("Search for an address, road, owner or parcel"))
        self.setToolTip(
            tr(
                "Type an address, present or former, a road, two roads with & between them, a "
                "building's name, an owner, a parcel ID, a permit number, or a latitude and "
                "longitude."
            )
        )
        glass = QgsApplication.getThemeIcon("search.svg")
        self.addAction(glass, QLineEdit.ActionPosition.LeadingPosition)
        self.list = QListWidget(dock)
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setFocusProxy(self)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setWordWrap(True)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setAlternatingRowColors(True)
        self.list.hide()
        self.list.itemClicked.connect(self._choose)
        self.textChanged.connect(self._on_typed)
        office.closed.connect(self.stop)

    def stop(self) -> None:
        """Give up any search and any reading of the parcels."""
        if self._reading:
            self._reading.abandon()
        self._reading = None
        self._close()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, is_open = event.key(), self._answered == self.text()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if is_open and (item := self.list.currentItem()):
                self._choose(item)
            elif self.text().strip():
                self._is_entered = True
                self._office.when_ready(self._search)
        elif key in (Qt.Key.Key_Down, Qt.Key.Key_Up) and is_open:
            self._move(1 if key == Qt.Key.Key_Down else -1)
        elif key == Qt.Key.Key_Down:
            self._pause.start()
        elif key == Qt.Key.Key_Escape:
            if self.list.isHidden():
                self.clear()
            self._close()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if not self._is_entered:
            self._close()
        super().focusOutEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_list()

    def _on_typed(self) -> None:
        self._is_entered, self._answered = False, None
        self._service.mark.clear()
        if self.text().strip():
            self._pause.start()
        else:
            self._close()

    def _search(self, snapshot: Snapshot | None = None) -> None:
        self._pause.stop()
        text, office = self.text(), self._office
        if self._searching or not text.strip():
            return
        if not office.is_ready:
            self._show([], tr("Press Enter to choose the layers to search."))
            return
        searched = snapshot or self._service.snapshot()
        found = partial(self._on_found, searched, text)
        self._searching = self._start(tr("Searching"), lambda _: searched.find(text), found)

    def _on_found(self, snapshot: Snapshot, text: str, answer: Answer) -> None:
        self._searching = None
        if text != self.text():
            self._search()
            return
        results, is_final = answer
        if not (is_final or self._reading):
            read = partial(self._on_parcels_read, snapshot)
            self._reading = self._start(tr("Reading the parcels"), snapshot.read_parcels, read)
        is_match = bool(results) and results[0].closeness < Closeness.NEAREST
        if not is_final:
            heading = tr("Reading the parcels…")
        elif is_match:
            heading = ""
        else:
            heading = tr("No match. The nearest:") if results else tr("Nothing was found.")
        self._show(results, heading)
        if is_final or not self._is_entered:
            self._answered = text
        if is_final and self._is_entered:
            self._is_entered = False
            if is_match:
                self._choose(self.list.currentItem())

    def _on_parcels_read(self, snapshot: Snapshot, _: None) -> None:
        self._reading = None
        if not self.list.isHidden():
            # A failure is known only to the snapshot that tried.
            self._search(None if snapshot.parcels else snapshot)

    def _start(
        self, title: str, work: Callable[[Progress], object], done: Callable[[Any], object]
    ) -> Job:
        def fail(error: AddressingError | Cancelled) -> None:
            self.stop()
            if isinstance(error, AddressingError):
                self._office.messages.report(error)

        return Job(title, work, done, fail, is_hidden=True).start()

    def _show(self, results: list[Result], heading: str) -> None:
        self.results = results
        self.list.clear()
        if heading:
            item, font = QListWidgetItem(heading, self.list), self.font()
            font.setBold(True)
            item.setFont(font)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)  # but not to be selected
        for result in results:
            text = "\n".join(filter(None, (result.title, result.description)))
            QListWidgetItem(icon_of(result), text, self.list)
        self.list.setCurrentRow(self.list.count() - len(results))
        self.list.show()
        self.list.raise_()
        self._place_list()

    def _place_list(self) -> None:
        corner = self.mapTo(self._dock, QPoint(0, self.height()))
        room = self._dock.height() - corner.y()
        # Only rows that have been laid out at this width know how many lines they wrap to.
        # A scroll bar that came and went by itself would change the width.
        policies = Qt.ScrollBarPolicy
        self.list.setVerticalScrollBarPolicy(policies.ScrollBarAlwaysOff)
        self.list.setGeometry(corner.x(), corner.y(), self.width(), room)
        items = map(self.list.item, range(self.list.count()))
        needed = sum(self.list.visualItemRect(item).height() for item in items)
        needed += 4 * self.list.frameWidth()
        if needed > room:
            self.list.setVerticalScrollBarPolicy(policies.ScrollBarAlwaysOn)
        self.list.resize(self.width(), min(needed, room))

    def _move(self, step: int) -> None:
        first, last = self.list.count() - len(self.results), self.list.count() - 1
        self.list.setCurrentRow(max(first, min(last, self.list.currentRow() + step)))

    def _choose(self, item: QListWidgetItem | None) -> None:
        row = self.list.row(item) - (self.list.count() - len(self.results))
        if row >= 0:
            self._close()
            self.selectAll()
            self._service.go_to(self.results[row])

    def _close(self) -> None:
        """Give up any search, and close the suggestions."""
        if self._searching:
            self._searching.abandon()
        self._searching = None
        self._pause.stop()
        self._is_entered, self._answered = False, None
        self.list.hide()
