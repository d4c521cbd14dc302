"""The open layers, handed to an export that runs in a task."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ...core.district import District
from ...core.exchange.originals import Originals
from ...core.exchange.west_virginia.table_units import TableUnits
from ...core.layers.filters import filter_of
from ...core.layers.originals import file_of, read_originals
from ...core.layers.table_units import read_table_units
from ...core.layers.workspace import Workspace
from ...core.model import Kind
from ...core.progress import Progress


def table_units_reader(workspace: Workspace) -> Callable[[District], TableUnits]:
    sites = workspace.source(Kind.SITES)
    file = file_of(workspace.layer(Kind.SITES))
    return lambda district: read_table_units(district, sites, file)


def originals_reader(
    workspace: Workspace, columns: Iterable[str], authid: str
) -> Callable[[District, Progress], Originals]:
    """Takes the layers as they are now, unsaved edits included."""
    context = workspace.project.transformContext()
    sources = {kind: workspace.source(kind) for kind in workspace.layers}
    partial = [
        kind
        for kind, layer in workspace.layers.items()
        if filter_of(layer) and not workspace.reads_past_filter(kind)
    ]
    return lambda district, progress: read_originals(
        district, sources, columns, authid, context, progress, partial
    )
