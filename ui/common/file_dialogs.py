"""Paths beside the project, asking where to save a list, and offering what was saved."""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.language import tr
from .messages import Messages


def beside_project(project: QgsProject, name: str | Path) -> Path:
    """Returns a path in the project's folder or, until that is saved, in the user's home."""
    return Path(project.homePath() or Path.home()) / name


def absolute_path(project: QgsProject, typed: str) -> str:
    """Make a typed path absolute. It may be relative to the project. Blank stays blank."""
    return typed.strip() and str(beside_project(project, Path(typed.strip()).expanduser()))


def geopackage_box(path: Path | str) -> QgsFileWidget:
    """Returns a file box for a new or an existing GeoPackage, with no overwrite warning."""
    box = QgsFileWidget(filter="GeoPackage (*.gpkg)")
    box.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
    box.setConfirmOverwrite(False)
    box.setFilePath(str(path))
    return box


def ask_list_path(parent: QWidget, offered: Path) -> Path | None:
    """Ask where to save a list. None if the user cancels, or `parent` closes meanwhile."""
    filters = "CSV (*.csv);;Excel (*.xlsx)"
    name, _ = QFileDialog.getSaveFileName(parent, tr("Save the list"), str(offered), filters)
    return Path(name) if name and not sip.isdeleted(parent) else None


def open_file(path: Path | str) -> bool:
    return QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def announce_saved(messages: Messages, summary: str, path: Path) -> None:
    """Say in the message bar what was written, with a button that opens it."""
    text = tr("{summary} Saved as {name}.").format(summary=summary, name=path.name)
    target = path.parent if path.suffix == ".gpkg" else path
    messages.prompt(text, tr("Open"), lambda: open_file(target), Qgis.MessageLevel.Success, 15)
