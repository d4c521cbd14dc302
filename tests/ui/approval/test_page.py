"""Approval, history and responders, through the real widgets."""

import pytest
from qgis.core import QgsFeedback, QgsLocatorContext
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLabel
from shapely import box

from civic_addressing.core.model.features import APPROVED, IN_EFFECT, RETIRED, Kind
from civic_addressing.core.records.review import Excepted
from civic_addressing.core.review.approval import stage
from civic_addressing.core.review.exceptions import open_findings_of
from civic_addressing.ui.review.findings_page import FindingsPage

from support.layers import layer_file, open_layers
from support.workspaces import HOUSES, OLD, ROADS, STORES, in_force, make_office, numbered, type_in


def reopen(hands, folder):
    hands.office.project.write()
    hands.office.project.clear()
    assert not hands.office.has_workspace
    assert hands.office.project.read(str(folder / "office.qgs"))
    hands.canvas.setDestinationCrs(hands.office.project.crs())
    hands.wait(lambda: hands.office.is_ready)
    hands.look_at((400, 0), 350)
    return hands.office.workspace


@pytest.fixture(params=STORES)
def page(request, hands, tmp_path):
    make_office(tmp_path, request.param)
    reopen(hands, tmp_path)
    hands.choose("Waiting for approval")
    return hands.window.parts["approval"]


def listed(hands, page):
    hands.choose("Waiting for approval")
    hands.wait(lambda: page.is_current)
    roads = (page.tree.topLevelItem(i) for i in range(page.tree.topLevelItemCount()))
    return {
        road.child(i).text(0): road.child(i) for road in roads for i in range(road.childCount())
    }


def pick(hands, page, label):
    spot = page.tree.visualItemRect(listed(hands, page)[label]).center()
    QTest.mouseClick(page.tree.viewport(), Qt.MouseButton.LeftButton, pos=spot)


def tick(box):
    QTest.keyClick(box, Qt.Key.Key_Space)


def assign(hands, xy, number=""):
    hands.press("Assign", hands.window.toolbar)
    panel = hands.window.parts["assign"].panel
    if panel.wants_access:
        hands.key("g")
    if number:
        hands.key(number, panel.number)
    hands.click(xy)
    if panel.write_button.isEnabled():
        hands.press("Write anyway")


def make_exception_in_the_review_tab(hands, site):
    review = hands.window.parts["review"]
    hands.press("Review", hands.window.toolbar)
    review.show_page(findings := review.findChild(FindingsPage))
    hands.wait(lambda: findings.tree.groups)
    while errors := [
        f for f in open_findings_of(hands.office.district, [site.fid]) if f.severity == "error"
    ]:
        hands.wait(lambda: findings.tree.go_to(errors[0]), 5)
        hands.key("e", findings.tree)
        hands.key("Two doors", hands.dialog().reason)
        hands.press("Make the exception")


def history_shown(hands, at=None):
    hands.choose("History", at)
    dialog = hands.dialog()
    hands.wait(lambda: "Saved changes" in dialog.count.text())
    return dialog, [dialog.entries.cells(entry)[1:] for entry in dialog.entries.rows]


def test_from_proposed_to_approved_and_whole_after_reopening(hands, page, tmp_path):
    tick(page.review)
    assign(hands, (400, 30))
    assign(hands, (300, 30), "39")
    hands.press("Save")
    office = hands.office.workspace
    assert list(listed(hands, page)) == ["39 Pine Rd", "79 Pine Rd"] and in_force(office) == OLD
    assert page.count.text() == "In all: 2. Blocked by errors: 1."

    pick(hands, page, "39 Pine Rd")
    assert "already in use" in page.details.text()
    hands.press("Approve…")
    hands.press("Approve")
    assert "already in use" in hands.dialog().problem.text()
    hands.press("Cancel")

    twin = listed(hands, page)["39 Pine Rd"].waiting[0].feature
    make_exception_in_the_review_tab(hands, twin)
    listed(hands, page)
    hands.press("Approve…")
    form = hands.dialog()
    form.who.clear()
    hands.key("Reviewer", form.who)
    hands.key("Council vote", form.note)
    hands.press("Approve")
    assert len(hands.dialog().plan.comparisons) == 2
    hands.press("Apply")
    assert not listed(hands, page)
    hands.press("Save", page)

    office = reopen(hands, tmp_path)
    assert office.settings.review and not listed(hands, page)
    assert in_force(office) == sorted([*OLD, "39 Pine Rd", "79 Pine Rd"])
    assert {stage(office.district, site) for site in office.district.sites} == {IN_EFFECT}
    assert {e.reason for e in office.district.book.all(Excepted)} == {"Two doors"}
    assert not [f for f in open_findings_of(office.district, [twin.fid]) if f.severity == "error"]
    assert history_shown(hands, (400, 30))[1] == [
        ("Reviewer", "Approved", "79 Pine Rd", "79 Pine Rd", "Council vote"),
        (office.who, "Proposed", "", "79 Pine Rd", ""),
    ]


