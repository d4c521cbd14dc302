"""Lets an algorithm see the edits that were saved without the plugin as the window would."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer

from ...core.district.district import District
from ...core.layers.project.data_sources import origin_of
from ...core.layers.reading.loading import differences_from_book, require_same_layer, with_hidden
from ...core.layers.reading.reader import Source
from ...core.model.features import Kind
from ...core.tracking.layer_setup import is_reviewed
from ...core.tracking.outside_edits import Recording, record_outside_edits
from ...core.tracking.snapshots import has_snapshot
from .inputs import Input


def outside_edits(
    district: District,
    layers: Mapping[Kind, QgsVectorLayer],
    sources: Mapping[Kind, Source],
    inputs: Mapping[Kind, Input],
    context: QgsCoordinateTransformContext,
    will_store: bool,
) -> Recording:
    """Nothing is written. Only with `will_store` does the result have all that the book needs."""
    origins = {}
    for kind, layer in layers.items():
        origin = origin_of(kind, layer, sources[kind].roles, inputs[kind].heeds_filter)
        if has_snapshot(district.book, kind, origin):
            origins[kind] = origin
    unfiltered = {
        kind: inputs[kind].past_filter(sources[kind])
        for kind, origin in origins.items()
        if inputs[kind].heeds_filter and not origin.filter
    }
    whole = with_hidden(district, unfiltered, context)
    found = differences_from_book(whole, origins, keeps_rows=will_store)
    differences = {kind: difference for kind, difference in found.items() if difference.pairs}
    for kind, difference in differences.items():
        require_same_layer(sources[kind].name, difference)
    review = is_reviewed(district.book, {kind: origin.name for kind, origin in origins.items()})
    recording = record_outside_edits(whole, differences, origins, origins if review else (), review)
    return recording.shown_as(district) if unfiltered else recording
