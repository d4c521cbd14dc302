"""civic:number, civic:learn and civic:ranges."""

import sqlite3
from contextlib import closing

import pytest
import shapely
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from shapely import Point, box

from civic_addressing.ui.processing.provider import Provider

from support.districts import HIGHWAY, PINE, road
from support.layers import layer_file, rows_of
from support.sample_roads import hard_roads

POINTS = [
    (Point(400, 20), "Côté", 1.5),
    (None, None, None),
    (Point(400, -20), "=1", 0.0),
    (Point(2000, 2000), "far", -2.0),
    (Point(800, 0), "on the line", None),
]


@pytest.fixture
def roads(qgis_app, tmp_path):
    rows = [(road.shape, road.name) for road in (HIGHWAY, PINE)]
    return layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, rows)


@pytest.fixture
def points(qgis_app, tmp_path):
    return layer_file(tmp_path / "points.gpkg", "Point", {"owner": str, "acres": float}, POINTS)


def test_every_row_comes_out_in_order_with_a_number_or_a_reason(run, roads, points):
    rows = rows_of(run("number", ROADS=roads, POINTS=points, STANDARD="nova-scotia")["layer"])
    assert [(row["owner"], row["civic_no"], row["civic_side"]) for row in rows] == [
        ("Côté", 79, "L"), (None, None, None), ("=1", 80, "R"), ("far", None, None),
        ("on the line", None, None),
    ]  # fmt: skip
    assert rows[0]["civic_dist"] == pytest.approx(400, abs=0.02)
    assert [row["civic_note"] for row in rows] == [
        None,
        "It has no usable geometry.",
        None,
        "No named road lies within 500 m.",
        "It is in line with the centreline, so it has no side.",
    ]
    assert rows[4]["civic_road"] == "Pine Rd"


def test_parcels_choose_the_road_and_a_doubtful_one_is_noted(run, roads, tmp_path):
    house = layer_file(tmp_path / "house.gpkg", "Point", {"n": int}, [(Point(50, 80), 1)])
    lots = [(box(30, 10, 70, 120), 1), (box(10, 10, 30, 120), 2), (None, 3)]
    parcels = layer_file(tmp_path / "lots.shp", "Polygon", {"n": int}, lots, "EPSG:4326")
    given = {"ROADS": roads, "POINTS": house, "STANDARD": "nova-scotia"}
    (alone,) = rows_of(run("number", **given)["layer"])
    assert alone["civic_road"] == "Valley Hwy"
    assert alone["civic_note"] == "It may belong to Pine Rd instead."
    (fronted,) = rows_of(run("number", **given, PARCELS=parcels)["layer"])
    assert (fronted["civic_no"], fronted["civic_road"]) == (9, "Pine Rd")


@pytest.mark.parametrize("suffix", [".gpkg", ".geojson"])
def test_a_file_holds_just_what_a_layer_in_memory_does(run, roads, points, tmp_path, suffix):
    given = {"ROADS": roads, "POINTS": points, "STANDARD": "nova-scotia"}
    memory = run("number", **given)["layer"]
    (target := tmp_path / f"out{suffix}").write_text("an older result")
    saved = QgsVectorLayer(run("number", **given, OUTPUT=target)["OUTPUT"])
    assert rows_of(saved) == rows_of(memory)
    assert saved.crs() == points.crs()
    shapes = [
        [f.geometry().boundingBox().toString(3) for f in layer.getFeatures()]
        for layer in (saved, points)
    ]
    assert shapes[0] == shapes[1]


def test_numbering_a_result_again_replaces_its_columns(run, roads, points, tmp_path):
    first = run("number", ROADS=roads, POINTS=points, STANDARD="maine", OUTPUT=tmp_path / "a.gpkg")
    again = {"POINTS": first["OUTPUT"], "OUTPUT": tmp_path / "b.gpkg"}
    saved = QgsVectorLayer(run("number", ROADS=roads, STANDARD="nova-scotia", **again)["OUTPUT"])
    assert saved.fields().names().count("civic_no") == 1
    assert rows_of(saved)[0]["civic_no"] == 79


