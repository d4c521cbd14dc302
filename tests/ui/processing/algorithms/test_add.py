"""civic:add"""

import pytest
from qgis.core import QgsDefaultValue
from shapely import Point, box

from civic_addressing.core.columns.rules.rule import Constant
from civic_addressing.core.layers.project.settings import write_settings
from civic_addressing.core.layers.workspace.column_rules import with_rules
from civic_addressing.core.model.features import Kind

from support.districts import HIGHWAY, PINE
from support.layers import layer_file, rows_of
from support.ruled_layers import open_town
from support.workspaces import add_house


@pytest.fixture
def office(project, tmp_path):
    office = open_town(tmp_path)
    write_settings(project, office.settings)
    yield office
    office.close()


def added(run, office, tmp_path, fields, rows):
    points = layer_file(tmp_path / "points.gpkg", "Point", fields, rows)
    layers = {"ROADS": office.layer(Kind.ROADS), "ADDRESSES": office.layer(Kind.SITES)}
    result = run("add", POINTS=points, **layers)
    return rows_of(result["layer"]), result["log"]


def test_it_gives_what_clicks_write_with_the_projects_rules_and_defaults(
    run, office, project, tmp_path
):
    office.use_settings(with_rules(office.settings, Kind.SITES, [Constant("c1", "NH")]))
    write_settings(project, office.settings)
    sites = office.layer(Kind.SITES)
    sites.setDefaultValueDefinition(
        sites.fields().indexOf("c9"), QgsDefaultValue("'N' || count(1)")
    )
    rows, _ = added(run, office, tmp_path, {}, [(Point(400, 20),), (Point(2400, 420),)])
    assert [(row["c1"], row["c9"]) for row in rows] == [("NH", "N60"), ("NH", "N61")]
    assert len(rows_of(sites)) == 60
    for x, y in ((400, 20), (2400, 420)):
        add_house(office, x, y)
    clicked = sorted(rows_of(sites), key=lambda row: row["c3"])[60:]
    assert [row | {"fid": 0} for row in rows] == [row | {"fid": 0} for row in clicked]


def test_a_points_own_values_are_kept_and_every_point_comes_out(run, office, tmp_path):
    fields = {"NUM": int, "road": str, "c3": str, "c9": str}
    points = [
        (Point(400, 20), 0, None, None, None),
        (Point(390, 20), 79, "Pine Road", "SITE-02000", "Ann"),
        (None, None, None, None, "Bea"),
        (Point(600, 20), 5, "Nowhere St", None, None),
    ]
    rows, log = added(run, office, tmp_path, fields, points)
    assert [(row["num"], row["road"], row["c3"], row["c9"]) for row in rows] == [
        (81, "Pine Rd", "SITE-02001", None),
        (79, "Pine Road", "SITE-02000", "Ann"),
        (None, None, "SITE-02002", "Bea"),
        (5, "Nowhere St", "SITE-02003", None),
    ]
    assert rows[1]["c2"] == "PINE ROAD, No. 79 (17)"
    assert "Point 3: " in log and "Point 4: " in log


def test_a_doubtful_road_is_logged_and_parcels_settle_it(run, tmp_path):
    lines = [(road.shape, road.name) for road in (HIGHWAY, PINE)]
    fields, house = {"house_num": int, "road_name": str}, (Point(400, 20), 79, "Pine Rd")
    given = {
        "ROADS": layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, lines),
        "ADDRESSES": layer_file(tmp_path / "houses.gpkg", "Point", fields, [house]),
        "POINTS": layer_file(tmp_path / "new.gpkg", "Point", {}, [(Point(50, 80),)]),
        "STANDARD": "nova-scotia",
    }
    assert "It may belong to Pine Rd instead." in run("add", **given)["log"]
    lots = [(box(30, 10, 70, 120),), (box(10, 10, 30, 120),)]
    parcels = layer_file(tmp_path / "lots.gpkg", "Polygon", {}, lots)
    (row,) = rows_of(run("add", **given, PARCELS=parcels)["layer"])
    assert row["road_name"] == "Pine Rd"