@pytest.mark.parametrize("page", ["book"], indirect=True)
def test_an_approval_waits_for_its_date(hands, page):
    tick(page.review)
    office = hands.office.workspace
    type_in(office, Kind.SITES, numbered(office, 19).fid, "number", 21)
    pick(hands, page, "19 Pine Rd → 21 Pine Rd")
    hands.press("Approve…")
    hands.dialog().day.setDate(QDate.currentDate().addDays(30))
    hands.press("Approve")
    assert stage(office.district, numbered(office, 21)) == APPROVED and in_force(office) == OLD
    hands.key(Qt.Key.Key_Down, page.stage)
    pick(hands, page, "19 Pine Rd → 21 Pine Rd")
    hands.press("Put in effect…")
    hands.press("Put in effect")
    assert in_force(office) == ["21 Pine Rd", *OLD[1:]]


@pytest.mark.parametrize("page", ["shapefiles"], indirect=True)
def test_retiring_is_one_undo_step_and_can_be_reversed_later(hands, page):
    office = hands.office.workspace
    for _ in range(2):
        office.layer(Kind.SITES).undoStack().undo()
        assert in_force(office) == OLD
        hands.choose("Retire…", (200, 20))
        hands.press("Retire")
        assert numbered(office, 39).status == RETIRED
    office.save()
    hands.choose("Reinstate…", (200, 20))
    hands.press("Reinstate")
    assert in_force(office) == OLD


@pytest.mark.parametrize("page", ["book"], indirect=True)
def test_a_decision_on_what_has_changed_meanwhile_is_refused(hands, page):
    office = hands.office.workspace
    hands.choose("Retire…", (200, 20))
    type_in(office, Kind.SITES, numbered(office, 39).fid, "number", 41)
    hands.press("Retire")
    assert "have changed" in hands.dialog().problem.text()
    hands.office.project.clear()
    assert not hands.dialogs()


@pytest.mark.parametrize("page", ["shapefiles"], indirect=True)
def test_an_address_is_found_by_what_it_used_to_be(hands, page):
    office = hands.office.workspace
    for old, new in ((19, 21), (21, 23), (99, 119)):
        type_in(office, Kind.SITES, numbered(office, old).fid, "number", new)
        office.save()
    search, found = next(f for f in hands.iface.locator_filters if f.prefix() == "was"), []
    search.resultFetched.connect(lambda result: found.append(result.displayString))
    search.fetchResults("19 pi", QgsLocatorContext(), QgsFeedback())
    assert found == ["23 Pine Rd"]
    dialog, rows = history_shown(hands)
    assert len(rows) == 3
    hands.key("19 Pine", dialog.search)
    hands.wait(lambda: len(dialog.entries.rows) == 2)
    dialog.table.selectRow(1)
    assert [row[1:] for row in dialog.values.rows] == [("19", "21")]


def test_an_address_shows_the_agencies_that_its_zone_is_linked_to(hands, tmp_path):
    layers = (
        layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, ROADS),
        layer_file(tmp_path / "sites.gpkg", "Point", {"house_num": int, "road_name": str}, HOUSES),
        layer_file(
            tmp_path / "zones.gpkg", "Polygon", {"esn": str}, [(box(0, -99, 300, 99), "11")]
        ),
    )
    office = open_layers(hands, *layers)
    hands.choose("Emergency agencies")
    hands.press("Add the fields", hands.iface.messageBar())  # the zones have no ID
    dialog = hands.dialog()
    dialog.zones.item(0, 1).setText("AFD")
    dialog.agencies.item(0, 1).setText("Alder Fire")
    dialog.agencies.item(0, 2).setText("555-0101")
    hands.press("OK")
    office.save()
    hands.office.close()
    hands.press("Assign", hands.window.toolbar)
    hands.wait(lambda: hands.office.is_ready)
    label = hands.window.dock.findChild(QLabel, "CivicAddressSummary")
    hands.move((200, 20))
    QApplication.processEvents()
    assert label.text() == "In effect\nFire: Alder Fire, 555-0101"
    hands.move((500, 20))
    assert label.text() == "In effect"
