"""The order list of number plates and road signs."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from pathlib import Path

from qgis.PyQt.QtWidgets import QCheckBox

from ...core.documents.posting.orders import AT_ROAD, PLATES, SIGNS
from ...core.documents.posting.stages import Item, with_step
from ...core.language import tr
from ...core.layers.printing.documents import prepare_order
from ...core.records.book import writes_of
from ..area_choice import AreaChoice, address_options
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.widgets import combo_box, small_label
from .document_options import DocumentDialog, stationery_of


class OrderDialog(DocumentDialog):
    KEY = "order list"

    def __init__(
        self, office: Office, road_name: str = "", then: Callable[[], object] | None = None
    ) -> None:
        """`then` is called once the list is written."""
        super().__init__(office, tr("Order list of plates and signs"))
        self._then = then
        self.area = AreaChoice(self, tr("For"), self.forget_check, address_options(office))
        if road_name:
            self.area.choose_road(road_name)
        plates = [
            (tr("Every plate"), PLATES),
            (tr("Only those that go at the road"), AT_ROAD),
            (tr("None"), ""),
        ]
        self.ask("plates", tr("Number plates"), combo_box(plates))
        self.ask("signs", "", QCheckBox(tr("Road name signs"), checked=True))
        self.ask("again", "", QCheckBox(tr("Include those that are on order already")), keep=False)
        self.ask("record", "", QCheckBox(tr("Record these as ordered today")), keep=False)
        self.ask_where("order-list.pdf", "PDF (*.pdf);;Excel (*.xlsx);;CSV (*.csv)")
        text = tr("What has been put up, or verified in the field, is left out.")
        self.form.addRow("", small_label(text))

    def preparing(self) -> Preparing:
        if self.answer("record"):
            self.office.workspace.record_buffer.require_file()
        stationery, area = stationery_of(self.office.workspace), self.area.area()
        kinds = [self.answer("plates"), *[SIGNS] * self.answer("signs")]
        again = self.answer("again")
        return lambda district, progress: prepare_order(
            district, area.fids, area.signs, kinds, again, stationery, progress
        )

    def written(self, path: Path, result: list[Item]) -> None:
        if self.answer("record"):
            records = with_step(result, ordered=date.today().isoformat())
            self.office.workspace.set_records(writes_of(records), [])
        if self._then:
            self._then()
