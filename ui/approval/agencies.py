"""Links each emergency zone to its agencies, and holds what is known of each agency."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from qgis.PyQt.QtCore import QModelIndex, Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHeaderView,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.model.features import Kind
from ...core.records.agencies import SERVICES, Agency
from ...core.review.responders import link_agencies
from ...core.review.versions import label_of
from ..common.adding_fields import add_fields_with_progress
from ..common.office import Office
from ..common.widgets import FormDialog, plain_label

_DETAILS = ("name", "phone", "agency_id", "service_uri", "vcard_uri")


class _AgencyEditor(QStyledItemDelegate):
    """Offers the agencies that the column already has, and takes a new one."""

    def createEditor(self, parent: QWidget | None, option: object, index: QModelIndex) -> QComboBox:
        box, model = QComboBox(parent, editable=True), not_none(index.model())
        cells = (model.index(row, index.column()).data() for row in range(model.rowCount()))
        box.addItems(sorted({"", *filter(None, cells)}))
        return box


class AgenciesDialog(FormDialog):
    """`further` has the service of each agency that a boundary layer names, by its name."""

    def __init__(self, office: Office, further: Mapping[str, str] | None = None) -> None:
        self._further = dict(further or {})
        if not (len(office.district.zones) or further):
            raise AddressingError(
                tr(
                    "There are no emergency zones. Choose their layer in the settings, or draw them."
                )
            )
        if (
            len(office.district.zones)
            and not {"fire", "police", "medical"} <= office.district.zones.roles
        ):
            office.workspace.require_fields({Kind.ZONES: ["uid"]})  # the book holds them, by ID
        super().__init__(office, tr("Emergency agencies"), tr("OK"))
        self._zones = sorted(office.district.zones, key=label_of)
        self._agencies = {agency.key: agency for agency in office.district.book.all(Agency)}
        self.zones = _table([tr("Zone"), *map(tr, SERVICES.values())])
        self.zones.setItemDelegate(_AgencyEditor(self.zones))
        _fill(self.zones, [[label_of(z), *(getattr(z, s) for s in SERVICES)] for z in self._zones])
        headers = [tr("Agency"), tr("Full name"), tr("Telephone")]
        self.agencies = _table([*headers, tr("Agency ID"), tr("Service URI"), tr("vCard URI")])
        if self._zones:
            self.form.addRow(plain_label(tr("Each zone's agencies. Type a name, or pick one.")))
            self.form.addRow(self.zones)
        text = tr(
            "The name and telephone are shown with an address. NENA's boundary layers need the "
            "rest, such as fire.example.org, sip:fire@example.org and https://example.org/vcard."
        )
        self.form.addRow(plain_label(text))
        self.form.addRow(self.agencies)
        if self._zones and not {"psap", "uid"} & office.district.zones.roles:
            self.zones.hideColumn(len(SERVICES))
            text = tr("Add an ID field to the zones, to give them a PSAP")
            self.add_button(text, lambda: self.attempt(self._add_id_field), apart=True)
        self.resize(960, 540)
        self._list_agencies()
        self.zones.itemChanged.connect(self._list_agencies)
        self.agencies.itemChanged.connect(self._take_agency)

    def submit(self) -> None:
        self.accept_button.setFocus()  # ends the editing of a cell
        links = {zone: self._keys(row) for row, zone in enumerate(self._zones)}
        listed = (_text(self.agencies, row, 0) for row in range(self.agencies.rowCount()))
        agencies = [self._agencies[key] for key in listed]
        if fault := next((agency.fault for agency in agencies if agency.fault), ""):
            raise AddressingError(fault)
        if plan := link_agencies(self.office.district, links, agencies):
            self.office.workspace.apply(plan)

    def _add_id_field(self) -> None:
        """Keep what is typed, add the field by which the book holds a zone's PSAP, and reopen."""
        office, further = self.office, self._further
        self.submit()
        add_fields_with_progress(self, office.workspace, {Kind.ZONES: ["uid"]})
        self.reject()
        office.when_ready(lambda: AgenciesDialog(office, further).show())

    def _keys(self, row: int) -> dict[str, str]:
        return {s: _text(self.zones, row, i).strip() for i, s in enumerate(SERVICES, 1)}

    def _list_agencies(self, *_: object) -> None:
        rows = (self._keys(row) for row in range(len(self._zones)))
        used = self._further | {
            key: service for keys in rows for service, key in keys.items() if key
        }
        listed = [self._agencies.setdefault(k, Agency(k, service=used[k])) for k in sorted(used)]
        _fill(self.agencies, [[a.key, *(getattr(a, name) for name in _DETAILS)] for a in listed])

    def _take_agency(self, item: QTableWidgetItem) -> None:
        key, *texts = (_text(self.agencies, item.row(), i) for i in range(len(_DETAILS) + 1))
        details = dict(zip(_DETAILS, map(str.strip, texts)))
        self._agencies[key] = replace(self._agencies[key], **details)


def _table(headers: list[str]) -> QTableWidget:
    table = QTableWidget(0, len(headers))
    table.setHorizontalHeaderLabels(headers)
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    table.verticalHeader().hide()
    return table


def _text(table: QTableWidget, row: int, column: int) -> str:
    return not_none(table.item(row, column)).text()


def _fill(table: QTableWidget, rows: list[list[str]]) -> None:
    """Replace the table's rows. The first column cannot be edited."""
    table.blockSignals(True)
    table.setRowCount(len(rows))
    for row, cells in enumerate(rows):
        for column, text in enumerate(cells):
            item = QTableWidgetItem(text)
            if not column:
                item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
            table.setItem(row, column, item)
    table.blockSignals(False)
