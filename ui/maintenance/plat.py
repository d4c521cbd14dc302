"""Imports a plat's roads and lots, with a verdict on each name."""

from __future__ import annotations

import re
from collections import defaultdict

from qgis.core import Qgis, QgsVectorLayer
from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
)

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.layers.reading.shapes import Outline, outline_reader
from ...core.maintenance.plats import PlatFeature, import_plat, name_verdicts, require_valid_plat
from ...core.model.features import Kind
from ...core.progress import Progress, no_progress
from ...core.records.plats import Subdivision
from ..common.layer_box import LayerBox
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog, combo_box, fill_combo_box, in_a_row

_MOST_ROADS, _MOST_LOTS = 300, 5000
# What a field may be called, likeliest first.
_NAME = (r"(road|street|full|st).?name", r"^name$", r"^(street|road|label|text)$", r"name")
_LOT = (r"^lot.?(no|num|number|id)?$", r"^(label|text|name)$", r"lot|parcel")
_PHASE = ("phase",)


class PlatDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        office.workspace.layer(Kind.SITES)
        office.workspace.record_buffer.require_file()
        office.workspace.require_fields(dict.fromkeys((Kind.ROADS, Kind.SITES), ("uid", "status")))
        super().__init__(office, tr("Import a plat"), tr("Preview"))
        self.resize(640, 440)
        self.name, self.developer = QLineEdit(maxLength=80), QLineEdit(maxLength=120)
        filters, own_layers = Qgis.LayerFilter, office.workspace.layers.values()
        self.roads = LayerBox(filters.LineLayer, *own_layers)
        self.roads.choose_by_name("plat|subdiv|propos")
        self.lots = LayerBox(filters.PolygonLayer | filters.PointLayer, *own_layers)
        self.lots.choose_by_name(r"plat|subdiv|\blots?\b")
        self.name_field, self.lot_field, self.phase_field = (combo_box([]) for _ in range(3))
        self.selected = QCheckBox(tr("Only the selected features, of a layer that has a selection"))
        self.selected.setChecked(True)
        self.names = QTableWidget(0, 2, wordWrap=True, tabKeyNavigation=False)
        self.names.setHorizontalHeaderLabels(
            [tr("Road name (type to change it)"), tr("Name check")]
        )
        self.names.horizontalHeader().setStretchLastSection(True)
        self.names.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.names.verticalHeader().hide()
        self.names.setColumnWidth(0, 210)
        self._drawn: list[list[PlatFeature]] = []  # the lines of each row of `names`
        self._selection_read: set[int] = set()
        self.form.addRow(tr("Subdivision"), self.name)
        self.form.addRow(tr("Developer"), self.developer)
        self.form.addRow(tr("Lots, and their label"), in_a_row(self.lots, self.lot_field))
        self.form.addRow(tr("Phase"), self.phase_field)
        self.form.addRow(tr("New roads, and their name"), in_a_row(self.roads, self.name_field))
        self.form.addRow("", self.selected)
        self.form.addRow(self.names)
        self._list_lot_fields()
        self._list_road_fields()
        self.lots.layerChanged.connect(self._list_lot_fields)
        self.roads.layerChanged.connect(self._list_road_fields)
        for signal in (self.name_field.activated, self.selected.toggled):
            signal.connect(self._read_roads)
        self.names.itemChanged.connect(lambda item: None if item.column() else self._check_names())

    def submit(self) -> None:
        office, layer = self.office, self.lots.chosen
        if layer is None:
            raise AddressingError(tr("Choose the layer of lots."))
        if self._road_selection() != self._selection_read:
            self._read_roads()
            raise AddressingError(tr("Other roads are selected now. Check their names, and go on."))
        if self.roads.currentLayer() is not None and not self._drawn:
            raise AddressingError(tr("No road could be read. Choose another layer, or none."))
        fields = self.lot_field.currentData(), self.phase_field.currentData()
        outlines = self._read(layer, fields, _MOST_LOTS)
        lots = [
            PlatFeature(label or str(fid), shape, phase) for fid, shape, label, phase in outlines
        ]
        roads = self._named_roads()
        name, developer = self.name.text().strip(), self.developer.text().strip()
        subdivision = Subdivision(name=name, developer=developer)
        require_valid_plat(office.district, subdivision, roads, lots)
        who = office.workspace.who

        def work(district: District, progress: Progress) -> Plan:
            return import_plat(district, subdivision, roads, lots, who, progress)

        plan_in_task(office, self.windowTitle(), work)

    def _read(self, layer: QgsVectorLayer, fields: tuple[str, str], most: int) -> list[Outline]:
        selected = self.selected.isChecked() and layer.selectedFeatureCount()
        if (selected or layer.featureCount()) > most:
            message = tr("“{layer}” has more than {most} features. Select those of the plat.")
            raise AddressingError(message.format(layer=layer.name(), most=most))
        read = outline_reader(self.office.project, layer, fields, bool(selected))
        return read(self.office.district.plane, no_progress)

    def _list_lot_fields(self, *_: object) -> None:
        names = self.lots.field_names
        _offer_fields(self.lot_field, names, _LOT, tr("Their feature IDs"))
        _offer_fields(self.phase_field, names, _PHASE, tr("None: release lots as you choose"))

    def _list_road_fields(self, *_: object) -> None:
        _offer_fields(self.name_field, self.roads.field_names, _NAME, tr("Typed below"))
        self._read_roads()

    def _read_roads(self, *_: object) -> None:
        if not self.office.is_ready:
            return
        layer, by_name = self.roads.chosen, defaultdict(list)
        self._selection_read = self._road_selection()
        self.show_problem("")
        try:
            if layer is not None:
                fields = self.name_field.currentData(), _likeliest(self.roads.field_names, _PHASE)
                for fid, shape, name, phase in self._read(layer, fields, _MOST_ROADS):
                    by_name[name or fid].append(PlatFeature(name, shape, phase))
        except AddressingError as error:
            self.show_problem(str(error))
        self._drawn = list(by_name.values())
        with QSignalBlocker(self.names):
            self.names.setRowCount(len(self._drawn))
            for row, lines in enumerate(self._drawn):
                self.names.setItem(row, 0, QTableWidgetItem(lines[0].label))
        self._check_names()

    def _road_selection(self) -> set[int]:
        layer = self.roads.chosen
        if layer is None or not self.selected.isChecked():
            return set()
        return set(layer.selectedFeatureIds())

    def _name_in(self, row: int) -> str:
        return " ".join(not_none(self.names.item(row, 0)).text().split())

    def _named_roads(self) -> list[PlatFeature]:
        """Returns every line, with the name that is typed for it."""
        rows = enumerate(self._drawn)
        return [line._replace(label=self._name_in(row)) for row, lines in rows for line in lines]

    def _check_names(self) -> None:
        """Check them all, since each is compared with the plat's other names too."""
        if not self.office.is_ready:
            return
        verdicts = name_verdicts(self.office.district, self._named_roads())
        for row, name in enumerate(map(self._name_in, range(len(self._drawn)))):
            warnings = [f"⚠ {finding.message}" for finding in verdicts.get(name, ())]
            otherwise = tr("No conflicts found.") if name else tr("⚠ It needs a name.")
            item = QTableWidgetItem("\n".join(warnings) or otherwise)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            self.names.setItem(row, 1, item)


def _likeliest(names: list[str], patterns: tuple[str, ...]) -> str:
    matches = (n for pattern in patterns for n in names if re.search(pattern, n, re.IGNORECASE))
    return next(matches, "")


def _offer_fields(box: QComboBox, names: list[str], likely: tuple[str, ...], none: str) -> None:
    fill_combo_box(box, [(none, ""), *((name, name) for name in names)], _likeliest(names, likely))
