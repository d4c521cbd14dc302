"""civic:number"""

from __future__ import annotations

from typing import cast

from qgis.core import Qgis, QgsWkbTypes

from ....core.editing.addresses.number_layer import number_all
from ....core.language import tr, translatable
from ....core.layers.reading.loading import notices_on
from ....core.layers.reading.reader import read_table
from ....core.layers.writing.layer_copy import Column
from ..base import Algorithm
from ..document_options import use_parcels
from ..run import Run

_COLUMNS = (
    "civic_no",
    "civic_road",
    "civic_side",
    "civic_dist",
    "civic_note",
    "civic_conf",
    "civic_full",
)


class Number(Algorithm):
    ID = "number"
    TITLE = translatable("Number points")
    HELP = translatable(
        "Gives each point, footprint or lot the civic number that a click on it would give. "
        "New numbers fit among the existing addresses and never repeat one. The units of a building, and stacked lots, share theirs.\n\n"
        "Every row comes out with civic_no, civic_road, civic_side (L or R, facing rising "
        "numbers), civic_dist (metres from the origin), civic_conf (confidence, 0 to 1) and "
        "civic_note. Where no number can be given, the note says why. Where the road is in doubt, it "
        "names the other. Where a number has a prefix, civic_full has the whole of it, such as "
        "N12W4559 or 112-59.\n\n"
        "Driveways and parcels help to choose the road."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("POINTS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("DRIVEWAYS", optional=True)
        self.add_source("PARCELS", tr("Parcels"), [Qgis.ProcessingSourceType.VectorPolygon])
        self.add_fields_and_book()
        self.add_output(tr("Numbered"))

    def produce(self, run: Run) -> str:
        district, source = run.district(run.progress(0, 0.2)), run.sources.given("POINTS")
        use_parcels(run, district)
        projector = source.projector(run.context.transformContext(), district.plane)
        points = read_table(source, projector, progress=run.progress(0.2, 0.3))
        run.warn(*notices_on(source, projector, points, district))
        geometry = run.required_input("POINTS").given.wkbType()
        are_lots = QgsWkbTypes.geometryType(geometry) == Qgis.GeometryType.Polygon
        numbered = number_all(district, points, run.progress(0.3, 0.8), are_lots)
        fids, columns = (
            points.column("fid"),
            cast("dict[str, Column]", dict(zip(_COLUMNS, numbered))),
        )
        source = run.sources.given("POINTS")  # again, in case the layer has been edited meanwhile
        return run.output.extend_columns("POINTS", source, fids, columns, run.progress(0.8, 1))
