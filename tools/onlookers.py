"""QGIS's locator bar and the user's other programs, for tests and pictures."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QLineEdit, QTreeView

_SCHEMES = ("file", "mailto")


class Desktop(QObject):
    """Stands where the mail program and the PDF viewer would, until `leave` is called."""

    def __init__(self) -> None:
        super().__init__()
        self.opened: list[Any] = []
        for scheme in _SCHEMES:
            QDesktopServices.setUrlHandler(scheme, self, "take")

    @pyqtSlot(QUrl)
    def take(self, url: QUrl) -> None:
        self.opened.append(Path(url.toLocalFile()) if url.isLocalFile() else QUrl(url))

    def leave(self) -> None:
        for scheme in _SCHEMES:
            QDesktopServices.unsetUrlHandler(scheme)


def search(hands: Any, bar: Any, text: str) -> None:
    """Type in a QgsLocatorWidget, and take its first result."""
    views = bar.window().findChildren(QTreeView)
    (results,) = (v for v in views if v.metaObject().className() == "QgsLocatorResultsView")
    line = bar.findChild(QLineEdit)
    bar.search("")
    hands.key(text, line)
    hands.wait(lambda: results.isVisible() and results.currentIndex().isValid(), 30)
    hands.settle()
    hands.wait(lambda: not bar.locator().isRunning())
    hands.key(Qt.Key.Key_Return, line)
