"""Catches the files and mails that the plugin opens, for tests and pictures."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices

_SCHEMES = ("file", "mailto")


class OpenedUrls(QObject):
    """Lists them in `opened`, in place of starting another program, until `close` is called."""

    def __init__(self) -> None:
        super().__init__()
        self.opened: list[Any] = []
        for scheme in _SCHEMES:
            QDesktopServices.setUrlHandler(scheme, self, "take")

    @pyqtSlot(QUrl)
    def take(self, url: QUrl) -> None:
        self.opened.append(Path(url.toLocalFile()) if url.isLocalFile() else QUrl(url))

    def close(self) -> None:
        for scheme in _SCHEMES:
            QDesktopServices.unsetUrlHandler(scheme)
