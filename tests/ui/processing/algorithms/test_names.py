"""civic:checkmsag and civic:parsenames."""

import json

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from civic_addressing.core.limits import LONGEST_NAME

from support.layers import rows_of


def test_a_list_with_a_longer_name_is_refused(run, tmp_path):
    (path := tmp_path / "msag.csv").write_text(f"MsagName\nPINE RD\n{'X' * (LONGEST_NAME + 1)}\n")
    with pytest.raises(Exception, match=r"Row 3 of msag\.csv has a value of more than 10,000"):
        run("checkmsag", INPUT=path)


NS, ME, WV, NN, BC = "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia"


@pytest.fixture
def msag(tmp_path):
    path = tmp_path / "msag.csv"
    path.write_text("MsagName,Community,Low,High\nELM ROAD,NELSON,1,99\nWEST 4TH AVE,NELSON,1,9\n")
    return path


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".gpkg"])
def test_checkmsag_reads_a_csv_a_spreadsheet_or_a_layer(run, msag, suffix):
    source = msag.with_suffix(suffix)
    if source != msag:
        gdal.VectorTranslate(str(source), str(msag)).Close()
    rows = rows_of(run("checkmsag", INPUT=source)["layer"])
    assert [(r["MsagName"], r["streetOut"], r["theRulesFailed"]) for r in rows] == [
        ("ELM ROAD", "ELM RD", "3"),
        ("WEST 4TH AVE", "WEST 4TH AVE", None),
    ]


def test_the_analysers_tables_can_be_changed(run, msag):
    own = msag.with_name("own.json")
    tables = {"vector_communities": ["NELSON"], "key_words": {"ELM": {"short": "EL"}}}
    own.write_text(json.dumps({"extends": BC, "names": {"msag": tables}}))
    rows = rows_of(run("checkmsag", INPUT=msag, STANDARD_FILE=own)["layer"])
    assert (rows[0]["theRules"], rows[1]["streetOut"], rows[1]["vectorOut"]) == (
        "1",
        "4TH AVE",
        "W",
    )


def test_checkmsag_says_which_column_it_needs(run, tmp_path):
    path = tmp_path / "other.csv"
    path.write_text("Colour,Size\nred,1\n")
    with pytest.raises(QgsProcessingException, match="MsagName"):
        run("checkmsag", INPUT=path)


def test_parsenames_keeps_every_row(run, msag):
    rows = rows_of(run("parsenames", INPUT=msag, FIELD="MsagName", STANDARD=ME)["layer"])
    assert [(r["base_name"], r["std_name"]) for r in rows] == [
        ("ELM", "ELM RD"),
        ("4TH", "W 4TH AV"),
    ]
