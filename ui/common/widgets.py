"""Small widgets that the panels and dialogs share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import cached_property, partial
from typing import Any

from qgis.core import Qgis, QgsMapLayer, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QColor, QPalette, QShowEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDateEdit,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.message_log import logging_errors
from ...core.layers.project.layer_guessing import GUIDE_PROPERTY
from ...core.layers.tasks import Job
from ...core.model.revisions import OutOfDate, revision_in_use, working_from
from .map_overlay import Sketch
from .office import Office


def plain_label(text: str = "") -> QLabel:
    """It wraps, and never reads a user's text as markup."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def small_label(text: str = "") -> QLabel:
    """For a lesser detail: smaller, but in full ink, which reads in a light or a dark theme."""
    label = plain_label(text)
    font = label.font()
    font.setPointSizeF(font.pointSizeF() * 0.88)
    label.setFont(font)
    return label


def choice(options: Iterable[tuple[str, Any]], current: Any = None) -> QComboBox:
    """From (label, value) pairs. It does not widen its parent to fit the longest."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(12)
    fill_choice(box, options, current)
    return box


def fill_choice(box: QComboBox, options: Iterable[tuple[str, Any]], current: Any = None) -> None:
    """Replace the box's options, and choose `current` or else the first."""
    box.clear()
    for label, value in options:
        box.addItem(label, value)
    choose(box, current)


def choose(box: QComboBox, value: Any) -> None:
    box.setCurrentIndex(max(0, box.findData(value)))


def layer_box(filters: Qgis.LayerFilter, *left_out: QgsMapLayer | None) -> QgsMapLayerComboBox:
    """It offers the project's layers of these kinds, but never the plugin's Numbering layer."""
    box, every = QgsMapLayerComboBox(), QgsProject.instance().mapLayers().values()
    box.setFilters(Qgis.LayerFilters(filters))
    box.setExceptedLayerList(
        [x for x in every if x in left_out or x.customProperty(GUIDE_PROPERTY)]
    )
    return box


def button(text: str, action: Callable[[], Any]) -> QPushButton:
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())
    return made


def day_box(day: date | None = None) -> QDateEdit:
    """It begins on today, unless given another day."""
    return QDateEdit(day or date.today(), calendarPopup=True, displayFormat="yyyy-MM-dd")


def in_a_row(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row


def column_in(parent: QWidget, *widgets: QWidget) -> QVBoxLayout:
    """The parent's layout, with no margins, beginning with these widgets."""
    column = QVBoxLayout(parent)
    column.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        column.addWidget(widget)
    return column


def listing(headers: Sequence[str], widths: Iterable[int] = ()) -> QTreeWidget:
    tree = QTreeWidget(rootIsDecorated=False, alternatingRowColors=True, uniformRowHeights=True)
    tree.setHeaderLabels(headers)
    for column, width in enumerate(widths):
        tree.setColumnWidth(column, width)
    return tree


def make_hints_legible(parent: QWidget) -> None:
    """QGIS's dark themes draw the hint in an empty box almost in the box's own colour."""
    for box in parent.findChildren(QLineEdit):
        box.ensurePolished()
        palette = box.palette()
        ink = palette.color(QPalette.ColorRole.Text)
        if max(ink.lightness(), palette.color(QPalette.ColorRole.Base).lightness()) < 100:
            ink = QColor("#dddddd")  # a box older than the theme keeps its black ink
            palette.setColor(QPalette.ColorGroup.Active, QPalette.ColorRole.Text, ink)
            palette.setColor(QPalette.ColorGroup.Inactive, QPalette.ColorRole.Text, ink)
        ink.setAlpha(150)
        palette.setColor(QPalette.ColorRole.PlaceholderText, ink)
        box.setPalette(palette)


class OfficeDialog(QDialog):
    """It may follow the edits or have a task, and lets go of both when it closes."""

    opens_at_left = False  # of the window, so as not to cover what the dialog is about

    def __init__(self, office: Office, title: str) -> None:
        super().__init__(office.iface.mainWindow())
        self.office = office
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._job: Job | None = None
        self.is_following = False
        self.on_close: list[Callable[[], Any]] = [self.stop]
        office.closed.connect(self.abandon)

    def showEvent(self, event: QShowEvent) -> None:
        if self.opens_at_left and not event.spontaneous():
            top = self.office.map.canvas.mapToGlobal(QPoint(0, 0)).y()
            self.move(self.parentWidget().mapToGlobal(QPoint(8, 0)).x(), top + 8)
        super().showEvent(event)
        make_hints_legible(self)

    def listen(self, slot: Callable[..., None], *signals: Any) -> None:
        for signal in signals:
            self.on_close.append(partial(signal.disconnect, signal.connect(slot)))

    def follow(self, slot: Callable[..., None], *signals: Any) -> None:
        """Call `slot` on every edit, and on these signals too."""
        self.is_following = True
        self.listen(slot, self.office.changed, self.office.opened, *signals)

    @cached_property
    def sketch(self) -> Sketch:
        """The dialog's marks on the map, which are removed when it closes."""
        sketch = Sketch(self.office.map)
        self.on_close.append(sketch.remove)
        return sketch

    def start_task(self, title: str, work: Callable[..., Any], done: Callable[[Any], None]) -> None:
        """As `Tasks.run`, in place of any earlier task."""
        self.stop()
        self._job = self.office.tasks.run(title, work, done)

    def stop(self) -> None:
        if self._job:
            self._job.abandon()
        self._job = None

    def abandon(self) -> None:
        """The workspace has closed."""
        self.reject()

    def let_go(self) -> None:
        while self.on_close:
            self.on_close.pop()()

    def done(self, result: int) -> None:
        self.let_go()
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
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.accept_button = self.buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form, 1)
        layout.addWidget(self.problem)
        layout.addWidget(self.buttons)
        self.accept_button.setDefault(True)  # only once it is in the dialog
        self._district = office.workspace.district if office.is_ready else None
        self._revision = revision_in_use()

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
        """Once the layers are read again, a fid that the form was opened on may be another house's."""
        office = self.office
        is_replaced = office.is_ready and office.workspace.district is not self._district
        return is_replaced and not self.is_following

    def attempt(self, run: Callable[[], Any]) -> None:
        """Show an AddressingError in the dialog."""
        self.show_problem("")
        try:
            with logging_errors():
                run()
        except AddressingError as error:
            self.show_error(error)

    def show_error(self, error: AddressingError) -> None:
        """One that a button can put right goes to the message bar too, which has that button."""
        self.show_problem(str(error))
        self.office.messages.offer_remedy(error)

    def show_problem(self, text: str) -> None:
        self.problem.setText(text)
        self.problem.setVisible(bool(text))


def data_of(result: Any) -> Any:
    """A locator result's. It is a method in some versions of QGIS, and an attribute in others."""
    return result.userData() if callable(result.userData) else result.userData
