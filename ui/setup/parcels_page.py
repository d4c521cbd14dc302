"""The settings page for the parcel layer and the list of owners."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import Qgis

from ...core.columns.recognition.lists import ListKind
from ...core.language import tr, translatable
from ...core.layers.project.parcel_source import (
    LIST_REFERENCE,
    REFERENCE,
    parcel_layer,
    parcel_sheet,
    road_names,
)
from ...core.layers.project.settings import Settings
from ..common.column_picker import ColumnPicker, list_box
from ..common.file_dialogs import absolute_path
from ..common.layer_box import LayerBox
from ..common.office import Office
from ..common.widgets import plain_label, small_label
from .page import SettingsPage


class ParcelsPage(SettingsPage):
    title = translatable("Parcels and owners")

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        chosen, filters = settings.references.get(REFERENCE, {}), Qgis.LayerFilter
        self._roads = road_names(office.district) if office.is_ready else set()
        self.layer = LayerBox(filters.PolygonLayer | filters.NoGeometry)
        self.layer.setLayer(parcel_layer(office.project, settings))
        self.fields, self.columns = (ColumnPicker(ListKind.OWNERS, self._roads) for _ in range(2))
        self.list = list_box()
        self.list.setFilePath(chosen.get("list", ""))
        text = tr(
            "With parcels, an address gets its parcel ID, a search finds an owner, and a letter "
            "goes to the owner's mailing address. The plugin never edits them."
        )
        self.form.addRow(plain_label(text))
        self.form.addRow(tr("Parcel layer"), self.layer)
        self.form.addRow(self.fields)
        self.form.addRow(tr("List of owners"), self.list)
        text = tr(
            "Only if the owners are in a separate file. It is joined by parcel ID or by address."
        )
        self.form.addRow("", small_label(text))
        self.form.addRow(self.columns)
        self._show_fields(chosen)
        self._read_list(settings.references.get(LIST_REFERENCE, {}))
        self.layer.layerChanged.connect(lambda _: self._show_fields({}))
        self.list.fileChanged.connect(lambda _: self._read_list({}))

    def edited(self, settings: Settings) -> Settings:
        layer = self.layer.chosen
        parcels = {"layer": "", "list": self._list_path()}
        if layer is not None:
            parcels |= {**dict.fromkeys(self.fields.boxes, ""), **self.fields.columns}
            parcels["layer"] = layer.id()
        chosen = {REFERENCE: parcels, LIST_REFERENCE: self.columns.chosen}
        return replace(settings, references=settings.references | chosen)

    def stop(self) -> None:
        self.columns.stop()

    def _list_path(self) -> str:
        return absolute_path(self.office.project, self.list.filePath())

    def _show_fields(self, chosen: dict[str, str]) -> None:
        layer = self.layer.chosen
        self.fields.show_sheet(None if layer is None else parcel_sheet(layer, self._roads), chosen)

    def _read_list(self, chosen: dict[str, str]) -> None:
        self.columns.read(self._list_path(), chosen=chosen)
