"""Small widgets that the panels and dialogs share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import cached_property, partial
from typing import Any, TypeVar

from qgis.core import QgsLocatorResult
from qgis.PyQt.QtCore import QEvent, QPoint, QSize, Qt, pyqtBoundSignal
from qgis.PyQt.QtGui import QColor, QKeySequence, QPalette, QShowEvent
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDateEdit,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.message_log import logging_errors
from ...core.layers.tasks import Job
from ...core.model.revisions import OutOfDate, revision_in_use, working_from
from ...core.progress import Progress
from .dialog_fit import focus_first_box, least_size, move_onto_screen, room_for
from .manual import page_for, show_manual
from .map_overlay import MapOverlay
from .office import Office

T = TypeVar("T")
L = TypeVar("L", bound=QBoxLayout)


def plain_label(text: str = "") -> QLabel:
    """Returns a label that wraps, and never reads a user's text as markup."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def small_label(text: str = "") -> QLabel:
    """Returns a label for a detail. It is smaller but not grey, so that it suits any theme."""
    label = plain_label(text)
    font = label.font()
    font.setPointSizeF(font.pointSizeF() * 0.88)
    label.setFont(font)
    return label


def show_text(label: QLabel, text: str) -> None:
    """Set the label's text, and hide the label while that is blank."""
    label.setText(text)
    label.setVisible(bool(text))


def combo_box(options: Iterable[tuple[str, object]], current: object = None) -> QComboBox:
    """Returns a combo box of (label, value) pairs, which does not grow to fit the longest."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(12)
    fill_combo_box(box, options, current)
    return box


def fill_combo_box(
    box: QComboBox, options: Iterable[tuple[str, object]], current: object = None
) -> None:
    """Replace the box's options, and choose `current` or else the first."""
    box.clear()
    for label, value in options:
        box.addItem(label, value)
    choose(box, current)


def choose(box: QComboBox, value: object) -> None:
    """Select the option with this value, or else the first."""
    box.setCurrentIndex(max(0, box.findData(value)))


def button(text: str, action: Callable[[], object]) -> QPushButton:
    push_button = QPushButton(text)
    push_button.setAutoDefault(False)
    push_button.clicked.connect(lambda: action())
    return push_button


def date_box(day: date | None = None) -> QDateEdit:
    """Returns a date box that shows `day`, or today."""
    return QDateEdit(day or date.today(), calendarPopup=True, displayFormat="yyyy-MM-dd")


def lay_out(layout: L, *parts: QWidget | QLayout, stretched: QWidget | QLayout | None = None) -> L:
    """Add the parts to a row or a column, and return it. `stretched` takes the spare room."""
    for part in parts:
        if isinstance(part, QLayout):
            layout.addLayout(part, int(part is stretched))
        else:
            layout.addWidget(part, int(part is stretched))
    return layout


def in_a_row(*widgets: QWidget, stretched: QWidget | None = None) -> QHBoxLayout:
    return lay_out(QHBoxLayout(), *widgets, stretched=stretched)


def column_in(
    parent: QWidget, *parts: QWidget | QLayout, stretched: QWidget | None = None
) -> QVBoxLayout:
    """Give the parent a vertical layout with no margins and these parts, and return it."""
    column = QVBoxLayout(parent)
    column.setContentsMargins(0, 0, 0, 0)
    return lay_out(column, *parts, stretched=stretched)


def list_widget(headers: Sequence[str], widths: Iterable[int] = ()) -> QTreeWidget:
    tree = QTreeWidget(rootIsDecorated=False, alternatingRowColors=True, uniformRowHeights=True)
    tree.setHeaderLabels(headers)
    for column, width in enumerate(widths):
        tree.setColumnWidth(column, width)
    return tree


def scroll_area(contents: QWidget) -> QScrollArea:
    """Returns an area with no frame or background, which scrolls if the contents do not fit."""
    area = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(contents)
    for widget in (contents, area.viewport()):
        widget.setAutoFillBackground(False)
    return area


