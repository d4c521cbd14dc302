"""A section whose values can be typed over. Enter applies them, and Esc puts them back."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar, cast

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from ...core.checks.finding import ERROR, Finding
from ...core.editing.plan import Plan
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ..common.office import Office
from ..common.widgets import button, choose, column_in, in_a_row
from .card import Section
from .findings_label import FindingsLabel
from .subject import Subject

Box = QLineEdit | QComboBox | QSpinBox | QDoubleSpinBox
B = TypeVar("B", bound=Box)
_LABEL_LETTERS = 14
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class FormSection(Section):
    """A subclass puts its boxes in `form`, and the choices that go with a change in `options`."""

    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office = office
        self.boxes: dict[str, Box] = {}
        self.form, self.options = QFormLayout(), QVBoxLayout()
        self.form.setVerticalSpacing(3)
        self.form.setHorizontalSpacing(4)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.verdict = FindingsLabel()
        self.apply_button = button(tr("Apply"), self.apply)
        self.pending = QWidget()  # in view while a value differs from the layer's
        buttons = in_a_row(self.apply_button, button(tr("Cancel"), self.revert))
        column_in(self.pending, self.verdict, self.options, buttons).setSpacing(3)
        column_in(self, self.form, self.pending).setSpacing(4)
        self._subject: Subject | None = None
        self._stored: dict[str, Any] = {}  # as the boxes held them when they were filled
        self._shown: Mapping[str, Any] | None = None
        self._is_filling = False

    @property
    def subject(self) -> Subject:
        return not_none(self._subject)

    @property
    def edited(self) -> set[str]:
        """The keys of the boxes that have been changed."""
        if self._shown is None:
            return set()
        return {key for key, value in self.typed().items() if value != self._stored[key]}

    @property
    def is_edited(self) -> bool:
        return bool(self.edited)

    def stored(self) -> Mapping[str, Any] | None:
        """Returns each box's value for the subject, or None if the section does not apply to it."""
        raise NotImplementedError

    def prepare(self) -> None:
        """Give the boxes their choices, before they are filled."""

    def check(self) -> None:
        """Say in `verdict` what the typed values would do. It may raise AddressingError."""

    def submit(self) -> None:
        """Apply or preview the typed values. It may raise AddressingError."""
        raise NotImplementedError

    def add_box(self, key: str, box: B) -> B:
        self.boxes[key] = box
        if isinstance(box, QLineEdit):
            box.textChanged.connect(self.recheck)
        elif isinstance(box, QComboBox):
            box.currentTextChanged.connect(self.recheck)
        else:
            box.valueChanged.connect(self.recheck)
        box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        box.installEventFilter(self)
        return box

    def add_row(self, text: str, field: QWidget | QLayout) -> None:
        """Add a labelled row. The labels are one width, so that every section's boxes line up."""
        label = QLabel(text)
        label.setMinimumWidth(
            max(label.sizeHint().width(), _LABEL_LETTERS * label.fontMetrics().averageCharWidth())
        )
        self.form.addRow(label, field)

    def typed(self) -> dict[str, Any]:
        return {key: _value_of(box) for key, box in self.boxes.items()}

    def reset(self) -> None:
        self._shown = None

    def display(self, subject: Subject) -> bool:
        """What is being typed is kept, unless the subject's own values have changed."""
        self._subject = subject
        if (values := self.stored()) is None:
            self._shown = None
        elif values == self._shown:
            self.recheck()
        else:
            self._shown = values
            self.revert()
        return values is not None

    def revert(self) -> None:
        if self._shown is None or not self.office.is_ready:
            return
        self._is_filling = True
        try:
            self.prepare()
            for key, box in self.boxes.items():
                _set_value(box, self._shown[key])
        finally:
            self._is_filling = False
        self._stored = self.typed()
        self.recheck()

    def recheck(self, *_: object) -> None:
        if self._is_filling or self._shown is None or not self.office.is_ready:
            return
        self.pending.setVisible(bool(self.edited))
        self.apply_button.setEnabled(bool(self.edited))
        self.verdict.show_findings([])
        try:
            if self.edited:
                self.check()
        except AddressingError as error:
            self.verdict.show_findings([Finding("", ERROR, str(error))])
            self.apply_button.setEnabled(False)
        self.verdict.setVisible(bool(self.verdict.text()))

    def apply(self) -> None:
        if self.office.is_ready:
            with self.office.messages.reporting(retry=self.apply):
                self.office.workspace.catch_up()  # a colleague may just have saved this number
                if self.edited and self.apply_button.isEnabled():
                    self.submit()

    def apply_plan(self, plan: Plan) -> bool:
        """Apply it as one undo step. Returns False if it failed, and then keeps what was typed."""
        if plan and self.office.apply(plan, retry=self.apply) is None:
            return False
        self.revert()
        self.office.map.canvas.setFocus()  # Ctrl+Z in a box would undo the typing, and not the edit
        return True

    def enter_pressed(self) -> None:
        self.apply()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Wheel and not cast(QWidget, watched).hasFocus():
            event.ignore()  # it scrolls the card, and changes no value
            return True
        if event.type() != QEvent.Type.KeyPress:
            return False
        key = cast(QKeyEvent, event).key()
        if key in _ENTER:
            self.enter_pressed()
        elif key == Qt.Key.Key_Escape and self.edited:
            self.revert()
        else:
            return False
        return True


def editable_combo_box() -> QComboBox:
    box = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    box.setCompleter(None)  # which would turn a typed Pine St into Pine St Ext
    return box


def usual_values(values: Iterable[str], most: int = 40) -> list[str]:
    """Returns the commonest values that are not blank, in alphabetical order."""
    return sorted(text for text, _ in Counter(filter(None, values)).most_common(most))


def _value_of(box: Box) -> Any:
    if isinstance(box, QLineEdit):
        return box.text()
    if not isinstance(box, QComboBox):
        return box.value()
    index = box.findText(box.currentText()) if box.isEditable() else box.currentIndex()
    return box.currentText() if index < 0 else box.itemData(index)


def _set_value(box: Box, value: Any) -> None:
    if isinstance(box, QLineEdit):
        box.setText(value)
    elif not isinstance(box, QComboBox):
        box.setValue(value)
    elif box.isEditable():
        box.setCurrentIndex(index := box.findData(value))
        box.setEditText(value if index < 0 else box.itemText(index))
    else:
        choose(box, value)
