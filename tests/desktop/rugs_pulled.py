"""In the real QGIS: everything is opened and set going, four times, and loses its footing."""

import sys
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMessageBox

sys.path.insert(0, str(Path(__file__).parents[1]))
import rugs

project, name = QgsProject.instance(), "civic_addressing"
path = sys.argv[1]


def set_going(hands):
    project.read(path)
    hands.wait(lambda: hands.office.is_ready)
    hands.look_at(rugs.places(hands)[1], 200)
    rugs.open_everything(hands)
    answer_qgis()
    rugs.go_ahead(hands)
    print("tasks running:", QgsApplication.taskManager().countActiveTasks() > 0)


def answer_qgis():
    """It asks about unsaved edits, and about layers in a temporary folder."""
    if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
        buttons = QMessageBox.StandardButton
        (box.button(buttons.Discard) or box.button(buttons.Yes)).click()
    elif isinstance(box, QFileDialog):
        box.reject()


def reload_the_plugin(_):
    qgis.utils.unloadPlugin(name)
    qgis.utils.loadPlugin(name)
    qgis.utils.startPlugin(name)


answering = QTimer(iface.mainWindow(), interval=100, timeout=answer_qgis)
answering.start()
for rug in (rugs.remove_the_addresses, rugs.change_the_project, reload_the_plugin):
    set_going(hands)
    rug(hands)
    rugs.drain(hands)

set_going(type(hands)(iface, qgis.utils.plugins[name].window))
QUIT_PROPERLY = True
