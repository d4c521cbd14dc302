"""A submission, ready to be shown and written."""

from __future__ import annotations

from functools import partial

from ...language import tr
from ...omissions import PreparedExport
from ...progress import Progress, no_progress
from ..original_values import Originals
from .files import write_layers
from .model import ALIASES, BOUNDARIES, ROADS, SITES
from .sender import Sender
from .submission import Options, Submission, build_submission


def prepare_nena(
    originals: Originals,
    sender: Sender,
    options: Options | None = None,
    progress: Progress = no_progress,
) -> PreparedExport:
    """Works out the submission, and returns its export. Raises if the sender is not complete."""
    sender.require_complete()
    return export_of(build_submission(originals, sender, options, progress))


def export_of(submission: Submission) -> PreparedExport:
    counts = {name: len(layer.rows) for name, layer in submission.layers.items()}
    summary = tr(
        "Road segments: {roads:,}. Address points: {sites:,}. Boundaries: {areas:,}."
    ).format(
        roads=counts[ROADS],
        sites=counts[SITES],
        areas=sum(map(counts.__getitem__, BOUNDARIES.values())),
    )
    if counts.get(ALIASES):
        summary += " " + tr("Aliases: {count:,}.").format(count=counts[ALIASES])
    write = partial(write_layers, list(submission.layers.values()))
    return PreparedExport(summary, submission.omissions, write)
