"""Adds the fields that the layers lack, with a progress bar."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QProgressDialog, QWidget

from ...core.district.details import MissingFields, Roles
from ...core.errors import Cancelled
from ...core.language import tr
from ...core.layers.workspace.adding_fields import add_fields
from ...core.layers.workspace.workspace import Workspace


def add_fields_with_progress(window: QWidget, workspace: Workspace, roles: Roles) -> None:
    """The bar shows only if it takes long. Raises MissingFields if the user cancels."""
    bar = QProgressDialog(tr("Adding fields…"), tr("Cancel"), 0, 100, window)
    bar.setWindowModality(Qt.WindowModality.WindowModal)
    bar.setMinimumDuration(700)

    def progress(share: float) -> None:
        bar.setValue(min(99, int(100 * share)))
        if bar.wasCanceled():
            raise Cancelled

    try:
        add_fields(workspace, roles, progress)
    except Cancelled:
        raise MissingFields(roles) from None
    finally:
        bar.reset()
        bar.deleteLater()
