"""The workspace that is open in the window, which is replaced with the project or its settings."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.workspace.workspace import Workspace


class CurrentWorkspace(QObject):
    """Gives the layers to code that only reads them. Its signals outlast each workspace."""

    reading = pyqtSignal()  # there is no district until `opened`
    opened = pyqtSignal()  # there is a district, or a new one
    changed = pyqtSignal(list)  # of Change
    edited_by_tool = pyqtSignal(list)  # of Change: one edit by QGIS's own tools
    edited_in_bulk = pyqtSignal(object)  # a ToolEdit, whose dependent columns are not written
    saved = pyqtSignal()  # by this user or, on PostGIS, by another
    duplicated = pyqtSignal(list)  # of Duplicate
    settings_changed = pyqtSignal()  # only those that need no new reading of the layers
    closed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.project = QgsProject.instance()
        self._workspace: Workspace | None = None

    @property
    def has_workspace(self) -> bool:
        return self._workspace is not None

    @property
    def is_ready(self) -> bool:
        """Whether there is a workspace and its layers have been read."""
        return self.has_workspace and self.workspace.is_ready

    @property
    def workspace(self) -> Workspace:
        if self._workspace is None:
            raise AddressingError(tr("Choose the road and address layers first."))
        return self._workspace

    @property
    def district(self) -> District:
        return self.workspace.district
