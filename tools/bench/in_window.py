"""Runs in the real QGIS window: ROADS ADDRESSES PROVIDER STANDARD. Prints its timings as JSON."""

import json
import resource
import sys
import time
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsSpatialIndex, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QApplication

from civic_addressing.core.layers.project.layer_guessing import guess_settings

VIEWS, MOVES, CLICKS = 30, 40, 15
office, canvas, found = gui.office, gui.canvas, {}
chance, clock = np.random.default_rng(1), time.perf_counter


def spin(until):
    """Run the event loop as QGIS does. Returns the longest time for which it stood still."""
    loop, ticks = QEventLoop(), [clock()]

    def tick():
        ticks.append(clock())
        if until():
            loop.quit()

    timer = QTimer(interval=10, timeout=tick)
    timer.start()
    loop.exec()
    timer.stop()
    return float(np.diff(ticks).max())


def drawn(act):
    """Seconds from `act` until the map has been drawn again."""
    done = []
    canvas.mapCanvasRefreshed.connect(note := lambda: done.append(clock()))
    start = clock()
    act()
    spin(lambda: done or clock() > start + 3)
    canvas.mapCanvasRefreshed.disconnect(note)
    return done[0] - start if done else None


def look_somewhere():
    district = office.district
    fids = district.sites.column("fid")
    site = district.sites[fids[chance.integers(len(fids))]]
    gui.look_at((site.x, site.y), 250)
    gui.settle()
    return np.array([site.x, site.y])


def free_spot():
    """Where a click writes at once."""
    while True:
        xy = look_somewhere() + chance.uniform(-60, 60, 2)
        gui.move(xy)
        gui.settle()
        if tool.draft.result and not tool.draft.has_errors:
            return xy


def plain_click():
    feature = QgsFeature(sites.fields())
    feature.setGeometry(QgsGeometry.fromPointXY(canvas.center()))
    sites.beginEditCommand("baseline")
    sites.addFeature(feature)
    sites.endEditCommand()
    sites.triggerRepaint()


roads, sites = (QgsVectorLayer(uri, name, sys.argv[3]) for uri, name in zip(sys.argv[1:], "RS"))
canvas.freeze(True)
QgsProject.instance().addMapLayers([roads, sites])
QApplication.processEvents()
first = next(sites.getFeatures()).geometry().boundingBox()
canvas.setDestinationCrs(sites.crs())
canvas.setExtent(first.buffered(250))
canvas.freeze(False)
canvas.refresh()
gui.settle()
settings = replace(guess_settings(office.project), standard={"extends": sys.argv[4]}, book="")

start = clock()
QgsSpatialIndex(roads.getFeatures()), QgsSpatialIndex(sites.getFeatures())
found["open baseline"] = clock() - start

tool, start = gui.window.parts["assign"], clock()
office.set_up(settings)
tool.action().trigger()
blocked = clock() - start
blocked = max(blocked, spin(lambda: canvas.mapTool() is tool))
last = clock()
gui.move(np.array(office.map.projector.xy(canvas.center())) + 9)
QApplication.processEvents()
found["open"], blocked = clock() - start, max(blocked, clock() - last)
if tool.panel.wants_access:
    gui.key("g")

previews = []
for _ in range(VIEWS):
    xy = look_somewhere()
    for _ in range(MOVES):
        xy += chance.normal(0, 15, 2)
        start = clock()
        gui.move(xy)
        QApplication.processEvents()
        previews.append(clock() - start)
found["preview"], found["usual preview"] = np.quantile(previews, [0.99, 0.5]).tolist()

clicks, rechecks, plain = [], [], []
for _ in range(CLICKS):
    xy = free_spot()
    clicks.append(drawn(lambda xy=xy: gui.click(xy)))

inspector = gui.window.parts["review"].inspector
inspector.start()
found["blocked"], found["checking"] = max(blocked, *previews), spin(lambda: inspector.inspection)
for _ in range(CLICKS):
    xy, start = free_spot(), clock()
    gui.click(xy)
    office.workspace.sync()
    rechecks.append(clock() - start)
for _ in range(CLICKS):
    look_somewhere()
    plain.append(drawn(plain_click))
for name, times in {"click": clicks, "recheck": rechecks, "click baseline": plain}.items():
    found[name] = float(np.median(times))
found["gigabytes"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
sites.rollBack()
print(json.dumps(found))
