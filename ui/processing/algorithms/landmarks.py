"""civic:intersections"""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis

from ....core.documents.landmarks import Landmarks
from ....core.language import tr, translatable
from ....core.layers.printing.documents import LIST_FILTERS, prepare_landmarks
from ....core.layers.reading.original_values import read_lonlats
from ....core.layers.reading.shapes import outline_source
from ....core.model.selection import EVERYTHING
from ..document_options import DocumentAlgorithm, stationery_of
from ..export_base import add_omissions, report
from ..output import TEXT
from ..run import Run

_COLUMNS = dict.fromkeys(("number", "road", "site_type", "place", "status", "note"), TEXT)


class NumberLandmarks(DocumentAlgorithm):
    ID = "intersections"
    TITLE = translatable("Number intersections and bridges")
    HELP = translatable(
        "Gives a point for every intersection and bridge, with the number that it has among the "
        "existing addresses or would get as a house does: number, road, site_type, place, "
        "status and note. An intersection is numbered on the road that runs through it.\n\n"
        "Bridges come from BRIDGES, from segments whose level is above the ground, and from "
        "addresses of that type. The existing addresses are not changed."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES", optional=True)
        self.add_source("BRIDGES", tr("Bridges"), [Qgis.ProcessingSourceType.VectorAnyGeometry])
        self.add_standard()
        self.add_stationery()
        self.add_fields_and_book()
        self.add_output(tr("Intersections and bridges"))
        self.add_optional_file_output("LIST", tr("List to print"), LIST_FILTERS)
        add_omissions(self)

    def produce(self, run: Run) -> str:
        district, context = run.district(run.progress(0, 0.3)), run.context.transformContext()
        given = run.input("BRIDGES")
        bridges = (
            read_lonlats(outline_source(given.given, given.features), context) if given else ()
        )
        landmarks = Landmarks(district, bridges, run.progress(0.3, 0.8))
        prepared = prepare_landmarks(landmarks, stationery_of(run))
        report(run, prepared, EVERYTHING)
        if run.parameters.get("LIST"):
            path = run.results["LIST"] = run.destination("LIST")
            prepared.write(Path(path), run.progress(0.8, 1))
        roads, found = run.sources.required("ROADS"), landmarks.all
        points = roads.projector(context, district.plane).geometries([e.site.point for e in found])
        values = (
            (e.number, e.site.name, e.site.site_type, e.description, e.status, e.note)
            for e in found
        )
        return run.output.write_rows(_COLUMNS, zip(points, values), Qgis.WkbType.Point, roads.crs)
