"""A filter, a selection or a limit chooses what an algorithm works on, and never what it knows."""

from dataclasses import replace

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
)
from shapely import LineString, Point, box

from civic_addressing.core.layers.project.settings import write_settings

from support.districts import HIGHWAY
from support.layers import layer_file, rows_of
from support.workspaces import make_office

ROADS = [(LineString([(x, 0), (x + 400, 0)]), "Pine Rd") for x in (0, 400)]
ROADS.append((HIGHWAY.shape, "Valley Hwy"))
HOUSES = [(Point(x, 20), x // 5 - 1, "Pine Rd", "Active") for x in (200, 400, 500)]
FIELDS = {"house_num": int, "road_name": str, "status": str}
SENDER = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}


@pytest.fixture(params=["filter", "selection", "expression"])
def only(request):
    """Gives the part of a layer for which a condition holds, in each of Processing's ways."""

    def narrowed(layer, condition):
        if request.param == "filter":
            assert layer.setSubsetString(condition)
            return layer
        part = QgsProcessingFeatureSourceDefinition(layer.id(), request.param == "selection")
        layer.selectByExpression(condition)
        part.filterExpression = condition * (request.param == "expression")
        return part

    return narrowed


@pytest.fixture
def add(project, tmp_path):
    def added(name, geometry, fields, rows):
        return project.addMapLayer(layer_file(tmp_path / f"{name}.gpkg", geometry, fields, rows))

    return added


@pytest.fixture
def given(add):
    roads = add("roads", "LineString", {"road_name": str}, ROADS)
    sites = add("sites", "Point", FIELDS, HOUSES)
    return {"ROADS": roads, "ADDRESSES": sites, "STANDARD": "nova-scotia"}


def number_at(run, add, x, **given):
    points = add(f"new{len(given)}", "Point", {}, [(Point(x, 60),)])
    return rows_of(run("number", **given, POINTS=points)["layer"])[0]["civic_no"]


def test_a_hidden_number_is_not_given_again(run, add, given, only):
    given["ADDRESSES"] = only(given["ADDRESSES"], "house_num <> 79")
    assert number_at(run, add, 402, **given) == 81


def test_nor_is_one_beyond_a_feature_limit(run, add, given):
    given["ADDRESSES"] = QgsProcessingFeatureSourceDefinition(given["ADDRESSES"].id(), False, 1)
    assert number_at(run, add, 402, **given) == 81


def test_a_chosen_segment_has_the_range_that_it_has_on_the_whole_road(run, given, only):
    whole = rows_of(run("ranges", **given)["layer"])
    given["ROADS"] = only(given["ROADS"], "fid = 2")
    assert rows_of(run("ranges", **given)["layer"]) == [whole[1]] and whole[1]["new_l_from"] == 81
    rows = rows_of(run("msag", **given, COMPUTE=True)["layer"])
    assert [(row["low"], row["high"]) for row in rows] == [(81, 160)]
    assert [row["road"] for row in rows_of(run("learn", **given)["layer"])] == ["Pine Rd"]


def test_a_chosen_address_is_checked_against_the_hidden_ones(run, add, given, only):
    twins = [(Point(x, 20), n, "Pine Rd", "Active") for x, n in ((700, 39), (780, 99))]
    given["ADDRESSES"] = only(add("twins", "Point", FIELDS, HOUSES + twins), "fid = 4")
    rows = rows_of(run("check", **given)["layer"])
    repeats = [set(row["addresses"].split()) for row in rows if "duplicate" in row["code"]]
    assert repeats == [{"1", "4"}]


def test_an_export_holds_the_chosen_rows_with_the_ids_of_the_whole(run, add, given, only, tmp_path):
    rows = [(*house[:3], "A1") for house in HOUSES] + [(Point(600, 20), None, "Pine Rd", "B")]
    given["ADDRESSES"] = add(
        "ids", "Point", {"house_num": int, "road_name": str, "uuid": str}, rows
    )

    def export(name):
        results = run("exportnena", **given, **SENDER, OUTPUT=tmp_path / name)
        sent = rows_of(f"{tmp_path / name}|layername=SiteStructureAddressPoint")
        return {row["Add_Number"]: row["NGUID"] for row in sent}, results["LEFT_OUT"]

    whole, left_out = export("whole.gpkg")
    given["ADDRESSES"] = only(given["ADDRESSES"], "house_num = 79")
    assert left_out == 1 and export("part.gpkg") == ({79: whole[79]}, 0)


def test_fields_are_recognised_from_the_whole_layer(run, add, given, only):
    rows = [(line, name) for line, name in ROADS] + [(LineString([(0, 90), (90, 90)]), None)]
    given["ROADS"] = only(add("odd", "LineString", {"txt": str}, rows), "txt IS NULL")
    assert "name=txt" in run("ranges", **given)["log"]


def test_a_site_goes_to_the_state_with_its_street(run, given, only, tmp_path):
    given["ADDRESSES"] = only(given["ADDRESSES"], "house_num = 99")
    given["ROADS"] = only(given["ROADS"], "road_name = 'None'")
    run("exportwv", **given, COUNTY="54039", OUTPUT=tmp_path / "state")
    (site,), streets = (rows_of(tmp_path / f"state/{name}.shp") for name in ("SITE", "STREET"))
    assert site["ADDRESS_NU"] == 99 and len(streets) == 2
    assert site["STREET_ID"] in [street["STREET_ID"] for street in streets]


def test_letters_and_maps_cover_the_chosen_addresses(run, given, only, tmp_path):
    given["ADDRESSES"] = only(given["ADDRESSES"], "house_num = 39")
    letters = {"EFFECTIVE": "2099-01-01", "RESIDENTS": True, "OUTPUT": tmp_path / "letters.pdf"}
    assert "Letters: 1." in run("letters", **given, **letters)["log"]
    assert "Addresses: 1." in run("addressmaps", **given, OUTPUT=tmp_path / "maps.pdf")["log"]
    with pytest.raises(QgsProcessingException, match="certifies the list as complete"):
        run("conversion", **given, OUTPUT=tmp_path / "package")


def test_an_audit_knows_the_hidden_addresses_and_buildings(run, add, given, only):
    footprints = [(box(x - 5, 15, x + 5, 25), x) for x in (200, 400, 700, 750)]
    buildings = only(add("buildings", "Polygon", {"x": int}, footprints), "x IN (400, 700)")
    given["ADDRESSES"] = only(given["ADDRESSES"], "house_num = 39")
    rows = rows_of(run("audit", **given, BUILDINGS=buildings)["layer"])
    assert [row["subject"] for row in rows] == ["Building 3"]


def test_a_filter_that_the_settings_heed_is_heeded(run, project, add, tmp_path):
    settings = make_office(tmp_path, "shapefiles", houses=[house[:3] for house in HOUSES])
    project.mapLayer(settings.layers["sites"]).setSubsetString("house_num <> 79")
    given = {"ROADS": settings.layers["roads"], "ADDRESSES": settings.layers["sites"]}
    assert number_at(run, add, 402, **given) == 81
    write_settings(project, replace(settings, filters={"sites": "house_num <> 79"}))
    assert number_at(run, add, 402, **given, STANDARD="nova-scotia") == 79


def test_an_algorithm_with_no_standard_takes_the_projects(run, project, add, tmp_path):
    settings = make_office(tmp_path, "shapefiles")
    write_settings(project, replace(settings, standard={"extends": "maine"}))
    roads = settings.layers["roads"]
    points = add("new", "Point", {}, [(Point(1524, 60),)])

    def numbered(**more):
        return rows_of(run("number", ROADS=roads, POINTS=points, **more)["layer"])[0]["civic_no"]

    assert numbered() == numbered(STANDARD="maine") != numbered(STANDARD="nova-scotia")
    names = run("parsenames", INPUT=roads, FIELD="road_name")["layer"]
    assert rows_of(names) == rows_of(
        run("parsenames", INPUT=roads, FIELD="road_name", STANDARD="maine")["layer"]
    )


def test_a_filtered_layer_is_read_whole_in_a_background_task(gui, project, add, given):
    given["ADDRESSES"].setSubsetString("house_num <> 79")
    given["POINTS"] = add("new", "Point", {}, [(Point(402, 60),)])
    algorithm = QgsApplication.processingRegistry().algorithmById("civic:number")
    context, finished = QgsProcessingContext(), []
    context.setProject(project)
    task = QgsProcessingAlgRunnerTask(algorithm, {**given, "OUTPUT": "memory:"}, context)
    task.executed.connect(lambda _, results: finished.append(results))
    QgsApplication.taskManager().addTask(task)
    gui.wait(lambda: finished)
    assert rows_of(context.takeResultLayer(finished[0]["OUTPUT"]))[0]["civic_no"] == 81
