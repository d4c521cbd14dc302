"""The pictures of docs/guide/roads.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
hands.press("Roads")
hands.settle()
panel = hands.window.parts["roads"]
hands.look_at((0, 185), 135)
hands.press("Ranges")
hands.click((-10, 160))
boxes = panel.tool.editor.boxes
highest = max(boxes.values(), key=lambda box: int(box.text()))
lower = str(int(highest.text()) - 48)
highest.selectAll()
hands.key(lower, highest)
iface.messageBar().clearWidgets()
hands.shoot(f"{folder}/ranges.png")
