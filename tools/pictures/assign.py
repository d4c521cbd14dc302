"""The README's picture, and that of docs/guide/set-up.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
hands.press("Assign", hands.window.toolbar)
hands.settle()
hands.look_at((560, 260), 330)
hands.settle()
hands.move((712, 345))
hands.shoot(f"{folder}/assign.png")

hands.press("Settings…")
hands.wait(lambda: "agree" in hands.dialog().learned.text())
hands.dialog().book.setFilePath("alder.gpkg")
hands.shoot(f"{folder}/set-up.png", hands.dialog())
