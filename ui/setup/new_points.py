"""The offer of a new address layer, for an office that has only roads."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...core.errors import not_none
from ...core.language import tr
from ...core.layers.new_layers import geopackage_path, make_point_layer, unused_path
from ...core.layers.project.data_sources import local_file
from ...core.layers.storage.new_book import book_fields
from ...core.model.features import Kind
from ...core.standards.standard import Standard
from ..common.file_dialogs import absolute_path, beside_project, geopackage_box
from ..common.widgets import column_in
from .layer_choice import LayerChoice


class NewPoints(QWidget):
    """A tick box and a file, shown while there is a road layer and no address layer."""

    changed = pyqtSignal()

    def __init__(
        self, project: QgsProject, roads: LayerChoice, sites: LayerChoice, is_ticked: bool
    ) -> None:
        super().__init__()
        self._project, self._roads, self._sites = project, roads, sites
        self.wanted = QCheckBox(tr("Add a point layer beside my roads"), checked=is_ticked)
        self.wanted.setToolTip(
            tr("Makes an empty address layer in this file. Your roads stay in their own layer.")
        )
        self.path = geopackage_box("")
        self._offered = ""
        column_in(self, self.wanted, self.path)
        sites.column.addWidget(self)
        self._follow()
        for signal in (roads.box.layerChanged, sites.box.layerChanged, self.wanted.toggled):
            signal.connect(self._follow)
        self.path.fileChanged.connect(self.changed)

    @property
    def is_wanted(self) -> bool:
        return self._is_offered and self.wanted.isChecked()

    @property
    def companion(self) -> str:
        """The companion file that the new layer would have, or "" if none is to be made."""
        typed = absolute_path(self._project, self.path.filePath()) if self.is_wanted else ""
        return typed and str(geopackage_path(typed).with_suffix(".civic.gpkg"))

    def add(self, standard: Standard) -> None:
        """Make the layer, put it on top, and choose it for the addresses."""
        roads = not_none(self._roads.layer)
        path = geopackage_path(absolute_path(self._project, self.path.filePath()))
        layer = make_point_layer(path, standard, roads, self._roads.fields)
        self._project.addMapLayer(layer, False)
        self._project.layerTreeRoot().insertLayer(0, layer)
        # Its fields are known, so the dialog need not guess them or try the layer out.
        self._sites.box.blockSignals(True)
        self._sites.box.setLayer(layer)
        self._sites.box.blockSignals(False)
        self._sites.show_fields(book_fields(Kind.SITES))
        self.hide()

    @property
    def _is_offered(self) -> bool:
        return self._roads.layer is not None and self._sites.layer is None

    def _follow(self, *_: object) -> None:
        self.setVisible(self._is_offered)
        self.path.setEnabled(self.wanted.isChecked())
        roads = self._roads.layer
        if roads is not None and self.path.filePath() == self._offered:  # not one that was typed
            file = local_file(roads)
            folder = file.parent if file else beside_project(self._project, "")
            self._offered = str(unused_path(folder))
            self.path.setFilePath(self._offered)
        self.changed.emit()
