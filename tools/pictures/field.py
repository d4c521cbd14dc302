"""The picture of docs/guide/field.md: a drive along Pine Rd, replayed as NMEA."""

import sys

from plugin_package import ROOT

sys.path.append(str(ROOT / "tests"))
from support.field_work import Truck

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
gui.press("Field")
gui.settle()
view = gui.window.parts["field"]
truck = Truck(view.receiver)
line = gui.office.district.roads_called("Pine Rd")[0].line
truck.drive(*map(tuple, line.between(560, 700)))
gui.look_at(truck.xy, 130)
gui.press("Left", view)
truck.drive(*map(tuple, line.between(700, 745)))
iface.messageBar().clearWidgets()
gui.shoot(f"{folder}/field.png")
truck.unplug()
