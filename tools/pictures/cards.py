"""The pictures of docs/guide/cards.md."""

import sys

project, folder = sys.argv[1:]
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)
iface.messageBar().clearWidgets()
district, cards = gui.office.district, gui.window.parts["cards"]
site = next(site for site in district.sites if site.building_name == "Elm Court Apartments")
gui.press("Select", gui.window.toolbar)
gui.settle()
gui.look_at((site.x, site.y), 140)
gui.click((site.x, site.y))
gui.key(str(site.number + 1), cards.form.number)
gui.shoot(f"{folder}/address-card.png")

road = cards.subject.road
gui.click(road.line.at(road.line.measure_of((site.x, site.y)) + 25))
gui.shoot(f"{folder}/road-card.png")
