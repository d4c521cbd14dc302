"""Lets the user say which column of the other edition holds what."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtWidgets import QFormLayout, QScrollArea, QWidget

from ...core.language import tr
from ...core.layers.field_mapping.roles import FieldMap, roles_of
from ...core.layers.reading.reader import Source
from ...core.model.role_labels import role_label
from ..common.office import Office
from ..common.widgets import FormDialog, combo_box

_UNUSED = "side rising_side segment addressable access_lon access_lat confidence".split()


class ColumnsDialog(FormDialog):
    def __init__(self, office: Office, source: Source, chosen: Callable[[FieldMap], None]) -> None:
        super().__init__(office, tr("Columns of {layer}").format(layer=source.name), tr("OK"))
        self._chosen = chosen
        options = [("", ""), *((name, name) for name in source.fields.names())]
        roles = [role for role in roles_of(source.kind) if role not in _UNUSED]
        self.boxes = {role: combo_box(options, source.roles.get(role)) for role in roles}
        page, area = QWidget(), QScrollArea(widgetResizable=True)
        form = QFormLayout(page)
        for role, box in self.boxes.items():
            form.addRow(role_label(role), box)
        area.setWidget(page)
        self.form.addRow(area)
        self.resize(440, 520)

    def submit(self) -> None:
        self._chosen({r: box.currentData() for r, box in self.boxes.items() if box.currentData()})
