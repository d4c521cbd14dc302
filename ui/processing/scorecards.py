"""What civic:readiness and the NENA export share: the data to test against, and the log."""

from __future__ import annotations

from qgis.core import Qgis
from shapely.geometry.base import BaseGeometry

from ...core.columns.recognition.lists import ListKind, columns_from_text
from ...core.exchange.readiness.results import FAIL
from ...core.exchange.readiness.scorecard import References, Scorecard
from ...core.language import tr
from ...core.layers.reading.original_values import read_lonlats
from ...core.model.features import Kind
from .base import Algorithm
from .run import Run


def add_references(algorithm: Algorithm) -> None:
    """Adds the parameters that `references_of` reads, apart from MSAG."""
    algorithm.add_file("ALI", tr("Telephone list (ALI) to test against"))
    label = tr("Columns of the telephone list, where the guess is wrong (number=House)")
    algorithm.add_text("ALI_COLUMNS", label, advanced=True)
    types = Qgis.ProcessingSourceType
    algorithm.add_source("NEIGHBOURS", tr("Neighbours’ boundaries"), [types.VectorPolygon])
    algorithm.add_source("NEIGHBOUR_ROADS", tr("Neighbours’ roads"), [types.VectorLine])


def references_of(run: Run) -> References:
    return References(
        run.existing_file("MSAG"),
        run.existing_file("ALI"),
        columns_from_text(run.text("ALI_COLUMNS"), ListKind.ADDRESSES, "ALI_COLUMNS"),
        _shapes(run, "NEIGHBOURS", Kind.ZONES),
        _shapes(run, "NEIGHBOUR_ROADS", Kind.ROADS),
    )


def log_scorecard(run: Run, card: Scorecard) -> None:
    """Logs the verdict and each test, with the failures as warnings, and gives FAILED."""
    run.results["FAILED"] = failed = card.count(FAIL)
    (run.warn if failed else run.feedback.pushInfo)(card.verdict)
    for line in card.lines:
        (run.warn if line.result == FAIL else run.feedback.pushInfo)(card.text_of(line))


def _shapes(run: Run, name: str, kind: Kind) -> list[BaseGeometry] | None:
    if not (given := run.input(name)):
        return None
    return read_lonlats(given.given_source(kind, {}), run.context.transformContext())
