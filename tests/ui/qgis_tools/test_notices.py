"""An edit by QGIS's own tools shows its new findings at once, and offers what is left to do."""

import pytest
from qgis.core import QgsFeature
from qgis.PyQt.QtWidgets import QPushButton
from shapely import LineString, Point

from civic_addressing.core.editing.addresses.units import add_units
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import RETIRED, Kind
from civic_addressing.core.records.addresses import FormerAddress
from civic_addressing.core.records.roads import Alias

from support.districts import HIGHWAY
from support.workspaces import STORES, edit_in_form, make_office, site_numbered

ROADS = [(HIGHWAY.shape, "Valley Hwy")]
ROADS += [(LineString([(x, 0), (x + 400, 0)]), "Pine Rd") for x in (0, 400)]


@pytest.fixture
def office(request, gui, tmp_path):
    store = getattr(request, "param", "book")
    gui.office.set_up(make_office(tmp_path, store, roads=ROADS), in_background=False)
    gui.iface.messageBar().clearWidgets()
    return gui.office.workspace


def shown(gui):
    """The text and the buttons of the message on top."""
    gui.settle()
    item = gui.iface.messageBar().currentItem()
    return (item.text(), [b.text() for b in item.findChildren(QPushButton)]) if item else ("", [])


def take(gui, label):
    assert label in shown(gui)[1]
    gui.press(label, gui.iface.messageBar().currentItem())


def with_tool(office, edit):
    layer = office.layer(Kind.SITES)
    layer.startEditing()
    layer.beginEditCommand("Tool")
    edit(layer)
    layer.endEditCommand()


def addresses(office):
    return sorted(site.address for site in office.district.sites)


def pine_segments(office):
    pine = (s for s in office.district.segments if s.name == "Pine Rd")
    return [s.fid for s in sorted(pine, key=lambda s: s.shape.bounds)]


def test_a_duplicate_is_shown_until_it_is_undone_or_mended(gui, office):
    fid = site_numbered(office, 39).fid
    edit_in_form(office, Kind.SITES, fid, "number", 19)
    assert "19 Pine Rd is already in use" in shown(gui)[0]
    gui.undo()
    assert shown(gui) == ("", [])
    gui.redo()
    assert "already in use" in shown(gui)[0]
    office.save()
    assert "already in use" in shown(gui)[0]
    edit_in_form(office, Kind.SITES, fid, "number", 41)
    assert shown(gui) == ("", [])


def test_undoing_the_second_of_two_edits_brings_back_the_firsts_offer(gui, office):
    west, _ = pine_segments(office)
    edit_in_form(office, Kind.ROADS, west, "name", "Oak Ln")
    edit_in_form(office, Kind.ROADS, west, "name", "Pine Rd")
    assert shown(gui) == ("", [])
    gui.undo()
    assert "Rename its 2 addresses too" in shown(gui)[1]


def test_a_pasted_point_is_a_duplicate_but_its_copied_id_is_no_finding(gui, office):
    fid = gui.office.apply(Plan("ID", (Edit(Kind.SITES, 1, {"uid": "one"}),)))[0].fid
    copy = QgsFeature(office.layer(Kind.SITES).getFeature(fid))
    copy["fid"] = None
    with_tool(office, lambda layer: layer.addFeature(copy))
    assert "already in use" in shown(gui)[0] and "same ID" not in shown(gui)[0]


def test_a_dismissed_message_stays_away(gui, office):
    edit_in_form(office, Kind.SITES, site_numbered(office, 39).fid, "number", 19)
    assert shown(gui)[0]
    gui.iface.messageBar().clearWidgets()
    gui.settle()
    edit_in_form(office, Kind.SITES, site_numbered(office, 99).fid, "number", 101)
    assert shown(gui) == ("", [])


@pytest.mark.parametrize("office", STORES, indirect=True)
def test_a_road_renamed_a_segment_at_a_time_takes_its_addresses_even_after_saving(gui, office):
    west, east = pine_segments(office)
    edit_in_form(office, Kind.ROADS, west, "name", "Oak Ln")
    assert shown(gui)[1] == ["Rename its 2 addresses too", "Rename the whole road"]
    edit_in_form(office, Kind.ROADS, east, "name", "Oak Ln")
    office.save()
    assert shown(gui)[1] == ["Rename its 3 addresses too"]
    take(gui, "Rename its 3 addresses too")
    gui.apply_preview()
    assert addresses(office) == ["19 Oak Ln", "39 Oak Ln", "99 Oak Ln"] and not shown(gui)[1]
    book = office.district.book
    assert len(book.all(FormerAddress)) == 3 and [a.name for a in book.all(Alias)] == ["Pine Rd"]
    gui.undo()
    assert shown(gui)[1] == ["Rename its 3 addresses too"]


