"""The pictures of docs/guide/approval.md."""

import sys

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.model.features import Kind

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
office, page = hands.office, hands.window.parts["approval"]
hands.choose("Waiting for approval")
hands.press("Changes wait for approval")
sites = [s for s in office.district.sites if s.name == "Pine Rd" and s.number]
first, second, third = sorted(sites, key=lambda site: site.number)[2:5]
edits = (
    Edit(Kind.SITES, first.fid, {"number": first.number - 2}),
    Edit(Kind.SITES, second.fid, {"number": third.number}),
)
office.apply(Plan("Readdress", edits))
office.save()
hands.look_at((first.x, first.y), 260)
hands.wait(lambda: page.is_current)
road = next(
    row
    for row in map(page.tree.topLevelItem, range(page.tree.topLevelItemCount()))
    if row.text(0) == "Pine Rd"
)
road.setExpanded(True)
page.tree.setCurrentItem(road.child(road.childCount() - 1))
iface.messageBar().clearWidgets()
hands.shoot(f"{folder}/approval.png")

hands.choose("Approve", (first.x, first.y))
hands.dialog().who.setText("Reviewer")
hands.key("Measured again", hands.dialog().note)
hands.press("Approve")
office.save()
hands.choose("History", (first.x, first.y))
hands.dialog().resize(760, 400)
hands.settle()
hands.dialog().table.selectRow(1)
hands.shoot(f"{folder}/history.png", hands.dialog())
