"""The picture of docs/guide/deliveries.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
hands.choose("NENA")
dialog = hands.dialog()
hands.key("example.org", dialog.asked["agency"])
hands.key("ME", dialog.asked["state"])
dialog.asked["path"].setFilePath("ng911.gpkg")
hands.press("Export")
hands.wait(dialog.table.isVisible)
hands.shoot(f"{folder}/deliveries.png", dialog)
dialog.reject()
