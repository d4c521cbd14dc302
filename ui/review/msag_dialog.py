"""Asks for an MSAG to compare with, and lists the rows that are left out."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtWidgets import QDialogButtonBox

from ...core.checks.msag_file import Msag, read_msag
from ...core.columns.recognition.lists import ListKind
from ...core.errors import AddressingError
from ...core.language import tr
from ..common.column_picker import ColumnPicker, list_box
from ..common.file_dialogs import absolute_path
from ..common.office import Office
from ..common.text_table import TextTable
from ..common.widgets import plain_label, show_text
from ..common.working_dialog import WorkingDialog


class CompareDialog(WorkingDialog):
    def __init__(self, office: Office, compare: Callable[[Msag], object]) -> None:
        super().__init__(office, tr("Compare with an MSAG"), tr("Compare"))
        self._compare = compare
        self.path, self.columns = list_box(), ColumnPicker(ListKind.MSAG)
        self.path.fileChanged.connect(lambda _: self.columns.read(self._file))
        self.on_close.append(self.columns.stop)
        self.summary, self.rows = plain_label(), TextTable(tr("Row"), tr("Note"))
        self.form.addRow(tr("File"), self.path)
        for widget in (self.columns, self.summary, self.rows):
            self.form.addRow(widget)
            widget.hide()

    @property
    def _file(self) -> str:
        return absolute_path(self.office.project, self.path.filePath())

    def submit(self) -> None:
        path, chosen = self._file, dict(self.columns.chosen)
        if not path:
            raise AddressingError(tr("Choose the file."))
        self.work_on(lambda _: read_msag(path, chosen), self._show)

    def _show(self, msag: Msag) -> None:
        self._compare(msag)
        if not msag.odd_rows:
            self.finish()
            return
        text = tr("Rows that are compared: {count:,}. These are left out:")
        show_text(self.summary, text.format(count=len(msag.entries)))
        self.rows.show_rows(msag.odd_rows)
        self.rows.show()
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        self.grow(720, 460)