@pytest.mark.parametrize(
    ("label", "last"),
    [("Rename its 2 addresses too", "99 Pine Rd"), ("Rename the whole road", "99 Oak Ln")],
)
def test_one_renamed_segment_may_mean_a_stretch_or_the_road(gui, office, label, last):
    edit_in_form(office, Kind.ROADS, pine_segments(office)[0], "name", "Oak Ln")
    take(gui, label)
    gui.apply_preview()
    assert addresses(office) == ["19 Oak Ln", "39 Oak Ln", last]
    assert not [label for label in shown(gui)[1] if label.startswith("Rename")]


def test_a_buildings_units_follow_its_number_and_its_place(gui, office):
    house = site_numbered(office, 39)
    office.apply(add_units(office.district, house, [("", 1), ("", 2)], "Lot"))
    edit_in_form(office, Kind.SITES, house.fid, "number", 41)
    take(gui, "Change its 2 units too")
    gui.apply_preview()
    assert addresses(office)[1:4] == ["41 Pine Rd", "41 Pine Rd, Lot 1", "41 Pine Rd, Lot 2"]
    gui.settle()
    with_tool(office, lambda layer: layer.translateFeature(house.fid, 12, 0))
    take(gui, "Move its 2 units too")
    gui.apply_preview()
    moved = [site for site in office.district.sites if site.number == 41]
    assert [round(site.x - house.x) for site in moved] == [12, 12, 12] and not shown(gui)[1]


@pytest.mark.parametrize("is_last_edit", [True, False])
def test_a_deleted_address_can_be_retired_instead(gui, office, is_last_edit):
    house = site_numbered(office, 39)
    with_tool(office, lambda layer: layer.deleteFeature(house.fid))
    assert "Deleted: 39 Pine Rd" in shown(gui)[0]
    if not is_last_edit:
        edit_in_form(office, Kind.SITES, site_numbered(office, 99).fid, "number", 101)
    take(gui, "Retire it instead")
    assert office.district.sites[house.fid].status == RETIRED
    assert office.layer(Kind.SITES).undoStack().count() == (1 if is_last_edit else 4)
    office.save()
    assert site_numbered(office, 39).status == RETIRED and not shown(gui)[1]


@pytest.mark.parametrize("office", STORES, indirect=True)
def test_a_saved_deletion_is_no_longer_offered(gui, office):
    with_tool(office, lambda layer: layer.deleteFeature(site_numbered(office, 19).fid))
    assert shown(gui)[1] == ["Retire it instead"]
    office.save()
    assert not shown(gui)[1]


def test_a_bulk_edit_offers_its_columns_until_it_is_undone(gui, tmp_path):
    houses = [(Point(5 * n, 20), n, "Pine Rd") for n in range(1, 300, 2)]
    gui.office.set_up(make_office(tmp_path, houses=houses), in_background=False)
    office = gui.office.workspace

    def rename_all(layer):
        index = layer.fields().indexOf(office.roles(Kind.SITES)["name"])
        for row in layer.getFeatures():
            layer.changeAttributeValue(row.id(), index, "Pine Road")

    with_tool(office, rename_all)
    gui.settle()
    assert "150 features of" in gui.iface.messages()
    gui.undo()
    gui.settle()
    assert "150 features of" not in gui.iface.messages()
    with_tool(office, rename_all)
    take(gui, "Update them")
    assert {site.post_type for site in office.district.sites} == {"Road"}


def test_a_bulk_edits_offer_outlasts_a_save(gui, tmp_path):
    houses = [(Point(5 * n, 20), n, "Pine Rd") for n in range(1, 300, 2)]
    gui.office.set_up(make_office(tmp_path, houses=houses), in_background=False)
    office = gui.office.workspace

    def raise_all(layer):
        index = layer.fields().indexOf(office.roles(Kind.SITES)["number"])
        for row in layer.getFeatures():
            layer.changeAttributeValue(row.id(), index, row[index] + 1000)

    with_tool(office, raise_all)
    gui.settle()
    assert office.layer(Kind.SITES).commitChanges()
    gui.settle()
    bar = gui.iface.messageBar()
    [offer] = (item for item in bar.items() if "150 features of" in item.text())
    offer.findChild(QPushButton).click()
    assert all(site.full_address == site.address for site in office.district.sites)
