"""West Virginia's delivery, and opening its download."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QCheckBox

from ...core.columns.recognition.lists import ListKind
from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.exchange.west_virginia.download import EDITED_TABLES
from ...core.exchange.west_virginia.export import DeliveryRequest, prepare_delivery
from ...core.exchange.west_virginia.office_columns import COLUMNS
from ...core.exchange.west_virginia.tables import COUNTIES, CRS, LAYERS, county_id
from ...core.exchange.west_virginia.working_copy import open_download
from ...core.language import tr
from ...core.layers.project.data_sources import file_of
from ...core.layers.project.layer_guessing import fields_of
from ...core.layers.project.parcel_source import ParcelSource, parcel_source
from ...core.layers.project.settings import Settings, read_settings
from ...core.layers.styles import style_layers
from ...core.model.features import Kind
from ...core.omissions import PreparedExport
from ...core.progress import Progress, sub_progress
from ..common.export_dialog import ExportDialog, Preparing
from ..common.file_dialogs import beside_project, geopackage_box
from ..common.office import Office
from ..common.widgets import combo_box, plain_label
from ..common.working_dialog import WorkingDialog
from .layer_readers import originals_reader


class DeliveryDialog(ExportDialog):
    KEY = "west virginia"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("West Virginia's delivery"))
        counts = Counter(map(county_id, office.district.segments.sample("left_county", 500)))
        counties = [("", None), *((f"{name} ({code})", code) for code, name in COUNTIES.items())]
        commonest = max(counts, key=counts.__getitem__, default=None)
        self.ask("county", tr("County"), combo_box(counties, commonest))
        hint = tr("Only if it did not come in a download")
        self.columns = {
            name: self.ask_list(name, label, ListKind.COMMUNITIES, hint, True, ".dbf")
            for name, label in (("msag", tr("MSAG_LLC list")), ("postal", tr("POSTAL_LLC list")))
        }
        owners = parcel_source(office.project, office.workspace.settings)
        if sources := ", ".join(filter(None, (owners.name, Path(owners.list_path).name))):
            text = tr("Send the owners' names and old postal addresses, from {sources}")
            # Personal data leaves only when someone chooses it, so the answer is not remembered.
            self.ask("owners", "", QCheckBox(text.format(sources=sources)), keep=False)
        comments = QCheckBox(tr("Send the comments on your addresses, which may be about people"))
        self.ask("comments", "", comments, keep=False)
        self.ask_proposed()
        self.ask_where("delivery")

    def preparing(self) -> Preparing:
        if not self.answer("county"):
            raise AddressingError(tr("Choose the county."))
        workspace = self.office.workspace
        roads_file = file_of(workspace.layer(Kind.ROADS))
        for layer in self.office.project.mapLayers().values():
            is_table = isinstance(layer, QgsVectorLayer) and not layer.isSpatial()
            if is_table and layer.isModified() and roads_file and file_of(layer) == roads_file:
                text = tr("Save the edits to “{layer}” first.")
                raise AddressingError(text.format(layer=layer.name()))
        request = DeliveryRequest(
            self.answer("county"),
            self.answer("proposed"),
            roads_file,
            msag_list=self.answer("msag"),
            postal_list=self.answer("postal"),
            msag_columns=dict(self.columns["msag"].chosen),
            postal_columns=dict(self.columns["postal"].chosen),
            book=workspace.settings.book or self.office.project.absoluteFilePath(),
            letterhead=workspace.settings.letterhead,
            with_site_comments=self.answer("comments"),
        )
        read = originals_reader(workspace, COLUMNS, CRS)
        owners = ParcelSource()
        if "owners" in self.asked and self.answer("owners"):
            owners = parcel_source(self.office.project, workspace.settings)

        def prepare(district: District, progress: Progress) -> PreparedExport:
            originals = read(district, sub_progress(progress, 0, 0.2))
            whole = replace(
                request, parcels=owners.read(district, sub_progress(progress, 0.2, 0.2))
            )
            return prepare_delivery(originals, whole, sub_progress(progress, 0.2, 1))

        return prepare


class DownloadDialog(WorkingDialog):
    """Makes the working copy in a task, and sets the project up on it."""

    closes_with_workspace = False  # since it needs none

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Open a West Virginia download"), tr("Open"))
        self.source = QgsFileWidget(filter=tr("Downloads") + " (*.zip *.ZIP *.shp *.SHP)")
        self.source.lineEdit().setPlaceholderText(tr("Its zip file, or STREET.shp"))
        self.path = geopackage_box(beside_project(office.project, "county.gpkg"))
        text = tr("You edit a copy. The delivery compares it with the download to set the flags.")
        self.form.addRow(plain_label(text))
        self.form.addRow(tr("Download"), self.source)
        self.form.addRow(tr("Working copy"), self.path)

    def submit(self) -> None:
        source, path = Path(self.source.filePath()), Path(self.path.filePath())
        if not (source.name and path.name):
            raise AddressingError(tr("Choose a file."))
        read_settings(self.office.project)  # refuses a newer version's before a file is made
        self.work_on(
            lambda progress: open_download(source, path, progress),
            lambda summary: self._opened(path, summary),
        )

    def _opened(self, path: Path, summary: str) -> None:
        office, project = self.office, self.office.project
        order = (Kind.ZONES, Kind.DRIVEWAYS, Kind.ROADS, Kind.SITES)
        names = [*EDITED_TABLES, *(LAYERS[kind] for kind in order)]
        added = {name: QgsVectorLayer(f"{path}|layername={name}", name, "ogr") for name in names}
        if not project.mapLayers():
            project.setCrs(QgsCoordinateReferenceSystem(CRS))
        for layer in added.values():
            project.addMapLayer(layer)
        layers = {kind: added[name] for kind, name in LAYERS.items()}
        fields = {kind.value: fields_of(kind, layer, None) for kind, layer in layers.items()}
        ids = {kind.value: layer.id() for kind, layer in layers.items()}
        with office.messages.reporting():
            office.set_up(Settings({"extends": "west-virginia"}, ids, fields, str(path)))
            style_layers(office.workspace)
            roads, canvas = layers[Kind.ROADS], office.map.canvas
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(roads, roads.extent()))
            canvas.refresh()
            office.messages.say(summary)
        self.finish()
