"""The boxes of the Assign tab for the columns whose rule is to ask at each click."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout

from ...core.errors import not_none
from ...core.language import tr
from ...core.model.features import Kind
from ..common.office import Office
from ..common.widgets import combo_box, plain_label


class AskedColumns(QObject):
    """Each box lists the values that the layer has, and takes any other text too."""

    edited = pyqtSignal()
    answered = pyqtSignal()  # Enter was pressed in the last box
    listed = pyqtSignal()  # other columns are asked for

    def __init__(self, office: Office, form: QFormLayout) -> None:
        super().__init__(form)
        self._office, self._form = office, form
        self.boxes: dict[str, QComboBox] = {}  # by column
        office.opened.connect(self._list_columns)
        office.closed.connect(self._remove_boxes)

    def values(self) -> dict[str, str]:
        """Returns the answers by column, spelt as the layer has them. A blank one is left out."""
        answers = {}
        for column, box in self.boxes.items():
            text = box.currentText().strip()
            index = box.findText(text)
            index = index if index >= 0 else box.findText(text, Qt.MatchFlag.MatchFixedString)
            if text:
                answers[column] = box.itemText(index) if index >= 0 else text
        return answers

    def ask(self, after: str = "") -> bool:
        """Put the cursor in the first blank box, or the first `after` a column. False if none is."""
        columns, answers = list(self.boxes), self.values()
        blank = [c for c in columns[columns.index(after) + 1 if after else 0 :] if c not in answers]
        if blank:
            self.boxes[blank[0]].setFocus()
        return bool(blank)

    def start_over(self) -> None:
        """Empty the boxes, since one site's answer says nothing of the next. It heads its list."""
        answers = self.values()
        for column, box in self.boxes.items():
            if column in answers:
                box.removeItem(box.findText(answers[column]))
                box.insertItem(0, answers[column])
            box.setCurrentIndex(-1)
            box.clearEditText()

    def _remove_boxes(self) -> None:
        while self.boxes:
            self._form.removeRow(self.boxes.popitem()[1])

    def _list_columns(self) -> None:
        workspace = self._office.workspace
        columns = workspace.column_rules.asked(Kind.SITES) if Kind.SITES in workspace.layers else []
        if columns != list(self.boxes):
            self._remove_boxes()
            for column in columns:
                self._add_box(
                    column, workspace.layer(Kind.SITES).fields().field(column).displayName()
                )
        self.listed.emit()
        if columns:
            with self._office.messages.reporting():
                rules = workspace.column_rules.of(Kind.SITES)
                self._office.tasks.run(
                    tr("Listing the columns' values"),
                    lambda *_: {column: rules.usual_values(column) for column in columns},
                    self._show_values,
                )

    def _add_box(self, column: str, title: str) -> None:
        box = self.boxes[column] = combo_box([])
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        line = not_none(box.lineEdit())
        line.setPlaceholderText(tr("Asked at each click"))
        line.returnPressed.connect(partial(self._go_on, column))
        box.editTextChanged.connect(self.edited)
        self._form.addRow(plain_label(title), box)

    def _show_values(self, values: dict[str, list[str]]) -> None:
        for column in values.keys() & self.boxes.keys():
            box = self.boxes[column]
            typed = box.currentText()
            box.clear()
            box.addItems(values[column])
            box.setCurrentIndex(-1)
            box.setEditText(typed)

    def _go_on(self, column: str) -> None:
        if not self.ask(after=column):
            self.answered.emit()
