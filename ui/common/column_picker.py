"""Shows which column of a list holds what, lets the user correct that, and shows the result."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QFrame, QGridLayout, QLabel, QScrollArea, QWidget

from ...core.columns.recognition.examples import examples_of
from ...core.columns.recognition.lists import ListKind, read_list, roles_in, with_choices
from ...core.formats.sheets import TEXT_SUFFIXES, WORKBOOK_SUFFIXES, Sheet, is_table_file
from ...core.language import tr
from ...core.layers.tasks import Job
from ...core.model.role_labels import role_label
from .widgets import column_in, combo_box, fill_combo_box, plain_label, show_text

_MOST_ROWS = 6  # in view at once
# The roles that are shown even when they have no column.
_MAIN_ROLES = {
    ListKind.ADDRESSES: ("full_address", "number", "name", "community"),
    ListKind.POINTS: ("latitude", "longitude", "full_address", "number", "name"),
    ListKind.MSAG: ("from", "to", "name", "full_address", "community", "esn"),
    ListKind.OWNERS: ("id", "owner", "mailing", "address"),
    ListKind.COMMUNITIES: ("id", "community"),
}


def list_box(*more_suffixes: str) -> QgsFileWidget:
    """Returns a box for choosing a list's file."""
    patterns = " ".join(f"*{s}" for s in (*TEXT_SUFFIXES, *WORKBOOK_SUFFIXES, *more_suffixes))
    return QgsFileWidget(filter=f"{tr('Lists')} ({patterns});;{tr('All files')} (*)")


class ColumnPicker(QWidget):
    """Hidden until it has a list. Call `stop` when its dialog closes.

    `chosen` has only the user's corrections: by role, a header, or "" for none.
    """

    def __init__(self, kind: ListKind, roads: Collection[str] = ()) -> None:
        super().__init__()
        self.chosen: dict[str, str] = {}
        self._kind, self._roads = kind, roads
        self._sheet: Sheet | None = None
        self._job: Job | None = None
        self._choices = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        self._choices.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._choices.setWidget(page := QWidget())
        for widget in (page, self._choices.viewport()):
            widget.setAutoFillBackground(False)
        self._grid = QGridLayout(page)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self.boxes = {role: combo_box([]) for role in roles_in(kind)}
        self._labels = {role: QLabel(_label(kind, role)) for role in self.boxes}
        for role, box in self.boxes.items():
            box.setMinimumWidth(80)  # a long header must not push the others out of view
            box.activated.connect(lambda _, role=role: self._choose(role))
        self.show_all = QCheckBox(tr("Show all column choices"))
        self.show_all.toggled.connect(lambda _: self._refresh())
        self.examples = plain_label()
        column_in(self, self._choices, self.show_all, self.examples)
        self.hide()

    @property
    def columns(self) -> dict[str, str]:
        """The header of each role that has one."""
        sheet = self._sheet
        guessed = {role: sheet.headers[at] for role, at in sheet.columns.items()} if sheet else {}
        return with_choices(guessed, self.chosen)

    def read(self, path: str, tab: str = "", chosen: Mapping[str, str] | None = None) -> None:
        """Read a file in a task, and show its columns. Anything but a list hides the picker."""
        self.show_sheet(None)
        self.chosen = dict(chosen or {})
        if Path(path).is_file() and is_table_file(path):
            kind, roads = self._kind, self._roads
            self._job = Job(
                tr("Reading the list"),
                lambda _: read_list(path, kind, tab=tab, roads=roads),
                lambda sheet: self.show_sheet(sheet, self.chosen),
                lambda error: self._show_error(str(error)),
            ).start()

    def show_sheet(self, sheet: Sheet | None, chosen: Mapping[str, str] | None = None) -> None:
        self.stop()
        self._sheet = sheet and replace(sheet, rows=sheet.rows[:200])
        headers = ("", *sheet.headers) if sheet else ()
        self.chosen = {r: h for r, h in (chosen or {}).items() if r in self.boxes and h in headers}
        self.setVisible(sheet is not None)
        self._refresh()

    def stop(self) -> None:
        if self._job:
            self._job.abandon()
        self._job = None

    def _choose(self, role: str) -> None:
        header = self.boxes[role].currentData()
        self.chosen = {r: h for r, h in self.chosen.items() if not h or h != header} | {
            role: header
        }
        self._refresh()

    def _show_error(self, text: str) -> None:
        self._choices.hide()
        self.show_all.hide()
        show_text(self.examples, text)
        self.show()

    def _refresh(self) -> None:
        if sheet := self._sheet:
            columns = self.columns
            self._lay_out({*_MAIN_ROLES[self._kind], *columns, *self.chosen})
            options = [(header or "—", header) for header in ("", *sheet.headers)]
            for role, box in self.boxes.items():
                fill_combo_box(box, options, columns.get(role, ""))
            used = {role: sheet.headers.index(header) for role, header in columns.items()}
            lines = examples_of(replace(sheet, columns=used), self._kind)
            text = tr("Read as: {examples}").format(examples="  ·  ".join(lines)) if lines else ""
            doubts = () if self.chosen else sheet.doubts
            show_text(self.examples, "\n".join(filter(None, (text, *doubts))))

    def _lay_out(self, wanted: set[str]) -> None:
        shown = [role for role in self.boxes if role in wanted or self.show_all.isChecked()]
        for role, box in self.boxes.items():
            row, place = divmod(shown.index(role) if role in shown else 0, 2)
            for offset, widget in enumerate((self._labels[role], box)):
                self._grid.addWidget(widget, row, 2 * place + offset)
                widget.setVisible(role in shown)
        for place in (1, 3):
            self._grid.setColumnStretch(place, 1)
        rows, gap = min(_MOST_ROWS, (len(shown) + 1) // 2), max(0, self._grid.verticalSpacing())
        self._choices.setFixedHeight(rows * (self.boxes[shown[0]].sizeHint().height() + gap))
        self._choices.show()
        self.show_all.show()


def _label(kind: ListKind, role: str) -> str:
    labels = {
        "latitude": tr("Latitude"),
        "longitude": tr("Longitude"),
        "pair": tr("Latitude and longitude"),
        "from": tr("Low number"),
        "to": tr("High number"),
        "full_address": tr("Whole address"),
        "id": tr("ID"),
    }
    if kind is ListKind.OWNERS:
        labels |= {
            "id": tr("Parcel ID"),
            "map": tr("Map"),
            "lot": tr("Lot"),
            "owner": tr("Owner"),
            "owner2": tr("Second owner"),
            "last_name": tr("Last name"),
            "first_name": tr("First name"),
            "mailing": tr("Mailing address"),
            "mailing2": tr("Mailing line 2"),
            "city": tr("Mailing town"),
            "state": tr("Mailing state"),
            "postcode": tr("Mailing postcode"),
            "old_address": tr("Old address"),
            "route": tr("Rural route"),
            "box": tr("Box"),
            "address": tr("Site address"),
        }
    return labels.get(role) or role_label(role)
