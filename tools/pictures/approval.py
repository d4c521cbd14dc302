"""The pictures of docs/guide/approval.md."""

import sys

from qgis.core import QgsApplication
from qgis.PyQt.QtTest import QTest

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind

project, folder = sys.argv[1:]
QgsApplication.userFullName = lambda: "Pat Example"  # in place of this computer's user
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
office, page = gui.office, gui.window.parts["approval"]
gui.window.parts["review"].show_page(page)
gui.press("Change…", page)
gui.dialog().pages.current.review.click()
gui.press("OK")
sites = [s for s in office.district.sites if s.name == "Pine Rd" and s.number]
first, second, third = sorted(sites, key=lambda site: site.number)[2:5]
edits = (
    Edit(Kind.SITES, first.fid, {"number": first.number - 2}),
    Edit(Kind.SITES, second.fid, {"number": third.number}),
)
office.apply(Plan("Readdress", edits))
office.save()
gui.look_at((first.x, first.y), 260)
gui.wait(lambda: page.is_current)
road = next(
    row
    for row in map(page.tree.topLevelItem, range(page.tree.topLevelItemCount()))
    if row.text(0) == "Pine Rd"
)
road.setExpanded(True)
page.tree.setCurrentItem(road.child(road.childCount() - 1))
QTest.qWait(1500)  # until the address has stopped flashing
iface.messageBar().clearWidgets()
gui.shoot(f"{folder}/approval.png")

gui.choose("Approve", (first.x, first.y))
gui.dialog().who.setText("Reviewer")
gui.key("Measured again", gui.dialog().note)
gui.press("Approve")
office.save()
gui.choose("History", (first.x, first.y))
gui.dialog().resize(760, 400)
gui.settle()
gui.dialog().table.selectRow(1)
gui.shoot(f"{folder}/history.png", gui.dialog())
