"""civic:learn"""

from __future__ import annotations

from collections.abc import Iterator

import shapely
from qgis.core import Qgis, QgsGeometry

from ....core.language import tr, translatable
from ....core.model.features import Kind
from ....core.numbering.explanation import conventions_text
from ....core.numbering.learning_report import learning_report
from ....core.progress import with_progress
from ....core.standards.loader import built_in
from ..base import Algorithm
from ..output import DECIMAL, TEXT, WHOLE
from ..run import Run

_COLUMNS = {
    "road": TEXT,
    "community": TEXT,
    "basis": TEXT,
    "begins_at": TEXT,
    "interval_m": DECIMAL,
    "odd_side": TEXT,
    "start": WHOLE,
    "runs": WHOLE,
    "addresses": WHOLE,
    "fit": DECIMAL,
    "error": DECIMAL,
    "note": TEXT,
}


class Learn(Algorithm):
    ID = "learn"
    TITLE = translatable("Learn the numbering scheme")
    HELP = translatable(
        "Reads each road's scheme from its addresses, and writes a summary in the log.\n\n"
        "Each road comes out as a line drawn the way that its numbers rise, with its interval "
        "in metres, odd side and start. basis says where those came from: its own addresses "
        "or ranges, its community, or the whole layer. fit is the share of its addresses that "
        "are in sequence and on their own side, and error the median miss, in numbers, of "
        "even spacing."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_fields_and_book()
        self.add_output(tr("Schemes"))

    def produce(self, run: Run) -> str:
        run.sources.required("ADDRESSES")
        district = run.district(run.progress(0, 0.3), built_in("learned"))
        roads = run.sources.required("ROADS")
        projector = roads.projector(run.context.transformContext(), district.plane)
        run.feedback.pushInfo(conventions_text(district, most=100))

        def rows() -> Iterator[tuple[QgsGeometry, list[object]]]:
            chosen = [r for r in district.network if run.selection.of(Kind.ROADS, r.segments)]
            for road in with_progress(chosen, run.progress(0.3, 1)):
                community, basis, direction, *rest = learning_report(district, road)
                line = projector.geometry(shapely.linestrings(road.line.xy[::direction]))
                values = (road.name, community, basis, *rest)
                yield line, [None if value == "" else value for value in values]

        return run.output.write_rows(_COLUMNS, rows(), Qgis.WkbType.LineString, roads.crs)
