"""Notices a CRS that QGIS accepts, but that is not the one the coordinates are in."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.features import Feature, Site
from ...model.table import Table
from ...numbering.conventions import unit_of
from ...units import long_length_text
from ..projection import Projector
from .reader import Source, first_vertices

_APART = 5000.0  # metres beyond the roads' extent
_FAR_APART = 50_000.0
_MOST_DEGREES = 3.0  # that an office's layer spans
_BEYOND_ITS_AREA = 7.0  # degrees; a province may well stretch one UTM zone over the next


def require_in_place(source: Source, table: Table[Feature], district: District) -> None:
    """Raises if the layer's CRS seems wrong, since misplaced addresses make numbers look free."""
    if table is district.segments:
        # Roads that merely start near the CRS's origin are longer than this.
        is_tiny = not (shapely.length(table.sample("shape", 100)) > _MOST_DEGREES).any()
        problem = _degrees_notice(source, first_vertices(source, 100)) if is_tiny else ""
    else:
        problem = far_from_roads_notice(source.name, source.crs, table, district, _FAR_APART)
    if problem:
        raise AddressingError(f"{problem} {tr('Set the right CRS in the layer’s properties.')}")


def crs_notice(source: Source, projector: Projector) -> str:
    """Returns a warning if the layer's own coordinates do not suit its CRS, or else ""."""
    xy, crs = first_vertices(source, 100), source.crs
    xy = xy[np.isfinite(xy).all(axis=1)]
    if crs.isGeographic() or not len(xy):
        return ""
    if notice := _degrees_notice(source, xy):
        return notice
    if within_area(projector, xy, _BEYOND_ITS_AREA).any():
        return ""
    text = tr("“{layer}” lies far outside the area that its CRS is for. Is {crs} the right one?")
    return text.format(layer=source.name, crs=crs.userFriendlyIdentifier())


def _degrees_notice(source: Source, xy: np.ndarray) -> str:
    xy = xy[np.isfinite(xy).all(axis=1)]
    if source.crs.isGeographic() or not len(xy):
        return ""
    if not ((np.abs(xy) <= (180, 90)).all() and 0 < np.ptp(xy, axis=0).max() < _MOST_DEGREES):
        return ""
    text = tr("The coordinates of “{layer}” look like degrees, but its CRS is {crs}.")
    return text.format(layer=source.name, crs=source.crs.userFriendlyIdentifier())


def within_area(projector: Projector, xy: np.ndarray, margin: float) -> np.ndarray:
    """Returns which coordinates lie within `margin` degrees of their CRS's area, if it has one."""
    if (area := projector.crs.bounds()).isEmpty():
        return np.ones(len(xy), bool)
    area.grow(margin)
    lon, lat = projector.lonlat(xy).T
    is_inside = (area.yMinimum() <= lat) & (lat <= area.yMaximum())
    return is_inside & ((lon - area.xMinimum()) % 360 <= area.width())


def far_from_roads_notice(
    name: str,
    crs: QgsCoordinateReferenceSystem,
    features: Table[Feature] | Sequence[BaseGeometry | None],
    district: District,
    least: float = _APART,
) -> str:
    """Returns a warning if every feature lies `least` metres or more from the roads, or ""."""
    roads, boxes = _boxes(district.segments), _boxes(features)
    if not (len(roads) and len(boxes)):
        return ""
    low, high = roads[:, :2].min(axis=0), roads[:, 2:].max(axis=0)
    gaps = np.hypot(*np.maximum(0, np.maximum(low - boxes[:, 2:], boxes[:, :2] - high)).T)
    if gaps.min() < least:
        return ""
    text = tr(
        "All of “{layer}” lies about {distance} or more from the roads. "
        "Its CRS ({crs}) or theirs may be set wrongly."
    )
    # A district that is still being loaded must not remember what it learns from half its layers.
    distance = long_length_text(gaps.min(), unit_of(district.copy()))
    return text.format(layer=name, distance=distance, crs=crs.userFriendlyIdentifier())


def _boxes(features: Table[Feature] | Sequence[BaseGeometry | None]) -> np.ndarray:
    """Returns the bounding boxes of an evenly spread sample."""
    step = len(features) // 5000 + 1
    if isinstance(features, Table) and features.record is Site:
        boxes = np.array([features.column(axis)[::step] for axis in "xyxy"], float).T
    else:
        shapes = features.column("shape") if isinstance(features, Table) else features
        boxes = shapely.bounds(np.array(shapes[::step], object)).reshape(-1, 4)
    return boxes[np.isfinite(boxes).all(axis=1)]
