"""Takes the same bounded sample of a layer each time, and recognises its fields from that."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import partial

import numpy as np
import shapely
from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsFeatureRequest, QgsRectangle

from ...columns.recognition.layers import Recognised, recognise_layers
from ...columns.recognition.sample import Sample
from ...errors import AddressingError
from ...model.features import Kind
from ..field_mapping.roles import FieldMap, field_values
from ..projection import Projector
from ..values import FeatureSource, as_text, is_computed
from .reader import Source, plane_for, straight_wkb

_MOST_READ_WHOLE = 4000  # features
_RUNS, _RUN = 40, 30  # of features, spread over a larger layer
_NEIGHBOURHOOD = 1500  # addresses that are read around one place
_MOST_NEARBY = 3000  # features that are read there

Features = dict[int, QgsFeature]


def recognise_sources(
    sources: Mapping[Kind, Source],
    context: QgsCoordinateTransformContext,
    known: Mapping[Kind, FieldMap] | None = None,
) -> dict[Kind, Recognised]:
    """Returns the roles of each layer's fields. Those in `known` are kept, and help the others.

    Of a large layer, rows are read from all through it, and also from around one place, so that
    addresses have their neighbours and their roads in the sample.
    """
    features = {kind: _spread(source) for kind, source in sources.items()}
    paired = {kind: sources[kind] for kind in (Kind.SITES, Kind.ROADS) if kind in sources}
    shapes: dict[Kind, list[shapely.Geometry | None]] = {}
    # A layer with no usable CRS is refused when it is read. Its values still tell something.
    with suppress(AddressingError):
        plane = plane_for(reversed(paired.values()), context)
        projectors = {kind: source.projector(context, plane) for kind, source in paired.items()}
        large = [kind for kind, source in paired.items() if source.count > _MOST_READ_WHOLE]
        for first in list(paired)[: bool(large)]:
            box = _neighbourhood(_shapes(features[first], projectors[first]), paired[first].count)
            for kind in large if box else ():
                features[kind] |= _within(paired[kind], projectors[kind], box)
        shapes = {kind: _shapes(features[kind], projectors[kind]) for kind in paired}
    if Kind.SITES in shapes:
        shapes[Kind.SITES] = shapely.centroid(np.array(shapes[Kind.SITES], object)).tolist()
    samples = {
        kind: _sample(source.features, features[kind].values(), shapes.get(kind, []))
        for kind, source in sources.items()
    }
    return recognise_layers(samples, known)


def first_rows(source: FeatureSource, count: int = 1000) -> Sample:
    """Returns a layer's first rows, without their shapes."""
    request = QgsFeatureRequest().setLimit(count).setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return _sample(source, source.getFeatures(request), [])


def _sample(
    source: FeatureSource, features: Iterable[QgsFeature], shapes: list[shapely.Geometry | None]
) -> Sample:
    fields = source.fields()
    names = fields.names()
    stored = list(zip(*(feature.attributes() for feature in features))) or [()] * len(names)
    columns = {name: [as_text(value)[:200] for value in own] for name, own in zip(names, stored)}
    computed = {name for index, name in enumerate(names) if is_computed(fields, index)}
    return Sample(columns, shapes, partial(field_values, source), computed)


def _read(source: Source, request: QgsFeatureRequest) -> Features:
    return {feature.id(): feature for feature in source.features.getFeatures(request)}


def _spread(source: Source) -> Features:
    """Returns runs of features from all through a layer or, failing that, its first ones."""
    if source.count > _MOST_READ_WHOLE:
        first = max(0, *_read(source, QgsFeatureRequest().setLimit(1)), 0)
        starts = np.linspace(first, first + source.count - 2 * _RUN, _RUNS, dtype=int).tolist()
        fids = [start + step for start in starts for step in range(_RUN)]
        found = _read(source, QgsFeatureRequest().setFilterFids(fids))
        if 2 * len(found) > len(fids):
            return dict(sorted(found.items()))
    return _read(source, QgsFeatureRequest().setLimit(_MOST_READ_WHOLE))


def _shapes(features: Features, projector: Projector) -> list[shapely.Geometry | None]:
    wkbs = np.array([straight_wkb(feature.geometry()) for feature in features.values()], object)
    shapes = shapely.from_wkb(wkbs, on_invalid="ignore")
    xy, owners = shapely.get_coordinates(shapes, return_index=True)
    xy = projector.to_plane(xy)
    shapes = shapely.set_coordinates(shapes, np.nan_to_num(xy))
    shapes[owners[np.isnan(xy[:, 0])]] = None
    shapes[shapely.is_empty(shapes)] = None
    return shapes.tolist()


def _neighbourhood(shapes: list[shapely.Geometry | None], count: int) -> list[float]:
    """Returns the bounds of a square, near the middle of a sample, with enough features in it."""
    xy = shapely.bounds(np.array([shape for shape in shapes if shape is not None], object))
    if not len(xy):
        return []
    xy = xy[:, :2]
    centre = xy[np.abs(xy - np.median(xy, axis=0)).max(axis=1).argmin()]
    distances = np.sort(np.abs(xy - centre).max(axis=1))
    inside = max(_RUN // 2, _NEIGHBOURHOOD * len(xy) // max(1, count))
    reach = max(500.0, float(distances[min(inside, len(xy) - 1)]))
    return [*(centre - reach), *(centre + reach)]


def _within(source: Source, projector: Projector, box: list[float]) -> Features:
    corners = projector.from_plane(np.array([(x, y) for x in box[::2] for y in box[1::2]]))
    rectangle = QgsRectangle(*corners.min(axis=0), *corners.max(axis=0))
    request = QgsFeatureRequest().setFilterRect(rectangle).setLimit(_MOST_NEARBY)
    return dict(sorted(_read(source, request).items()))
