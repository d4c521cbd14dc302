"""Reads parcels from a layer, with or without shapes."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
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
from shapely.geometry.base import BaseGeometry

from ...columns.recognition.lists import ListKind, recognise_sheet, roles_in, with_choices
from ...columns.recognition.parcels import recognise_parcels
from ...district.district import District
from ...documents.parcels import Parcel, Parcels, parcel_from, read_owners, require_columns
from ...formats.sheets import Row, Sheet
from ...network.plane import Plane
from ...progress import Progress, no_progress
from ..field_mapping.roles import check_fields
from ..projection import Projector
from ..reading.complete_reads import LayerFeatures
from ..reading.crs_check import far_from_roads_notice
from ..reading.reader import broken_notice, straight_wkb
from ..reading.sampling import first_rows
from ..values import FeatureSource, as_text
from .settings import Settings, vector_layer

REFERENCE = "parcels"  # in `Settings.references`: "layer", "list" (a path), and fields by role
LIST_REFERENCE = "parcel list"  # there too: by role, the list's header where the guess is wrong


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
    list_roles: Mapping[str, str] | None = None  # likewise, the list's header

    def read(self, district: District, progress: Progress = no_progress) -> Parcels:
        roads, path = road_names(district), self.list_path
        owners, notices = read_owners(path, self.list_roles, roads) if path else ([], [])
        by_fid = {}
        if self.features is not None:
            by_fid = self._parcels(self.features, district.plane, roads, progress)
        parcels = Parcels(by_fid.values(), owners)
        parcels.notices = notices
        if self.crs is not None:
            broken = [fid for fid, parcel in by_fid.items() if parcel.shape is None]
            shapes = [parcel.shape for parcel in by_fid.values()]
            apart = far_from_roads_notice(self.name, self.crs, shapes, district)
            parcels.notices += filter(None, (broken_notice(self.name, broken), apart))
        return parcels

    def outlines(self, plane: Plane) -> dict[int, BaseGeometry | None]:
        """Returns only the shapes, by fid, with None for an unusable one. It needs no field."""
        if self.features is None or self.crs is None:
            return {}
        features = self.features.getFeatures(QgsFeatureRequest().setNoAttributes())
        wkbs = {feature.id(): straight_wkb(feature.geometry()) for feature in features}
        return dict(zip(wkbs, self._shapes(list(wkbs.values()), plane)))

    def _parcels(
        self, features: FeatureSource, plane: Plane, roads: set[str], progress: Progress
    ) -> dict[int, Parcel]:
        roles = with_choices(recognise_parcels(first_rows(features), roads), self.roles or {})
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


def road_names(district: District) -> set[str]:
    """Returns the names that tell a parcel's own address from its owner's."""
    return set(district.segments.column("name")) - {""}


def parcel_sheet(layer: QgsVectorLayer, roads: Collection[str]) -> Sheet:
    """Returns a layer's first rows as a list, with the columns that would be guessed for it."""
    columns = first_rows(layer).columns
    rows = [Row(number, cells) for number, cells in enumerate(zip(*columns.values()), 1)]
    return recognise_sheet(
        Sheet(layer.name(), tuple(columns), rows, {}), ListKind.OWNERS, None, roads
    )


def parcel_layer(project: QgsProject, settings: Settings) -> QgsVectorLayer | None:
    """Returns the parcel layer that was chosen or, until one is, the project's likeliest."""
    chosen = settings.references.get(REFERENCE, {})
    if "layer" in chosen:
        return vector_layer(project, chosen["layer"])

    def score(layer: QgsVectorLayer) -> int:
        is_named = any(word in layer.name().lower() for word in ("parcel", "lots", "tax", "cadast"))
        roles = recognise_parcels(first_rows(layer, 50)).keys() & {"id", "owner", "mailing"}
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
    path, list_roles = chosen.get("list", ""), settings.references.get(LIST_REFERENCE)
    if layer is None:
        return ParcelSource(list_path=path, list_roles=list_roles)
    return ParcelSource(
        layer.name(),
        LayerFeatures(layer),
        tuple(layer.fields().names()),
        layer.crs() if layer.isSpatial() else None,
        project.transformContext(),
        {role: name for role, name in chosen.items() if role in roles_in(ListKind.OWNERS)},
        path,
        list_roles,
    )
