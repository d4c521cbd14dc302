"""Checks proposed road names, and reserves them."""

from __future__ import annotations

from functools import partial

import shapely
from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from ...core.editing.roads.name_records import reserve
from ...core.language import tr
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
from .name_field import NameContext, NameField, reminders_text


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
        self.show_button = button(tr("Zoom to conflicts"), self._zoom)
        self.reserve_button = button(tr("Reserve…"), self._reserve)
        place = QFormLayout()
        place.addRow(tr("Community"), self.community)
        buttons = in_a_row(self.show_button, self.reserve_button)
        layout = lay_out(QVBoxLayout(self), place, self.field, buttons, self.reminders)
        layout.addStretch(1)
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
