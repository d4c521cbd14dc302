"""civic:addressmaps and civic:rangemap"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
)

from ....core.documents.atlas import MapOptions
from ....core.documents.map_book import map_book
from ....core.documents.range_map import range_map
from ....core.language import tr, translatable
from ....core.layers.main_thread import on_main_thread
from ....core.layers.printing.documents import AtlasMaker, prepare_map
from ....core.progress import Progress
from ..document_options import DocumentAlgorithm, add_parcel_fields, parcels_of, stationery_of
from ..export_base import add_omissions, add_proposed, deliver
from ..run import Run


class _Maps(DocumentAlgorithm):
    def add_map_parameters(self, label: str) -> None:
        self.add_standard()
        self.add_stationery()
        whole = Qgis.ProcessingNumberParameterType.Integer
        scale = tr("Scale, such as 5000 (by default, whichever takes the fewest pages)")
        self.addParameter(QgsProcessingParameterNumber("SCALE", scale, whole, None, True, 250, 1e6))
        size = tr("Size of the numbers, in points")
        self.addParameter(QgsProcessingParameterNumber("SIZE", size, whole, 7, False, 6, 14))
        self.add_extent()
        add_proposed(self)
        self.add_flag("LAYOUT", tr("Add it to the project as a layout, to restyle"))
        self.add_fields_and_book()
        self.add_file_output(label, "PDF (*.pdf)")
        add_omissions(self)

    def make(self, run: Run, make: AtlasMaker, background: Sequence[QgsMapLayer] = ()) -> str:
        district = self.read_district(run)
        parcels = parcels_of(run).read(district, run.progress(0.1, 0.1))
        run.warn(*parcels.notices)
        options = MapOptions(
            scale=run.integer("SCALE"),
            type_size=run.integer("SIZE"),
            with_proposed=run.flag("PROPOSED"),
            within=run.area(district),
            parcels=parcels.all,
        )
        stationery, progress = stationery_of(run), run.progress(0.1, 0.5)
        prepared = prepare_map(make, district, options, stationery, progress, background=background)

        def write(path: Path, progress: Progress) -> None:
            edition = prepared.write(path, progress)
            if run.flag("LAYOUT"):
                on_main_thread(partial(edition.add_to_project, path), partial(progress, 1))

        return deliver(run, prepared._replace(write=write), run.progress(0.5, 1))


class AddressMaps(_Maps):
    ID = "addressmaps"
    TITLE = translatable("Make the address map book")
    HELP = translatable(
        "Makes the maps on which a town reviews its addresses, as one PDF: a cover, an overview, "
        "numbered sheets, an enlargement of each crowded place, a road index, the review "
        "checklist and a correction form.\n\n"
        "Every number is printed clear of the others. The sheets show each road’s origin, "
        "direction and interval ticks, and colour the points by kind. If the project has a "
        "layout from an earlier run, its style is followed.\n\n"
        "Background layers, such as imagery, water or buildings, are drawn in their own styles, "
        "but paler and without their labels."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("DRIVEWAYS", optional=True)
        label = tr("Parcels, to show their lines and IDs")
        self.add_source("PARCELS", label, [Qgis.ProcessingSourceType.VectorPolygon])
        add_parcel_fields(self)
        label, kind = tr("Background layers, the first on top"), Qgis.ProcessingSourceType.MapLayer
        self.addParameter(
            QgsProcessingParameterMultipleLayers("BACKGROUND", label, kind, None, True)
        )
        self.add_map_parameters(tr("Map book"))

    def produce(self, run: Run) -> str:
        background = self.parameterAsLayerList(run.parameters, "BACKGROUND", run.context)
        return self.make(run, map_book, background)


class RangeMap(_Maps):
    ID = "rangemap"
    TITLE = translatable("Make the intersection range map")
    HELP = translatable(
        "Makes the map that the post office asks for, as one PDF: the low and high numbers on "
        "each side of each road, from one intersection to the next.\n\n"
        "The layer’s own ranges are shown. They are computed only for a road that has "
        "addresses and no range, or where the layer has none at all."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES", optional=True)
        self.add_map_parameters(tr("Range map"))

    def produce(self, run: Run) -> str:
        return self.make(run, range_map)
