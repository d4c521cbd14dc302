"""A list reads the same however it was saved, or says what is wrong with it."""

import pytest
from osgeo import gdal, ogr

from civic_addressing.core import limits
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.formats.sheets import read_table_file

from support.csv_samples import CLEAN, KNOWN, SAVED, list_file, values


def workbook(path, tabs):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in tabs.items():
        layer = book.CreateLayer(name)
        for column in range(3):
            layer.CreateField(ogr.FieldDefn(f"Field{column + 1}"))
        for cells in rows:
            feature = ogr.Feature(layer.GetLayerDefn())
            for column, cell in enumerate(cells):
                feature.SetField(column, cell)
            layer.CreateFeature(feature)
    book.FlushCache()
    return path


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_saved_forms(tmp_path, content):
    sheet = read_table_file(list_file(tmp_path, content), KNOWN)
    assert values(sheet) == [("12", "Côte Rd"), ("535", "Pine Rd")]
    assert [row.cells[2:] for row in sheet.rows] == [("Ré",), ("",)]


def test_rows_keep_their_numbers_in_the_file(tmp_path):
    path = list_file(tmp_path, 'Title\n\nNumber,Street\n1,"Pine\nRd"\n\n3,Oak St\n')
    assert [row.number for row in read_table_file(path, KNOWN).rows] == [4, 7]


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_workbooks(tmp_path, suffix):
    rows = [["Survey"], [], ["Number", "Street", "Zip"], ["12", "Côte Rd", "04330"], [], ["3", "A"]]
    path = workbook(tmp_path / f"list.{suffix}", {"Notes": [["a"], ["b"]], "List": rows})
    sheet = read_table_file(path, KNOWN)
    assert values(sheet) == [("12", "Côte Rd"), ("3", "A")]
    assert sheet.rows[0].cells[2] == "04330"
    assert sheet.rows[1].number - sheet.rows[0].number == 2
    assert gdal.GetConfigOption("OGR_XLSX_HEADERS") is None


def test_two_lists_in_a_workbook_need_a_choice(tmp_path):
    tabs = {name: [["Number", "Street"], ["1", name]] for name in ("North", "South")}
    path = workbook(tmp_path / "list.xlsx", tabs)
    with pytest.raises(AddressingError, match="North, South"):
        read_table_file(path, KNOWN)
    assert values(read_table_file(path, KNOWN, "South")) == [("1", "South")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Number,Street\n1,A,5\n2,Pine Rd, North\n", "row 2: there are 3 values"),
        ('Number,Street\n1,"Pine\n2,Oak\n', "row 2: a quotation mark"),
        ('Number,Street\n1,"Pine\n2,"Oak"\n', "row 2: a quotation mark"),
        ("Number,Street,Street\n1,A,B\n", "row 2: two columns"),
        ("\n,,\n", "is empty"),
        (
            b"Number,Street\n1,Rivi\x8fre\n",
            "list.csv cannot be read as text. Save it again as UTF-8",
        ),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"%PDF-1.4 stream \0\x01\x02 endstream", "neither text nor"),
    ],
)
def test_what_cannot_be_read_is_named(tmp_path, content, message):
    with pytest.raises(AddressingError, match=message):
        read_table_file(list_file(tmp_path, content), KNOWN)


def test_missing_things_are_named(tmp_path, monkeypatch):
    with pytest.raises(AddressingError, match=r"“Road”.*Number, Via"):
        read_table_file(list_file(tmp_path, "Number,Via\n1,A\n"), KNOWN).require("road", KNOWN)
    with pytest.raises(AddressingError, match="Cannot read"):
        read_table_file(tmp_path / "absent.csv", KNOWN)
    monkeypatch.setattr(limits, "LARGEST_LIST", 10)
    with pytest.raises(AddressingError, match="larger than"):
        read_table_file(list_file(tmp_path, CLEAN), KNOWN)
