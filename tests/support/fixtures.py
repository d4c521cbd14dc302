"""The fixtures that need QGIS. conftest.py loads them for every test."""

import gc
import shutil
import sys
import tempfile
import traceback
from pathlib import Path

import postgis_server
import pytest
from gui_driver import GuiDriver
from opened_urls import OpenedUrls
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.gui import QgsMapCanvas, QgsMapCanvasSnappingUtils, QgsMessageBar, QgsStatusBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QFileDialog,
    QMainWindow,
    QVBoxLayout,
    QWidget,
)
from sample_town.project import build_project

from civic_addressing import classFactory
from civic_addressing.ui.processing.provider import Provider

from support.maintenance_driver import MaintenanceDriver
from support.second_editor import Colleague
from support.shared_book import Team, add_logins


class Interface:
    """QGIS's `iface`, made of real widgets. Unlike pytest-qgis's, it fails on a wrong name."""

    def __init__(self):
        self._main, self._canvas, self._bar = QMainWindow(), QgsMapCanvas(), QgsMessageBar()
        self._vector, self._active = self._main.menuBar().addMenu("Vector"), None
        self._snapping = QgsMapCanvasSnappingUtils(self._canvas, self._canvas)
        self._canvas.setSnappingUtils(self._snapping)
        self._canvas.setFixedSize(900, 700)
        self._main.setCentralWidget(QWidget())
        column = QVBoxLayout(self._main.centralWidget())
        column.addWidget(self._canvas)
        column.addWidget(self._bar)
        self.addToolBar = self._main.addToolBar
        self.addDockWidget = self._main.addDockWidget
        self.removeDockWidget = self._main.removeDockWidget
        self.locator_filters = []
        self.registerLocatorFilter = self.locator_filters.append
        self.deregisterLocatorFilter = self.locator_filters.remove
        self._status = QgsStatusBar()
        edit = self._main.menuBar().addMenu("Edit")
        for name, keys in (("Undo", "Ctrl+Z"), ("Redo", "Ctrl+Shift+Z")):
            edit.addAction(QAction(name, self._main, objectName=f"mAction{name}", shortcut=keys))
        self._main.show()

    def mainWindow(self):
        return self._main

    def mapCanvas(self):
        return self._canvas

    def messageBar(self):
        return self._bar

    def statusBarIface(self):
        return self._status

    def vectorMenu(self):
        return self._vector

    def openFeatureForm(self, layer, feature, *_options):
        """QGIS's own form is no part of these tests."""

    def activeLayer(self):
        return self._active

    def setActiveLayer(self, layer):
        self._active = layer

    def messages(self):
        """What the message bar has been told, as one text."""
        return "\n".join(item.text() for item in self._bar.items())


@pytest.fixture(scope="session", autouse=True)
def no_layer_outlives_qgis(qgis_app):
    """Deletes the layers that pytest still holds, which would crash after QGIS has exited."""
    yield
    gc.collect()
    for kind in (QgsVectorLayerFeatureSource, QgsVectorLayer):
        for left in [found for found in gc.get_objects() if type(found) is kind]:
            if not sip.isdeleted(left) and sip.ispyowned(left):
                sip.delete(left)


@pytest.fixture(autouse=True)
def no_error_in_a_slot(monkeypatch):
    """Fails the test if a Qt slot raised an error."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _trace: errors.append(error))
    yield
    if errors:
        raise errors[0]


@pytest.fixture(scope="session", autouse=True)
def own_temporary_folder(tmp_path_factory):
    """QGIS zips every project through one fixed name in that folder, whichever process asks.

    Two test processes that saved at the same moment would get each other's project.
    """
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tempfile, "tempdir", tempfile.gettempdir())  # which PostgreSQL can reach
        patch.setenv("TMPDIR", str(tmp_path_factory.mktemp("qgis")))
        yield


@pytest.fixture(autouse=True)
def empty_settings(qgis_app):
    """Clears QGIS's settings, which are kept on disk and would reach the next test."""
    QgsSettings().clear()


@pytest.fixture(scope="session", autouse=True)
def in_english(qgis_app):
    """Sets QGIS's language to English, whatever the machine's is."""
    qgis_app.setTranslation("en")


@pytest.fixture
def tracebacks(monkeypatch):
    """Collects every error in a slot."""
    found = {}

    def note(*error):
        found["".join(traceback.format_exception(*error))] = None

    monkeypatch.setattr(sys, "excepthook", note)
    return found


@pytest.fixture
def project(qgis_app):
    """QGIS's current project, which is cleared after the test."""
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def iface(project):
    """QGIS's window. It cancels any file dialog, which would wait for a person for ever."""

    def cancel_file_dialog():
        if isinstance(modal := QApplication.activeModalWidget(), QFileDialog):
            modal.reject()

    interface, timer = Interface(), QTimer(interval=50, timeout=cancel_file_dialog)
    timer.start()
    yield interface
    timer.stop()
    interface.mapCanvas().stopRendering()
    project.clear()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    sip.delete(interface.mainWindow())


@pytest.fixture
def gui(iface):
    """A GuiDriver for the plugin, loaded into an empty project."""
    plugin = classFactory(iface)
    plugin.initGui()
    made = GuiDriver(iface, plugin.window)
    yield made
    plugin.unload()
    made.wait(lambda: not QgsApplication.taskManager().countActiveTasks())


@pytest.fixture(scope="session")
def built_town(qgis_app, tmp_path_factory):
    """The path of the sample town's project, built once. Tests use `town_file`, its copy."""
    path = build_project(QgsProject.instance(), tmp_path_factory.mktemp("town"))
    QgsProject.instance().clear()
    return path


@pytest.fixture
def town_file(built_town, tmp_path):
    """A copy of the sample town's project, with its data."""
    return shutil.copytree(built_town.parent, tmp_path, dirs_exist_ok=True) / built_town.name


@pytest.fixture
def town_gui(gui, project, town_file):
    """`gui`, with a copy of the sample town open."""
    assert project.read(str(town_file))
    gui.canvas.setDestinationCrs(project.crs())
    gui.wait(lambda: gui.office.is_ready)
    gui.look_at((0, 0), 400)
    return gui


@pytest.fixture
def run(project):
    """Runs `civic:<name>`, and returns its results. A failure raises QgsProcessingException."""
    provider = Provider()
    provider.refreshAlgorithms()

    def run_algorithm(name, **parameters):
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
        context.setProject(project)
        parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
        algorithm = provider.algorithm(name).create()
        results, _ = algorithm.run(
            {"OUTPUT": "memory:", **parameters}, context, feedback, {}, False
        )
        layer = context.takeResultLayer(results["OUTPUT"])
        return {**results, "layer": layer, "log": feedback.textLog()}

    return run_algorithm


@pytest.fixture(scope="module")
def colleague():
    """A second QGIS, in a process of its own."""
    made = Colleague()
    with made.process:
        yield made


@pytest.fixture(scope="module")
def server():
    """A temporary PostGIS server, with the logins ann, bob, chief and guest."""
    if not postgis_server.programs():
        pytest.skip("PostGIS is not installed")
    with postgis_server.running() as running:
        add_logins(running)
        yield running


@pytest.fixture
def team(server, project, tmp_path):
    """A Team with a schema of its own on `server`."""
    made = Team(server, project, tmp_path)
    yield made
    for office in made.offices:
        office.close()


@pytest.fixture
def officer(town_gui):
    """A MaintenanceDriver on the sample town."""
    opened_urls = OpenedUrls()
    yield MaintenanceDriver(town_gui, opened_urls)
    opened_urls.close()
