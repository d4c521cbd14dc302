"""Compute ranges, for a selection or the whole road layer."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.PyQt.QtWidgets import QCheckBox

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.segments.computed_ranges import range_roads
from ...core.language import tr
from ...core.model.features import Kind
from ...core.network.road import Road
from ...core.numbering.ranges import BASES
from ...core.progress import Progress
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog, combo_box


class RangesDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Compute ranges"), tr("Preview"))
        count = office.workspace.layer(Kind.ROADS).selectedFeatureCount()
        labels = (
            tr("The addresses, and existing ranges with no fault"),
            tr("The addresses only"),
            tr("Distance only, by the standard and your rules"),
        )
        self.basis = combo_box(zip(labels, BASES))
        self.selected = QCheckBox(
            tr("Only the selected segments ({0})").format(count),
            checked=bool(count),
            enabled=bool(count),
        )
        self.form.addRow(tr("Compute them from"), self.basis)
        self.form.addRow("", self.selected)

    def submit(self) -> None:
        layer, basis = self.office.workspace.layer(Kind.ROADS), self.basis.currentData()
        only = set(layer.selectedFeatureIds()) if self.selected.isChecked() else None

        def work(district: District, progress: Progress) -> Plan:
            roads: Iterable[Road] = district.network
            if only is not None:
                selected = (road for fid in sorted(only) for road in district.network.roads_of(fid))
                roads = dict.fromkeys(selected)
            return range_roads(district, roads, only, basis, progress)

        plan_in_task(self.office, tr("Computing ranges"), work)
