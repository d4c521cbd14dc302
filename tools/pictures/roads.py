"""The pictures of docs/guide/roads.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
gui.press("Roads")
gui.settle()
panel = gui.window.parts["roads"]
gui.look_at((0, 185), 135)
gui.press("Ranges")
gui.click((-10, 160))
boxes = panel.tool.editor.boxes
highest = max(boxes.values(), key=lambda box: int(box.text()))
lower = str(int(highest.text()) - 48)
highest.selectAll()
gui.key(lower, highest)
iface.messageBar().clearWidgets()
gui.shoot(f"{folder}/ranges.png")
