"""Asking where to save a list, and offering what was saved."""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ..core.language import tr
from .office import Office


def ask_list_path(parent: QWidget, offered: Path) -> Path | None:
    """None if the user cancels, or if `parent` was closed meanwhile."""
    filters = "CSV (*.csv);;Excel (*.xlsx)"
    name, _ = QFileDialog.getSaveFileName(parent, tr("Save the list"), str(offered), filters)
    return Path(name) if name and not sip.isdeleted(parent) else None


def open_file(path: Path | str) -> bool:
    return QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def announce(office: Office, summary: str, path: Path) -> None:
    """Say in the message bar what was written, with a button that opens it."""
    text = tr("{summary} Saved as {name}.").format(summary=summary, name=path.name)
    target = path.parent if path.suffix == ".gpkg" else path
    office.prompt(text, tr("Open"), lambda: open_file(target), Qgis.MessageLevel.Success, 15)
