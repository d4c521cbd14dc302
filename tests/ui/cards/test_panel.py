"""The Card tab: what it shows, and how other features add to it."""

import pytest
from gui_driver import entries_of
from qgis.PyQt.QtWidgets import QLabel

from civic_addressing.ui.cards.actions import CardAction
from civic_addressing.ui.cards.card import Section

from support.cards import ENTER, HOUSE, PINE, STACK, open_town, type_over


class Owner(Section):
    key, title = "owner", "Owner"

    def display(self, subject):
        self.shown = subject.site
        return True


def test_a_feature_adds_a_section_with_a_button(town_gui):
    cards, pressed = town_gui.window.parts["cards"], []
    cards.address.add_section(section := Owner())
    cards.action_sources.append(
        lambda subject: [CardAction("R & D", lambda: pressed.append(subject.site), "owner")]
    )
    site = next(site for site in town_gui.office.district.sites if site.number)
    cards.show_site(site)
    town_gui.press("R  D")
    assert pressed == [site] == [section.shown]
    assert {"Owner", site.address} <= {label.text() for label in cards.findChildren(QLabel)}


def test_a_right_click_has_at_most_eight_entries_with_the_one_of_qgis(town_gui):
    district = town_gui.office.district
    sites = list(district.sites)[::25]
    places = [(site.x, site.y + north) for site in sites for north in (0, 25)]
    for line in (*list(district.segments)[::5], *list(district.driveways)[:5]):
        places.append(line.shape.interpolate(0.5, normalized=True).coords[0])
    for xy in places:
        town_gui.look_at(xy, 60)
        entries = [each for each in entries_of(town_gui.right_click_menu(xy)) if each.text()]
        assert 2 <= len(entries) <= 7, [each.text() for each in entries]


def test_a_right_click_begins_with_the_card_of_what_was_clicked(gui, tmp_path):
    open_town(gui, tmp_path)
    for xy, title in ((STACK, "46 Pine Rd"), (PINE, "Pine Rd")):
        gui.choose(f"{title}: open its card", xy)
        assert gui.window.tabs.currentWidget().title.text() == title


def test_a_stack_lists_its_units_and_each_has_a_card(gui, tmp_path):
    open_town(gui, tmp_path)
    units = gui.open_card(STACK).section("units")
    listed = [units.list.item(row).text() for row in range(units.list.count())]
    assert units.title == "Units: 2"
    assert listed == ["46 Pine Rd", "46 Pine Rd, Apt 2", "46 Pine Rd, Apt 10"]
    units.list.itemClicked.emit(units.list.item(2))
    assert gui.window.parts["cards"].form.unit.text() == "Apt 10"


def test_selecting_one_feature_or_one_building_shows_its_card(gui, tmp_path):
    roads, points = open_town(gui, tmp_path)
    cards = gui.window.parts["cards"]
    gui.canvas.setLayers([points, roads])
    for layer, fids, title in (
        (points, [1], "20 Pine Rd"),
        (points, [2, 3, 4], "46 Pine Rd"),
        (points, [1, 5], "46 Pine Rd"),
        (roads, [4], "Oak Ln"),
    ):
        layer.selectByIds(fids)
        assert cards.isVisible() and cards.title.text() == title
    gui.window.dock.close()
    points.selectByIds([1])
    assert not cards.isVisible()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_card_stays_with_its_address_when_a_save_changes_the_fids(gui, tmp_path, suffix):
    points = open_town(gui, tmp_path, suffix, new_fields=())[1]
    cards, first = gui.window.parts["cards"], min(points.allFeatureIds())
    gui.choose("Add an address here", (400, -20))
    gui.open_card((400, -20))
    title = cards.title.text()
    points.deleteFeature(first)
    gui.press("Save")
    gui.wait(lambda: gui.office.is_ready)
    assert cards.title.text() == title
    assert gui.office.district.sites[cards.subject.site.fid].address == title


def test_a_deleted_address_leaves_the_card_until_undo(gui, tmp_path):
    points = open_town(gui, tmp_path)[1]
    cards = gui.window.parts["cards"]
    gui.open_card(HOUSE)
    points.startEditing()
    points.deleteFeature(1)
    gui.sync()
    assert cards.hint.text() == "20 Pine Rd is no longer in the layer."
    points.undoStack().undo()
    gui.sync()
    assert cards.title.text() == "20 Pine Rd"


@pytest.mark.parametrize("has_reviewed", [False, True])
def test_findings_follow_the_edits(gui, tmp_path, has_reviewed):
    open_town(gui, tmp_path)
    if has_reviewed:
        gui.press("Review")
        gui.settle()
    card = gui.open_card(HOUSE)
    findings, number = card.section("findings"), card.section("address").number
    gui.settle()
    assert findings.label.messages == ["No open findings."]
    type_over(gui, number, "21")
    gui.key(ENTER, number)
    gui.settle()
    assert [finding.code for finding in findings.findings] == ["wrong-parity"]
    findings.label.linkActivated.emit("exception:0")
    gui.dialog().reason.setText("The owner's choice")
    gui.dialog().who.setText("Ann")
    gui.press("Mark as an exception")
    gui.settle()
    assert not findings.findings


def test_one_enter_retires_an_address_and_its_card_says_so(gui, tmp_path):
    open_town(gui, tmp_path)
    gui.open_card(HOUSE)
    gui.choose("Retire", at=HOUSE)
    dialog = gui.dialog()
    dialog.who.setText("Clerk")
    gui.key("Demolished", dialog.reason)
    gui.key(ENTER, dialog.reason)
    gui.sync()
    assert gui.window.parts["cards"].title.text() == "20 Pine Rd (retired)"
