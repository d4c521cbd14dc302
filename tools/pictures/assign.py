"""The README's picture, and those of docs/assigning.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
hands.wait(lambda: hands.office.is_ready)
hands.press("Assign")
hands.settle()
hands.look_at((560, 260), 330)
hands.move((690, 365))
hands.shoot(f"{folder}/assign.png")
