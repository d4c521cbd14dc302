"""What was previewed is what is stored, or nothing is, and the message names the field."""

from dataclasses import replace

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    NULL,
    QgsDefaultValue,
    QgsField,
    QgsFieldConstraints,
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QMetaType
from shapely import LineString, Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.writing.undo import Step
from civic_addressing.core.layers.writing.writer import Write
from civic_addressing.core.model.features import Kind
from civic_addressing.ui.common.preview import offer_plan

from support.arcgis_service import FeatureService
from support.layers import layer_file, open_layers, rows_of
from support.workspaces import (
    HOUSES,
    ROADS,
    add_house,
    change,
    open_workspace,
    segment_of,
    site_numbered,
    to_workspace_plane,
)

UNIQUE = QgsFieldConstraints.Constraint.ConstraintUnique
NOT_NULL = QgsFieldConstraints.Constraint.ConstraintNotNull
SOFT = QgsFieldConstraints.ConstraintStrength.ConstraintStrengthSoft
FIELDS = {"num": int, "road": (str, 40), "label": (str, 60), "note": (str, 40)}
ROWS = [(point, n, road, f"{n} {road}", None) for point, n, road in HOUSES]
ROLES = {"number": "num", "name": "road", "full_address": "label"}


@pytest.fixture
def roads(tmp_path):
    rows = [(*row, f"S{n}") for n, row in enumerate(ROADS)]
    return layer_file(tmp_path / "roads.gpkg", "LineString", {"road": str, "code": str}, rows)


@pytest.fixture
def sites(tmp_path):
    return layer_file(tmp_path / "sites.gpkg", "Point", FIELDS, ROWS)


@pytest.fixture
def open_on(project, roads, tmp_path):
    offices = []

    def opened_on(sites, roads=roads, **roles):
        project.addMapLayers([roads, sites])
        layers = {"roads": roads.id(), "sites": sites.id()}
        fields = {"roads": {"name": "road"}, "sites": ROLES | roles}
        settings = Settings({"extends": "nova-scotia"}, layers, fields)
        offices.append(open_workspace(replace(settings, book=str(tmp_path / "office.civic.gpkg"))))
        return offices[-1]

    yield opened_on
    for office in offices:
        office.close()


def at(layer, name):
    return layer.fields().indexOf(name)


def add_virtual(layer, name, expression):
    layer.addExpressionField(expression, QgsField(name, QMetaType.Type.QString))


def refused(office, words, action):
    before = [rows_of(layer) for layer in office.layers.values()], list(office.district.sites)
    with pytest.raises(AddressingError, match=words):
        action()
    after = [rows_of(layer) for layer in office.layers.values()], list(office.district.sites)
    assert after == before and not office.has_unsaved


def saved(office, kind=Kind.SITES):
    office.save()
    return rows_of(office.layer(kind).source())


def test_a_virtual_road_name_refuses_unless_it_gives_the_previewed_one(open_on, sites):
    add_virtual(sites, "virtual", "if(num < 100, 'Pine Rd', NULL)")
    office = open_on(sites, name="virtual")
    refused(office, "field virtual .* cannot store “Pine Rd”", lambda: add_house(office, 900))
    assert add_house(office, 400).address == "79 Pine Rd"


def test_a_joined_road_name_follows_its_road_and_is_never_written(
    open_on, project, roads, tmp_path
):
    rows = [(point, n, "S1", None) for point, n, _ in HOUSES]
    sites = layer_file(tmp_path / "s.gpkg", "Point", {"num": int, "code": str, "label": str}, rows)
    project.addMapLayers([roads, sites])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(roads)
    join.setJoinFieldName("code")
    join.setTargetFieldName("code")
    join.setPrefix("r_")
    join.setUsingMemoryCache(True)
    assert sites.addJoin(join)
    office = open_on(sites, name="r_road")
    refused(office, "field r_road", lambda: add_house(office, 400))
    refused(office, "field r_road", lambda: change(office, 19, name="Oak Ln"))
    edits = [Edit(Kind.SITES, site.fid, {"name": "Oak Ln"}) for site in office.district.sites]
    edits.append(Edit(Kind.ROADS, segment_of(office, "Pine Rd").fid, {"name": "Oak Ln"}))
    office.apply(Plan("Rename", tuple(edits)))
    assert office.district.sites.column("name") == ["Oak Ln"] * 3


def test_a_virtual_label_blocks_nothing(open_on, sites):
    add_virtual(sites, "whole", "num || ', ' || upper(road)")
    add_virtual(sites, "copy", "road")
    office = open_on(sites, full_address="whole")
    change(office, 19, name="Oak Ln")
    assert add_house(office, 400).full_address == "79, PINE RD"
    assert [row["road"] for row in saved(office)] == ["Oak Ln", *["Pine Rd"] * 3]


