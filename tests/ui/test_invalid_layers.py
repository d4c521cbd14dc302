"""Every algorithm and the window, on layers with something wrong: it is handled, or it is named."""

import re

import pytest
from gui_driver import entries_of
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QTransform

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES
from civic_addressing.core.limits import LONGEST_NAME
from civic_addressing.core.model.civic_numbers import LARGEST_NUMBER
from civic_addressing.core.model.features import Kind
from civic_addressing.ui.processing.provider import Provider

from support import all_controls
from support.layers import layer_file, open_layers, rows_of

X, Y = 500_000, 4_983_000
RANGES = "from_left:int to_left:int from_right:int to_right:int"
# By parameter: the fields, then each row's vertices and values.
PLACE = {
    "ROADS": (f"road_name {RANGES} community esn", [
        ([(0, -900), (0, 0), (0, 900)], "Valley Hwy", 1, 359, 2, 360, "Alder", "101"),
        ([(0, 0), (400, 0), (900, 0)], "Pine Rd", 1, 179, 2, 180, "Alder", "101"),
    ]),
    "ADDRESSES": ("house_num:int road_name community", [
        ([(x, 20)], x // 5 - 1, "Pine Rd", "Alder") for x in (100, 200, 500, 700)
    ]),
    "POINTS": ("label", [([(400, 30)], "New")]),
    "ZONES": ("esn community", [([(-99, -999), (999, -999), (999, 999), (-99, 999)], "101", "Alder")]),
    "DRIVEWAYS": ("label", [([(420, 0), (410, 15), (400, 30)], "Drive")]),
    "PARCELS": ("parcel_id owner mailing_address", [
        ([(80, 5), (220, 5), (220, 60), (80, 60)], "1-1", "An owner", "RR 1 Box 1\nAlder ME 04000")
    ]),
    "BUILDINGS": ("label", [([(590, 15), (610, 15), (610, 30), (590, 30)], "Barn")]),
}  # fmt: skip
ANSWERS = {
    "STANDARD": "nova-scotia", "AGENCY": "alder.example", "COUNTRY": "US", "STATE": "ME",
    "COUNTY": "54039", "EFFECTIVE": "2030-01-01", "TOWN": "Alder",
}  # fmt: skip
BROKEN = {
    "Point": ["", "Point EMPTY"],
    "LineString": ["", "LineString EMPTY", f"LineString({X} {Y}, {X} {Y})", f"LineString({X} {Y})"],
    "Polygon": ["", "Polygon EMPTY", f"Polygon(({X} {Y}, {X + 9} {Y}))"],
}

BOW_TIE = [(60, 2), (240, 70), (240, 2), (60, 70)]  # invalid, but it has a place


def layers(fancy=False, broken=False, crs=26919, rows=True, fields=True):
    """In memory, since a file would not take all of it. Each is named as its parameter is."""
    made = {}
    for name, (columns, own) in PLACE.items():
        kind = {1: "Point", 3: "LineString", 4: "Polygon"}[len(own[0][0])]
        stored = {"Point": "MultiPoint", "LineString": "CompoundCurve", "Polygon": "CurvePolygon"}
        uri = (
            f"{stored[kind] + 'ZM' if fancy else kind}?crs=EPSG:{26919 if name == 'ROADS' else crs}"
        )
        for column in columns.split() if fields else ():
            uri += f"&field={column}" + ("" if ":" in column else ":string(0)")
        layer = made[name] = QgsVectorLayer(uri, name.title(), "memory")
        shapes = [(wkt(kind, row[0], fancy), row[1:]) for row in own] * rows
        shapes += [(text, own[0][1:]) for text in BROKEN[kind]] * broken
        if broken and kind != "Point":
            shapes.append((wkt(kind, BOW_TIE, False), own[0][1:]))
        for text, values in shapes:
            feature = QgsFeature(layer.fields())
            feature.setGeometry(QgsGeometry.fromWkt(text))
            feature.setAttributes(list(values) * fields)
            assert layer.dataProvider().addFeature(feature)
    return made


def change(layer, fid, **values):
    indexed = {layer.fields().indexOf(name): value for name, value in values.items()}
    assert layer.dataProvider().changeAttributeValues({fid: indexed})


def wkt(kind, vertices, fancy):
    ring = vertices + vertices[:1] * (kind == "Polygon")
    text = ", ".join(f"{X + x} {Y + y}" + " 70 5" * fancy for x, y in ring)
    if not fancy:
        return f"{kind}(({text}))" if kind == "Polygon" else f"{kind}({text})"
    return {
        "Point": f"MultiPointZM(({text}))",
        "LineString": f"CompoundCurveZM(CircularStringZM({text}))",
        "Polygon": f"CurvePolygonZM(CompoundCurveZM(({text})))",
    }[kind]


@pytest.fixture(scope="module")
def algorithms(qgis_app):
    provider = Provider()
    provider.refreshAlgorithms()
    # The change report reads its layers as the others do, but only beside a history. A new book
    # copies its roads as they are.
    found = [
        each for each in provider.algorithms() if each.name() not in ("changereport", "newbook")
    ]
    yield [each for each in found if all(map(each.parameterDefinition, ("ROADS", "OUTPUT")))]


@pytest.fixture
def run_each(algorithms, run, tmp_path_factory):
    """For each algorithm: its name, its layers' names, what it said, and its rows or None."""
    folder = tmp_path_factory.mktemp("inputs")
    (folder / "list.csv").write_text("Address\n19 Valley Hwy\n")
    layer_file(folder / "template.gpkg", "Point", {"FullAddr": str})
    own_answers = {
        "rename": {"ROAD": "Valley Hwy", "NAME": "Heron Hwy"},
        "match": {"INPUT": str(folder / "list.csv")},
        "exporttemplate": {"TEMPLATE": str(folder / "template.gpkg")},
    }

    def run_all(given):
        for algorithm in algorithms:
            parameters = {k: v for k, v in {**ANSWERS, **given}.items() if algorithm.parameterDefinition(k)}  # fmt: skip
            if algorithm.name() == "check":  # it reads parcels only under the Navajo standard
                parameters.pop("PARCELS", None)
            parameters |= own_answers.get(algorithm.name(), {})
            output = algorithm.parameterDefinition("OUTPUT")
            if output.type() != "sink":
                suffix = f".{output.defaultFileExtension()}" * (output.type() == "fileDestination")
                parameters["OUTPUT"] = tmp_path_factory.mktemp("out") / f"out{suffix}"
            try:
                results = run(algorithm.name(), **parameters)
                said, rows = results["log"], rows_of(results["layer"]) if results["layer"] else []
            except QgsProcessingException as error:
                said, rows = str(error), None
            assert "Traceback" not in said, algorithm.name() + said
            yield algorithm.name(), [name for name in given if name in parameters], said, rows

    return run_all


def test_curves_heights_and_measures_change_nothing(run_each):
    plain, fancy = run_each(layers()), run_each(layers(fancy=True))
    for (name, _, said, rows), (_, _, said_of_fancy, fancy_rows) in zip(plain, fancy):
        assert rows is not None, said
        assert fancy_rows == rows and said_of_fancy == said, name
        assert not re.search("broken|wrongly|filtered|no features", said)


def test_broken_shapes_are_named_under_a_filter(run_each):
    given = layers(broken=True)
    for layer in given.values():
        layer.setSubsetString("$id > 0")
    for name, inputs, said, rows in run_each(given):
        for layer in inputs:
            if name == "conversion":
                assert "is filtered" in said and rows is None
            elif layer == "BUILDINGS":
                assert sum(row["detail"] == "It has no usable geometry." for row in rows) == 3
            else:
                assert f"“{layer.title()}” has features with a missing or broken" in said, name


def test_a_neighbouring_utm_zone_is_named(run_each):
    others = ("POINTS", "PARCELS", "BUILDINGS")
    for name, inputs, said, _ in run_each(layers() | {k: layers(crs=26918)[k] for k in others}):
        for layer in set(inputs) & set(others):
            assert f"All of “{layer.title()}” lies about 47" in said, name


@pytest.mark.parametrize("layer", ["ADDRESSES", "ZONES", "DRIVEWAYS"])
def test_it_is_refused_in_a_layer_that_numbers_depend_on(run_each, layer):
    for name, inputs, said, rows in run_each(layers() | {layer: layers(crs=26918)[layer]}):
        if layer in inputs:
            named = f"All of “{layer.title()}” lies about (47. km|294 mi)"
            assert rows is None and re.search(named, said), name


def test_the_largest_ranges_numbers_and_names_cost_nothing(run_each, tmp_path):
    """Whatever counted through a range would never finish."""
    given, name = layers(), "Pine " * (LONGEST_NAME // 5 - 1) + "Rd"
    change(given["ROADS"], 2, to_left=LARGEST_NUMBER, to_right=LARGEST_NUMBER - 1, road_name=name)
    change(given["ROADS"], 1, from_left=LARGEST_NUMBER, to_left=1)
    change(given["ADDRESSES"], 4, house_num=LARGEST_NUMBER, road_name=name)
    given["MSAG"], given["REVIEW"] = tmp_path / "msag.csv", tmp_path / "review.pdf"
    given["MSAG"].write_text(f"Street,Low,High\nValley Hwy,1,{LARGEST_NUMBER}\n")
    for algorithm, _, said, rows in run_each(given):
        assert rows is not None, said
        if algorithm == "check":
            assert {"number-form", "msag-missing"} <= {row["code"] for row in rows}


def test_a_longer_name_is_refused(run_each):
    given = layers()
    change(given["ROADS"], 2, road_name="x" * (LONGEST_NAME + 1))
    for name, _, said, rows in run_each(given):
        assert rows is None and "Feature 2 of “Roads” has a name of more than 10,000" in said, name


@pytest.mark.parametrize("kept", [(), ("ROADS",)])
def test_a_layer_without_features_is_named_or_refused(run_each, kept):
    given = layers(rows=False) | {name: layers()[name] for name in kept}
    for name, inputs, said, rows in run_each(given):
        for layer in set(inputs) - set(kept):
            assert rows is None or f"{layer} has no features" in said, name


def test_a_layer_without_fields_is_refused_by_name(run_each):
    for name, _, said, rows in run_each(layers(fields=False)):
        assert rows is None and re.match("Cannot tell which field of “(Roads|Addresses)”", said), (
            name
        )


@pytest.mark.parametrize(
    ("crs", "in_degrees", "notice"),
    [(26919, True, "look like degrees"), (32198, False, "far outside the area")],
)
def test_a_crs_that_is_wrong_for_every_layer_is_named(run, crs, in_degrees, notice):
    given = layers()
    for layer in given.values():
        layer.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{crs}"))
        for feature in layer.getFeatures():
            shape = feature.geometry()
            if in_degrees:
                shape.translate(-X, -Y)
                shape.transform(QTransform(1e-5, 0, 0, 1e-5, -69, 45))
            layer.dataProvider().changeGeometryValues({feature.id(): shape})
    parameters = {"STANDARD": "maine", "ROADS": given["ROADS"], "POINTS": given["POINTS"]}
    if in_degrees:
        with pytest.raises(QgsProcessingException, match=notice):
            run("number", **parameters)
    else:
        assert notice in run("number", **parameters)["log"]


@pytest.mark.parametrize(
    ("spoil", "notice"),
    [
        ({"fancy": True}, ""),
        ({"broken": True}, "“Addresses” has features with a missing or broken geometry (2)"),
        ({"rows": False}, ""),
    ],
)
def test_the_window(gui, project, tracebacks, tmp_path, spoil, notice):
    project.write(str(tmp_path / "town.qgs"))
    given = layers(**spoil)
    open_layers(gui, *(given[name] for name in given if name != "POINTS"), new_fields=USUAL_ROLES)
    assert notice in gui.iface.messages() if notice else not gui.iface.messages()
    district = gui.office.district
    if "rows" not in spoil:
        here = gui.office.workspace.projector(Kind.ROADS).xy(QgsPointXY(X + 400, Y - 30))
        gui.look_at(here)
        gui.press("Assign")
        gui.click((here[0], here[1] + 30))  # the driveway first, as this standard asks
        gui.click(here)
        assert 80 in district.sites.column("number")
    for entry in entries_of(gui.window.menu):
        entry.trigger()
    all_controls.accept_dialogs(gui)
    all_controls.settle_and_delete(gui)
    assert not tracebacks, "\n".join(tracebacks)


def test_the_window_refuses_addresses_in_a_neighbouring_utm_zone(gui):
    given = layers(crs=26918)
    with pytest.raises(AddressingError, match="All of “Addresses” lies about 47"):
        open_layers(gui, given["ROADS"], given["ADDRESSES"])
