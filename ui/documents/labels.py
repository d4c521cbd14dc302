"""Mailing labels for the owners or the occupants of a road or an area."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ...core.documents.letters.labels import LabelRequest
from ...core.language import tr
from ...core.layers.printing.documents import prepare_labels
from ...core.layers.printing.label_pages import LABEL_SHEETS
from ...core.model.features import Kind
from ..area_choice import AreaChoice, address_options
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.widgets import combo_box, small_label
from ..deliveries.layer_readers import table_units_reader
from .document_options import owner_sources, stationery_of
from .letters import MailDialog


class LabelsDialog(MailDialog):
    KEY = "labels"
    is_signed = False

    def __init__(self, office: Office) -> None:
        office.workspace.layer(Kind.SITES)
        super().__init__(office, tr("Mailing labels"))
        people = [
            (tr("Owners, at their mailing addresses"), "owners"),
            (tr("Occupants, at each address and unit"), "occupants"),
        ]
        self.ask(
            "to", tr("To"), combo_box(people, "owners" if owner_sources(office) else "occupants")
        )
        self.area = AreaChoice(self, tr("For"), self.forget_check, address_options(office))
        self.ask_where("labels.pdf", "PDF (*.pdf);;Excel (*.xlsx);;CSV (*.csv)")
        sheet = LABEL_SHEETS[stationery_of(office.workspace).paper]
        text = tr(
            "The PDF fits {name} sheets, with {count} labels each. Print it at actual size. "
            "For a mail merge, end the name with .xlsx or .csv."
        )
        self.form.addRow(
            "", small_label(text.format(name=sheet.name, count=sheet.columns * sheet.rows))
        )

    def site_fids(self) -> Collection[int] | None:
        return self.area.area().fids

    def preparing(self) -> Preparing:
        workspace, read = self.office.workspace, self.office.parcels.reader()
        stationery, units = stationery_of(workspace), table_units_reader(workspace)
        area = self.area.area()
        wanted = LabelRequest(self.answer("to") == "owners", area.fids, area.shape)
        return lambda district, progress: prepare_labels(
            district,
            read(progress).parcels,
            replace(wanted, table_units=units(district)),
            stationery,
            progress,
        )
