"""A dialog leaves what it is about in sight."""

from shapely import Point

from civic_addressing.core.editing.addresses.bulk import number_many
from civic_addressing.ui.common.preview import offer_plan

from support.districts import HIGHWAY, PINE
from support.layers import layer_file, open_layers

LOTS = [(x, 30) for x in (100, 200, 300)]


def test_a_preview_moves_the_lots_that_it_numbers_out_from_under_it(gui, tmp_path):
    rows = [(road.shape, road.name) for road in (HIGHWAY, PINE)]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, rows)
    lots = [(Point(xy), None, None) for xy in LOTS]
    points = layer_file(tmp_path / "a.gpkg", "Point", {"house_num": int, "road_name": str}, lots)
    district = open_layers(gui, roads, points).district
    dialog = offer_plan(gui.office, number_many(district, list(district.sites)))
    for xy in LOTS:
        assert gui.canvas.rect().contains(gui.pixel(xy))
        assert not dialog.frameGeometry().contains(gui.canvas.mapToGlobal(gui.pixel(xy)))
    assert dialog.overlay.texts == ["19", "39", "59"]
