"""The dialog of every export: choose, check, see what will be left out, and write."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDateEdit,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QSpinBox,
    QWidget,
)

from ...core.columns.recognition.lists import ListKind
from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.project.data_sources import file_of
from ...core.omissions import PreparedExport, refuse_inputs, save_omissions, sorted_omissions, tally
from ...core.progress import Progress
from .column_picker import ColumnPicker, list_box
from .file_dialogs import absolute_path, announce_saved, ask_list_path, beside_project
from .layer_box import LayerBox
from .office import Office
from .text_table import TextTable
from .widgets import choose, plain_label
from .working_dialog import WorkingDialog

Preparing = Callable[[District, Progress], PreparedExport]
W = TypeVar("W", bound=QWidget)


def _items(box: QListWidget) -> dict[str, QListWidgetItem]:
    items = filter(None, map(box.item, range(box.count())))
    return {key: item for item in items if (key := item.data(Qt.ItemDataRole.UserRole))}


def _ticks(box: QListWidget) -> dict[str, bool]:
    """Returns whether each item is ticked, by its user data."""
    return {key: item.checkState() == Qt.CheckState.Checked for key, item in _items(box).items()}


def _set_ticks(box: QListWidget, ticks: dict[str, bool]) -> None:
    for key, item in _items(box).items():
        if key in ticks:
            item.setCheckState(Qt.CheckState.Checked if ticks[key] else Qt.CheckState.Unchecked)


# For each kind of widget: how to read it, how to set it, and the signal that it changed.
_Accessors = tuple[Callable[..., Any], Callable[..., None] | None, str]
_WIDGETS: dict[type, _Accessors] = {
    QCheckBox: (QCheckBox.isChecked, QCheckBox.setChecked, "toggled"),
    LayerBox: (
        lambda box: box.chosen.id() if box.chosen is not None else "",
        LayerBox.choose_by_id,
        "layerChanged",
    ),
    QComboBox: (QComboBox.currentData, choose, "currentIndexChanged"),
    QLineEdit: (lambda box: box.text().strip(), QLineEdit.setText, "textChanged"),
    # Through the box, since a letter's wording has a `toPlainText` of its own.
    QPlainTextEdit: (lambda box: box.toPlainText(), QPlainTextEdit.setPlainText, "textChanged"),
    QListWidget: (_ticks, _set_ticks, "itemChanged"),
    QSpinBox: (QSpinBox.value, QSpinBox.setValue, "valueChanged"),
    QgsFileWidget: (QgsFileWidget.filePath, QgsFileWidget.setFilePath, "fileChanged"),
    QDateEdit: (lambda box: box.date().toPyDate(), None, "dateChanged"),
}


class ExportDialog(WorkingDialog):
    """A subclass adds its rows with `ask`, ends with `ask_where`, and gives `preparing`.

    The button checks in a task. With nothing to list it goes on to write; otherwise it shows the
    list, and a second press writes. Any change to the form or the layers calls for a new check.
    """

    KEY: ClassVar[str]  # under which the project keeps the last answers
    checked = pyqtSignal(bool)  # whether the result of a check is now shown

    def __init__(self, office: Office, title: str, accept: str = "") -> None:
        self._accept_text = accept or tr("Export")
        super().__init__(office, title, self._accept_text)
        self.setMinimumWidth(560)
        self.asked: dict[str, Any] = {}  # the widgets, by name
        self.prepared: PreparedExport | None = None
        self._kept: list[str] = []
        self._locked: list[QWidget] = []
        self._is_writing = False
        self.summary = plain_label()
        self.table = TextTable(
            *("", tr("What"), tr("Place"), tr("ID"), tr("Why")),
            cells=lambda o: (o.fate_text, o.subject, o.place, o.uid, o.reason),
        )
        self.table.setMinimumHeight(150)
        self.table.selectionModel().currentRowChanged.connect(self._show_row)
        self.save_button = self.add_button(tr("Save the list…"), self._save_list, apart=True)
        self.column.setStretch(0, 0)
        self.column.insertWidget(1, self.summary)
        self.column.insertWidget(2, self.table, 1)
        self.forget_check()
        self.listen(self.forget_check, office.changed, office.opened)

    def preparing(self) -> Preparing:
        """Read the form, and return the work. That runs in a task, so it touches no widget."""
        raise NotImplementedError

    def written(self, path: Path, result: Any) -> None:
        """Called on the main thread, with whatever `PreparedExport.write` returned."""

    def ask(self, name: str, label: str, widget: W, keep: bool = True) -> W:
        """Add a row. With `keep`, its answer comes back the next time; a date never does."""
        _, set_value, signal = _accessors(widget)
        earlier = self.office.choices.get(self.KEY)
        if keep and set_value:
            self._kept.append(name)
            if (value := earlier.get(name)) is not None:
                set_value(widget, value)
        getattr(widget, signal).connect(self.forget_check)
        self.asked[name] = widget
        self.form.addRow(label, widget)
        return widget

    def ask_list(
        self, name: str, label: str, kind: ListKind, hint: str, keep: bool = True, *suffixes: str
    ) -> ColumnPicker:
        """Add a row for a list's file, and below it the choice of its columns."""
        file, picker = list_box(*suffixes), ColumnPicker(kind)
        file.lineEdit().setPlaceholderText(hint)
        self.ask(name, label, file, keep)
        self.form.addRow("", picker)
        picker.read(self.answer(name))
        file.fileChanged.connect(lambda _: picker.read(self.answer(name)))
        for box in picker.boxes.values():
            box.activated.connect(self.forget_check)
        self.on_close.append(picker.stop)
        return picker

    def ask_proposed(self) -> QCheckBox:
        box = QCheckBox(tr("Include what is only proposed, and mark the result as a draft"))
        return self.ask("proposed", "", box, keep=False)

    def ask_where(self, name: str, filters: str = "", keep: bool = True) -> QgsFileWidget:
        """Add the row for the output, which offers `name` beside the project.

        Without `filters`, the output is a folder.
        """
        where, modes = QgsFileWidget(), QgsFileWidget.StorageMode
        where.setStorageMode(modes.SaveFile if filters else modes.GetDirectory)
        where.setFilter(filters)
        where.setFilePath(str(beside_project(self.office.project, name)))
        return self.ask("path", tr("Save as") if filters else tr("Folder"), where, keep)

    def answer(self, name: str) -> Any:
        return answer_in(self.office, self.asked[name])

    @property
    def path(self) -> Path:
        if not (text := self.answer("path")):
            raise AddressingError(tr("Choose where to save it."))
        path = Path(text)
        workspace = self.office.workspace
        refuse_inputs(path, [workspace.settings.book, *map(file_of, workspace.layers.values())])
        return path

    def submit(self) -> None:
        self.office.workspace.catch_up()
        district, path = self.office.district, self.path
        if self.prepared:
            self._write(self.prepared, path)
        else:
            prepare, copy = self.preparing(), district.copy()
            self.work_on(lambda progress: prepare(copy, progress), self._checked)

    def set_busy(self, is_busy: bool) -> None:
        super().set_busy(is_busy)
        if not is_busy:
            self._is_writing = False
            self._lock_form(False)

    def forget_check(self, *_: object) -> None:
        if self._is_writing:
            return
        self.stop()
        self.prepared = None
        self.accept_button.setText(self._accept_text)
        for widget in (self.summary, self.table, self.save_button):
            widget.hide()
        self.checked.emit(False)

    def remember_answers(self, *left_out: str) -> None:
        """Keep the answers in the project, with any that only another dialog of this KEY asks."""
        answers = {name: self.answer(name) for name in self._kept if name not in left_out}
        for name, value in answers.items():
            if value == getattr(self.asked[name], "usual", None):
                answers[name] = ""  # so that the usual wording follows the language
        self.office.choices.remember(self.KEY, self.office.choices.get(self.KEY) | answers)

    def _lock_form(self, is_locked: bool) -> None:
        """Disable the form during the writing, so that it shows what is being written."""
        for widget in self._locked:
            widget.setEnabled(True)
        self._locked = [w for w in self.asked.values() if is_locked and w.isEnabled()]
        for widget in self._locked:
            widget.setEnabled(False)

    def _checked(self, prepared: PreparedExport) -> None:
        self.prepared = prepared
        if not prepared.omissions:
            self._write(prepared, self.path)
            return
        self.summary.setText(f"{prepared.summary} {tally(prepared.omissions)}")
        self.table.contents.show(sorted_omissions(prepared.omissions))
        self.table.resizeColumnToContents(0)
        self.table.setColumnWidth(1, 200)
        self.table.setColumnHidden(2, not any(omission.place for omission in prepared.omissions))
        self.table.setColumnHidden(3, not any(omission.uid for omission in prepared.omissions))
        for widget in (self.summary, self.table, self.save_button):
            widget.show()
        self.checked.emit(True)
        self.accept_button.setText(tr("Continue anyway"))
        self.accept_button.setFocus()
        self.grow(900, 540)
        self.table.fit_rows()

    def _write(self, prepared: PreparedExport, path: Path) -> None:
        def finish(result: object) -> None:
            self.remember_answers()
            self.written(path, result)
            announce_saved(self.office.messages, prepared.summary, path)
            self.finish()

        self.work_on(lambda progress: prepared.write(path, progress), finish)
        self._is_writing = True
        self._lock_form(True)

    def _show_row(self, index: QModelIndex) -> None:
        shape = self.table.rows[index.row()].shape if index.isValid() else None
        if shape is not None and self.office.is_ready:
            with self.office.messages.reporting():
                self.office.map.zoom_to(shape)
                self.office.map.canvas.flashGeometries([self.office.map.projector.geometry(shape)])

    def _save_list(self) -> None:
        omissions = self.table.rows
        if path := ask_list_path(self, beside_project(self.office.project, "left-out.csv")):
            with self.office.messages.reporting():
                save_omissions(path, omissions)


def answer_in(office: Office, widget: QWidget) -> Any:
    """Returns what a box holds, as the project keeps it. A path is made absolute."""
    value = _accessors(widget)[0](widget)
    return absolute_path(office.project, value) if isinstance(widget, QgsFileWidget) else value


def show_answer(widget: QWidget, value: Any) -> None:
    """Put back what `answer_in` returned. A date is never put back."""
    if set_value := _accessors(widget)[1]:
        set_value(widget, value)


def _accessors(widget: QWidget) -> _Accessors:
    return next(accessors for kind, accessors in _WIDGETS.items() if isinstance(widget, kind))
