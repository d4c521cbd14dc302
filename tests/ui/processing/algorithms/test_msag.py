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
