"""civic:match"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from pathlib import Path

import numpy as np
from qgis.core import Qgis, QgsGeometry, QgsPoint
from qgis.PyQt.QtCore import QMetaType

from ....core.columns.recognition.lists import (
    ListKind,
    columns_from_text,
    columns_text,
    read_list,
    recognise_sheet,
    usual_headers,
)
from ....core.district.district import District
from ....core.errors import AddressingError
from ....core.formats.sheets import Sheet
from ....core.language import labelled, tr, translatable
from ....core.matching.lists import LAST_LIST, list_key, match_list
from ....core.matching.reports import VERDICT_COLUMNS, own_columns, verdict_values
from ....core.progress import with_progress
from ..base import Algorithm
from ..output import DECIMAL, TEXT, WHOLE
from ..run import Run
from ..tables import read_sheet, table_file

_COLUMNS = dict.fromkeys(VERDICT_COLUMNS, TEXT) | {"match_score": DECIMAL, "match_in_range": WHOLE}


class MatchList(Algorithm):
    ID = "match"
    TITLE = translatable("Match a list of addresses")
    HELP = translatable(
        "Finds each row of a list among the addresses and ranges that are in effect. The list "
        "is a CSV file, a workbook or a table, with whole addresses or with their parts.\n\n"
        "Every row comes out with its own columns. match_kind is point, range, ambiguous or "
        "none, and only the first two have a geometry. match_address and match_id are the "
        "address that was found and its point's unique ID, or feature ID if it has none. "
        "match_score runs from 0 to 1, match_note gives the reason, and match_candidates the "
        "nearest other addresses. match_in_range is 1 if a range holds the address.\n\n"
        "A rate is empty if there was nothing to compare with. The decisions made in the "
        "window's Match a list dialog are followed, and with no INPUT, so is its last list."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_source("INPUT", tr("List of addresses"), [Qgis.ProcessingSourceType.Vector])
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("ZONES", optional=True)
        self.add_text("SHEET", tr("Sheet of a workbook"), advanced=True)
        label = tr("Columns, where the guess is wrong (number=House; name=Street)")
        self.add_text("COLUMNS", label, advanced=True)
        self.add_fields_and_book()
        self.add_output(tr("Matched list"))
        self.add_number_output("POINT_RATE", tr("Rows on a point, per cent"))
        self.add_number_output("RANGE_RATE", tr("Rows in a range, per cent"))
        self.add_number_output("MATCH_RATE", tr("Rows that match both, per cent"))
        self.add_number_output("NOT_COMPARED", tr("Rows with no number and road"))

    def produce(self, run: Run) -> str:
        district = run.district(run.progress(0, 0.3), run.standard("learned"))
        sheet = _read(run, district)
        run.feedback.pushInfo(labelled("INPUT", columns_text(sheet)))
        run.warn(*sheet.doubts)
        _, matches, rates = match_list(district, sheet, run.progress(0.35, 0.8))
        run.results |= rates.percentages | {"NOT_COMPARED": rates.not_addresses}
        for line in (rates.verdicts, *rates.lines):
            run.feedback.pushInfo(line)

        layer = run.sources.get("ADDRESSES") or run.sources.required("ROADS")
        projector = layer.projector(run.context.transformContext(), district.plane)
        spots = [match.found.xy for match in matches if match.found and match.found.xy]
        places = iter(projector.from_plane(np.array(spots)).tolist() if spots else ())
        own, cells = _own_values(run, sheet)

        def rows() -> Iterator[tuple[QgsGeometry | None, list[object]]]:
            for match, values in zip(with_progress(matches, run.progress(0.8, 1)), cells):
                is_placed = match.found and match.found.xy
                point = QgsGeometry(QgsPoint(*next(places))) if is_placed else None
                yield point, [*values, *verdict_values(match, rates)]

        return run.output.write_rows(own | _COLUMNS, rows(), Qgis.WkbType.Point, layer.crs)


def _read(run: Run, district: District) -> Sheet:
    """Returns INPUT, or the list that the dialog last matched, with its columns recognised."""
    choices = run.settings.choices if run.settings else {}
    chosen = columns_from_text(run.text("COLUMNS"), ListKind.ADDRESSES, "COLUMNS")
    roads, file = district.network.name_keys(), table_file(run, "INPUT")
    if not run.parameters.get("INPUT"):
        if not (path := choices.get(LAST_LIST, {}).get("path")):
            raise AddressingError(tr("Give the list as INPUT."))
        file = path, ""
    if file:
        run.output.protect(file[0])
        earlier = choices.get(list_key(file[0]), {})
        if not chosen and earlier.get("path") and Path(earlier["path"]) == Path(file[0]):
            chosen = earlier.get("columns", {})
        sheet = read_list(file[0], ListKind.ADDRESSES, chosen, run.text("SHEET") or file[1], roads)
    else:
        sheet = read_sheet(run, "INPUT", usual_headers(ListKind.ADDRESSES))
        sheet = recognise_sheet(sheet, ListKind.ADDRESSES, chosen, roads)
    return sheet


def _own_values(run: Run, sheet: Sheet) -> tuple[dict[str, QMetaType.Type], Iterator[list[object]]]:
    """Returns the list's columns, and each row's values. A table keeps its types; a file is text."""
    kept = own_columns(sheet, VERDICT_COLUMNS)
    if run.parameters.get("INPUT") and not table_file(run, "INPUT"):
        given = run.required_input("INPUT")
        types = [field.type() for field in given.given.fields()]
        rows = (feature.attributes() for feature in given.features.getFeatures())
    else:
        types = [TEXT] * len(sheet.headers)
        rows = ([cell or None for cell in row.cells] for row in sheet.rows)
    columns = {_free_name(sheet, sheet.headers[at]): types[at] for at in kept}
    return columns, ([row[at] for at in kept] for row in rows)


def _free_name(sheet: Sheet, header: str) -> str:
    """Returns a header, with a number after it if a GeoPackage would take it for its own column."""
    if header.lower() not in ("fid", "geom"):
        return header
    taken = {other.lower() for other in sheet.headers}
    return next(name for n in count(1) if (name := f"{header}_{n}").lower() not in taken)
