"""Checks proposed road names, singly or a petition's three side by side, and reserves them."""

from __future__ import annotations

from functools import partial

import shapely
from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QLabel,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from ...core.editing.roads.name_records import reserve
from ...core.language import tr
from ...core.network.road import Road
from ...core.road_list import communities
from ..common.current_workspace import CurrentWorkspace
from ..common.map_dialogs import LeftDialog
from ..common.office import Office
from ..common.preview import carry_out
from ..common.widgets import (
    button,
    choose,
    combo_box,
    fill_combo_box,
    in_a_row,
    lay_out,
    small_label,
)
from ..numbering.current_feature import current_road
from .name_field import NameContext, NameField, reminders_text
from .rename import RenameDialog


def fill_communities(current: CurrentWorkspace, box: QComboBox) -> None:
    names = communities(current.district) if current.is_ready else ()
    options = [(tr("Anywhere"), ""), *((name, name) for name in names)]
    with QSignalBlocker(box):
        fill_combo_box(box, options, box.currentData())


def _context_in(box: QComboBox) -> NameContext:
    return NameContext(community=box.currentData() or "")


class NameCheckPage(QWidget):
    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office = office
        self.community = combo_box([])
        self.field = NameField(office, partial(_context_in, self.community))
        self.reminders = small_label()
        self.show_button = button(tr("Zoom to clashes"), self._zoom)
        self.reserve_button = button(tr("Reserve…"), self._reserve)
        petition = button(
            tr("Try three choices side by side…"),
            lambda: office.when_ready(lambda: PetitionDialog(office).show()),
        )
        place = QFormLayout()
        place.addRow(tr("Community"), self.community)
        buttons = in_a_row(self.show_button, self.reserve_button)
        layout = lay_out(QVBoxLayout(self), place, self.field, buttons, self.reminders)
        layout.addStretch(1)
        layout.addWidget(petition)
        self.community.currentIndexChanged.connect(self.field.check)
        self.field.checked.connect(self._enable_buttons)
        office.opened.connect(self._refill)
        self._enable_buttons()

    def showEvent(self, event: QShowEvent) -> None:
        self._refill()

    def _refill(self) -> None:
        if self.isVisible():
            fill_communities(self.office, self.community)
            self.reminders.setText(reminders_text(self.office))

    def _enable_buttons(self) -> None:
        self.show_button.setEnabled(any(finding.segments for finding in self.field.findings))
        self.reserve_button.setEnabled(bool(self.field.name) and self.office.is_ready)

    def _zoom(self) -> None:
        self.office.map.zoom_to(shapely.geometrycollections(list(self.field.clashes().values())))

    def _reserve(self) -> None:
        ReserveDialog(self.office, self.field.name, self.community.currentData()).show()


class ReserveDialog(LeftDialog):
    def __init__(self, office: Office, name: str = "", community: str = "") -> None:
        super().__init__(office, tr("Reserve a name"), tr("Reserve"))
        self.community = combo_box([])
        fill_communities(office, self.community)
        choose(self.community, community)
        self.field = NameField(office, partial(_context_in, self.community))
        self.field.line.setText(name)
        self.holder = QLineEdit(placeholderText=tr("A subdivision or an applicant"))
        self.form.addRow(tr("For"), self.holder)
        self.form.addRow(tr("Community"), self.community)
        self.form.addRow(tr("Name"), self.field)
        self.community.currentIndexChanged.connect(self.field.check)

    def submit(self) -> None:
        place, holder = self.community.currentData(), self.holder.text()
        carry_out(self.office, reserve(self.office.district, self.field.name, place, holder))


class PetitionDialog(LeftDialog):
    """With a `road`, the names are checked at its location, and it can be renamed to one."""

    def __init__(self, office: Office, road: Road | None = None) -> None:
        title = tr("Three choices for {road}") if road else tr("Three choices")
        super().__init__(office, title.format(road=road.name if road else ""), "")
        self.buttons.removeButton(self.accept_button)
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        self.buttons.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        self.road, self.community = road, combo_box([])
        if not road:
            fill_communities(office, self.community)
            self.form.addRow(tr("Community"), self.community)
        self.fields = [NameField(office, self._context) for _ in range(3)]
        grid = QGridLayout()
        titles = (tr("First choice"), tr("Second choice"), tr("Third choice"))
        use_text = tr("Rename to this…") if road else tr("Reserve…")
        for column, (title, field) in enumerate(zip(titles, self.fields)):
            field.setMinimumSize(220, 150)
            use = button(use_text, partial(self._use_name, field))
            for row, widget in enumerate((QLabel(title), field, use)):
                grid.addWidget(widget, row, column)
            grid.setColumnStretch(column, 1)
            self.community.currentIndexChanged.connect(field.check)
        self.form.addRow(grid)
        for one, other in zip(self.fields, self.fields[1:]):
            self.setTabOrder(one.line, other.line)
        self.form.addRow(small_label(reminders_text(office)))
        self.fields[0].setFocus()

    def submit(self) -> None:
        """Trying names changes nothing."""

    def _context(self) -> NameContext:
        if not self.road:
            return _context_in(self.community)
        self.road = current_road(self.office.district, self.road)
        return NameContext(self.road.line.shape, "", (self.road,))

    def _use_name(self, field: NameField) -> None:
        with self.office.messages.reporting():
            if self.road:
                road = current_road(self.office.district, self.road)
                RenameDialog(self.office, road, name=field.name).show()
            else:
                ReserveDialog(self.office, field.name, self.community.currentData()).show()
            self.reject()
