"""Keeps a dialog and its buttons on the screen, and finds the box that takes the cursor."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtCore import QMargins, QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QLabel,
    QLayout,
    QLineEdit,
    QPlainTextEdit,
    QRadioButton,
    QWidget,
)

_BOXES = (QLineEdit, QComboBox, QAbstractSpinBox, QPlainTextEdit, QCheckBox, QRadioButton)
_FRAME = QMargins(4, 32, 4, 4)  # the title bar and borders, unknown until a window is on screen


def boxes_in(dialog: QWidget) -> Iterator[QWidget]:
    """Yields each box that the user can now fill in."""
    for box in dialog.findChildren(QWidget):
        if (
            isinstance(box, _BOXES)
            and box.window() is dialog
            and box.isVisibleTo(dialog)
            and box.isEnabled()
            and not box.property("readOnly")
            and not isinstance(box.parent(), _BOXES)
        ):
            yield box


def focus_first_box(dialog: QWidget) -> None:
    """Put the cursor in the highest box, or the leftmost of a row of them."""
    corners = {box: box.mapTo(dialog, box.rect().topLeft()) for box in boxes_in(dialog)}
    if corners:
        top = min(corner.y() + box.height() // 2 for box, corner in corners.items())
        row = (box for box, corner in corners.items() if corner.y() <= top)
        min(row, key=lambda box: corners[box].x()).setFocus(Qt.FocusReason.TabFocusReason)


def room_for(dialog: QWidget) -> QSize:
    """Returns the greatest size that the dialog can have on its screen."""
    return dialog.screen().availableGeometry().marginsRemoved(_FRAME).size()


def least_size(dialog: QWidget, layout: QLayout) -> QSize:
    """Returns the size at which nothing is cut off.

    Qt's least height allows a wrapped label one line, and its height for a width gives every
    list in a form its preferred height. So the labels' further lines are counted here.
    """
    least = layout.totalMinimumSize()
    labels = (each for each in dialog.findChildren(QLabel) if each.wordWrap() and each.isVisible())
    further = sum(
        max(0, label.heightForWidth(label.width()) - label.minimumSizeHint().height())
        for label in labels
    )
    preferred = layout.minimumHeightForWidth(max(dialog.width(), least.width()))
    return least.expandedTo(QSize(0, min(least.height() + further, preferred)))


def move_onto_screen(dialog: QWidget) -> None:
    room, frame = dialog.screen().availableGeometry().marginsRemoved(_FRAME), dialog.geometry()
    frame.moveRight(min(frame.right(), room.right()))
    frame.moveBottom(min(frame.bottom(), room.bottom()))
    frame.moveLeft(max(frame.left(), room.left()))
    frame.moveTop(max(frame.top(), room.top()))
    if frame != dialog.geometry():
        dialog.setGeometry(frame)
