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

from ...core.district.details import MissingFields
from ...core.errors import AddressingError, not_none
from ...core.language import tr, translatable
from ...core.layers.project.settings import Settings
from ...core.model.features import Kind
from ...core.records.agencies import SERVICES, Agency
from ...core.review.responders import link_agencies
from ...core.review.versions import label_of
from ..common.adding_fields import add_fields_with_progress
from ..common.office import Office
from ..common.widgets import FormDialog, column_in, plain_label
from ..setup.page import SettingsPage

_DETAILS = ("name", "phone", "agency_id", "service_uri", "vcard_uri")
_ADD_ID = translatable("Add an ID field to the zones, to give them a PSAP")


class _AgencyEditor(QStyledItemDelegate):
    """Offers the agencies that the column already has, and takes a new one."""

    def createEditor(self, parent: QWidget | None, option: object, index: QModelIndex) -> QComboBox:
        box, model = QComboBox(parent, editable=True), not_none(index.model())
        cells = (model.index(row, index.column()).data() for row in range(model.rowCount()))
        box.addItems(sorted({"", *filter(None, cells)}))
        return box


def _require_zones(office: Office, further: Mapping[str, str]) -> None:
    zones = office.district.zones
    if not (len(zones) or further):
        raise AddressingError(
            tr(
                "There are no emergency zones. Choose their layer under Settings > Layers, or draw them."
            )
        )
    if len(zones) and not {"fire", "police", "medical"} <= zones.roles:
        office.workspace.require_fields({Kind.ZONES: ["uid"]})  # the book holds them, by ID


class AgenciesPage(SettingsPage):
    title = translatable("Emergency agencies")
    needs_layers = True

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        self.tables: AgencyTables | None = None
        try:
            _require_zones(office, {})
        except MissingFields as error:
            self.form.addRow(plain_label(str(error)))
            self.offer_fields(error.roles)
            return
        self.tables = AgencyTables(office, {})
        self.form.addRow(self.tables)
        if self.tables.lacks_id:
            self.offer_fields({Kind.ZONES: ["uid"]}, tr(_ADD_ID))

    def save(self) -> None:
        if self.tables:
            self.tables.save()


class AgenciesDialog(FormDialog):
    """For an export, which needs the agencies of its boundary layers too: see `AgencyTables`."""

    def __init__(self, office: Office, further: Mapping[str, str]) -> None:
        _require_zones(office, further)
        super().__init__(office, tr("Emergency agencies"), tr("OK"))
        self._further, self.tables = further, AgencyTables(office, further)
        self.form.addRow(self.tables)
        if self.tables.lacks_id:
            self.add_button(tr(_ADD_ID), lambda: self.attempt(self._add_id_field), apart=True)
        self.resize(960, 540)

    def submit(self) -> None:
        self.tables.save()

    def _add_id_field(self) -> None:
        """Keep what is typed, add the field by which the book holds a zone's PSAP, and reopen."""
        office, further = self.office, self._further
        self.submit()
        add_fields_with_progress(self, office.workspace, {Kind.ZONES: ["uid"]})
        self.reject()
        office.when_ready(lambda: AgenciesDialog(office, further).show())


class AgencyTables(QWidget):
    """`further` has the service of each agency that a boundary layer names, by its name."""

    def __init__(self, office: Office, further: Mapping[str, str]) -> None:
        super().__init__()
        self.office, self._further, column = office, dict(further), column_in(self)
        self._zones = sorted(office.district.zones, key=label_of)
        self._agencies = {agency.key: agency for agency in office.district.book.all(Agency)}
        self.zones = _table([tr("Zone"), *map(tr, SERVICES.values())])
        self.zones.setItemDelegate(_AgencyEditor(self.zones))
        _fill(self.zones, [[label_of(z), *(getattr(z, s) for s in SERVICES)] for z in self._zones])
        headers = [tr("Agency"), tr("Full name"), tr("Telephone")]
        self.agencies = _table([*headers, tr("Agency ID"), tr("Service URI"), tr("vCard URI")])
        if self._zones:
            column.addWidget(plain_label(tr("Each zone's agencies. Type a name, or pick one.")))
            column.addWidget(self.zones)
        text = tr(
            "The name and telephone are shown with an address. NENA's boundary layers need the "
            "rest, such as fire.example.org, sip:fire@example.org and https://example.org/vcard."
        )
        column.addWidget(plain_label(text))
        column.addWidget(self.agencies)
        # Whether the zones have neither a field for a PSAP nor an ID to keep one under.
        self.lacks_id = bool(self._zones) and not {"psap", "uid"} & office.district.zones.roles
        self.zones.setColumnHidden(len(SERVICES), self.lacks_id)
        self._list_agencies()
        self.zones.itemChanged.connect(self._list_agencies)
        self.agencies.itemChanged.connect(self._take_agency)

    def save(self) -> None:
        self.setFocus()  # ends the editing of a cell
        links = {zone: self._keys(row) for row, zone in enumerate(self._zones)}
        listed = (_text(self.agencies, row, 0) for row in range(self.agencies.rowCount()))
        agencies = [self._agencies[key] for key in listed]
        if fault := next((agency.fault for agency in agencies if agency.fault), ""):
            raise AddressingError(fault)
        if plan := link_agencies(self.office.district, links, agencies):
            self.office.workspace.apply(plan)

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
