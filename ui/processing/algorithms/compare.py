"""civic:compare"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely
from qgis.core import Qgis, QgsWkbTypes

from ....core.district.statuses import chosen_meanings, meanings_from_text, status_word
from ....core.errors import AddressingError
from ....core.exchange.editions.differences import (
    CHANGE_TEXTS,
    TOLERANCE,
    Difference,
    compare_editions,
)
from ....core.language import tr, translatable
from ....core.layers.reading.editions import read_edition
from ....core.layers.reading.reader import plane_for
from ....core.model.features import Kind, shape_of
from ....core.records.book import Book
from ..base import Algorithm
from ..output import DECIMAL, TEXT
from ..run import Run

_INPUTS = ("OLD", "NEW")
_COLUMNS = {
    **dict.fromkeys(("change", "what", "old_label", "new_label", "details"), TEXT),
    "metres": DECIMAL,
    **dict.fromkeys(("paired_by", "old_id", "new_id", "old_row", "new_row"), TEXT),
}


class Compare(Algorithm):
    ID = "compare"
    TITLE = translatable("Compare two editions")
    HELP = translatable(
        "Lists what was added, removed, moved and changed between two editions of an address or "
        "road layer, such as your own and the state's. They may have different columns, "
        "spellings, CRSs and row orders. Features are paired by ID, or else by address and "
        "position. A retired feature counts as absent.\n\n"
        "Each row has change (added, removed, moved or changed) and what (the values that differ, "
        "with position for a move). The log says which columns were compared."
    )

    def initAlgorithm(self, config: object = None) -> None:
        shapes = [Qgis.ProcessingSourceType.VectorAnyGeometry]
        self.add_source("OLD", tr("Old edition"), shapes, optional=False)
        self.add_source("NEW", tr("New edition"), shapes, optional=False)
        self.add_number("TOLERANCE", tr("Ignore moves of up to (metres)"), TOLERANCE, 100)
        label = tr("Fields, where the guess is wrong (old.name=LABEL; new.number=NUM)")
        self.add_text("FIELDS", label, advanced=True)
        label = tr("What your own status words mean (Torn down=retired; Built=in effect)")
        self.add_text("STATUSES", label, advanced=True)
        self.add_output(tr("Differences"))
        for change, text in CHANGE_TEXTS.items():
            self.add_number_output(change.upper(), tr(text))

    def produce(self, run: Run) -> str:
        kind, context = _kind_of(run), run.context.transformContext()
        meanings = meanings_from_text(run.text("STATUSES"))
        book = Book(status_word(kind, word, meaning) for word, meaning in meanings.items())
        statuses = chosen_meanings(book, kind)
        sources = [replace(s, statuses=statuses) for s in run.sources.editions(kind, _INPUTS)]
        for name in (name for name in _INPUTS if run.required_input(name).is_partial):
            text = tr("{input} is filtered or is a selection. The rest of it counts as absent.")
            run.warn(text.format(input=name))
        plane = plane_for(sources, context)
        old = read_edition(sources[0], context, plane, run.progress(0, 0.2))
        new = read_edition(sources[1], context, plane, run.progress(0.2, 0.4))
        comparison = compare_editions(old, new, run.number("TOLERANCE"), run.progress(0.4, 0.9))
        run.feedback.pushInfo(f"{comparison.method}\n{comparison.summary}")
        differences = comparison.differences
        for change in CHANGE_TEXTS:
            run.results[change.upper()] = sum(d.change == change for d in differences)

        shapes = [shape_of(d.feature) or (d.old and shape_of(d.old)) for d in differences]
        if kind is Kind.ROADS:
            shapes = [s and shapely.multilinestrings(shapely.get_parts(s)) for s in shapes]
        geometries = sources[1].projector(context, plane).geometries(np.array(shapes, object))
        geometry = Qgis.WkbType.MultiLineString if kind is Kind.ROADS else Qgis.WkbType.Point
        rows = zip(geometries, map(_row, differences))
        return run.output.write_rows(_COLUMNS, rows, geometry, sources[1].crs)


def _kind_of(run: Run) -> Kind:
    types = (run.required_input(name).given.wkbType() for name in _INPUTS)
    are_lines = {QgsWkbTypes.geometryType(t) == Qgis.GeometryType.Line for t in types}
    if len(are_lines) > 1:
        raise AddressingError(
            tr("Only one of OLD and NEW has lines. Give two road layers, or two address layers.")
        )
    return Kind.ROADS if True in are_lines else Kind.SITES


def _row(difference: Difference) -> list[object]:
    features, metres = (difference.old, difference.new), difference.metres
    return [
        difference.change,
        difference.what,
        *difference.labels,
        difference.details(),
        round(metres, 1) if 0 < metres < float("inf") else None,
        difference.paired_by,
        *(feature.uid if feature else None for feature in features),
        *(str(feature.fid) if feature else None for feature in features),
    ]