def test_a_selection_a_filter_and_unsaved_edits_are_heeded(run, project, roads, points, tmp_path):
    def owners(source):
        given = {"ROADS": roads, "STANDARD": "maine", "OUTPUT": tmp_path / "out.gpkg"}
        return [row["owner"] for row in rows_of(run("number", POINTS=source, **given)["OUTPUT"])]

    project.addMapLayer(points).selectByIds([3])
    assert owners(QgsProcessingFeatureSourceDefinition(points.id(), True)) == ["=1"]
    points.setSubsetString("acres > 1")
    assert owners(points) == ["Côté"]
    points.setSubsetString("")
    points.startEditing()
    points.changeAttributeValue(1, points.fields().indexOf("owner"), "Edited")
    assert owners(points)[0] == "Edited"
    points.rollBack()


@pytest.mark.parametrize("suffix", ["", ".gpkg"])
def test_curved_and_3d_geometry_is_measured_flat(run, tmp_path, suffix):
    def layer(kind, name, wkt, value):
        made = QgsVectorLayer(f"{kind}?crs=EPSG:26919&field=road_name:string", name, "memory")
        feature = QgsFeature(made.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([value])
        made.dataProvider().addFeature(feature)
        if not suffix:
            return made

        path, context = str(tmp_path / f"{name}.gpkg"), QgsCoordinateTransformContext()
        QgsVectorFileWriter.writeAsVectorFormatV3(
            made, path, context, QgsVectorFileWriter.SaveVectorOptions()
        )
        return path

    arc = "CircularStringZ(500000 5000000 0, 500200 5000200 900, 500400 5000000 0)"
    roads = layer("CircularStringZ", "roads", arc, "Arc Rd")
    points = layer("PointZ", "points", "PointZ(500200 5000220 50)", None)
    (row,) = rows_of(run("number", ROADS=roads, POINTS=points, STANDARD="nova-scotia")["layer"])
    assert (row["civic_no"], round(row["civic_dist"])) == (61, 314)


@pytest.mark.parametrize(
    ("crs", "words"), [("", "has no CRS"), ("EPSG:4326", "Its CRS may be set wrongly")]
)
def test_a_missing_or_wrong_crs_is_named(run, roads, points, crs, words):
    points.setCrs(QgsCoordinateReferenceSystem(crs))
    with pytest.raises(QgsProcessingException, match=words):
        run("number", ROADS=roads, POINTS=points, STANDARD="maine")


def test_an_existing_address_keeps_its_number_and_the_rest_fit_among_them(run, roads, tmp_path):
    rows = [(Point(400, 20), 345, "Pine Rd"), (Point(440, 20), None, None)]
    sites = layer_file(tmp_path / "s.gpkg", "Point", {"house_num": int, "road_name": str}, rows)
    found = run("number", ROADS=roads, POINTS=sites, ADDRESSES=sites, STANDARD="nova-scotia")
    assert [(row["civic_no"], row["civic_note"]) for row in rows_of(found["layer"])] == [
        (345, "It has this address already."),
        (353, "After 345"),
    ]


def test_learn_and_ranges_follow_the_addresses(run, roads, tmp_path):
    rows = [(Point(x, 20), (5000 - x) // 10, "Pine Rd") for x in (1000, 2000, 3000, 4000)]
    sites = layer_file(tmp_path / "s.gpkg", "Point", {"house_num": int, "road_name": str}, rows)
    schemes = run("learn", ROADS=roads, ADDRESSES=sites)["layer"]
    pine = next(row for row in rows_of(schemes) if row["road"] == "Pine Rd")
    assert (pine["interval_m"], pine["odd_side"], pine["fit"]) == (20, "left", 1)
    line = shapely.from_wkt(next(schemes.getFeatures("road = 'Pine Rd'")).geometry().asWkt())
    assert line.coords[0][0] > line.coords[-1][0]
    row = rows_of(run("ranges", ROADS=roads, ADDRESSES=sites, STANDARD="learned")["layer"])[1]
    assert [row[f"new_{end}"] for end in ("l_from", "l_to", "r_from", "r_to")] == [500, 2, 499, 1]


def test_canadas_word_for_no_name_is_no_road(run, points, tmp_path):
    rows = [
        (PINE.shape, *["Pine Road"] * 2),
        (shapely.LineString([(0, 25), (900, 25)]), *["Unknown"] * 2),
    ]
    roads = layer_file(
        tmp_path / "nrn.gpkg", "LineString", {"L_STNAME_C": str, "R_STNAME_C": str}, rows
    )
    found = run("number", ROADS=roads, POINTS=points, STANDARD="nova-scotia")
    assert rows_of(found["layer"])[0]["civic_road"] == "Pine Road"


@pytest.mark.parametrize("name", ["TEMPORARY_OUTPUT", "out.gpkg", "out.shp"])
def test_the_toolbox_is_given_just_the_result_to_load(project, roads, points, tmp_path, name):
    provider, context = Provider(), QgsProcessingContext()
    provider.refreshAlgorithms()
    context.setProject(project)
    output = QgsProcessingOutputLayerDefinition(
        str(tmp_path / name) if "." in name else name, project
    )
    given = {"ROADS": roads, "POINTS": points, "STANDARD": "maine", "OUTPUT": output}
    results, _ = provider.algorithm("number").create().run(given, context, QgsProcessingFeedback())
    assert list(context.layersToLoadOnCompletion()) == [results["OUTPUT"]]
    assert QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], context).featureCount() == 5


def test_the_output_never_replaces_an_input(run, roads, points, tmp_path):
    with pytest.raises(QgsProcessingException, match="one of the files being read"):
        run("number", ROADS=roads, POINTS=points, STANDARD="maine", OUTPUT=tmp_path / "roads.gpkg")
    assert len(rows_of(tmp_path / "roads.gpkg")) == 2


@pytest.mark.parametrize("count", [2, 5, 9])
def test_a_geopackage_whose_stored_count_is_wrong_is_read_whole(run, roads, tmp_path, count):
    path = tmp_path / "miscounted.gpkg"
    layer_file(path, "Point", {"owner": str}, [(Point(100 * n, 20), str(n)) for n in range(1, 6)])
    with ogr.ExceptionMgr(), ogr.Open(str(path), True) as dataset:
        dataset.GetLayer(0).DeleteFeature(4)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
    given = {"ROADS": roads, "POINTS": str(path), "STANDARD": "nova-scotia"}
    saved = run("number", **given, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    assert [row["civic_no"] for row in rows_of(saved)] == [19, 39, 59, 99]


STACK, NEXT_DOOR = box(385, 10, 415, 50), box(415, 10, 445, 50)


def test_the_algorithm_gives_stacked_lots_one_number(run, tmp_path):
    lines = [(each.shape, each.name) for each in (HIGHWAY, road("Pine Rd", (0, 0), (900, 0)))]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, lines)
    shapes = [(STACK, "a"), (NEXT_DOOR, "b"), (STACK, "c")]
    lots = layer_file(tmp_path / "lots.gpkg", "Polygon", {"remark": str}, shapes)
    numbered = run("number", ROADS=roads, POINTS=lots, STANDARD="nova-scotia")["layer"]
    assert [row["civic_no"] for row in rows_of(numbered)] == [79, 85, 79]


def test_reprojecting_the_centrelines_changes_nothing(run, tmp_path):
    roads, points = hard_roads()
    asked = layer_file(tmp_path / "points.gpkg", "Point", {}, [(shapely.Point(p),) for p in points])
    results = []
    for code in (26919, 4326, 3857, 26983, 5070):
        rows = [(r.shape.segmentize(50), r.name) for r in roads]
        layer = layer_file(
            tmp_path / f"{code}.gpkg", "LineString", {"road_name": str}, rows, f"EPSG:{code}"
        )
        numbered = run("number", ROADS=layer, POINTS=asked, STANDARD="west-virginia")["layer"]
        results.append([(row["civic_no"], row["civic_road"]) for row in rows_of(numbered)])
    assert all(result == results[0] for result in results) and results[0][0][0]
