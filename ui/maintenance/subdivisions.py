"""The subdivisions: each one's lots, its releases, and its documents for the developer."""

from __future__ import annotations

from functools import partial
from itertools import groupby
from pathlib import Path

import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...core.district.district import District
from ...core.documents.map_drawing import Drawing
from ...core.errors import AddressingError, not_none
from ...core.files import replacing
from ...core.formats.sheet_writer import write_sheet
from ...core.language import tr
from ...core.layers.printing.map_layers import ruler
from ...core.layers.printing.typesetting import write_document
from ...core.maintenance import phases
from ...core.maintenance.lots import LotState, lot_states, outline_of, state_text
from ...core.maintenance.notices import file_name
from ...core.maintenance.plats import lot_title
from ...core.omissions import NOTE, Omission, PreparedExport
from ...core.progress import Progress
from ...core.records.plats import Subdivision
from ..common.export_dialog import Preparing
from ..common.map_dialogs import MapDialog
from ..common.map_overlay import BLUE, GREY
from ..common.office import Office
from ..common.preview import offer_plan, plan_in_task
from ..common.widgets import combo_box, date_box, list_widget
from ..documents.document_options import DocumentDialog, stationery_of

_ROW = Qt.ItemDataRole.UserRole


class SubdivisionsDialog(MapDialog):
    """It stays open, and follows each release."""

    def __init__(self, office: Office, key: str = "") -> None:
        subdivisions = sorted(
            office.district.book.all(Subdivision), key=lambda s: s.day, reverse=True
        )
        if not subdivisions:
            raise AddressingError(tr("There is no subdivision yet. Import a plat first."))
        super().__init__(office, tr("Subdivisions"), tr("Release…"))
        self.resize(530, 460)
        self.which = combo_box(((s.name, s.key) for s in subdivisions), key)
        self.lots = list_widget([tr("Lot"), tr("Address"), tr("Status")], (100, 210))
        self.lots.setRootIsDecorated(True)
        self.lots.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.day = date_box()
        self._holdings: list[LotState] = []
        self.form.addRow(tr("Subdivision"), self.which)
        self.form.addRow(self.lots)
        self.form.addRow(tr("Selected lots take effect on"), self.day)
        self.stay_open()
        for text, run in (
            (tr("Table and map…"), lambda: DeveloperDialog(office, self.subdivision).show()),
            (tr("Withdraw the rest…"), self._withdraw),
        ):
            self.add_button(text, partial(self.attempt, run), apart=True)
        self.which.currentIndexChanged.connect(self._show_subdivision)
        self.lots.itemSelectionChanged.connect(self._draw)
        self.follow(self._fill)
        self._show_subdivision()

    @property
    def subdivision(self) -> Subdivision:
        subdivision = self.office.district.book.get(Subdivision, self.which.currentData())
        if not subdivision:
            raise AddressingError(tr("The subdivision is no longer there."))
        return subdivision

    def accept(self) -> None:
        self.attempt(self._release)

    def _release(self) -> None:
        office, chosen, day = self.office, self._selected(), self.day.date().toPyDate()
        office.workspace.require_approver()
        if not chosen:
            raise AddressingError(tr("Select a phase, or some lots."))
        details = self.subdivision, chosen, office.workspace.who, day
        plan_in_task(office, tr("Releasing"), lambda copy, _: phases.release(copy, *details))

    def _withdraw(self) -> None:
        office = self.office
        office.workspace.require_approver()
        plan = phases.withdraw_rest(office.district, self.subdivision, office.workspace.who)
        offer_plan(office, plan)

    def _show_subdivision(self) -> None:
        self._fill()
        if outlines := [outline_of(self.office.district, h.lot) for h in self._holdings]:
            self.look_at(shapely.GeometryCollection(outlines), 40)

    def _fill(self, *_: object) -> None:
        """List the lots by phase, and select the first phase that is still waiting."""
        district = self.office.district
        subdivision = district.book.get(Subdivision, self.which.currentData())
        self._holdings = []
        self.lots.clear()
        self._holdings = lot_states(district, subdivision) if subdivision else []
        for phase, group in groupby(enumerate(self._holdings), lambda pair: pair[1].lot.phase):
            title = tr("Phase {phase}").format(phase=phase) if len(phase) < 4 else phase
            parent = QTreeWidgetItem(self.lots, [title if phase else tr("All lots")])
            waiting = 0
            for row, holding in group:
                state = state_text(district, holding)
                cells = [lot_title(holding.lot.label), holding.addresses, state]
                item = QTreeWidgetItem(parent, cells)
                item.setData(0, _ROW, row)
                for column, text in enumerate(cells):
                    item.setToolTip(column, text)
                waiting += holding.is_waiting
            parent.setText(2, tr("Waiting: {count}").format(count=waiting))
            parent.setExpanded(True)
            parent.setSelected(bool(waiting) and not self.lots.selectedItems())
        self._draw()

    def _selected(self) -> list[LotState]:
        items = self.lots.selectedItems()
        items += [not_none(item.child(row)) for item in items for row in range(item.childCount())]
        rows = {item.data(0, _ROW) for item in items}
        return [holding for row, holding in enumerate(self._holdings) if row in rows]

    def _draw(self) -> None:
        self.overlay.clear()
        if not self.office.is_ready:
            return
        chosen = {holding.lot.key for holding in self._selected()}
        for holding in sorted(self._holdings, key=lambda holding: holding.lot.key in chosen):
            shape = outline_of(self.office.district, holding.lot)
            is_chosen = holding.lot.key in chosen
            if shape.area:
                self.overlay.line(shape, BLUE if is_chosen else GREY, 3 if is_chosen else 1)


class DeveloperDialog(DocumentDialog):
    KEY = "subdivision papers"

    def __init__(self, office: Office, subdivision: Subdivision) -> None:
        super().__init__(office, tr("Table and map of {name}").format(name=subdivision.name))
        self._subdivision = subdivision
        self.ask_where(f"{file_name(subdivision.name)}.pdf", "PDF (*.pdf)", keep=False)

    def preparing(self) -> Preparing:
        subdivision, stationery = self._subdivision, stationery_of(self.office.workspace)

        def prepare(district: District, _progress: Progress) -> PreparedExport:
            def write(path: Path, progress: Progress) -> None:
                document = phases.developer_document(Drawing(district, ruler), subdivision)
                with replacing(path) as draft:
                    write_document(draft, document, stationery.head, stationery.paper, progress)
                    table = phases.lot_table(district, subdivision)
                    write_sheet(draft.with_suffix(".csv"), *table[:2])

            lots, reason = lot_states(district, subdivision), tr("It has no number.")
            unnumbered = [
                Omission(NOTE, lot_title(lot.label), reason, outline_of(district, lot))
                for lot in (holding.lot for holding in lots if not holding.sites)
            ]
            summary = tr("Lots: {count}, with the table as CSV beside it.").format(count=len(lots))
            return PreparedExport(summary, unnumbered, write)

        return prepare
