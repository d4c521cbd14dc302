"""New address book: for an office that has only roads, or nothing."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QScrollArea, QVBoxLayout

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.field_mapping.roles import require
from ...core.layers.new_layers import geopackage_path, make_address_book, unused_path
from ...core.layers.project.layer_guessing import fields_of, guess_settings
from ...core.layers.project.settings import read_settings
from ...core.layers.project.standard_guessing import suggested_standard
from ...core.layers.reading.complete_reads import LayerFeatures
from ...core.layers.reading.sampling import first_rows
from ...core.layers.storage.new_book import add_to_project
from ...core.model.features import Kind
from ...core.standards.loader import built_in
from ..common.file_dialogs import absolute_path, beside_project, geopackage_box
from ..common.office import Office
from ..common.widgets import FormDialog, choose, show_text, small_label
from .layer_choice import LayerChoice
from .standard_page import rule_text, standard_choice


class NewBookDialog(FormDialog):
    closes_with_workspace = False  # since it needs none

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("New address book"), tr("Create"))
        project, guessed = office.project, guess_settings(office.project)
        self.path = geopackage_box(unused_path(beside_project(project, "")))
        roads = project.mapLayer(guessed.layers.get(Kind.ROADS.value, ""))
        self.roads = LayerChoice(Kind.ROADS, roads, guessed.fields.get(Kind.ROADS.value, {}))
        self.crs = QgsProjectionSelectionWidget()
        self.crs.setCrs(
            project.crs() if project.crs().isValid() else QgsCoordinateReferenceSystem("EPSG:4326")
        )
        self.standard = standard_choice()
        self.standard.removeItem(self.standard.findData("learned"))
        self.rule = small_label()
        self._suggested = ""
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
        self.form.addRow("", self.rule)
        self.roads.box.layerChanged.connect(self._follow_roads)
        self.standard.currentIndexChanged.connect(self._show_rule)
        self._follow_roads()
        self._show_rule()
        fields.collapsedStateChanged.connect(self._fit)
        self._fit()

    def submit(self) -> None:
        if not self.standard.currentData():
            raise AddressingError(tr("Choose a standard."))
        office, roads, name = self.office, self.roads.layer, self.standard.currentData()
        path = geopackage_path(absolute_path(office.project, self.path.filePath()))
        if roads is not None:
            remedy = tr("Choose it under Fields.")
            require(Kind.ROADS, self.roads.fields, lambda: first_rows(roads), roads.name(), remedy)
        read_settings(office.project)  # refuses a newer version's before a file is made
        features = None if roads is None else LayerFeatures(roads)
        make_address_book(path, self.crs.crs(), built_in(name), features, self.roads.fields)
        office.set_up(add_to_project(office.project, path, {"extends": name}))
        if roads is not None and (node := office.project.layerTreeRoot().findLayer(roads)):
            node.setItemVisibilityChecked(False)

    def _fit(self, *_: object) -> None:
        """Fit the dialog to the Fields group, which takes its new height only once it is drawn."""
        QTimer.singleShot(0, self.adjustSize)

    def _show_rule(self, *_: object) -> None:
        name, text = self.standard.currentData(), ""
        if name and not built_in(name).names_only:
            numbering = built_in(name).numbering
            text = rule_text(numbering.interval_metres, numbering.unit, numbering.odd_side)
        show_text(self.rule, text)

    def _follow_roads(self) -> None:
        roads = self.roads.layer
        self.roads.show_fields({} if roads is None else fields_of(Kind.ROADS, roads, None))
        self.crs.setEnabled(roads is None)
        if roads is not None:
            self.crs.setCrs(roads.crs())
            if self.standard.currentData() == self._suggested:  # not one that the user chose
                self._suggested = suggested_standard(roads, self.office.project.transformContext())
                choose(self.standard, self._suggested)
