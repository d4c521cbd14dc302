"""The picture of docs/guide/deliveries.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
gui.choose("NENA")
dialog = gui.dialog()
gui.key("example.org", dialog.asked["agency"])
gui.key("ME", dialog.asked["state"])
dialog.asked["path"].setFilePath("ng911.gpkg")
gui.press("Export")
gui.wait(dialog.table.isVisible)
gui.shoot(f"{folder}/deliveries.png", dialog)
dialog.reject()
