"""Prepares a district for an export, and reads the exported files back with GDAL."""

import shapely
from osgeo import gdal, ogr, osr
from plugin_package import ROOT

from civic_addressing.core.exchange.original_values import Originals
from civic_addressing.core.formats.tables import spatial_reference

from support.districts import PLANE

SHARED = ROOT.parent / "shared"


def open_dataset(path, update=False):
    with gdal.ExceptionMgr(), ogr.ExceptionMgr():
        return gdal.OpenEx(str(path), gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0))


def stored_rows(path, name=None):
    """A table's rows as GDAL reads them, without blanks, each with its "shape" as WKT."""
    rows = []
    with open_dataset(path) as dataset:
        for feature in dataset.GetLayerByName(name) if name else dataset.GetLayer(0):
            rows.append({key: v for key, v in feature.items().items() if v is not None})
            if geometry := feature.GetGeometryRef():
                rows[-1]["shape"] = shapely.to_wkt(shapely.from_wkt(geometry.ExportToIsoWkt()), 8)
    return rows


def original_values(place, epsg):
    """The original values of a district that has no layers, as if they were in this CRS."""
    with osr.ExceptionMgr():
        transform = osr.CoordinateTransformation(
            *(spatial_reference(f"EPSG:{c}") for c in (4326, epsg))
        )

    def from_plane(xy):
        moved = transform.TransformPoints(PLANE.unproject(xy).tolist())
        return shapely.get_coordinates(shapely.points(moved))

    return Originals(place, from_plane)


def reasons(prepared, fate):
    """The (subject, reason) of each of an export's omissions that has this fate."""
    return [(each.subject, each.reason) for each in prepared.omissions if each.fate == fate]
