"""Approval, history and responders, through the real widgets."""

import pytest
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLabel
from shapely import box

from civic_addressing.core.model.features import APPROVED, IN_EFFECT, RETIRED, Kind
from civic_addressing.core.records.review import FindingException
from civic_addressing.core.review.approval import stage
from civic_addressing.core.review.exceptions import open_findings_of
from civic_addressing.ui.review.findings_page import FindingsPage

from support.districts import proposed_features
from support.layers import layer_file, open_layers
from support.workspaces import (
    HOUSES,
    OLD,
    ROADS,
    STORES,
    edit_in_form,
    in_force,
    make_office,
    site_numbered,
)


def reopen(gui, folder):
    gui.office.project.write()
    gui.office.project.clear()
    assert not gui.office.has_workspace
    assert gui.office.project.read(str(folder / "office.qgs"))
    gui.canvas.setDestinationCrs(gui.office.project.crs())
    gui.wait(lambda: gui.office.is_ready)
    gui.look_at((400, 0), 350)
    return gui.office.workspace


@pytest.fixture(params=STORES)
def page(request, gui, tmp_path):
    make_office(tmp_path, request.param)
    reopen(gui, tmp_path)
    gui.window.parts["review"].show_page(gui.window.parts["approval"])
    return gui.window.parts["approval"]


def turn_approval_on(gui, page):
    gui.press("Change…", page)
    tick(gui.dialog().pages.current.review)
    gui.press("OK")
    assert page.review.text() == "Changes wait for approval."


def listed(gui, page):
    gui.window.parts["review"].show_page(gui.window.parts["approval"])
    gui.wait(lambda: page.is_current)
    roads = (page.tree.topLevelItem(i) for i in range(page.tree.topLevelItemCount()))
    return {
        road.child(i).text(0): road.child(i) for road in roads for i in range(road.childCount())
    }


def pick(gui, page, label):
    spot = page.tree.visualItemRect(listed(gui, page)[label]).center()
    QTest.mouseClick(page.tree.viewport(), Qt.MouseButton.LeftButton, pos=spot)


def tick(box):
    QTest.keyClick(box, Qt.Key.Key_Space)


def assign(gui, xy, number=""):
    gui.press("Assign", gui.window.toolbar)
    panel = gui.window.parts["assign"].panel
    if panel.wants_access:
        gui.key("g")
    if number:
        gui.key(number, panel.number)
    gui.click(xy)
    if panel.write_button.isEnabled():
        gui.press("Add anyway")


def make_exception_in_the_review_tab(gui, site):
    review = gui.window.parts["review"]
    gui.press("Review", gui.window.toolbar)
    review.show_page(findings := review.findChild(FindingsPage))
    gui.wait(lambda: findings.tree.groups)
    while errors := [
        f for f in open_findings_of(gui.office.district, [site.fid]) if f.severity == "error"
    ]:
        gui.wait(lambda: findings.tree.go_to(errors[0]), 5)
        gui.key("e", findings.tree)
        gui.key("Two doors", gui.dialog().reason)
        gui.press("Mark as an exception")


def history_shown(gui, at=None):
    gui.choose("History", at)
    dialog = gui.dialog()
    gui.wait(lambda: "Saved changes" in dialog.count.text())
    return dialog, [dialog.entries.cells(entry)[1:] for entry in dialog.entries.rows]


def test_from_proposed_to_approved_and_whole_after_reopening(gui, page, tmp_path):
    turn_approval_on(gui, page)
    assign(gui, (400, 30))
    assign(gui, (300, 30), "39")
    gui.press("Save")
    office = gui.office.workspace
    assert list(listed(gui, page)) == ["39 Pine Rd", "79 Pine Rd"] and in_force(office) == OLD
    assert page.count.text().endswith("all 2. Marked in red, which cannot be approved yet: 1.")

    pick(gui, page, "39 Pine Rd")
    assert "already in use" in page.details.text()
    gui.press("Approve…")
    gui.press("Approve")
    assert "already in use" in gui.dialog().problem.text()
    gui.press("Cancel")

    twin = listed(gui, page)["39 Pine Rd"].waiting[0].feature
    make_exception_in_the_review_tab(gui, twin)
    listed(gui, page)
    gui.press("Approve…")
    form = gui.dialog()
    form.who.clear()
    gui.key("Reviewer", form.who)
    gui.key("Council vote", form.note)
    gui.press("Approve")
    assert len(gui.dialog().plan.comparisons) == 2
    gui.press("Apply")
    assert not listed(gui, page)
    gui.press("Save", page)

    office = reopen(gui, tmp_path)
    assert office.settings.review and not listed(gui, page)
    assert in_force(office) == sorted([*OLD, "39 Pine Rd", "79 Pine Rd"])
    assert {stage(office.district, site) for site in office.district.sites} == {IN_EFFECT}
    assert {e.reason for e in office.district.book.all(FindingException)} == {"Two doors"}
    assert not [f for f in open_findings_of(office.district, [twin.fid]) if f.severity == "error"]
    assert history_shown(gui, (400, 30))[1] == [
        ("Reviewer", "Approved", "79 Pine Rd", "79 Pine Rd", "Council vote"),
        (office.who, "Proposed", "", "79 Pine Rd", ""),
    ]


