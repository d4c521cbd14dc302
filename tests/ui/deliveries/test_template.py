"""The export into another schema's empty template, as an algorithm and in the window."""

import json
import shutil

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from shapely import LineString, Point

from civic_addressing.core.formats.tables import spatial_reference
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES

from support.layers import layer_file, open_layers, rows_of
from support.workspaces import change

DRIVERS = {".gpkg": "GPKG", ".gdb": "OpenFileGDB", ".shp": "ESRI Shapefile"}
FIELDS = {"HOUSE_NUM": 0, "ST_NAME": 14, "ST_TYPE": 4, "CITY": 8, "OWNER": 30, "KIND": 4, "X": 0.0}


def make_template(path):
    dataset = ogr.GetDriverByName(DRIVERS[path.suffix]).CreateDataSource(str(path))
    layer = dataset.CreateLayer("cad", spatial_reference("EPSG:26983"), ogr.wkbPoint)
    for name, width in FIELDS.items():
        kind = ogr.OFTString if width else ogr.OFTReal if name == "X" else ogr.OFTInteger
        field = ogr.FieldDefn(name, kind)
        if width:
            field.SetWidth(width)
        if name == "KIND" and path.suffix != ".shp":
            codes = {"R": "Residential", "C": "Commercial"}
            dataset.AddFieldDomain(ogr.CreateCodedFieldDomain("kinds", "", kind, 0, codes))
            field.SetDomainName("kinds")
        layer.CreateField(field)
    dataset.Close()
    return path


def schema(path):
    dataset = ogr.Open(str(path))
    layer = dataset.GetLayer(0)
    fields = [(f.GetName(), f.GetType(), f.GetWidth(), f.GetDomainName()) for f in layer.schema]
    return fields, layer.GetSpatialRef().GetAuthorityCode(None), layer.GetGeomType()


@pytest.fixture
def inputs(project, tmp_path):
    names = ("N Pine Rd", "Pennesseewassee Rd")
    lines = [(LineString([(0, y), (500, y)]), name) for y, name in zip((0, 900), names)]
    fields = {"NUM": int, "ROAD_NAME": str, "TOWN": str, "OWNER": str, "STATUS": str, "USE": str}
    rows = [
        (Point(5, 20), 1, names[0], "Alder", "Zoë Doe", "Active", "Residential"),
        (Point(15, 20), 3, names[0], "Alder Centre", "Al Roe", "Active", "Barn"),
        (Point(25, 20), 5, names[0], "Alder", "Bo Poe", "Proposed", ""),
        (Point(35, 20), 7, names[0], "Alder", "Cy Loe", "Retired", ""),
        (Point(5, 920), 9, names[1], "Alder", "Di Moe", "Active", ""),
    ]
    return {
        "ROADS": layer_file(tmp_path / "roads.gpkg", "LineString", {"ROAD_NAME": str}, lines),
        "ADDRESSES": layer_file(tmp_path / "sites.gpkg", "Point", fields, rows),
    }


def mapping_file(folder, **fields):
    path = folder / "mapping.json"
    path.write_text(json.dumps({"layers": {"cad": {"contents": "addresses", "fields": fields}}}))
    return path


@pytest.mark.parametrize("suffix", DRIVERS)
def test_a_proposed_mapping_fills_the_template_and_lists_what_does_not_fit(run, inputs, tmp_path, suffix):  # fmt: skip
    template, output = make_template(tmp_path / f"cad{suffix}"), tmp_path / f"out{suffix}"
    for _ in range(2):  # the second replaces the first
        result = run("exporttemplate", TEMPLATE=template, OUTPUT=output, **inputs)
    assert schema(output) == schema(template) and rows_of(template) == []
    rows = rows_of(output)
    assert [[row[name] for name in list(FIELDS)[:5]] for row in rows] == [
        [1, "N PINE", "RD", "ALDER", None],
        [3, "N PINE", "RD", None, None],
    ]
    assert rows[1]["X"] - rows[0]["X"] == pytest.approx(10, abs=0.1)
    for text in ("too long for CITY", "too long for ST_NAME", "9 Pennesseewassee Rd", "proposed"):
        assert text in result["log"]


