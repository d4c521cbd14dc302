"""A small town, and typing on its cards."""

from qgis.PyQt.QtCore import Qt
from shapely import LineString, Point

from civic_addressing.core.model.features import Kind

from support.districts import HIGHWAY
from support.layers import layer_file, open_layers

ENTER, ESC = Qt.Key.Key_Return, Qt.Key.Key_Escape
ROAD_FIELDS = {"road_name": str, "road_class": str}
ROAD_FIELDS |= dict.fromkeys(("l_from", "l_to", "r_from", "r_to"), int)
ROADS = [
    (HIGHWAY.shape, "Valley Hwy", "Highway", *[None] * 4),
    (LineString([(0, 0), (260, 0)]), "Pine Rd", "Local", 1, 51, 2, 48),
    (LineString([(260, 0), (500, 0)]), "Pine Rd", "Local", 53, 99, 54, 100),
    (LineString([(260, 0), (260, -300)]), "Oak Ln", "Local", 1, 59, 2, 60),
    (LineString([(500, 0), (500, 200)]), None, *[None] * 5),
]
HOUSES = [
    (Point(100, -20), 20, "Pine Rd", None),
    (Point(230, -20), 46, "Pine Rd", "Apt 10"),
    (Point(230, -20), 46, "Pine Rd", None),
    (Point(230, -20), 46, "Pine Rd", "Apt 2"),
    (Point(320, -20), 64, "Pine Rd", None),
]
HOUSE, STACK, PINE = (100, -20), (230, -20), (160, 0)


def open_town(gui, folder, suffix="gpkg", new_fields=("uid", "status")):
    """Returns the road layer and the address layer."""
    roads = layer_file(folder / f"roads.{suffix}", "LineString", ROAD_FIELDS, ROADS)
    fields = {"house_num": int, "road_name": str, "unit": str}
    points = layer_file(folder / f"points.{suffix}", "Point", fields, HOUSES)
    open_layers(gui, roads, points, new_fields=dict.fromkeys((Kind.SITES, Kind.ROADS), new_fields))
    gui.wait(lambda: gui.office.is_ready)
    gui.look_at((250, 0), 200)
    return roads, points


def type_over(gui, box, text):
    line = box.lineEdit() if hasattr(box, "lineEdit") else box
    line.selectAll()
    gui.key(text, box)


def addresses(gui):
    return sorted(site.address for site in gui.office.district.sites)
