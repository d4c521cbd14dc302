"""What the exporting algorithms share: they check, report what is left out, and then write."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from ...core.district.buildings import TableUnits
from ...core.district.district import District
from ...core.exchange.original_values import Originals
from ...core.language import tr
from ...core.layers.project.data_sources import file_of
from ...core.layers.reading.original_values import read_originals
from ...core.layers.reading.table_units import read_table_units
from ...core.model.selection import Selection
from ...core.omissions import LEFT_OUT, PreparedExport, log_lines, save_omissions, tally
from ...core.progress import Progress, sub_progress
from ...core.standards.standard import Standard
from .base import Algorithm
from .run import Run
from .sources import KINDS

_MOST_LINES = 50


def add_proposed(algorithm: Algorithm) -> None:
    label = tr("Include what is only proposed, and mark the result as a draft")
    algorithm.add_flag("PROPOSED", label)


def add_omissions(algorithm: Algorithm) -> None:
    """Adds OMISSIONS and LEFT_OUT. Call it after adding OUTPUT."""
    label = tr("List of what is left out")
    algorithm.add_optional_file_output("OMISSIONS", label, "CSV (*.csv);;Excel (*.xlsx)")
    algorithm.add_number_output("LEFT_OUT", tr("Number left out"))


def report(run: Run, prepared: PreparedExport, selection: Selection) -> None:
    """Writes what the export leaves out to the log, and to OMISSIONS."""
    omissions = [
        omission for omission in prepared.omissions if selection.has(omission.kind, omission.fid)
    ]
    run.feedback.pushInfo(f"{prepared.summary} {tally(omissions)}")
    lines = log_lines(omissions)
    run.warn(*lines[:_MOST_LINES])
    if len(lines) > _MOST_LINES:
        run.warn(tr("Not all of these are shown. Give OMISSIONS for the whole list."))
    run.results["LEFT_OUT"] = sum(omission.fate == LEFT_OUT for omission in omissions)
    if run.parameters.get("OMISSIONS"):
        path = run.results["OMISSIONS"] = run.destination("OMISSIONS")
        save_omissions(path, omissions)


def deliver(
    run: Run, prepared: PreparedExport, progress: Progress, selection: Selection | None = None
) -> str:
    """Reports, and then writes to OUTPUT, which is a file or a folder destination.

    `selection` is what `prepared` covers, where that is not the run's.
    """
    path = run.destination("OUTPUT")
    report(run, prepared, selection or run.selection)
    prepared.write(Path(path), progress)
    return path


def letterhead_of(run: Run) -> dict[str, str]:
    """Returns the office's name and address, if the run's project has them."""
    return run.settings.letterhead if run.settings else {}


def table_units_of(run: Run, district: District) -> TableUnits:
    return read_table_units(
        district, run.sources.required("ADDRESSES"), file_of(run.layer("ADDRESSES"))
    )


def originals_of(
    run: Run, standard: Standard, columns: Iterable[str], authid: str, progress: Progress
) -> Originals:
    """Reads the district, with what its layers hold beyond the model."""
    district = run.district(sub_progress(progress, 0, 0.5), standard)
    sources, partial = {}, []
    for name, kind in KINDS.items():
        if source := run.sources.get(name):
            sources[kind] = source
            if run.required_input(name).is_filtered or run.selection.is_partial(kind):
                partial.append(kind)
    context, reading = run.context.transformContext(), sub_progress(progress, 0.5, 1)
    originals = read_originals(district, sources, columns, authid, context, reading, partial)
    return replace(originals, selection=run.selection)
