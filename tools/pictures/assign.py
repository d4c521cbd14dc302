"""The README's picture, and that of docs/guide/set-up.md."""

import os
import sys

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
gui.press("Assign", gui.window.toolbar)
gui.settle()
gui.look_at((560, 260), 330)
gui.settle()
gui.move((712, 345))
gui.shoot(f"{folder}/assign.png")

gui.press("Settings…")
gui.wait(lambda: "agree" in gui.dialog().learned.text())
os.chdir(os.path.dirname(project))  # so that the short path is not shown as missing
gui.dialog().book.setFilePath("alder.gpkg")
gui.shoot(f"{folder}/set-up.png", gui.dialog())
