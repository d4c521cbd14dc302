"""Comparing two editions, in the window and as an algorithm."""

import pytest
from qgis.core import QgsProcessingException
from shapely import LineString, Point

from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES

from support.layers import layer_file, open_layers, rows_of

OURS = {"HOUSE_NUM": int, "ROAD_NAME": (str, 40), "UNIT": (str, 10), "TOWN": (str, 20)}
HOUSES = [(Point(n * 5, 20), n, "N PINE RD", None, "ST ANN") for n in (1, 3, 5, 7)]


@pytest.fixture
def layers(project, tmp_path):
    lines = [(LineString([(0, 0), (500, 0)]), "N PINE RD"), (LineString([(0, 0), (0, 90)]), None)]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", {"ROAD_NAME": (str, 40)}, lines)
    more = [
        (Point(45, 20), 9, "N PINE RD", "APT 2", "ST ANN"),
        (Point(9, 70), None, None, None, None),
    ]
    return roads, layer_file(tmp_path / "sites.gpkg", "Point", OURS, HOUSES + more)


@pytest.fixture
def theirs(project, tmp_path):
    rows = [(15, "4"), (25, "5"), (35, "7"), (155, "31"), (45, "9")]
    rows = [(Point(x, 20), f"{number} North Pine Road") for x, number in rows]
    rows.append((Point(9, 70), None))
    return layer_file(tmp_path / "state.shp", "Point", {"ADDRESS": (str, 60)}, rows, "EPSG:4326")


@pytest.mark.parametrize("version", ["2", "3"])
def test_a_layer_does_not_differ_from_its_nena_export(run, layers, tmp_path, version):
    path, sender = tmp_path / "nena.gpkg", {"AGENCY": "a.org", "COUNTRY": "US", "STATE": "ME"}
    run("exportnena", ROADS=layers[0], ADDRESSES=layers[1], OUTPUT=path, VERSION=version, **sender)
    for layer, name in zip(layers, ("RoadCenterLine", "SiteStructureAddressPoint")):
        result = run("compare", OLD=layer, NEW=f"{path}|layername={name}")
        assert rows_of(result["layer"]) == [] and "no address or name: 1." in result["log"]


def test_a_nena_layer_is_read_by_all_parts_of_its_present_name(run, project, tmp_path):
    names = ["VT Route 12", "VT Route 14", "Old Route 5", "Elm St N", "Oak Avenue"]
    lines = [(LineString([(0, 99 * row), (500, 99 * row)]), name) for row, name in enumerate(names)]
    houses = [(Point(5, 99 * row + 9), 1, name, None, None) for row, name in enumerate(names)]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", {"ROAD_NAME": (str, 40)}, lines)
    sites = layer_file(tmp_path / "sites.gpkg", "Point", OURS, houses)
    path, sender = tmp_path / "nena.gpkg", {"AGENCY": "a.org", "COUNTRY": "US", "STATE": "VT"}
    run("exportnena", ROADS=roads, ADDRESSES=sites, OUTPUT=path, VERSION="2", **sender)
    result = run("compare", OLD=sites, NEW=f"{path}|layername=SiteStructureAddressPoint")
    assert "pre_modifier=St_PreMod" in result["log"] and "base_name=St_Name" in result["log"]
    assert rows_of(result["layer"]) == []


def test_the_algorithm_lists_each_difference(run, layers, theirs):
    result = run("compare", OLD=layers[1], NEW=theirs)
    assert [(r["change"], r["what"], r["details"]) for r in rows_of(result["layer"])] == [
        ("removed", "", ""),
        ("changed", "number", "Number: 3 → 4"),
        ("added", "", ""),
    ]
    assert result["ADDED"] == 1 and result["layer"].crs() == theirs.crs()
    with pytest.raises(QgsProcessingException, match="Only one of OLD and NEW has lines"):
        run("compare", OLD=layers[0], NEW=theirs)
    with pytest.raises(QgsProcessingException, match="no field called NOPE"):
        run("compare", OLD=layers[1], NEW=theirs, FIELDS="new.number=NOPE")


def test_redrawn_roads_and_missing_geometries_are_listed(run, layers, tmp_path):
    lines = [(LineString([(0, 0), (250, 30), (500, 0)]), "North Pine Road"), (None, "Elm St")]
    other = layer_file(tmp_path / "other.gpkg", "LineString", {"STREET": (str, 40)}, lines)
    run("compare", OLD=layers[0], NEW=other, OUTPUT=tmp_path / "out.gpkg")
    assert [(r["change"], r["what"], r["metres"]) for r in rows_of(tmp_path / "out.gpkg")] == [
        ("added", "", None),
        ("moved", "position", 30),
        ("removed", "", None),
    ]


def test_ticked_differences_are_taken_over_as_one_step(gui, layers, theirs):
    workspace = open_layers(gui, *layers, new_fields=USUAL_ROLES)
    gui.office.project.addMapLayer(theirs)

    def in_use():
        return sorted(
            s.address for s in workspace.district.sites if s.number and s.status != "retired"
        )

    before = in_use()
    gui.choose("Compare with another edition")
    dialog = gui.dialog()
    gui.press("Compare", dialog)
    gui.wait(lambda: dialog.lines)
    assert [line.is_ticked for line in dialog.lines] == [False, False, True]
    dialog.table.selectRow(2)
    assert dialog.overlay.texts == ["31 North Pine Road"]
    gui.press("Tick all", dialog)
    gui.press("Accept 3…", dialog)
    (preview,) = gui.wait(lambda: [d for d in gui.dialogs() if d is not dialog])
    assert in_use() == before
    gui.press("Apply", preview)
    assert in_use() == [f"{n} N PINE RD" for n in (31, 4, 5, 7)] + ["9 N PINE RD, APT 2"]
    gui.wait(lambda: not dialog.lines)
    gui.undo()
    assert in_use() == before