def test_a_saved_mapping_takes_columns_constants_expressions_and_codes(run, inputs, tmp_path):
    template = shutil.make_archive(tmp_path / "cad", "zip", tmp_path, make_template(tmp_path / "cad.gdb").name)  # fmt: skip
    mapping = mapping_file(
        tmp_path,
        OWNER={"column": "OWNER"},
        KIND={"column": "USE"},
        CITY={"constant": "it's"},
        ST_NAME={"expression": "@St_Name || '/' || \"NUM\""},
        HOUSE_NUM={"expression": "to_int(if(\"NUM\" = 3, 'x', '8'))"},
    )
    output = tmp_path / "out.zip"
    result = run("exporttemplate", TEMPLATE=template, MAPPING=mapping, OUTPUT=output, **inputs)
    first, second, _ = rows_of(f"/vsizip/{output}/out.gdb")
    names = ("OWNER", "KIND", "CITY", "ST_NAME", "HOUSE_NUM")
    assert [first[name] for name in names] == ["Zoë Doe", "R", "it's", "Pine/1", 8]
    assert (second["KIND"], second["HOUSE_NUM"]) == (None, None)
    assert "“Barn” is not among" in result["log"] and "HOUSE_NUM fails" in result["log"]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"NOPE": {"constant": "x"}}, "has no field NOPE"),
        ({"CITY": {"column": "NOPE"}}, "column NOPE"),
        ({"CITY": {"value": "Nope"}}, "not a NENA value"),
        ({"CITY": {"expression": "1 +"}}, "cannot be read"),
        ({"CITY": {"expression": "@St_Nmae"}}, "@St_Nmae"),
        ({"CITY": {"value": "NGUID"}}, "needs the agency"),
        ({"CITY": "TOWN"}, "cannot be read as a mapping"),
    ],
)
def test_a_wrong_mapping_is_named_and_nothing_is_written(run, inputs, tmp_path, fields, message):
    template, mapping = make_template(tmp_path / "cad.gpkg"), mapping_file(tmp_path, **fields)
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "exporttemplate",
            TEMPLATE=template,
            MAPPING=mapping,
            OUTPUT=tmp_path / "o.gpkg",
            **inputs,
        )
    assert not (tmp_path / "o.gpkg").exists()


def test_a_template_is_not_overwritten_and_must_be_empty(run, inputs, tmp_path):
    template, output = make_template(tmp_path / "cad.gpkg"), tmp_path / "out.gpkg"
    with pytest.raises(QgsProcessingException, match="one of the files being read"):
        run("exporttemplate", TEMPLATE=template, OUTPUT=template, **inputs)
    run("exporttemplate", TEMPLATE=template, OUTPUT=output, **inputs)
    with pytest.raises(QgsProcessingException, match="has rows"):
        run("exporttemplate", TEMPLATE=output, OUTPUT=tmp_path / "again.gpkg", **inputs)


def test_the_window_saves_the_mapping_and_sends_no_pending_change(gui, inputs, tmp_path):
    gui.office.project.setFileName(str(tmp_path / "office.qgs"))
    workspace = open_layers(gui, *inputs.values(), new_fields=USUAL_ROLES)
    change(workspace, 1, number=11, status="proposed")
    gui.choose("Another schema")
    dialog = gui.dialog()
    dialog.template.setFilePath(str(make_template(tmp_path / "cad.gpkg")))
    editor = dialog.editor
    editor.fields.setCurrentItem(editor.fields.topLevelItem(4))
    for box, value in ((editor.kind, "column"), (editor.choice, "NUM")):
        box.setCurrentIndex(box.findData(value))
        box.activated.emit(box.currentIndex())
    gui.press("Export", dialog)
    gui.wait(lambda: dialog.prepared)
    gui.press("Continue anyway", dialog)
    gui.wait(lambda: not gui.dialogs())
    rows = rows_of(tmp_path / "cad-filled.gpkg")
    assert [(row["HOUSE_NUM"], row["OWNER"]) for row in rows] == [(1, "1"), (3, "3")]
    saved = json.loads((tmp_path / "cad.mapping.json").read_text())
    assert saved["layers"]["cad"]["fields"]["OWNER"] == {"column": "NUM"}
    gui.choose("Another schema")
    assert gui.dialog().editor.fields.topLevelItem(4).text(2) == "Your column: NUM"
