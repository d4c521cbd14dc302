"""The open layers, handed to an export that runs in a task."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.core import QgsVectorLayerFeatureSource

from ...core.district import District
from ...core.exchange.originals import Originals
from ...core.layers.originals import read_originals
from ...core.layers.reading import Source
from ...core.progress import Progress
from ..office import Office


def originals_reader(
    office: Office, columns: Iterable[str], authid: str
) -> Callable[[District, Progress], Originals]:
    """Takes the layers as they are now, unsaved edits included."""
    workspace, context = office.workspace, office.project.transformContext()
    sources = {
        kind: Source(
            kind,
            layer.name(),
            QgsVectorLayerFeatureSource(layer),
            layer.fields(),
            layer.crs(),
            workspace.roles(kind),
            layer.featureCount(),
        )
        for kind, layer in workspace.layers.items()
    }
    partial = [kind for kind, layer in workspace.layers.items() if layer.subsetString()]
    return lambda district, progress: read_originals(
        district, sources, columns, authid, context, progress, partial
    )
