"""Remedies and ticks, worked with the mouse and the keyboard on the sample town."""

from dataclasses import replace

from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.editing.addresses.renumber import reverse_direction
from civic_addressing.ui.common.preview import offer_plan
from civic_addressing.ui.review.remedies import show_remedies


def findings(gui, code):
    return [finding for finding in check_all(gui.office.district) if finding.code == code]


def choose(gui, finding, text):
    show_remedies(gui.window, [finding])
    next(choice for choice in gui.dialog().choices if text in choice.text()).click()


def click_box(table, row):
    cell = table.visualRect(table.model().index(row, 0))
    spot = QPoint(cell.left() + 9, cell.center().y())
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=spot)


def test_moving_the_point_is_refused_until_it_mends_the_finding(town_gui):
    gui, finding = town_gui, findings(town_gui, "wrong-parity")[0]
    site = gui.office.district.sites[finding.sites[0]]
    line = gui.office.district.road_at(site.name, finding.xy).line
    across = 2 * line.at(line.measure_of(finding.xy)) - finding.xy
    gui.look_at(finding.xy)
    choose(gui, finding, "Move the point")
    gui.click(finding.xy)
    gui.wait(lambda: "Nothing was changed: The finding would remain" in gui.iface.messages())
    choose(gui, finding, "Move the point")
    gui.click(tuple(across))
    gui.apply_preview()
    assert gui.office.district.sites[site.fid].address == site.address
    assert site.fid not in [f.sites[0] for f in findings(gui, "wrong-parity")]


def test_a_readdressing_ends_with_its_letter(town_gui, officer):
    choose(town_gui, findings(town_gui, "out-of-sequence")[0], "fewest households")
    ((old, new),) = town_gui.apply_preview()[1]
    town_gui.press("Write the letters…", town_gui.iface.messageBar())
    letter = officer.finish_letter()
    assert old in letter and new in letter


def test_only_the_rows_that_the_user_ticks_change_an_address(town_gui):
    gui, sites = town_gui, list(town_gui.office.district.sites)
    show_remedies(gui.window, findings(gui, "wrong-parity") + findings(gui, "out-of-sequence"))
    dialog = gui.dialog()
    assert not dialog.apply_button.isEnabled()
    click_box(dialog.table, 1)
    assert "Addresses that change: 1." in dialog.count.text()
    old, new = gui.apply_preview()[1][1]
    now = gui.office.district.sites
    assert [(s.address, now[s.fid].address) for s in sites if s != now[s.fid]] == [(old, new)]


def test_unticking_that_makes_an_error_is_named_first_and_apply_stays_in_view(town_gui):
    gui, place = town_gui, town_gui.office.district
    plan = reverse_direction(place, place.roads_called("Pine Rd")[0])
    dialog = offer_plan(gui.office, replace(plan, notes=("A long note.",) * 200))
    assert dialog.height() < 600 and dialog.apply_button.geometry().isValid()
    dialog.table.selectRow(1)
    gui.key(Qt.Key.Key_Space, dialog.table)
    kept, revision = dialog.table.rows[1].old, place.revision
    gui.press("Apply")
    gui.wait(lambda: "new errors" in dialog.problem.text())
    assert place.revision == revision
    gui.press("Apply anyway")
    assert place.revision != revision
    assert place.sites[plan.edits[1].fid].address == kept
