"""The algorithm that numbers intersections and bridges."""

import shapely

from support.districts import HIGHWAY, PINE
from support.layers import layer_file, rows_of


def test_it_gives_points_and_a_list(run, tmp_path):
    lines = [(road.shape, road.name) for road in (HIGHWAY, PINE)]
    roads = layer_file(tmp_path / "r.gpkg", "LineString", {"name": str}, lines)
    bridges = layer_file(tmp_path / "b.gpkg", "Polygon", {}, [(shapely.box(780, -5, 829, 5),)])
    outputs = {"OUTPUT": tmp_path / "out.gpkg", "LIST": tmp_path / "list.csv"}
    run("intersections", ROADS=roads, BRIDGES=bridges, STANDARD="west-virginia", **outputs)
    rows = [(row["number"], row["road"], row["site_type"]) for row in rows_of(outputs["OUTPUT"])]
    assert rows[0] == ("500", "Pine Rd", "B1") and rows[1][1:] == ("Valley Hwy", "Intersection")
    assert "500,Pine Rd,Bridge" in outputs["LIST"].read_text("utf-8-sig")
