"""Fills each side's community, ESN and postcode from any polygon layer."""

from __future__ import annotations

from qgis.core import Qgis, QgsMapLayer, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QCheckBox

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.segments.flipping import sided_titles
from ...core.editing.segments.sides import fill_sides
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.project.layer_guessing import fields_of
from ...core.layers.reading.complete_reads import LayerFeatures
from ...core.layers.reading.reader import Source, read_table
from ...core.model.features import LEFT, PLACE_ROLES, RIGHT, Kind, side_role
from ...core.progress import Progress, sub_progress
from ..common.layer_box import LayerBox
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog


class SidesDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Fill the sides from polygons"), tr("Preview"))
        workspace = office.workspace
        self.layer = LayerBox(Qgis.LayerFilter.PolygonLayer, optional=False)
        if Kind.ZONES in workspace.layers:
            self.layer.setLayer(workspace.layers[Kind.ZONES])
        self.form.addRow(tr("Polygons"), self.layer)
        self.fields = {role: QgsFieldComboBox() for role in PLACE_ROLES}
        for role, box in self.fields.items():
            box.setAllowEmptyFieldName(True)
            if side_role(LEFT, role) not in workspace.roles(Kind.ROADS):
                box.setEnabled(False)
                box.setToolTip(tr("The road layer has no field for this."))
            self.form.addRow(sided_titles()[role], box)
        count = workspace.layer(Kind.ROADS).selectedFeatureCount()
        self.split = QCheckBox(tr("Split a segment where a boundary crosses it"), checked=True)
        text = tr("Only the selected segments ({0})").format(count)
        self.selected = QCheckBox(text, checked=bool(count), enabled=bool(count))
        self.form.addRow("", self.split)
        self.form.addRow("", self.selected)
        self.layer.layerChanged.connect(self._guess_fields)
        self._guess_fields(self.layer.currentLayer())

    def submit(self) -> None:
        layer, workspace = self.layer.currentLayer(), self.office.workspace
        if not isinstance(layer, QgsVectorLayer):
            raise AddressingError(tr("Add a polygon layer to the project first."))
        roles = {
            role: box.currentField() for role, box in self.fields.items() if box.currentField()
        }
        if not roles:
            raise AddressingError(
                tr("Choose at least one field. The road layer needs a field for it too.")
            )
        features = LayerFeatures(layer)
        source = Source(Kind.ZONES, layer.name(), features, layer.fields(), layer.crs(), roles)
        projector = source.projector(workspace.project.transformContext(), workspace.district.plane)
        fields, split = workspace.roles(Kind.ROADS), self.split.isChecked()
        unsided = [
            r for r in roles if fields[side_role(LEFT, r)] == fields.get(side_role(RIGHT, r))
        ]
        fids = sorted(workspace.layer(Kind.ROADS).selectedFeatureIds())
        only = fids if self.selected.isChecked() else None

        def work(copy: District, progress: Progress) -> Plan:
            zones = read_table(source, projector, progress=sub_progress(progress, 0, 0.1))
            return fill_sides(
                copy, only, zones, roles, split, unsided, sub_progress(progress, 0.1, 1)
            )

        plan_in_task(self.office, tr("Filling the sides"), work)

    def _guess_fields(self, layer: QgsMapLayer | None) -> None:
        guessed: dict[str, str] = {}
        if isinstance(layer, QgsVectorLayer) and self.office.has_workspace:
            if layer is self.office.workspace.layers.get(Kind.ZONES):
                guessed = self.office.workspace.roles(Kind.ZONES)
            else:
                guessed = fields_of(Kind.ZONES, layer, None)
        for role, box in self.fields.items():
            box.setLayer(layer)
            box.setField(guessed.get(role, "") if box.isEnabled() else "")
