"""The picture of docs/guide/window.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
gui.press("Export…", gui.window.toolbar)
gui.shoot(f"{folder}/export-gallery.png", gui.dialog())
