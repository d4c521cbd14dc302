"""Typing on a road's card."""

import pytest
from qgis.PyQt.QtCore import QPoint, Qt

from civic_addressing.core.records.numbering_rules import Rule
from civic_addressing.ui.common.widgets import choose

from support.cards import ENTER, PINE, addresses, open_town, type_over
from support.layers import rows_of


@pytest.fixture
def roads(gui, tmp_path):
    return open_town(gui, tmp_path)[0]


def test_typing_a_name_previews_the_renaming_and_the_card_follows(gui, roads):
    section = gui.open_card(PINE).section("name")
    type_over(gui, section.name, "Oak Rd")
    assert "Oak Ln" in section.field.verdict.messages[0]
    type_over(gui, section.name, "Wren Rd")
    gui.key(ENTER, section.name)
    assert gui.apply_preview()[0].startswith("Segments: 2. Addresses: 5.")
    assert gui.window.parts["cards"].title.text() == "Wren Rd"
    assert addresses(gui)[0] == "20 Wren Rd" and not section.pending.isVisible()
    gui.undo()
    assert section.name.text() == "Pine Rd"


def test_typing_a_name_for_a_road_with_none_names_it(gui, roads):
    section = gui.open_card((500, 100)).section("name")
    gui.key("Wren Ln", section.name)
    gui.key(ENTER, section.name)
    gui.press("Preview")
    gui.apply_preview()
    assert gui.window.parts["cards"].title.text() == "Wren Ln"


def test_ranges_are_checked_as_typed_for_the_segment_that_is_chosen(gui, roads):
    section = gui.open_card(PINE).section("ranges")
    type_over(gui, section.boxes["right_to"], "40")
    assert "46" in " ".join(section.verdict.messages)
    section.segments.activated.emit(1)
    type_over(gui, section.boxes["right_from"], "50")
    gui.key(ENTER, section.boxes["right_from"])
    gui.press("Save")
    saved = [(row["r_from"], row["r_to"]) for row in rows_of(roads.source())[1:3]]
    assert saved == [(2, 48), (50, 100)]


@pytest.mark.parametrize(
    ("is_whole", "classes"), [(True, ["Lane"] * 2), (False, ["Lane", "Local"])]
)
def test_a_class_is_for_the_whole_road_or_one_segment(gui, roads, is_whole, classes):
    section = gui.open_card(PINE).section("class")
    type_over(gui, section.road_class, "Lane")
    section.whole_road.setChecked(is_whole)
    gui.key(ENTER, section.road_class)
    gui.apply_preview()
    assert [row["road_class"] for row in rows_of(roads)[1:3]] == classes


@pytest.mark.parametrize(("renumbers", "first"), [(False, 20), (True, 40)])
def test_a_rule_changes_no_address_unless_that_is_asked_for(gui, roads, renumbers, first):
    section = gui.open_card(PINE).section("rule")
    choose(section.method, "interval")
    section.interval.setValue(5)
    section.renumbers.setChecked(renumbers)
    gui.key(ENTER, section.interval)
    if renumbers:
        gui.apply_preview()
    (rule,) = gui.office.district.book.all(Rule)
    assert (rule.road, rule.method, rule.interval) == ("Pine Rd", "interval", 5)
    assert gui.office.district.sites[1].number == first and not section.pending.isVisible()


def test_the_list_shows_a_long_name_whole_and_opens_its_card(gui, roads):
    name = "Old Upper North Fork Smith River Reservoir Access Road Extension"
    roads.startEditing()
    roads.changeAttributeValue(4, roads.fields().indexOf("road_name"), name)
    gui.press("Roads")
    page = gui.window.parts["roads"].list
    assert page.model.rows[0].name == name
    assert page.table.rowHeight(0) > 1.5 * page.table.rowHeight(1)
    page.table.selectRow(0)
    gui.press("Open its card")
    assert gui.window.tabs.currentWidget().title.text() == name


def test_tab_goes_down_the_card(gui, roads):
    card = gui.open_card(PINE)
    heights = []
    for _ in range(14):
        heights.append(card.focusWidget().mapTo(card, QPoint()).y())
        gui.key(Qt.Key.Key_Tab, card.focusWidget())
    assert heights == sorted(heights) and len(set(heights)) > 8