@pytest.mark.parametrize("field", ["num", "label"])
@pytest.mark.parametrize("condition", ["", "num <> 39"])
def test_a_unique_value_is_refused_and_never_replaced(open_on, sites, field, condition):
    sites.setFieldConstraint(at(sites, field), UNIQUE)
    sites.setSubsetString(condition)
    office = open_on(sites)
    again = Edit(
        Kind.SITES, None, {"number": 39, "name": "Pine Rd"}, Point(to_workspace_plane(office, 9, 9))
    )
    refused(office, f"field {field} .* unique", lambda: office.apply(Plan("", (again,))))
    refused(office, f"field {field} .* unique", lambda: change(office, 19, number=39))
    twice = (replace(again, values={"number": 7, "name": "Pine Rd"}),) * 2
    refused(office, f"field {field} .* unique", lambda: office.apply(Plan("", twice)))
    assert add_house(office, 400).full_address == "79 Pine Rd"


def test_unique_numbers_can_move_up_together(open_on, sites):
    sites.setFieldConstraint(at(sites, "num"), UNIQUE)
    office = open_on(sites)
    moves = ((19, 39), (39, 41))
    edits = [
        Edit(Kind.SITES, site_numbered(office, old).fid, {"number": new}) for old, new in moves
    ]
    office.apply(Plan("", tuple(edits)))
    assert [row["num"] for row in saved(office)] == [39, 41, 99]


def test_a_constraint_that_is_not_enforced_changes_and_stops_nothing(open_on, sites):
    sites.setFieldConstraint(at(sites, "num"), UNIQUE, SOFT)
    office = open_on(sites)
    again = Edit(
        Kind.SITES, None, {"number": 39, "name": "Oak Ln"}, Point(to_workspace_plane(office, 9, 9))
    )
    assert office.apply(Plan("", (again,)))[0].number == 39


def test_not_null_and_expression_constraints_stop_only_new_faults(open_on, sites):
    sites.setFieldConstraint(at(sites, "note"), NOT_NULL)
    sites.setConstraintExpression(at(sites, "road"), "num < 90", "Under 90")
    office = open_on(sites)
    refused(office, "field note .* must have a value", lambda: add_house(office, 400))
    refused(office, "field road .*: Under 90", lambda: change(office, 19, number=91))
    assert change(office, 99, number=101).number == 101
    sites.setDefaultValueDefinition(at(sites, "note"), QgsDefaultValue("'new ' || num"))
    add_house(office, 150)
    assert saved(office)[-1]["note"] == "new 29"


@pytest.mark.parametrize(("driver", "name"), [("GPKG", "d.gpkg"), ("OpenFileGDB", "d.gdb")])
def test_domains_small_integers_and_the_files_own_defaults(open_on, sites, tmp_path, driver, name):
    with gdal.ExceptionMgr(), ogr.ExceptionMgr():
        dataset = gdal.GetDriverByName(driver).Create(str(tmp_path / name), 0, 0, 0, 0)
        names = {"Pine Rd": "Pine", "Elm St": "Elm"}
        dataset.AddFieldDomain(ogr.CreateCodedFieldDomain("road", "", ogr.OFTString, 0, names))
        numbers = ogr.CreateRangeFieldDomain("num", "", ogr.OFTInteger, 0, 1, True, 99, True)
        dataset.AddFieldDomain(numbers)
        source = ogr.Open(sites.source())
        table = dataset.CreateLayer("sites", source.GetLayer(0).GetSpatialRef(), ogr.wkbPoint)
        for field in ("num", "road", "label", "short", "origin"):
            is_number = field in ("num", "short")
            definition = ogr.FieldDefn(field, ogr.OFTInteger if is_number else ogr.OFTString)
            definition.SetDomainName(field if field in ("num", "road") else "")
            definition.SetSubType(ogr.OFSTInt16 if field == "short" else ogr.OFSTNone)
            if field == "origin":
                definition.SetDefault("'office'")
                definition.SetNullable(False)
            table.CreateField(definition)
        dataset.Close()
    office = open_on(QgsVectorLayer(str(tmp_path / name), "sites"), esn="short")
    refused(office, "field num .* “179”, only 1–99", lambda: add_house(office, 900))
    add_house(office, 400)
    assert [(row["num"], row["origin"]) for row in saved(office)] == [(79, "office")]
    refused(office, "field road .* “Oak Ln”", lambda: change(office, 79, name="Oak Ln"))
    refused(office, "too large for the field short", lambda: change(office, 79, esn="40000"))
    assert change(office, 79, name="Elm St", number=99).address == "99 Elm St"


