"""The MSAG, as a spreadsheet."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit

from ...core.editing.segments.computed_ranges import holds_ranges
from ...core.exchange.msag import make_msag
from ...core.language import tr
from ..common.export_dialog import ExportDialog, Preparing
from ..common.office import Office


class MsagDialog(ExportDialog):
    KEY = "msag"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Master Street Address Guide"))
        hint = tr("Only where neither the road nor a zone gives one")
        self.ask("community", tr("Community"), QLineEdit(placeholderText=hint))
        self.ask("across_gaps", "", QCheckBox(tr("Join rows across unused numbers")))
        box = QCheckBox(tr("Compute the ranges that the roads lack"))
        box.setChecked(not holds_ranges(office.district))
        self.ask("compute", "", box)
        self.ask_proposed()
        self.ask_where("msag.xlsx", "Excel (*.xlsx);;CSV (*.csv)")

    def preparing(self) -> Preparing:
        proposed, gaps, community = map(self.answer, ("proposed", "across_gaps", "community"))
        computing = self.answer("compute")
        return lambda district, progress: (
            make_msag(district, proposed, gaps, community, progress, computing).prepared
        )
