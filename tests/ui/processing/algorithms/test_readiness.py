"""civic:readiness, and what the NENA export says of it."""

import pytest
import shapely
from qgis.core import QgsProcessingException

from civic_addressing.core.records.book_file import BookFile

from support.layers import layer_file, rows_of
from support.pdf_text import pages_of


@pytest.fixture
def layers(tmp_path):
    def made(name, geometry, fields, *rows):
        return layer_file(tmp_path / f"{name}.gpkg", geometry, fields, rows).source()

    ends = dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)
    pine = shapely.LineString([(0, 0), (1000, 0)]), "Pine Rd", 1, 199, 2, 200
    houses = [(shapely.Point(5 * n, 20), n, "Pine Rd") for n in (19, 39, 39)]
    onward = shapely.LineString([(1004, 0), (1500, 0)])
    return {
        "ROADS": made("r", "LineString", {"road_name": str, **ends}, pine),
        "ADDRESSES": made("h", "Point", {"house_num": int, "road_name": str}, *houses),
        "PROVISIONING": made("p", "Polygon", {}, (shapely.box(0, -99, 1000, 99),)),
        "NEIGHBOURS": made("n", "Polygon", {}, (shapely.box(990, -99, 2000, 99),)),
        "NEIGHBOUR_ROADS": made("o", "LineString", {}, (onward,)),
    }


def test_it_gives_the_tests_their_findings_and_a_scorecard_with_the_trend(run, layers, tmp_path):
    (ali := tmp_path / "ali.csv").write_text("Address\n19 Pine Road\n21 Pine Road\n")
    BookFile(book := tmp_path / "book.gpkg").write({})
    outputs = {"FINDINGS": tmp_path / "found.gpkg", "SCORECARD": tmp_path / "card.pdf"}
    result = run("readiness", **layers, **outputs, ALI=ali, BOOK=book, RECORD=True)
    rows = {row["test"]: row for row in rows_of(result["layer"])}
    assert {test: row["count"] for test, row in rows.items() if row["result"] == "fail"} == {
        "layers": 4, "duplicate-addresses": 2, "neighbour-boundaries": 1, "neighbour-roads": 1,
        "ali-points": 1,
    }  # fmt: skip
    assert (result["FAILED"], rows["ali-points"]["percent"], rows["msag"]["count"]) == (5, 50, None)
    found = {row["test"]: row for row in rows_of(outputs["FINDINGS"])}
    assert found["duplicate-addresses"]["addresses"] == "2 3"
    assert "no earlier scorecard" in " ".join(pages_of(outputs["SCORECARD"])[0].split())

    ali.write_text("Address\n19 Pine Road\n")
    again = run("readiness", **layers, **outputs, ALI=ali, BOOK=book)["layer"]
    trends = {row["test"]: row["trend"] for row in rows_of(again)}
    assert trends["ali-points"] == "Better, was 50.0%"
    assert "Better, was" in pages_of(outputs["SCORECARD"])[0]


def test_a_scorecard_cannot_be_kept_without_a_book(run, layers):
    with pytest.raises(QgsProcessingException, match="BOOK"):
        run("readiness", **layers, RECORD=True)


def test_the_export_says_what_fails_and_writes_all_the_same(run, layers, tmp_path):
    sender, path = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}, tmp_path / "ng.gpkg"
    result = run("exportnena", **layers, **sender, OUTPUT=path)
    assert result["FAILED"] == 4 and path.exists()
    assert "Fail: Duplicate addresses." in result["log"]
