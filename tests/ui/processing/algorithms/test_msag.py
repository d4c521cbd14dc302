"""The MSAG export as an algorithm."""

import csv

import pytest
import shapely

from support.layers import layer_file, rows_of


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "gpkg"])
def test_the_algorithm_keeps_text_as_text(run, tmp_path, suffix):
    fields = {"road_name": str, "l_from": int, "l_to": int, "community": str, "esn": str}
    rows = [(shapely.LineString([(0, 0), (99, 0)]), "Pine Rd", 1, 9, "=Alder", "007")]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", fields, rows)
    path = tmp_path / f"msag.{suffix}"
    run("msag", ROADS=roads, STANDARD="maine", OUTPUT=path, OMISSIONS=tmp_path / "left.csv")
    if suffix == "csv":
        [row] = csv.DictReader(path.read_text("utf-8-sig").splitlines())
        assert (row["community"], row["esn"]) == ("'=ALDER", "007")
    else:
        [row] = rows_of(path)
        assert (row["low"], row["parity"], row["community"], row["esn"]) == (
            1,
            "O",
            "=ALDER",
            "007",
        )
    assert (tmp_path / "left.csv").exists()


def test_the_review_compares_the_providers_msag(run, tmp_path):
    fields = {"road_name": str, "l_from": int, "l_to": int, "esn": str}
    rows = [(shapely.LineString([(0, 0), (99, 0)]), "Pine Rd", 1, 9, "7")]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", fields, rows)
    (tmp_path / "theirs.csv").write_text("street,low,high,parity,esn\nPINE RD,1,9,O,8\n")
    given = {"MSAG": tmp_path / "theirs.csv", "REVIEW": tmp_path / "review.html"}
    run("msag", ROADS=roads, STANDARD="maine", OUTPUT=tmp_path / "ours.csv", **given)
    assert "in ESN 8, and the road has 7" in given["REVIEW"].read_text("utf-8")
