"""Number a layer: a selection or a whole layer of points, footprints or lots."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import Qgis, QgsVectorLayer
from qgis.PyQt.QtWidgets import QCheckBox

from ...core.district.district import District
from ...core.editing.addresses.bulk import number_many, sites_for
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.project.layer_guessing import fields_of
from ...core.layers.reading.complete_reads import LayerFeatures
from ...core.layers.reading.layer_sources import source_of
from ...core.layers.reading.reader import read_table
from ...core.model.features import Kind
from ...core.progress import Progress
from ..common.layer_box import LayerBox
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog, plain_label


class NumberLayerDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        addresses = office.workspace.layer(Kind.SITES)
        super().__init__(office, tr("Number a layer"), tr("Preview"))
        filters = Qgis.LayerFilter.PointLayer | Qgis.LayerFilter.PolygonLayer
        self.layer = LayerBox(filters, office.workspace.layers.get(Kind.ZONES), optional=False)
        self.layer.setLayer(addresses)
        active = office.iface.activeLayer()
        if isinstance(active, QgsVectorLayer) and active.selectedFeatureCount():
            self.layer.setLayer(active)
        if self.layer.currentLayer() is None:
            self.layer.setLayer(addresses)
        self.selected = QCheckBox()
        self.driveways = QCheckBox(tr("Measure each where its driveway meets the road"))
        measures_there = office.district.standard.numbering.follows_driveways
        self.driveways.setChecked(measures_there and bool(len(office.district.driveways)))
        self.driveways.setEnabled(not measures_there and bool(len(office.district.driveways)))
        self.lots = QCheckBox(tr("These are lots: give a corner lot an address on each road"))
        introduction = tr(
            "Each point, building or lot with no number gets an address point with one. "
            "Existing addresses do not change, and you see a preview first."
        )
        self.form.addRow(plain_label(introduction))
        self.form.addRow(tr("Layer"), self.layer)
        for widget in (self.selected, self.driveways, self.lots):
            self.form.addRow("", widget)
        self.layer.layerChanged.connect(self._follow_layer)
        self._follow_layer()

    def submit(self) -> None:
        office, layer = self.office, self.layer.chosen
        if layer is None:
            raise AddressingError(tr("Choose a layer."))
        fids = sorted(layer.selectedFeatureIds()) if self.selected.isChecked() else None
        at_driveways, are_areas = self.driveways.isChecked(), self.lots.isEnabled()
        are_lots = are_areas and self.lots.isChecked()
        is_address_layer = layer is office.workspace.layer(Kind.SITES)
        if fids is None and layer.subsetString():  # the district has the hidden ones too
            fids = sorted(layer.allFeatureIds())
        roles = {} if is_address_layer else fields_of(Kind.SITES, layer, None)
        source = replace(source_of(Kind.SITES, layer, roles), features=LayerFeatures(layer))
        context = office.project.transformContext()

        def work(district: District, progress: Progress) -> Plan:
            projector, outlines = source.projector(context, district.plane), {}
            if are_areas:
                areas = read_table(replace(source, kind=Kind.ZONES, roles={}), projector, fids)
                outlines = {area.fid: area.shape for area in areas}
            if is_address_layer:
                sites = (
                    list(district.sites) if fids is None else [district.sites[fid] for fid in fids]
                )
            else:
                features = read_table(source, projector, fids)
                sites, outlines = sites_for(district, features, outlines, are_lots)
            return number_many(
                district, sites, at_driveways, outlines if are_lots else None, progress
            )

        plan_in_task(office, tr("Numbering"), work)

    def _follow_layer(self) -> None:
        layer = self.layer.chosen
        count = 0 if layer is None else layer.selectedFeatureCount()
        self.selected.setText(tr("Only the selected features ({0})").format(count))
        self.selected.setEnabled(bool(count))
        self.selected.setChecked(bool(count))
        geometry = None if layer is None else layer.geometryType()
        self.lots.setEnabled(geometry == Qgis.GeometryType.Polygon)
