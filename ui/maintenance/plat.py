"""Brings in a plat's roads and lots, with a verdict on each name."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.reading.shapes import outline_reader
from ...core.maintenance.plats import Drawn, bring_in, name_verdicts, refuse_faults
from ...core.model.features import Kind
from ...core.progress import Progress, unwatched
from ...core.records.plats import Subdivision
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog, choice, fill_choice, in_a_row
from .layer_picker import other_layers

_MOST_ROADS, _MOST_LOTS = 300, 5000
# What a field may be called, likeliest first.
_NAME = (r"(road|street|full|st).?name", r"^name$", r"^(street|road|label|text)$", r"name")
_LOT, _PHASE = (r"^lot.?(no|num|number|id)?$", r"^(label|text|name)$", r"lot|parcel"), ("phase",)


class PlatDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        office.workspace.layer(Kind.SITES)
        office.workspace.keeper.require_file()
        office.workspace.require_fields(dict.fromkeys((Kind.ROADS, Kind.SITES), ("uid", "status")))
        super().__init__(office, tr("Import a plat"), tr("Preview"))
        self.resize(640, 440)
        self.name, self.developer = QLineEdit(maxLength=80), QLineEdit(maxLength=120)
        filters = Qgis.LayerFilter
        self.roads = other_layers(office.workspace, filters.LineLayer, "plat|subdiv|propos")
        self.lots = other_layers(
            office.workspace, filters.PolygonLayer | filters.PointLayer, r"plat|subdiv|\blots?\b"
        )
        self.name_field, self.lot_field, self.phase_field = choice([]), choice([]), choice([])
        self.selected = QCheckBox(tr("Only the selected features, of a layer that has a selection"))
        self.selected.setChecked(True)
        self.names = QTableWidget(0, 2, wordWrap=True, tabKeyNavigation=False)
        self.names.setHorizontalHeaderLabels([tr("Road name (type to change it)"), tr("Verdict")])
        self.names.horizontalHeader().setStretchLastSection(True)
        self.names.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.names.verticalHeader().hide()
        self.names.setColumnWidth(0, 210)
        self._drawn: list[list[Drawn]] = []  # the lines of each row of `names`
        self._read_with: set[int] = set()
        for label, row in (
            (tr("Subdivision"), self.name),
            (tr("Developer"), self.developer),
            (tr("Lots, and their label"), in_a_row(self.lots, self.lot_field)),
            (tr("Phase"), self.phase_field),
            (tr("New roads, and their name"), in_a_row(self.roads, self.name_field)),
            ("", self.selected),
        ):
            self.form.addRow(label, row)
        self.form.addRow(self.names)
        self._follow_lots()
        self._follow_roads()
        self.lots.layerChanged.connect(self._follow_lots)
        self.roads.layerChanged.connect(self._follow_roads)
        for signal in (self.name_field.activated, self.selected.toggled):
            signal.connect(self._read_roads)
        self.names.itemChanged.connect(lambda item: None if item.column() else self._judge())

    def submit(self) -> None:
        office, layer = self.office, self.lots.currentLayer()
        if layer is None:
            raise AddressingError(tr("Choose the layer of lots."))
        if self._road_selection() != self._read_with:
            self._read_roads()
            raise AddressingError(tr("Other roads are selected now. Check their names, and go on."))
        if self.roads.currentLayer() is not None and not self._drawn:
            raise AddressingError(tr("No road could be read. Choose another layer, or none."))
        read = self._reader(
            layer, self.lot_field.currentData(), self.phase_field.currentData(), _MOST_LOTS
        )
        roads = [
            line._replace(label=self._name_in(row))
            for row, lines in enumerate(self._drawn)
            for line in lines
        ]
        subdivision = Subdivision(
            name=self.name.text().strip(), developer=self.developer.text().strip()
        )
        found = read(office.district.plane, unwatched)
        lots = [Drawn(label or str(fid), shape, phase) for fid, shape, label, phase in found]
        refuse_faults(office.district, subdivision, roads, lots)
        who = office.workspace.who

        def work(district: District, progress: Progress) -> Plan:
            return bring_in(district, subdivision, roads, lots, who, progress)

        plan_in_task(office, self.windowTitle(), work)

    def _reader(self, layer: Any, label: str, phase: str, most: int) -> Any:
        selected = self.selected.isChecked() and layer.selectedFeatureCount()
        if (selected or layer.featureCount()) > most:
            message = tr("“{layer}” has more than {most} features. Select those of the plat.")
            raise AddressingError(message.format(layer=layer.name(), most=most))
        return outline_reader(self.office.project, layer, (label, phase), bool(selected))

    def _follow_lots(self, *_: Any) -> None:
        layer = self.lots.currentLayer()
        _offer_fields(self.lot_field, layer, _LOT, tr("Their feature ids"))
        _offer_fields(self.phase_field, layer, _PHASE, tr("None: release lots as you choose"))

    def _follow_roads(self, *_: Any) -> None:
        _offer_fields(self.name_field, self.roads.currentLayer(), _NAME, tr("Typed below"))
        self._read_roads()

    def _read_roads(self, *_: Any) -> None:
        if not self.office.is_ready:
            return
        layer, by_name = self.roads.currentLayer(), defaultdict(list)
        self._read_with = self._road_selection()
        self.show_problem("")
        try:
            if layer is not None:
                phase = _likeliest(layer, _PHASE)
                read = self._reader(layer, self.name_field.currentData(), phase, _MOST_ROADS)
                for fid, shape, name, phase in read(self.office.district.plane, unwatched):
                    by_name[name or fid].append(Drawn(name, shape, phase))
        except AddressingError as error:
            self.show_problem(str(error))
        self._drawn = list(by_name.values())
        self.names.blockSignals(True)
        self.names.setRowCount(len(self._drawn))
        for row, lines in enumerate(self._drawn):
            self.names.setItem(row, 0, QTableWidgetItem(lines[0].label))
        self.names.blockSignals(False)
        self._judge()

    def _road_selection(self) -> set[int]:
        layer = self.roads.currentLayer()
        return (
            set(layer.selectedFeatureIds())
            if layer is not None and self.selected.isChecked()
            else set()
        )

    def _name_in(self, row: int) -> str:
        return " ".join(self.names.item(row, 0).text().split())

    def _judge(self) -> None:
        """Every name, since each is held against the others of the plat too."""
        if not self.office.is_ready:
            return
        named = [
            [line._replace(label=self._name_in(row)) for line in lines]
            for row, lines in enumerate(self._drawn)
        ]
        verdicts = name_verdicts(self.office.district, [line for lines in named for line in lines])
        for row, lines in enumerate(named):
            found = [f"⚠ {finding.message}" for finding in verdicts.get(lines[0].label, ())]
            good = tr("No conflicts found.") if lines[0].label else tr("⚠ It needs a name.")
            item = QTableWidgetItem("\n".join(found) or good)
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            self.names.setItem(row, 1, item)


def _likeliest(layer: Any, patterns: tuple[str, ...]) -> str:
    names = layer.fields().names()
    found = (n for pattern in patterns for n in names if re.search(pattern, n, re.IGNORECASE))
    return next(found, "")


def _offer_fields(box: Any, layer: Any, likely: tuple[str, ...], none: str) -> None:
    names = [] if layer is None else layer.fields().names()
    chosen = "" if layer is None else _likeliest(layer, likely)
    fill_choice(box, [(none, ""), *((name, name) for name in names)], chosen)
