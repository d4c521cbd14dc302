"""The outlines of a parcel layer, which show the roads that each site fronts."""

from __future__ import annotations

from threading import Lock

import shapely

from ...district.district import District
from ...network.plane import Plane
from ..reading.crs_check import far_from_roads_notice
from ..reading.reader import broken_notice
from .parcel_source import ParcelSource


class ParcelOutlines:
    """Serves as `District.parcels`. The layer is read once, by whichever thread first needs it."""

    def __init__(self, source: ParcelSource, plane: Plane) -> None:
        self._source: ParcelSource | None = source
        self._name, self._crs, self._plane = source.name, source.crs, plane
        self._tree: shapely.STRtree | None = None
        self._broken: list[int] = []
        self._lock = Lock()

    def __call__(self) -> shapely.STRtree | None:
        """Returns None if there are no outlines, and raises AddressingError if the read fails."""
        with self._lock:
            if self._source:
                shapes = self._source.outlines(self._plane)
                self._broken = [fid for fid, shape in shapes.items() if shape is None]
                tree = shapely.STRtree([shape for shape in shapes.values() if shape is not None])
                self._tree, self._source = tree if len(tree) else None, None
            return self._tree

    def notices(self, district: District) -> list[str]:
        """Returns warnings of parcels with no usable shape, or that are nowhere near the roads."""
        far = ""
        if (tree := self()) and self._crs is not None:
            far = far_from_roads_notice(self._name, self._crs, list(tree.geometries), district)
        return list(filter(None, (broken_notice(self._name, self._broken), far)))
