"""Exports a field package, edits it as a phone app would, and imports it again."""

import shutil
from contextlib import contextmanager
from pathlib import Path

import shapely
from qgis.core import QgsProject, QgsVectorLayerUtils

from civic_addressing.core.layers.projection import Projector

from support.districts import PLANE

HOUSES = [(19, 100, 20), (39, 200, 20), (99, 500, 20)]


class Phone:
    """Edits an opened field package, as QField or Mergin Maps would."""

    def __init__(self, project):
        self.project = project
        names = "Addresses", "Road signs", "Work list", "Wrong road names", "New roads"
        self.editable = [project.mapLayersByName(name)[0] for name in names]
        self.sites, self.signs, self.work_list, self.road_names, self.new_roads = self.editable
        self.projector = Projector(self.sites.crs(), project.transformContext(), PLANE)

    def form(self, xy, layer=None):
        """A new feature with its default values, as both apps make one."""
        layer = self.sites if layer is None else layer
        shape = self.projector.geometry(
            (shapely.LineString if layer is self.new_roads else shapely.Point)(xy)
        )
        return QgsVectorLayerUtils.createFeature(layer, shape, {}, layer.createExpressionContext())

    def add(self, xy, layer=None, **values):
        """Adds a feature with its default values and then `values`, and returns it."""
        layer = self.sites if layer is None else layer
        feature = self.form(xy, layer)
        for name, value in values.items():
            feature[name] = value
        assert layer.addFeature(feature)
        return feature

    def find(self, number):
        return next(f for f in self.sites.getFeatures() if f["number"] == str(number))

    def change(self, old, to=None, **values):
        """Changes the address numbered `old`, and moves it if `to` is given."""
        feature = self.find(old)
        for name, value in values.items():
            feature[name] = value
        if to:
            feature.setGeometry(self.projector.geometry(shapely.Point(to)))
        assert self.sites.updateFeature(feature)


@contextmanager
def phone(folder):
    """Yields a Phone on the package, moved to another folder. Its edits are saved at the end."""
    office, project = QgsProject.instance(), QgsProject()
    moved = Path(shutil.move(folder, folder.with_name("on the phone")))
    QgsProject.setInstance(project)
    try:
        assert project.read(str(moved / "field.qgs"))
        made = Phone(project)
        assert all(layer.startEditing() for layer in made.editable)
        yield made
        assert all(layer.commitChanges() for layer in made.editable)
    finally:
        QgsProject.setInstance(office)
        project.clear()
        shutil.move(moved, folder)


def export_package(gui, folder, area="all"):
    """Writes a field package to `folder` through the dialog, and returns the folder."""
    gui.choose("Send to the field")
    dialog = gui.dialog()
    dialog.area.kind.setCurrentIndex(dialog.area.kind.findData(area))
    dialog.folder.setFilePath(str(folder.parent))
    gui.key(folder.name, dialog.crew)
    gui.press("Send")
    gui.wait(lambda: not gui.dialogs() or dialog.problem.text())
    return folder


def import_package(gui, folder, *decisions):
    """Imports a package through the dialog. Returns the questions asked and the preview's text.

    Each decision is the button to press for one question, or None to leave it undecided.
    """
    gui.choose("Import field edits")
    dialog, asked = gui.dialog(), []
    dialog.folder.setFilePath(str(folder))
    for is_first in (True, False):
        gui.press("Preview")
        gui.wait(lambda: dialog not in gui.dialogs() or dialog.accept_button.isEnabled())
        if dialog not in gui.dialogs():
            break
        if problem := dialog.problem.text():
            dialog.reject()
            return [], problem
        assert is_first
        asked = list(dialog.table.rows)
        for row, decision in enumerate(decisions):
            dialog.table.selectRow(row)
            if decision:
                gui.press(decision)
    if not gui.dialogs():
        return asked, ""
    plan = gui.dialog().plan
    gui.press("Apply")
    return asked, "\n".join([*plan.notes, *(" | ".join(row[:3]) for row in plan.comparisons)])


def assert_nothing_left_to_import(gui, folder):
    """Saves, and asserts that importing the package again changes nothing."""
    gui.office.workspace.save()
    gui.iface.messageBar().clearWidgets()
    assert import_package(gui, folder) == ([], "")
    assert "nothing new" in gui.iface.messages() and not gui.office.workspace.has_unsaved
