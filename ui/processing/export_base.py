"""What the algorithms that hand something over share: check first, say what is left out, write."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from pathlib import Path

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
)

from ...core.district.buildings import TableUnits
from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.exchange.original_values import Originals
from ...core.language import tr
from ...core.layers.project.data_sources import file_of
from ...core.layers.reading.original_values import read_originals
from ...core.layers.reading.table_units import read_table_units
from ...core.model.selection import Selection
from ...core.omissions import LEFT_OUT, Prepared, log_lines, save_omissions, tally
from ...core.progress import Progress, portion
from ...core.standards.standard import Standard
from .base import Algorithm
from .run import KINDS, Run

_MOST_LINES = 50


def add_proposed(algorithm: Algorithm) -> None:
    label = tr("Include what is only proposed, and mark the result as a draft")
    algorithm.addParameter(QgsProcessingParameterBoolean("PROPOSED", label, False))


def add_omissions(algorithm: Algorithm) -> None:
    """Call after adding OUTPUT."""
    algorithm.addParameter(
        QgsProcessingParameterFileDestination(
            "OMISSIONS",
            tr("List of what is left out"),
            "CSV (*.csv);;Excel (*.xlsx)",
            optional=True,
            createByDefault=False,
        )
    )
    algorithm.addOutput(QgsProcessingOutputNumber("LEFT_OUT", tr("Number left out")))


def report(run: Run, prepared: Prepared, selection: Selection) -> None:
    """The check's result, in the log and in OMISSIONS."""
    omissions = [each for each in prepared.omissions if selection.has(each.kind, each.fid)]
    run.feedback.pushInfo(f"{prepared.summary} {tally(omissions)}")
    lines = log_lines(omissions)
    for line in lines[:_MOST_LINES]:
        run.feedback.pushWarning(line)
    if len(lines) > _MOST_LINES:
        run.feedback.pushWarning(tr("There is more. Give OMISSIONS for the whole list."))
    run.results["LEFT_OUT"] = sum(each.fate == LEFT_OUT for each in omissions)
    if run.parameters.get("OMISSIONS"):
        run.results["OMISSIONS"] = run.get("FileOutput", "OMISSIONS")
        save_omissions(run.results["OMISSIONS"], omissions)


def deliver(
    run: Run, prepared: Prepared, progress: Progress, selection: Selection | None = None
) -> str:
    """Report, then write to OUTPUT, which is a file or a folder destination.

    `selection` is what `prepared` covers, where that is not the run's.
    """
    path = run.get("FileOutput", "OUTPUT")
    report(run, prepared, selection or run.selection)
    prepared.write(Path(path), progress)
    return path


def day_of(run: Run, name: str) -> date | None:
    day = run.get("DateTime", name).date()
    if not day.isValid() and run.parameters.get(name):
        raise AddressingError(tr("Write {name} like 2025-03-31.").format(name=name))
    return day.toPyDate() if day.isValid() else None


def letterhead_of(run: Run) -> dict[str, str]:
    """The office's name and address, where the algorithm runs in a project that has them."""
    return run.settings.letterhead if run.settings else {}


def table_units_of(run: Run, district: District) -> TableUnits:
    return read_table_units(district, run.required("ADDRESSES"), file_of(run.layer("ADDRESSES")))


def originals_of(
    run: Run, standard: Standard, columns: Iterable[str], authid: str, progress: Progress
) -> Originals:
    """The district, with what its layers hold beyond the model."""
    district = run.district(portion(progress, 0, 0.5), standard)
    sources, partial = {}, []
    for name, kind in KINDS.items():
        if source := run.source(name):
            sources[kind] = source
            if run.required_input(name).is_filtered or run.selection.is_partial(kind):
                partial.append(kind)
    context, reading = run.context.transformContext(), portion(progress, 0.5, 1)
    originals = read_originals(district, sources, columns, authid, context, reading, partial)
    return replace(originals, selection=run.selection)
