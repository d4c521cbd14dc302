"""Chooses one layer, and says what was recognised in it."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import Qgis, QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QWidget

from ...core.columns.recognition.report import missing_text
from ...core.language import labelled, tr
from ...core.layers.field_mapping.roles import FieldMap, roles_of
from ...core.layers.reading.filters import filter_of
from ...core.model.features import Kind
from ...core.model.role_labels import role_label
from ..common.layer_box import LayerBox
from ..common.widgets import (
    column_in,
    combo_box,
    fill_combo_box,
    plain_label,
    show_text,
    small_label,
)

_FILTERS = {
    Kind.ROADS: Qgis.LayerFilter.LineLayer,
    Kind.SITES: Qgis.LayerFilter.PointLayer | Qgis.LayerFilter.PolygonLayer,
    Kind.ZONES: Qgis.LayerFilter.PolygonLayer,
    Kind.DRIVEWAYS: Qgis.LayerFilter.LineLayer,
}
_HEADLINE = (
    "number",
    "name",
    "base_name",
    "left_from",
    "community",
    "left_community",
    "esn",
    "postcode",
)


class LayerChoice(QWidget):
    """A layer's drop-down list. `fields_page`, for the Fields tab, has a row for every role."""

    fields_edited = pyqtSignal()

    def __init__(
        self, kind: Kind, layer: QgsMapLayer | None, fields: FieldMap, respected: str | None = None
    ) -> None:
        super().__init__()
        self.box = LayerBox(_FILTERS[kind])
        self.box.setLayer(layer)
        if layer is None:
            self.box.setCurrentIndex(0)
        self._kind = kind
        self.summary, self.doubts = small_label(), plain_label()
        self.doubts.setStyleSheet("font-weight: bold")
        self.respect_filter = QCheckBox(tr("Leave out what its filter hides"))
        self.respect_filter.setToolTip(
            tr(
                "For a filter that hides features which should not count, such as trails or a former alignment."
            )
        )
        self.column = column_in(self, self.box, self.summary, self.doubts, self.respect_filter)
        self.respect_filter.hide()
        if respected is not None:
            self._offer_filter(layer, respected)
            self.box.layerChanged.connect(self._offer_filter)
        self.fields_page = QWidget()
        form = QFormLayout(self.fields_page)
        self.roles = {role: combo_box([]) for role in roles_of(kind)}
        for role, box in self.roles.items():
            form.addRow(role_label(role), box)
            box.activated.connect(self._summarise)
            box.activated.connect(self._note_edit)
            box.activated.connect(self.fields_edited)
        self.show_fields(fields)

    @property
    def layer(self) -> QgsVectorLayer | None:
        return self.box.chosen

    @property
    def fields(self) -> FieldMap:
        return {role: box.currentData() for role, box in self.roles.items() if box.currentData()}

    @property
    def respected_filter(self) -> str:
        layer = self.layer
        return filter_of(layer) if layer is not None and self.respect_filter.isChecked() else ""

    def show_fields(self, fields: FieldMap, doubts: Sequence[str] = ()) -> None:
        """Show these fields, and what the user should check about them."""
        self.is_edited = False  # by the user, since
        show_text(self.doubts, " ".join(doubts))
        options = [(name or "—", name) for name in ("", *self.box.field_names)]
        for role, box in self.roles.items():
            fill_combo_box(box, options, fields.get(role, ""))
        self._summarise()

    def _offer_filter(self, layer: QgsMapLayer | None, respected: str = "") -> None:
        current = filter_of(layer) if isinstance(layer, QgsVectorLayer) else ""
        self.respect_filter.setVisible(bool(current))
        self.respect_filter.setChecked(bool(current) and current == respected)

    def _note_edit(self) -> None:
        self.is_edited = True
        self.doubts.hide()

    def _summarise(self) -> None:
        fields = self.fields
        roles = [role for role in _HEADLINE if role in fields]
        roles = [role for role in roles if role != "base_name" or "name" not in fields]
        shown = [labelled(role_label(role), fields[role]) for role in roles[:4]]
        if len(fields) > len(shown) > 0:
            shown.append(tr("{0} more under Fields").format(len(fields) - len(shown)))
        missing = missing_text(self._kind, fields) if self.layer is not None else ""
        show_text(self.summary, ". ".join(filter(None, ("; ".join(shown), missing))))
