"""Writing CSV files and workbooks, so that a spreadsheet leaves users' text alone."""

import zipfile

from osgeo import gdal

from civic_addressing.core.formats.sheet_writer import write_sheet


def test_a_workbook_keeps_text_as_text(tmp_path):
    write_sheet(tmp_path / "a.xlsx", ["name", "zip", "n"], [("=1+1", "04901", 7), ("É<", "", None)])
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "a.xlsx").read("xl/worksheets/sheet1.xml")
    with gdal.OpenEx(str(tmp_path / "a.xlsx"), open_options=["HEADERS=FORCE"]) as workbook:
        rows = [list(row.items().values()) for row in workbook.GetLayer(0)]
    assert rows == [["=1+1", "04901", 7], ["É<", None, None]]


def test_an_empty_workbook_has_its_header(tmp_path):
    write_sheet(tmp_path / "a.xlsx", ["street"], [])
    assert b"street" in zipfile.ZipFile(tmp_path / "a.xlsx").read("xl/sharedStrings.xml")


def test_a_csv_disarms_formulas(tmp_path):
    write_sheet(tmp_path / "a.csv", ["a", "b", "c", "d"], [("=1+1", "04901", "-12", None)])
    assert (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()[1] == "'=1+1,04901,-12,"
