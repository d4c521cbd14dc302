"""Asking where to save a list, and offering what was saved."""

from __future__ import annotations

import html
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ..core.language import tr
from .office import Office
from .widgets import button


def ask_list_path(parent: QWidget, offered: Path) -> Path | None:
    """None if the user cancels, or if `parent` was closed meanwhile."""
    filters = "CSV (*.csv);;Excel (*.xlsx)"
    name, _ = QFileDialog.getSaveFileName(parent, tr("Save the list"), str(offered), filters)
    return Path(name) if name and not sip.isdeleted(parent) else None


def open_file(path: Path | str) -> bool:
    return QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def announce(office: Office, summary: str, path: Path) -> None:
    """Say in the message bar what was written, with a button that opens it."""
    bar = office.iface.messageBar()
    text = tr("{summary} Saved as {name}.").format(summary=summary, name=path.name)
    item = bar.createMessage(tr("Civic Addressing"), html.escape(text, False))
    target = path.parent if path.suffix == ".gpkg" else path
    item.layout().addWidget(button(tr("Open"), lambda: open_file(target)))
    bar.pushWidget(item, Qgis.MessageLevel.Success, 15)
