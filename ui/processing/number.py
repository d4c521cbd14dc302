"""civic:number"""

from __future__ import annotations

from typing import Any

from ...core.editing.naming import site_name_values
from ...core.language import tr
from ...core.layers.reading import read_table
from ...core.numbering.batch import note_on, number_all
from .base import Algorithm
from .run import DECIMAL, TEXT, WHOLE, Run

_COLUMNS = {
    "civic_no": WHOLE,
    "civic_road": TEXT,
    "civic_side": TEXT,
    "civic_dist": DECIMAL,
    "civic_note": TEXT,
    "civic_conf": DECIMAL,
}


class Number(Algorithm):
    ID = "number"

    def displayName(self) -> str:
        return tr("Number points")

    def shortHelpString(self) -> str:
        return tr(
            "Gives each point, footprint or lot the civic number that a click on it would give. "
            "New numbers fit among the existing addresses and never repeat one.\n\n"
            "Every row comes out with civic_no, civic_road, civic_side (L or R, facing rising "
            "numbers), civic_dist (metres from the origin), civic_conf (confidence, 0 to 1) and "
            "civic_note. Where no number can be given, the note says why."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("POINTS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("DRIVEWAYS", optional=True)
        self.add_fields_and_book()
        self.add_output(tr("Numbered"))

    def produce(self, run: Run) -> str:
        district, source = run.district(run.progress(0, 0.2)), run.required("POINTS")
        projector = source.projector(run.context.transformContext(), district.plane)
        points = read_table(source, projector, progress=run.progress(0.2, 0.35))
        proposals = dict(
            zip(points.column("fid"), number_all(district, points, run.progress(0.35, 0.7)))
        )
        roads = {proposal.road for proposal in proposals.values()}
        names = {road: road and site_name_values(district, road)["name"] for road in roads}

        def values_of(fid: int) -> tuple[Any, ...]:
            proposal = proposals[fid]
            reach, number = proposal.reach, proposal.number
            return (
                number,
                names[proposal.road],
                reach and reach.side,
                reach and round(abs(proposal.measure - reach.origin), 2),
                note_on(district, points, fid, proposal) or None,
                proposal.confidence if number else None,
            )

        return run.extend_rows("POINTS", _COLUMNS, values_of, run.progress(0.7, 1))
