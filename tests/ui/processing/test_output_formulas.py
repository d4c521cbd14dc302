"""No file that an algorithm writes runs a user's text as a formula, and each reads back the same."""

import csv
import zipfile

import pytest
from qgis.core import QgsProcessingOutputLayerDefinition
from shapely import LineString

from civic_addressing.core.formats.sheet_writer import write_sheet
from civic_addressing.core.formats.sheets import read_table_file

from support.layers import layer_file

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "'=1+1", "-A"]
PLAIN = ["-12", "-69.5", "-69,5", "-1e-05", "-", "'Tween Lakes Rd", "of:=1+1", "a=b"]


def cells(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


@pytest.fixture
def listing(tmp_path):
    rows = [(12, "Pine Rd", text, 44.5, -69.5) for text in FORMULAS + PLAIN]
    write_sheet(tmp_path / "in.csv", ["number", "road", "=2+2", "lat", "lon"], rows)
    return tmp_path / "in.csv"


def with_options(path):
    definition = QgsProcessingOutputLayerDefinition(str(path))
    definition.createOptions = {"fileEncoding": "UTF-8", "layerOptions": ["WRITE_BOM=YES"]}
    return definition


@pytest.mark.parametrize("given_as", [str, with_options])
@pytest.mark.parametrize("algorithm", ["import", "parsenames"])
def test_a_csv_marks_formulas_and_leaves_numbers(run, listing, algorithm, given_as):
    path = listing.with_name("out.CSV")
    run(algorithm, INPUT=listing, FIELD="road", STANDARD="maine", OUTPUT=given_as(path))
    header, *rows = cells(path)
    column = header.index("'=2+2")
    assert [row[column] for row in rows] == [*("'" + text for text in FORMULAS), *PLAIN]


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".ods"])
def test_the_output_reads_back_the_same(run, listing, suffix):
    run("import", INPUT=listing, OUTPUT=(path := listing.with_name("out" + suffix)))
    sheet = read_table_file(path, {"road": ["road"]})
    column = sheet.headers.index("=2+2")
    assert [row.cells[column] for row in sheet.rows] == FORMULAS + PLAIN
    if suffix != ".csv":
        with zipfile.ZipFile(path) as archive:
            content = b"".join(map(archive.read, archive.namelist()))
        assert b"<f>" not in content and b"table:formula" not in content


def test_a_name_from_a_layer_is_marked_in_csv_only(run, tmp_path):
    road = (LineString([(0, 0), (500, 0)]), "=1+1 Way")
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, [road])
    run("check", ROADS=roads, STANDARD="maine", OUTPUT=tmp_path / "out.csv")
    texts = [text for row in cells(tmp_path / "out.csv") for text in row]
    assert "'=1+1 Way" in texts and not [text for text in texts if text.startswith("=")]
    found = run("check", ROADS=roads, STANDARD="maine")["layer"]
    assert "=1+1 Way" in {feature["road"] for feature in found.getFeatures()}