@pytest.mark.parametrize("page", ["book"], indirect=True)
def test_the_selection_is_marked_as_proposed_and_nothing_else(gui, page):
    office = gui.office.workspace
    gui.press("Mark the selection as proposed…", page)
    assert "Select the addresses or the roads" in gui.iface.messages()
    office.layer(Kind.SITES).selectByIds([site_numbered(office, 39).fid])
    gui.press("Mark the selection as proposed…", page)
    gui.dialog().who.setText("Ann")
    gui.press("Mark as proposed", gui.dialog())
    gui.apply_preview()
    office.save()
    assert [each.address for each in proposed_features(office.district)] == ["39 Pine Rd"]
    assert list(listed(gui, page)) == ["39 Pine Rd"]
    assert in_force(office) == ["19 Pine Rd", "99 Pine Rd"]


def test_an_approval_waits_for_its_date(gui, page):
    turn_approval_on(gui, page)
    office = gui.office.workspace
    edit_in_form(office, Kind.SITES, site_numbered(office, 19).fid, "number", 21)
    pick(gui, page, "19 Pine Rd → 21 Pine Rd")
    gui.press("Approve…")
    gui.dialog().day.setDate(QDate.currentDate().addDays(30))
    gui.press("Approve")
    assert stage(office.district, site_numbered(office, 21)) == APPROVED and in_force(office) == OLD
    gui.key(Qt.Key.Key_Down, page.stage)
    pick(gui, page, "19 Pine Rd → 21 Pine Rd")
    gui.press("Put in effect…")
    gui.press("Put in effect")
    assert in_force(office) == ["21 Pine Rd", *OLD[1:]]


@pytest.mark.parametrize("page", ["shapefiles"], indirect=True)
def test_retiring_is_one_undo_step_and_can_be_reversed_later(gui, page):
    office = gui.office.workspace
    for _ in range(2):
        office.layer(Kind.SITES).undoStack().undo()
        gui.sync()
        assert in_force(office) == OLD
        gui.choose("Retire…", (200, 20))
        gui.press("Retire")
        assert site_numbered(office, 39).status == RETIRED
    office.save()
    gui.choose("Reinstate…", (200, 20))
    gui.press("Reinstate")
    assert in_force(office) == OLD


@pytest.mark.parametrize("page", ["book"], indirect=True)
def test_a_decision_on_what_has_changed_meanwhile_is_refused(gui, page):
    office = gui.office.workspace
    gui.choose("Retire…", (200, 20))
    edit_in_form(office, Kind.SITES, site_numbered(office, 39).fid, "number", 41)
    gui.press("Retire")
    assert "have changed" in gui.dialog().problem.text()
    gui.office.project.clear()
    assert not gui.dialogs()


@pytest.mark.parametrize("page", ["shapefiles"], indirect=True)
def test_an_address_is_found_by_what_it_used_to_be(gui, page):
    office = gui.office.workspace
    for old, new in ((19, 21), (21, 23), (99, 119)):
        edit_in_form(office, Kind.SITES, site_numbered(office, old).fid, "number", new)
        office.save()
    assert [found.title for found in gui.suggestions("19 pi")] == ["23 Pine Rd"]
    dialog, rows = history_shown(gui)
    assert len(rows) == 3
    gui.key("19 Pine", dialog.search)
    gui.wait(lambda: len(dialog.entries.rows) == 2)
    dialog.table.selectRow(1)
    assert [row[1:] for row in dialog.values.rows] == [("19", "21")]


def test_an_address_shows_the_agencies_that_its_zone_is_linked_to(gui, tmp_path):
    layers = (
        layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, ROADS),
        layer_file(tmp_path / "sites.gpkg", "Point", {"house_num": int, "road_name": str}, HOUSES),
        layer_file(
            tmp_path / "zones.gpkg", "Polygon", {"esn": str}, [(box(0, -99, 300, 99), "11")]
        ),
    )
    office = open_layers(gui, *layers)
    gui.open_settings("Emergency agencies")
    gui.press("Add the fields")  # the zones have no ID
    tables = gui.dialog().pages.current.tables
    tables.zones.item(0, 1).setText("AFD")
    tables.agencies.item(0, 1).setText("Alder Fire")
    tables.agencies.item(0, 2).setText("555-0101")
    gui.press("OK")
    office.save()
    gui.office.close()
    gui.press("Assign", gui.window.toolbar)
    gui.wait(lambda: gui.office.is_ready)
    label = gui.window.dock.findChild(QLabel, "CivicAddressSummary")
    gui.move((200, 20))
    QApplication.processEvents()
    assert label.text() == "In effect\nFire: Alder Fire, 555-0101"
    gui.move((500, 20))
    assert label.text() == "In effect"
