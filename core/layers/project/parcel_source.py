"""Reads parcels from a layer, with or without shapes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsProject,
    QgsVectorLayer,
)

from ...district.district import District
from ...documents.parcels import HEADERS, Parcel, Parcels, parcel_from, read_list, require_columns
from ...formats.sheets import find_columns
from ...network.plane import Plane
from ...progress import Progress, no_progress
from ..field_mapping.roles import check_fields
from ..projection import Projector
from ..reading.complete_reads import LayerFeatures
from ..reading.crs_check import far_from_roads_notice
from ..reading.reader import broken_notice, straight_wkb
from ..values import FeatureSource, as_text
from .settings import Settings, vector_layer

REFERENCE = "parcels"  # in `Settings.references`: "layer", "list" (a path), and fields by role


@dataclass
class ParcelSource:
    """Taken on the main thread, so that a task can `read` it. Either part may be missing."""

    name: str = ""
    features: FeatureSource | None = None
    fields: tuple[str, ...] = ()
    crs: QgsCoordinateReferenceSystem | None = None  # None for a table with no shapes
    context: QgsCoordinateTransformContext = field(default_factory=QgsCoordinateTransformContext)
    roles: Mapping[str, str] | None = None  # by role, the field where the guess is wrong
    list_path: str = ""

    def read(self, district: District, progress: Progress = no_progress) -> Parcels:
        owners = read_list(self.list_path) if self.list_path else []
        if self.features is None:
            return Parcels([], owners)
        by_fid = self._parcels(self.features, district.plane, progress)
        parcels = Parcels(by_fid.values(), owners)
        if self.crs is not None:
            broken = [fid for fid, parcel in by_fid.items() if parcel.shape is None]
            shapes = [parcel.shape for parcel in by_fid.values()]
            apart = far_from_roads_notice(self.name, self.crs, shapes, district)
            parcels.notices = list(filter(None, (broken_notice(self.name, broken), apart)))
        return parcels

    def outlines(self, plane: Plane) -> np.ndarray:
        """Returns only the shapes, with None for an unusable one. It needs no field."""
        if self.features is None or self.crs is None:
            return np.zeros(0, object)
        features = self.features.getFeatures(QgsFeatureRequest().setNoAttributes())
        return self._shapes([straight_wkb(feature.geometry()) for feature in features], plane)

    def _parcels(
        self, features: FeatureSource, plane: Plane, progress: Progress
    ) -> dict[int, Parcel]:
        roles = {**parcel_fields(self.fields), **(self.roles or {})}
        roles = {role: name for role, name in roles.items() if name}
        check_fields(roles, list(self.fields), self.name)
        require_columns(self.name, roles, self.fields, self.crs is not None)
        rows, wkbs, fids = [], [], []
        for count, feature in enumerate(features.getFeatures()):
            if not count % 2000:
                progress(0)
            rows.append({role: as_text(feature[name]) for role, name in roles.items()})
            fids.append(feature.id())
            wkbs.append(straight_wkb(feature.geometry()))
        return dict(zip(fids, map(parcel_from, rows, self._shapes(wkbs, plane))))

    def _shapes(self, wkbs: Sequence[bytes | None], plane: Plane) -> np.ndarray:
        shapes = shapely.from_wkb(np.array(wkbs, dtype=object), on_invalid="ignore")
        if self.crs is not None:
            projector = Projector(self.crs, self.context, plane, self.name)
            shapes = shapely.transform(shapes, projector.to_plane)
            xy, owners = shapely.get_coordinates(shapes, return_index=True)
            shapes[owners[np.isnan(xy[:, 0])]] = None
            shapes[shapely.is_empty(shapes)] = None
            shapes = shapely.make_valid(shapes)
        return shapes


def parcel_fields(names: Sequence[str]) -> dict[str, str]:
    """Returns the field for each role, guessed from the fields' names."""
    return {role: names[at] for role, at in find_columns(list(names), HEADERS).items()}


def parcel_layer(project: QgsProject, settings: Settings) -> QgsVectorLayer | None:
    """Returns the parcel layer that was chosen or, until one is, the project's likeliest."""
    chosen = settings.references.get(REFERENCE, {})
    if "layer" in chosen:
        return vector_layer(project, chosen["layer"])

    def score(layer: QgsVectorLayer) -> int:
        is_named = any(word in layer.name().lower() for word in ("parcel", "lots", "tax", "cadast"))
        roles = parcel_fields(layer.fields().names()).keys() & {"id", "owner", "mailing"}
        return len(roles) + (2 if is_named else 0)

    polygons = [
        layer
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer) and layer.isValid()
        if layer.geometryType() == Qgis.GeometryType.Polygon
        and layer.id() not in settings.layers.values()
    ]
    best = max(polygons, key=score, default=None)
    return best if best is not None and score(best) > 2 else None


def parcel_source(project: QgsProject, settings: Settings) -> ParcelSource:
    """Returns the source of the project's parcels. With none, it reads as empty."""
    chosen, layer = settings.references.get(REFERENCE, {}), parcel_layer(project, settings)
    path = chosen.get("list", "")
    if layer is None:
        return ParcelSource(list_path=path)
    return ParcelSource(
        layer.name(),
        LayerFeatures(layer),
        tuple(layer.fields().names()),
        layer.crs() if layer.isSpatial() else None,
        project.transformContext(),
        {role: name for role, name in chosen.items() if role in HEADERS},
        path,
    )
