"""The search box and the locator bar, on the sample town."""

import pytest
import shapely
from qgis.core import QgsFeedback, QgsLocatorContext
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from shapely import Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind

from support.cards import open_town


@pytest.fixture
def box(town_gui):
    town_gui.window.dock.show()
    return town_gui.window.parts["search"]


def card(gui):
    return gui.window.parts["cards"].subject


def centre(gui):
    return gui.office.map.projector.xy(gui.canvas.center())


def test_enter_straight_after_typing_goes_to_the_address_and_its_card(town_gui, box):
    town_gui.key("38 pi", box)
    town_gui.key(Qt.Key.Key_Return, box)
    site = town_gui.wait(lambda: card(town_gui), 30).site
    assert site.address == "38 Pine Rd" and box.list.isHidden()
    assert centre(town_gui) == pytest.approx((site.x, site.y), abs=3)


def test_enter_shows_the_nearest_before_it_goes_there(town_gui, box):
    town_gui.key("9999 Pine Rd", box)
    town_gui.key(Qt.Key.Key_Return, box)
    town_gui.wait(lambda: box.list.count() and "No match" in box.list.item(0).text(), 30)
    assert not card(town_gui)
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        town_gui.key(key, box)
    assert card(town_gui).site == box.results[1].site


def test_a_click_opens_a_road_and_escape_closes_the_list(town_gui, box):
    town_gui.suggestions("pine r")
    row = box.list.visualItemRect(box.list.item(0)).center()
    QTest.mouseClick(box.list.viewport(), Qt.MouseButton.LeftButton, pos=row)
    assert card(town_gui).road.name == "Pine Rd"
    town_gui.suggestions("pine")
    town_gui.key(Qt.Key.Key_Escape, box)
    assert box.list.isHidden() and box.text() == "pine"


def test_a_position_is_marked_and_its_new_address_is_then_found(town_gui, box):
    district = town_gui.office.district
    site = town_gui.suggestions("38 Pine Rd")[0].site
    xy = site.x + 25, site.y
    lon, lat = district.plane.lonlat(*xy)
    town_gui.search(f"{lat:.7f}, {lon:.7f}")
    address = town_gui.window.parts["assign"].draft.result.address
    assert not town_gui.suggestions(address)[0].site
    town_gui.key(Qt.Key.Key_Return)
    assert town_gui.suggestions(address)[0].shape.coords[0] == pytest.approx(xy, abs=0.1)


def test_a_position_far_from_the_roads_is_shown_with_the_nearest(town_gui, box):
    district = town_gui.office.district
    roads = shapely.union_all([segment.shape for segment in district.segments])
    x, y = max(shapely.get_coordinates(roads).tolist())
    lon, lat = district.plane.lonlat(x + 1500, y)
    town_gui.search(f"{lat:.7f}, {lon:.7f}")
    assert town_gui.office.map.in_view().intersects(roads)


def test_the_locator_finds_the_same_and_leaves_other_words_alone(town_gui):
    (registered,) = town_gui.iface.locator_filters

    def fetch(text):
        clone, results, context = registered.clone(), [], QgsLocatorContext()
        clone.resultFetched.connect(results.append)
        clone.prepare(text, context)
        clone.fetchResults(text, context, QgsFeedback())
        return results

    assert fetch("buffer") == []
    assert fetch("21-03")[0].displayString == "Parcel 21-03"
    registered.triggerResult(fetch("38 pi")[0])
    assert card(town_gui).site.address == "38 Pine Rd"


def test_a_long_description_is_shown_whole(town_gui, box):
    box.setFixedWidth(200)
    town_gui.suggestions("44 Pine Rd")
    last = box.list.visualItemRect(box.list.item(box.list.count() - 1))
    assert box.list.visualItemRect(box.list.item(0)).height() > 2 * box.fontMetrics().height()
    assert last.bottom() <= box.list.viewport().height()


def test_a_far_house_is_shown_with_its_road(gui, tmp_path):
    open_town(gui, tmp_path)
    far = Edit(Kind.SITES, None, {"number": 31, "name": "Pine Rd"}, Point(150, 450))
    gui.office.apply(Plan("Add", (far,)))
    gui.search("31 Pine Rd")
    assert centre(gui) == pytest.approx((150, 450), abs=5)
    assert gui.office.map.in_view().contains(Point(150, 0))
