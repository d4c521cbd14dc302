"""The picture of docs/guide/reviewing.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
iface.messageBar().clearWidgets()
gui.press("Review", gui.window.toolbar)
panel = gui.window.parts["review"]
gui.wait(lambda: panel.findings.tree.groups)

panel.show_page(panel.sign_off)
page = panel.sign_off
page.who.selectAll()
gui.key("Reviewer", page.who)
page.list.setCurrentIndex(page.model.index(0))
for _ in range(9):
    gui.press("Sign off this road")
for key in ("shown", "name"):
    page.items[key].click()
gui.choose("Pin a comment here", at=(-330, 1180))
gui.key("Numbers start at the far end", gui.dialog().text)
gui.press("Pin the comment")
gui.shoot(f"{folder}/sign-off.png")
