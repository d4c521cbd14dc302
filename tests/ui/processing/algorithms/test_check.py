"""civic:check."""

import pytest
import shapely
from qgis.core import QgsProcessingException, QgsVectorLayer

from civic_addressing.core.records.book_file import create

from support.layers import layer_file, rows_of

RANGES = dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)


@pytest.fixture
def layers(tmp_path):
    roads = layer_file(
        tmp_path / "roads.gpkg",
        "LineString",
        {"road_name": str, **RANGES},
        [(shapely.LineString([(0, 0), (1000, 0)]), "Pine Rd", 1, 199, 2, 200)],
    )
    rows = [(shapely.Point(x, 20), x // 5 - (x != 500), "Pine Rd") for x in range(100, 900, 100)]
    houses = layer_file(
        tmp_path / "houses.gpkg", "Point", {"house_num": int, "road_name": str}, rows, "EPSG:4326"
    )
    return {"ROADS": roads.source(), "ADDRESSES": houses.source(), "STANDARD": "nova-scotia"}


def written(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "msag.csv").write_text(text, encoding=encoding)
    return path


def test_each_finding_is_a_point_on_the_address_at_fault(run, layers):
    result = run("check", **layers)
    first = next(result["layer"].getFeatures())
    assert (first["code"], first["severity"], first["addresses"]) == ("wrong-parity", "error", "5")
    assert first["message"] == "100 Pine Rd is an even number on the odd side of the road."
    assert first.geometry().asPoint().x() == pytest.approx(500_500, abs=1)
    assert {row["code"] for row in rows_of(result["layer"])} == {"wrong-parity", "not-run"}
    assert result["ERRORS"] == 1


def test_a_list_of_addresses_is_compared_with_points_and_ranges(run, layers, tmp_path):
    path = written(tmp_path, "Address\n19 Pine Road\n20 PINE RD\n301 Pine Rd\n5 Oak Ln\nPO Box 1\n")
    result = run("check", **layers, MSAG=path)
    found = {r["message"][:5]: r["code"] for r in rows_of(result["layer"]) if "msag" in r["code"]}
    assert found == {"Row 3": "msag-extra", "Row 4": "msag-range", "Row 5": "msag-extra"}
    assert result["MATCH_RATE"] == 25
    for words in ("Points: 1 of 4", "Ranges: 2 of 4", "Row 6 of the list is left out"):
        assert words in result["log"]
    assert run("check", **layers | {"ADDRESSES": None}, MSAG=path)["MATCH_RATE"] == 50


def test_roads_with_no_ranges_give_an_msag_no_rate(run, layers, tmp_path):
    line = shapely.LineString([(0, 0), (1000, 0)])
    roads = layer_file(
        tmp_path / "bare.gpkg", "LineString", {"road_name": str}, [(line, "Pine Rd")]
    )
    layers["ROADS"] = roads.source()
    path = written(tmp_path, "Street,Low,High\nPINE RD,1,99\nOAK LN,1,9\n")
    result = run("check", **layers, MSAG=path)
    codes = [row["code"] for row in rows_of(result["layer"]) if "msag" in row["code"]]
    assert (result["MATCH_RATE"], codes) == (None, ["msag-extra"])
    assert "only the MSAG’s street names" in result["log"]
    assert (
        run("check", **layers, MSAG=written(tmp_path, "Address\n19 Pine Rd\n"))["MATCH_RATE"] == 100
    )


def test_a_bad_msag_stops_the_algorithm_with_its_cause(run, layers, tmp_path):
    with pytest.raises(QgsProcessingException, match="above the high one"):
        run("check", **layers, MSAG=written(tmp_path, "Street,Low,High\nPINE RD,99,1\n"))


def test_the_output_takes_the_place_of_no_file_that_is_read(run, layers, tmp_path):
    book, msag = tmp_path / "book.gpkg", written(tmp_path, "Street,Low,High\nPINE RD,1,200\n")
    create(book).Close()
    before = book.read_bytes(), msag.read_bytes()
    for name, given in (
        ("check", {**layers, "BOOK": book, "OUTPUT": book}),
        ("check", {**layers, "MSAG": msag, "OUTPUT": msag}),
        ("checkmsag", {"INPUT": msag, "OUTPUT": msag}),
    ):
        with pytest.raises(QgsProcessingException, match="Choose another name"):
            run(name, **given)
    assert (book.read_bytes(), msag.read_bytes()) == before


def test_the_output_does_not_replace_an_input_that_is_being_edited(run, layers, tmp_path):
    roads = QgsVectorLayer(layers["ROADS"])
    roads.startEditing()
    list(roads.getFeatures())
    assert (tmp_path / "roads.gpkg-wal").exists()
    with pytest.raises(QgsProcessingException, match="Choose another name"):
        run("check", **layers, OUTPUT=tmp_path / "roads.gpkg")
    roads.rollBack()


def test_a_run_replaces_its_earlier_output_while_that_is_on_the_map(run, layers, project, tmp_path):
    path = tmp_path / "findings.gpkg"
    run("check", **layers, OUTPUT=path)
    assert list(project.addMapLayer(QgsVectorLayer(str(path))).getFeatures())
    run("check", ROADS=layers["ROADS"], STANDARD="nova-scotia", OUTPUT=path)
    assert "wrong-parity" not in {row["code"] for row in rows_of(path)}
