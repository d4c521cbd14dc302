"""The address map book and the intersection range map."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from qgis.core import QgsMapLayer
from qgis.PyQt.QtWidgets import QCheckBox, QSpinBox

from ...core.district.district import District
from ...core.documents.atlas import MapOptions
from ...core.documents.map_book import map_book
from ...core.documents.map_page import SCALES
from ...core.documents.range_map import range_map
from ...core.language import format_number, tr
from ...core.layers.printing.atlas_printing import AtlasPrinter
from ...core.layers.printing.documents import AtlasMaker, prepare_map
from ...core.layers.project.parcel_source import parcel_layer
from ...core.omissions import PreparedExport
from ...core.progress import Progress, sub_progress
from ...core.units import FOOT, length_text
from ..area_choice import remember_sheets
from ..common.export_dialog import Preparing
from ..common.office import Office
from ..common.parcel_cache import ParcelReader
from ..common.widgets import combo_box
from .background_list import BackgroundList
from .document_options import DocumentDialog, stationery_of

_FEET_TO_THE_INCH = (100, 200, 400, 500, 1000, 2000)  # the usual scales of tax maps


def _scales() -> list[tuple[str, int]]:
    """Returns the scales to choose from, with those of tax maps."""
    labels = {scale: f"1:{format_number(scale)}" for scale in SCALES if scale >= 1000}
    for feet in _FEET_TO_THE_INCH:
        text = tr("1:{scale} (1 inch = {length})")
        labels[12 * feet] = text.format(
            scale=format_number(12 * feet), length=length_text(feet * FOOT, "ft")
        )
    choices = [(labels[scale], scale) for scale in sorted(labels)]
    return [(tr("Whichever takes the fewest pages"), 0), *choices]


class AtlasDialog(DocumentDialog):
    FILE: ClassVar[str]

    def __init__(self, office: Office, title: str, make: AtlasMaker) -> None:
        super().__init__(office, title)
        self._make = make
        self.ask("scale", tr("Scale"), combo_box(_scales()))
        self.ask("size", tr("Numbers"), QSpinBox(minimum=6, maximum=14, value=7, suffix=tr(" pt")))
        self.ask_contents()
        self.ask("view", "", QCheckBox(tr("Only what the map window shows")), keep=False)
        self.ask_proposed()
        layout = QCheckBox(tr("Add it to the project as a layout, to restyle"), checked=True)
        self.ask("layout", "", layout)
        self.ask("restyled", "", QCheckBox(tr("Keep my changes to its style"), checked=True))
        self.ask_where(self.FILE, "PDF (*.pdf)")

    def ask_contents(self) -> None:
        """Add the rows for whatever else the map can show."""

    def background(self) -> list[QgsMapLayer]:
        return []

    def parcel_reader(self) -> ParcelReader | None:
        """Returns what reads the parcels, if the map is to show them."""
        return None

    def preparing(self) -> Preparing:
        make, restyled = self._make, self.answer("restyled")
        options = MapOptions(
            scale=self.answer("scale"),
            type_size=self.answer("size"),
            with_proposed=self.answer("proposed"),
            within=self.office.map.in_view() if self.answer("view") else None,
        )
        stationery = stationery_of(self.office.workspace)
        background, read = self.background(), self.parcel_reader()

        def prepare(district: District, progress: Progress) -> PreparedExport:
            parcels = read(sub_progress(progress, 0, 0)).parcels.all if read else []
            wanted = options._replace(parcels=parcels)
            return prepare_map(make, district, wanted, stationery, progress, restyled, background)

        return prepare

    def written(self, path: Path, result: AtlasPrinter) -> None:
        if self.answer("layout"):
            text = tr("To restyle it, open Project > Layouts > {name}.")
            self.office.messages.say(text.format(name=result.add_to_project(path).name()))


class MapBookDialog(AtlasDialog):
    KEY, FILE = "map book", "address-map-book.pdf"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Address map book"), map_book)

    def ask_contents(self) -> None:
        project = self.office.project
        parcels = parcel_layer(project, self.office.workspace.settings)
        self.ask("background", tr("Background"), BackgroundList(self.office, parcels))
        is_drawn = parcels is not None and parcels.isSpatial()
        node = project.layerTreeRoot().findLayer(parcels) if is_drawn else None
        text = tr("Show parcel lines and IDs, as on a tax map")
        box = QCheckBox(text, checked=bool(node and node.isVisible()), enabled=is_drawn)
        self.ask("parcels", "", box, keep=is_drawn)

    def background(self) -> list[QgsMapLayer]:
        ticked = (layer_id for layer_id, tick in self.answer("background").items() if tick)
        return [layer for layer in map(self.office.project.mapLayer, ticked) if layer is not None]

    def parcel_reader(self) -> ParcelReader | None:
        return self.office.parcels.reader() if self.answer("parcels") else None

    def written(self, path: Path, result: AtlasPrinter) -> None:
        remember_sheets(self.office, result.atlas.pages)
        super().written(path, result)


class RangeMapDialog(AtlasDialog):
    KEY, FILE = "range map", "intersection-range-map.pdf"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Intersection range map"), range_map)
