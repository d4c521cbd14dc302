"""The numbers of intersections and bridges: their list, and adding them to the address layer."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import Qgis

from ...core.district.district import District
from ...core.documents.landmarks import Landmarks
from ...core.language import tr
from ...core.layers.printing.documents import LIST_FILTERS, prepare_landmarks
from ...core.layers.reading.complete_reads import LayerFeatures
from ...core.layers.reading.original_values import read_lonlats
from ...core.layers.reading.shapes import outline_source
from ...core.progress import Progress, no_progress
from ..common.export_dialog import Preparing
from ..common.layer_box import LayerBox
from ..common.office import Office
from ..common.preview import offer_plan
from ..common.widgets import small_label
from .document_options import DocumentDialog, stationery_of


class LandmarksDialog(DocumentDialog):
    KEY = "intersections and bridges"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Intersection and bridge numbers"))
        self.bridges = LayerBox(Qgis.LayerFilter.HasGeometry, *office.workspace.layers.values())
        self.bridges.choose_by_name(r"(?<![a-z])bridges?(?![a-z])")
        self.bridges.setCurrentIndex(max(0, self.bridges.currentIndex()))
        self.ask("bridges", tr("Layer of bridges"), self.bridges)
        self.ask_where("intersections-and-bridges.pdf", LIST_FILTERS)
        text = tr(
            "Until a number is in the address layer, a house could be given it, and the list is "
            "marked as a draft."
        )
        self.form.addRow("", small_label(text))
        self.add_button(tr("Add to the address layer…"), lambda: self.attempt(self._offer))

    def preparing(self) -> Preparing:
        find, stationery = self._finder(), stationery_of(self.office.workspace)
        return lambda district, progress: prepare_landmarks(find(district, progress), stationery)

    def _finder(self) -> Callable[[District, Progress], Landmarks]:
        layer, context = self.bridges.chosen, self.office.project.transformContext()
        source = None if layer is None else outline_source(layer, LayerFeatures(layer))
        return lambda district, progress: Landmarks(
            district, read_lonlats(source, context) if source else (), progress
        )

    def _offer(self) -> None:
        self.forget_check()
        self.office.workspace.catch_up()
        find, district = self._finder(), self.office.district.copy()
        self.work_on(
            lambda progress: find(district, no_progress).plan(progress),
            lambda plan: offer_plan(self.office, plan),
        )