def test_a_default_on_update_never_replaces_an_address(open_on, sites):
    for name, expression in (("num", "7"), ("road", "'Elm St'"), ("note", "'at ' || num")):
        sites.setDefaultValueDefinition(at(sites, name), QgsDefaultValue(expression, True))
    office = open_on(sites)
    add_house(office, 400)
    change(office, 19, number=21)
    moved = Edit(
        Kind.SITES, site_numbered(office, 39).fid, {}, Point(to_workspace_plane(office, 205, 25))
    )
    blank = Edit(Kind.SITES, None, {}, Point(to_workspace_plane(office, 600, 25)))
    office.apply(Plan("", (moved, blank)))
    assert [(row["num"], row["road"], row["note"]) for row in saved(office)] == [
        (21, "Pine Rd", "at 21"), (39, "Pine Rd", "at 39"), (99, "Pine Rd", None),
        (79, "Pine Rd", "at 79"), (None, None, None),
    ]  # fmt: skip


def test_a_counting_default_counts_on_within_one_action(open_on, sites):
    sites.setFieldConstraint(at(sites, "note"), UNIQUE)
    sites.setDefaultValueDefinition(at(sites, "note"), QgsDefaultValue("'N' || count(1)"))
    office = open_on(sites)
    adds = [
        Edit(Kind.SITES, None, {"number": n}, Point(to_workspace_plane(office, n, 9)))
        for n in (1, 3)
    ]
    office.apply(Plan("", tuple(adds)))
    assert [row["note"] for row in saved(office)[3:]] == ["N3", "N4"]


def test_a_split_does_not_copy_a_unique_field(open_on, roads, sites):
    roads.setFieldConstraint(at(roads, "code"), UNIQUE)
    roads.setFieldConstraint(at(roads, "code"), NOT_NULL)
    office = open_on(sites)

    def split(x):
        fid = segment_of(office, "Pine Rd").fid
        office.apply(split_segment(office.district, fid, [to_workspace_plane(office, x, 0)]))

    refused(office, "field code .* must have a value", lambda: split(900))
    roads.removeFieldConstraint(at(roads, "code"), NOT_NULL)
    split(900)
    roads.setDefaultValueDefinition(at(roads, "code"), QgsDefaultValue("'S9'"))
    split(300)
    assert [row["code"] for row in saved(office, Kind.ROADS)] == ["S0", "S1", None, "S9"]


@pytest.mark.parametrize("kind", ["PointZM", "MultiPointZM"])
def test_a_moved_point_keeps_its_height_and_measure(open_on, tmp_path, kind):
    sites = layer_file(tmp_path / "high.gpkg", kind, FIELDS, [(None, *ROWS[0][1:])])
    parts = "(500100 4983000 70 5)" + ", (500110 4983000 80 6), (500130 4983000 90 7)" * (
        kind != "PointZM"
    )
    text = f"{kind}({parts})" if kind != "PointZM" else kind + parts
    sites.dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt(text)})
    office = open_on(sites)
    to = to_workspace_plane(office, 300, 30)
    (site,) = office.apply(Plan("", (Edit(Kind.SITES, 1, {}, Point(to)),)))
    office.save()
    assert (site.x, site.y) == pytest.approx(to, abs=0.001)
    geometry = QgsVectorLayer(sites.source()).getFeature(1).geometry()
    heights = [(vertex.z(), vertex.m()) for vertex in geometry.vertices()]
    assert heights == [(70, 5), (80, 6), (90, 7)][: 1 + 2 * (kind != "PointZM")]


@pytest.mark.parametrize("encoding", ["ISO-8859-1", "CP1252", "LDID/87"])
def test_text_that_the_encoding_cannot_hold_is_refused(open_on, sites, tmp_path, encoding):
    path = str(tmp_path / "latin.shp")
    with gdal.ExceptionMgr():
        gdal.VectorTranslate(path, sites.source(), layerCreationOptions=[f"ENCODING={encoding}"])
    office = open_on(QgsVectorLayer(path, "latin"))
    refused(office, "has no “Ł”", lambda: change(office, 19, name="Tsé Łichíí Rd"))
    change(office, 19, name="é" * 40)
    assert saved(office)[0]["road"] == "é" * 40


