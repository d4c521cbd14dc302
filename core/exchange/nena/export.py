"""A submission, ready to be shown and written."""

from __future__ import annotations

from functools import partial

from ...language import tr
from ...omissions import PreparedExport
from .files import write_layers
from .model import ALIASES, BOUNDARIES, ROADS, SITES
from .submission import Submission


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
