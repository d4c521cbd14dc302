"""In the real QGIS: a layer, the project, the plugin and then QGIS close while tasks run."""

import sys

import qgis.utils
from plugin_package import ROOT
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMessageBox

sys.path.insert(0, str(ROOT / "tests"))
from support import all_controls

project, name = QgsProject.instance(), "civic_addressing"
path = sys.argv[1]


def start_everything(gui):
    project.read(path)
    gui.wait(lambda: gui.office.is_ready)
    gui.look_at(all_controls.sample_positions(gui)[1], 200)
    all_controls.open_everything(gui)
    answer_qgis()
    all_controls.accept_dialogs(gui)
    print("tasks running:", QgsApplication.taskManager().countActiveTasks() > 0)


def answer_qgis():
    """Dismisses QGIS's questions about unsaved edits and layers in a temporary folder."""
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
for disturb in (
    all_controls.remove_the_addresses,
    all_controls.change_the_project,
    reload_the_plugin,
):
    start_everything(gui)
    disturb(gui)
    all_controls.settle_and_delete(gui)

start_everything(type(gui)(iface, qgis.utils.plugins[name].window))
QUIT_PROPERLY = True
