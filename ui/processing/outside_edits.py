"""Lets an algorithm see the edits that were saved without the plugin as the window would."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsProject, QgsVectorLayer

from ...core.district import District
from ...core.layers.data_sources import origin_of
from ...core.layers.filters import filter_of
from ...core.layers.loading import differences_from_book, require_same_layer
from ...core.layers.reading import Source
from ...core.model import Kind
from ...core.tracking.layer_setup import is_reviewed
from ...core.tracking.outside_edits import Recording, record_outside_edits
from ...core.tracking.snapshots import has_snapshot
from .books import heeded_filter


def outside_edits(
    district: District,
    layers: Mapping[Kind, QgsVectorLayer],
    sources: Mapping[Kind, Source],
    project: QgsProject | None,
    will_store: bool,
) -> Recording:
    """Nothing is written. Only with `will_store` does the result have all that the book needs."""
    origins = {}
    for kind, layer in layers.items():
        heeded = heeded_filter(layer, project)
        heeded = heeded if heeded == filter_of(layer) else ""
        origin = origin_of(kind, layer, sources[kind].roles, heeded)
        if has_snapshot(district.book, kind, origin):
            origins[kind] = origin
    found = differences_from_book(district, origins, keeps_rows=will_store)
    differences = {kind: difference for kind, difference in found.items() if difference.pairs}
    for kind, difference in differences.items():
        require_same_layer(sources[kind].name, difference)
    review = is_reviewed(district.book, {kind: origin.name for kind, origin in origins.items()})
    return record_outside_edits(district, differences, origins, origins if review else (), review)
