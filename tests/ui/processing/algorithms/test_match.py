"""civic:match"""

import pytest
import shapely
from qgis.core import QgsProcessingException

from support.layers import layer_file, rows_of


@pytest.fixture
def layers(tmp_path):
    line = shapely.LineString([(0, 0), (1000, 0)])
    fields = {"road_name": str, **dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)}
    roads = layer_file(
        tmp_path / "r.gpkg", "LineString", fields, [(line, "Pine Rd", 1, 199, 2, 200)]
    )
    rows = [(shapely.Point(5 * number, 20), number, "Pine Rd") for number in (19, 39)]
    houses = layer_file(tmp_path / "h.gpkg", "Point", {"house_num": int, "road_name": str}, rows)
    return {"ROADS": roads.source(), "ADDRESSES": houses.source()}


def test_every_row_keeps_its_columns_and_can_be_matched_again(run, layers, tmp_path):
    path, output = tmp_path / "list.csv", tmp_path / "out.gpkg"
    path.write_text("fid,Address\n007,39 Pine Road\n007,PO Box 2\nx,100 Pine Rd\ny,19 Pine Ave\n")
    result = run("match", **layers, INPUT=path, OUTPUT=output)
    rates = [result[name] for name in ("POINT_RATE", "RANGE_RATE", "NOT_COMPARED")]
    assert rates == pytest.approx([100 / 3, 200 / 3, 1])
    rows = rows_of(output)
    names = "fid_1", "match_kind", "match_id", "match_in_range", "match_candidates"
    assert [tuple(row[name] for name in names) for row in rows] == [
        ("007", "point", "2", 1, None),
        ("007", "none", None, None, None),
        ("x", "range", None, 1, "39 Pine Rd; 19 Pine Rd"),
        ("y", "none", None, 0, "19 Pine Rd; 39 Pine Rd"),
    ]
    again = run("match", **layers, INPUT=output)["layer"]
    assert [row["match_kind"] for row in rows_of(again)] == [row["match_kind"] for row in rows]
    assert [row["fid_2"] for row in rows_of(again)] == [1, 2, 3, 4]
    first, box, *_ = again.getFeatures()
    assert first.geometry().asPoint().x() == pytest.approx(500_195, abs=1) and not box.hasGeometry()


def test_the_list_is_needed_and_is_not_written_over(run, layers, tmp_path):
    (path := tmp_path / "list.csv").write_text("Address\n19 Pine Rd\n")
    with pytest.raises(QgsProcessingException, match="Give the list"):
        run("match", **layers)
    with pytest.raises(QgsProcessingException, match="being read"):
        run("match", **layers, INPUT=path, OUTPUT=path)
