"""New address book: for an office that has only roads, or nothing."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QScrollArea, QVBoxLayout

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.project.layer_guessing import fields_of, guess_settings
from ...core.layers.project.settings import read_settings
from ...core.layers.storage.new_book import add_to_project, create_address_book, road_rows
from ...core.layers.styles import style_layers
from ...core.model.features import Kind
from ..common.file_dialogs import beside_project, geopackage_box
from ..common.office import Office
from ..common.widgets import FormDialog
from .layer_choice import LayerChoice
from .standard_page import standard_choice


class NewBookDialog(FormDialog):
    closes_with_workspace = False  # since it needs none

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("New address book"), tr("Create"))
        project, guessed = office.project, guess_settings(office.project)
        self.path = geopackage_box(beside_project(office.project, "addresses.gpkg"))
        roads = project.mapLayer(guessed.layers.get(Kind.ROADS.value, ""))
        self.roads = LayerChoice(Kind.ROADS, roads, guessed.fields.get(Kind.ROADS.value, {}))
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setCrs(
            project.crs() if project.crs().isValid() else QgsCoordinateReferenceSystem("EPSG:4326")
        )
        self.standard = standard_choice()
        self.standard.removeItem(self.standard.findData("learned"))
        self.form.addRow(tr("File"), self.path)
        self.form.addRow(tr("Copy roads from"), self.roads)
        fields = QgsCollapsibleGroupBoxBasic(tr("Fields"))
        scroll = QScrollArea(widgetResizable=True)
        scroll.setWidget(self.roads.fields_page)
        QVBoxLayout(fields).addWidget(scroll)
        fields.setCollapsed(True)
        self.form.addRow("", fields)
        self.form.addRow(tr("CRS"), self.crs)
        self.form.addRow(tr("Standard"), self.standard)
        self.roads.box.layerChanged.connect(self._follow_roads)
        self._follow_roads()

    def submit(self) -> None:
        if not self.standard.currentData():
            raise AddressingError(tr("Choose a standard."))
        if not self.path.filePath():
            raise AddressingError(tr("Choose a file."))
        office, roads = self.office, self.roads.layer
        read_settings(office.project)  # refuses a newer version's before a file is made
        path = Path(self.path.filePath())
        path = path if path.suffix.lower() == ".gpkg" else path.with_name(path.name + ".gpkg")
        rows = {} if roads is None else {Kind.ROADS: road_rows(roads, self.roads.fields)}
        create_address_book(path, self.crs.crs(), rows)
        office.set_up(
            add_to_project(office.project, path, {"extends": self.standard.currentData()})
        )
        style_layers(office.workspace)
        if roads is not None and (node := office.project.layerTreeRoot().findLayer(roads)):
            node.setItemVisibilityChecked(False)

    def _follow_roads(self) -> None:
        roads = self.roads.layer
        self.roads.show_fields({} if roads is None else fields_of(Kind.ROADS, roads, None))
        self.crs.setEnabled(roads is None)
        if roads is not None:
            self.crs.setCrs(roads.crs())
