"""Functions that let an export's task read the open layers."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from ...core.district.buildings import TableUnits
from ...core.district.district import District
from ...core.exchange.original_values import Originals
from ...core.layers.project.data_sources import file_of
from ...core.layers.reading.filters import filter_of
from ...core.layers.reading.original_values import read_originals
from ...core.layers.reading.table_units import read_table_units
from ...core.layers.workspace.workspace import Workspace
from ...core.model.features import Kind
from ...core.progress import Progress


def table_units_reader(workspace: Workspace) -> Callable[[District], TableUnits]:
    sites = workspace.source(Kind.SITES)
    file = file_of(workspace.layer(Kind.SITES))
    return lambda district: read_table_units(district, sites, file)


def originals_reader(
    workspace: Workspace, columns: Iterable[str], authid: str
) -> Callable[[District, Progress], Originals]:
    """Returns a function that reads the layers as they are now, with any unsaved edits."""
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
