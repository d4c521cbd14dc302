"""The documents of an address, a road or a case, with buttons to attach, open and remove them."""

from __future__ import annotations

import html
import stat
from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent
from qgis.PyQt.QtWidgets import QFileDialog, QListWidget, QListWidgetItem, QSizePolicy, QWidget

from ...core.editing import attachments
from ...core.editing.attachments import Subject
from ...core.errors import AddressingError, not_none
from ...core.files import replacing
from ...core.language import tr
from ...core.model.features import Site
from ...core.records.attachments import Attachment
from ...core.records.book import new_key
from ...core.review.versions import require_unchanged
from ..common.file_dialogs import beside_project, open_file
from ..common.office import Office
from ..common.preview import carry_out
from ..common.widgets import button, column_in, in_a_row

_MOST_ROWS = 4  # in view at once


class DocumentList(QWidget):
    """Files may be dropped on it too. While there is no document, only Attach is shown."""

    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._subject: Subject | None = None
        self.documents: list[Attachment] = []
        self.list = QListWidget(textElideMode=Qt.TextElideMode.ElideMiddle)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemActivated.connect(lambda: office.when_ready(self._open))
        self._attach = button(tr("Attach a document…"), lambda: office.when_ready(self._ask))
        self._attach.setToolTip(tr("A copy of the file is kept in the address book"))
        self._for_one = [
            button(text, lambda run=run: office.when_ready(run))  # type: ignore[misc]
            for text, run in ((tr("Open"), self._open), (tr("Remove"), self._remove))
        ]
        for each in self._for_one:  # so that they do not widen the dock
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        row = in_a_row(self._attach, *self._for_one)
        for index in range(3):
            row.setStretch(index, 1)
        column_in(self, self.list, row).setSpacing(3)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setAcceptDrops(True)
        self.display(None)

    def display(self, subject: Subject | None) -> None:
        self._subject = subject
        self.setEnabled(subject is not None)
        found = attachments.attachments_of(self._office.district, subject) if subject else []
        if found != self.documents:
            self.documents = found
            self.list.clear()
            for document in found:
                item = QListWidgetItem(f"{document.name} · {document.added}", self.list)
                tip = tr("{size:,} kB, attached by {who}")
                size = -(-document.size // 1000)
                item.setToolTip(html.escape(tip.format(size=size, who=document.who), False))
            self.list.setCurrentRow(len(found) - 1)
            height = min(len(found), _MOST_ROWS) * max(18, self.list.sizeHintForRow(0))
            self.list.setFixedHeight(height + 6)
        for widget in (self.list, *self._for_one):
            widget.setVisible(bool(found))

    def attach(self, subject: Subject, paths: Iterable[Path]) -> None:
        office = self._office

        def run() -> None:
            district = office.district
            now = require_unchanged(district, subject) if isinstance(subject, Site) else subject
            # Not `office.apply`, so that this is run again once a missing ID field is added.
            office.workspace.apply(attachments.attach(district, now, paths, office.workspace.who))

        office.when_ready(run)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files_in(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if self._subject:
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            self.attach(self._subject, _files_in(event))

    def _ask(self) -> None:
        subject, folder = self._subject, beside_project(self._office.project, "")
        self._office.workspace.record_buffer.require_file()
        names, _ = QFileDialog.getOpenFileNames(self, tr("Attach a document"), str(folder))
        if names and subject and not sip.isdeleted(self):
            self.attach(subject, list(map(Path, names)))

    def _current(self) -> Attachment:
        if self.list.currentRow() < 0:
            raise AddressingError(tr("Click a document first."))
        return self.documents[self.list.currentRow()]

    def _open(self) -> None:
        """Show a read-only copy, since a change to it would not reach the book."""
        office, document = self._office, self._current()
        name = attachments.safe_file_name(document)
        if attachments.is_safe_to_open(document):
            path = Path(QgsProcessingUtils.tempFolder()) / new_key() / name
            self._write(document, path)
            path.chmod(stat.S_IREAD)
            if open_file(path):
                return
        offered = str(beside_project(office.project, name))
        if chosen := QFileDialog.getSaveFileName(self, tr("Save a copy"), offered)[0]:
            self._write(document, Path(chosen))
            office.messages.say(tr("Saved as {0}.").format(chosen))

    def _write(self, document: Attachment, path: Path) -> None:
        with replacing(path) as draft:
            draft.write_bytes(attachments.content_of(self._office.district, document))

    def _remove(self) -> None:
        carry_out(self._office, attachments.detach(self._current()))


def _files_in(event: QDropEvent) -> list[Path]:
    return [
        Path(url.toLocalFile()) for url in not_none(event.mimeData()).urls() if url.isLocalFile()
    ]