def test_a_merge_shows_what_it_drops_and_keeps_what_it_can(open_on, sites, tmp_path):
    fields = dict.fromkeys(("road", "surface", "hazard", "curb_l", "curb_r"), str)
    rows = [
        (LineString([(0, 0), (400, 0)]), "Pine Rd", "paved", None, None, "yes"),
        (LineString([(900, 0), (400, 0)]), "Pine Rd", "gravel", "bridge limit 3 t", "yes", "low"),
    ]
    roads = layer_file(tmp_path / "two.gpkg", "LineString", fields, rows)
    office = open_on(sites, roads)
    plan = merge_segments(office.district, [1, 2])
    shown = office.column_rules.shown(plan)
    assert [row[:3] for row in shown.comparisons[2:]] == [
        ("surface: gravel", "surface: paved", "Dropped"),
        ("hazard: blank", "hazard: bridge limit 3 t", "Taken from another segment"),
        ("curb_l: blank", "curb_l: low", "Taken from another segment"),
    ]
    office.apply(plan)
    (row,) = saved(office, Kind.ROADS)
    assert [row[name] for name in list(fields)[1:]] == ["paved", "bridge limit 3 t", "low", "yes"]


def test_a_write_that_no_plan_made_is_written_exactly(project, sites):
    project.addMapLayer(sites)
    sites.setFieldConstraint(at(sites, "num"), UNIQUE)
    sites.setDefaultValueDefinition(at(sites, "note"), QgsDefaultValue("'default'", True))
    point = sites.getFeature(1).geometry()
    writes = [
        Write(sites, 1, {at(sites, "road"): "Pine Rd ", at(sites, "label"): NULL}, point),
        Write(sites, None, {at(sites, "num"): 39}, point, adds=True),
    ]
    Step("", {sites: writes}, lambda _: None).run()
    assert sites.commitChanges()
    rows = [[row[name] for name in FIELDS] for row in rows_of(sites)]
    assert (rows[0], rows[-1]) == ([19, "Pine Rd ", None, None], [39, None, None, None])


def test_a_length_that_is_a_default_on_update_follows_a_split_and_a_merge(open_on, roads, sites):
    roads.setDefaultValueDefinition(at(roads, "code"), QgsDefaultValue("round($length, -2)", True))
    office = open_on(sites)
    office.apply(split_segment(office.district, 2, [to_workspace_plane(office, 900, 0)]))
    assert [row["code"] for row in saved(office, Kind.ROADS)] == ["S0", "900", "4100"]
    office.apply(merge_segments(office.district, [2, 3]))
    assert [row["code"] for row in saved(office, Kind.ROADS)] == ["S0", "5000"]


def test_the_preview_of_a_merge_lists_the_dropped_value(gui, sites, tmp_path):
    rows = [(LineString([(x, 0), (x + 400, 0)]), "Pine Rd", s) for x, s in ((0, "a"), (400, "b"))]
    roads = layer_file(tmp_path / "r.gpkg", "LineString", {"road_name": str, "surface": str}, rows)
    workspace = open_layers(gui, roads)
    offer_plan(gui.office, merge_segments(workspace.district, [1, 2]))
    notes, shown = gui.apply_preview()
    assert "differ in surface" in notes and ("surface: b", "surface: a") in shown


def test_an_arcgis_services_coded_values_and_read_only_fields(open_on):
    with FeatureService({"num": int, "road": str, "label": str}, [r[:4] for r in ROWS]) as service:
        service.codes["road"] = ["Pine Rd", "Elm St"]
        office = open_on(service.layer(), parcel="GlobalID")
        refused(office, "field road .* “Oak Ln”", lambda: change(office, 19, name="Oak Ln"))
        refused(office, "field GlobalID .* read-only", lambda: change(office, 19, parcel="1-1"))
        add_house(office, 400)
        office.save()
        assert service.rows[-1]["label"] == "79 Pine Rd"


def test_a_postgis_tables_defaults_and_generated_columns(open_on, team):
    team.move()
    team.project.clear()
    team.sql(
        """CREATE TABLE own (id serial PRIMARY KEY, geom geometry(Point, 26919), num integer UNIQUE,
            road text NOT NULL, letter text NOT NULL DEFAULT '', made date NOT NULL DEFAULT now(),
            label text GENERATED ALWAYS AS (num::text || letter || ' ' || road) STORED)"""
    )
    uri = f'{team.server.uri()} key=id srid=26919 type=Point table="{team.schema}"."own" (geom)'
    roads = layer_file(team.folder / "own.gpkg", "LineString", {"road": str}, ROADS)
    office = open_on(QgsVectorLayer(uri, "own", "postgres"), roads, suffix="letter")
    add_house(office, 400)
    add_house(office, 200, text="39A")
    office.save()
    refused(office, "field num .* unique", lambda: change(office, 79, number=39))
    refused(office, "field road .* must have", lambda: change(office, 79, name=""))
    change(office, 39, suffix="")
    office.save()
    labels = [row["label"] for row in rows_of(QgsVectorLayer(uri, "own", "postgres"))]
    assert sorted(labels) == ["39 Pine Rd", "79 Pine Rd"]
