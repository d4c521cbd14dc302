"""The picture of docs/guide/reviewing.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
iface.messageBar().clearWidgets()
hands.press("Review", hands.window.toolbar)
panel = hands.window.parts["review"]
hands.wait(lambda: panel.findings.tree.groups)

panel.show_page(panel.sign_off)
page = panel.sign_off
page.who.setText("Reviewer")
page.list.setCurrentIndex(page.model.index(0))
for _ in range(9):
    for box in page.items.values():
        box.click()
    hands.press("Sign off")
for key in ("shown", "name"):
    page.items[key].click()
hands.choose("Pin a comment here", at=(-330, 1180))
hands.key("Numbers start at the far end", hands.dialog().text)
hands.press("Pin it")
hands.shoot(f"{folder}/sign-off.png")
