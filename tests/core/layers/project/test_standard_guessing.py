"""The standard that is suggested for a place."""

import pytest
from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsGeometry, QgsVectorLayer

from civic_addressing.core.layers.project.standard_guessing import suggested_standard


def suggested(*places, crs="EPSG:4326"):
    layer = QgsVectorLayer(f"LineString?crs={crs}", "roads", "memory")
    for x, y in places:
        road = QgsFeature()
        road.setGeometry(QgsGeometry.fromWkt(f"LINESTRING({x} {y}, {x + 0.001} {y})"))
        layer.dataProvider().addFeature(road)
    return suggested_standard(layer, QgsCoordinateTransformContext())


@pytest.mark.parametrize(
    ("lon", "lat", "name"),
    [
        pytest.param(-110.9, 46.55, "united-states", id="Montana"),
        pytest.param(-157.86, 21.31, "united-states", id="Honolulu"),
        pytest.param(-66.1, 18.4, "united-states", id="Puerto Rico"),
        pytest.param(-83.1, 42.38, "united-states", id="Detroit"),
        pytest.param(-83.0, 42.29, "canada", id="Windsor"),
        pytest.param(-123.1, 49.25, "canada", id="Vancouver"),
        pytest.param(-69.31, 43.76, "maine", id="Monhegan Island"),
        pytest.param(-63.6, 44.65, "nova-scotia", id="Halifax"),
        pytest.param(-81.63, 38.35, "west-virginia", id="Charleston"),
        pytest.param(2.35, 48.85, "", id="Paris"),
        pytest.param(-40, 30, "", id="the Atlantic"),
    ],
)
def test_a_state_has_its_own_standard_or_its_countrys(lon, lat, name):
    assert suggested((lon, lat)) == name


def test_most_of_the_roads_decide_in_any_crs():
    kingston, new_york = (378_000, 4_900_000), (430_000, 4_860_000)
    assert suggested(new_york, kingston, kingston, crs="EPSG:26918") == "canada"


def test_nothing_is_suggested_with_no_roads_or_no_crs():
    assert suggested() == suggested((-110.9, 46.55), crs="") == ""
