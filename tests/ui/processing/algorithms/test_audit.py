"""The address audit as an algorithm."""

import pytest
from qgis.core import QgsProcessingException
from shapely import Point, box

from support.districts import PINE
from support.layers import layer_file, rows_of


def test_the_audit_as_an_algorithm(run, tmp_path):
    roads = layer_file(
        tmp_path / "r.gpkg", "LineString", {"road_name": str}, [(PINE.shape, "Pine Rd")]
    )
    homes = [(Point(100, 30), 19, "Pine Rd"), (Point(300, 30), 59, "Pine Rd")]
    points = layer_file(tmp_path / "a.gpkg", "Point", {"house_num": int, "road_name": str}, homes)
    walls = [(box(95, 25, 105, 35),), (box(500, 25, 510, 35),), (None,)]
    buildings = layer_file(tmp_path / "b.gpkg", "Polygon", {}, walls, "EPSG:4326")
    lots = [(box(490, 5, 550, 60), "7")]
    parcels = layer_file(tmp_path / "p.gpkg", "Polygon", {"map_lot": str}, lots)
    found = run("audit", ROADS=roads, ADDRESSES=points, BUILDINGS=buildings, PARCELS=parcels)
    assert [(row["kind"], row["subject"]) for row in rows_of(found["layer"])] == [
        ("building", "Building 2"),
        ("parcel", "7"),
        ("address", "59 Pine Rd"),
        ("unreadable", "Building 3"),
    ]
    with pytest.raises(QgsProcessingException, match="buildings or of parcels"):
        run("audit", ROADS=roads, ADDRESSES=points)