def make_hints_legible(parent: QWidget) -> None:
    """Recolour placeholder texts, which QGIS's dark themes draw almost in the box's colour."""
    for box in parent.findChildren(QLineEdit):
        box.ensurePolished()
        palette = box.palette()
        text_colour = palette.color(QPalette.ColorRole.Text)
        if max(text_colour.lightness(), palette.color(QPalette.ColorRole.Base).lightness()) < 100:
            text_colour = QColor("#dddddd")  # a box older than the theme keeps its black text
            palette.setColor(QPalette.ColorGroup.Active, QPalette.ColorRole.Text, text_colour)
            palette.setColor(QPalette.ColorGroup.Inactive, QPalette.ColorRole.Text, text_colour)
        text_colour.setAlpha(150)
        palette.setColor(QPalette.ColorRole.PlaceholderText, text_colour)
        box.setPalette(palette)


class OfficeDialog(QDialog):
    """A dialog that may follow the edits or run a task. Both stop when it closes."""

    opens_at_left = False  # of the window, so as not to cover what the dialog is about
    closes_with_workspace = True

    def __init__(self, office: Office, title: str) -> None:
        super().__init__(office.iface.mainWindow())
        self.office = office
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._job: Job | None = None
        self.is_following = self._scrolls = False
        self._fitted_size = QSize()
        self.on_close: list[Callable[[], object]] = [self.stop]
        if self.closes_with_workspace:
            office.closed.connect(self.reject)

    def showEvent(self, event: QShowEvent) -> None:
        if self.opens_at_left and not event.spontaneous():
            top = self.office.map.canvas.mapToGlobal(QPoint(0, 0)).y()
            self.move(self.office.iface.mainWindow().mapToGlobal(QPoint(8, 0)).x(), top + 8)
        super().showEvent(event)
        make_hints_legible(self)
        if not event.spontaneous():
            self.fit_screen()
            if self.focusWidget() is None:
                focus_first_box(self)

    def event(self, event: QEvent) -> bool:
        is_handled = super().event(event)
        if event.type() == QEvent.Type.LayoutRequest and self.isVisible():
            self.fit_screen()
        return is_handled

    def fit_screen(self) -> None:
        """Size the dialog so that nothing is cut off. What the screen cannot hold scrolls."""
        if self.isMaximized() or (layout := self.layout()) is None:
            return
        room, least = room_for(self), least_size(self, layout)
        if least != least.boundedTo(room) and not self._scrolls:
            self._scroll_contents(layout)
        self.resize(self.size().expandedTo(least).boundedTo(room))
        if self.size() != self._fitted_size:  # otherwise it is where the user put it
            self._fitted_size = self.size()
            move_onto_screen(self)

    def footer(self) -> list[QWidget]:
        """Returns the widgets at the foot, which stay in view when the rest scrolls."""
        return [self.buttons]

    def _scroll_contents(self, layout: QLayout) -> None:
        self._scrolls, focused, contents = True, self.focusWidget(), QWidget()
        for widget in self.footer():
            layout.removeWidget(widget)
        layout.setContentsMargins(0, 0, 0, 0)
        contents.setLayout(layout)
        area = scroll_area(contents)
        self.setMinimumSize(0, 0)
        column = lay_out(QVBoxLayout(self), area, *self.footer(), stretched=area)
        area.show()
        column.activate()
        if focused is not None:
            focused.setFocus()

    def listen(self, slot: Callable[..., None], *signals: pyqtBoundSignal) -> None:
        """Connect the signals to `slot` until the dialog closes."""
        for signal in signals:
            self.on_close.append(partial(signal.disconnect, signal.connect(slot)))

    def follow(self, slot: Callable[..., None], *signals: pyqtBoundSignal) -> None:
        """Call `slot` on every edit, and on these signals too."""
        self.is_following = True
        self.listen(slot, self.office.changed, self.office.opened, *signals)

    @cached_property
    def overlay(self) -> MapOverlay:
        """The dialog's marks on the map, which are removed when it closes."""
        sketch = MapOverlay(self.office.map)
        self.on_close.append(sketch.remove)
        return sketch

    @cached_property
    def buttons(self) -> QDialogButtonBox:
        """The row of buttons, which has only Help and Cancel at first."""
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        ask = button(tr("Help"), lambda: show_manual(self, self.help_page()))
        ask.setShortcut(QKeySequence(Qt.Key.Key_F1))
        buttons.addButton(ask, QDialogButtonBox.ButtonRole.HelpRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        return buttons

    def help_page(self) -> str:
        """Returns the page of the manual that the Help button opens."""
        return page_for(type(self))

    def add_button(self, text: str, run: Callable[[], object], apart: bool = False) -> QPushButton:
        """Add a button beside the others or, with `apart`, at the far end of their row."""
        added, roles = button(text, run), QDialogButtonBox.ButtonRole
        hidden = [each for each in self.buttons.buttons() if each.isHidden()]
        self.buttons.addButton(added, roles.ResetRole if apart else roles.ActionRole)
        for each in hidden:  # which Qt shows whenever it lays the row out
            each.hide()
        return added

    def start_task(
        self, title: str, work: Callable[[District, Progress], T], done: Callable[[T], object]
    ) -> None:
        """Run a task as `Tasks.run` does, and abandon any earlier one of this dialog."""
        self.stop()
        self._job = self.office.tasks.run(title, work, done)

    def stop(self) -> None:
        if self._job:
            self._job.abandon()
        self._job = None

    def release(self) -> None:
        """Stop the task, disconnect the signals and remove the marks on the map."""
        while self.on_close:
            self.on_close.pop()()

    def done(self, result: int) -> None:
        self.release()
        super().done(result)


class FormDialog(OfficeDialog):
    """A form whose `submit` may raise AddressingError, which is shown and keeps it open."""

    def __init__(self, office: Office, title: str, accept: str) -> None:
        super().__init__(office, title)
        self.setMinimumWidth(440)
        self.form = QFormLayout()
        self.problem = plain_label()
        self.problem.setStyleSheet(
            "color: white; background: #c62828; padding: 6px; border-radius: 3px"
        )
        self.problem.hide()
        self.accept_button = self.buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        self.column = QVBoxLayout(self)
        lay_out(self.column, self.form, self.problem, self.buttons, stretched=self.form)
        self.accept_button.setDefault(True)  # only once it is in the dialog
        self._district = office.workspace.district if office.is_ready else None
        self._revision = revision_in_use()

    def footer(self) -> list[QWidget]:
        return [self.problem, self.buttons]

    def submit(self) -> None:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            with working_from(self._revision if self._is_out_of_date() else 0):
                self.submit()
        except OutOfDate as error:
            reopen = tr("The layers have been read again since this was opened. Open it again.")
            self.show_problem(reopen if self._is_out_of_date() else str(error))
        except AddressingError as error:
            self.show_error(error)
        else:
            super().accept()

    def _is_out_of_date(self) -> bool:
        """Whether the layers were read again, so that a fid in the form may be another house's."""
        office = self.office
        is_replaced = office.is_ready and office.workspace.district is not self._district
        return is_replaced and not self.is_following

    def attempt(self, run: Callable[[], object]) -> None:
        """Call `run`, and show any AddressingError in the dialog."""
        self.show_problem("")
        try:
            with logging_errors():
                run()
        except AddressingError as error:
            self.show_error(error)

    def show_error(self, error: AddressingError) -> None:
        """Show it in the dialog and, if a button can fix it, with that button in the message bar."""
        self.show_problem(str(error))
        self.office.messages.offer_remedy(error)

    def show_problem(self, text: str) -> None:
        show_text(self.problem, text)


def locator_data(result: QgsLocatorResult) -> Any:
    """Returns its user data, which is a method in some versions of QGIS and a value in others."""
    data = result.userData  # type: ignore[attr-defined]  # the stubs have only `_userData`
    return data() if callable(data) else data
