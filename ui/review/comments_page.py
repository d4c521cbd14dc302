"""The comments that are pinned to the map."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem, QWidget

from ...core.language import tr
from ...core.layers.user import reviewer
from ...core.records.review import Comment
from ...core.review.comments import comments_of, pin_position, reopen_comment, resolve_comment
from ..common.office import Office
from ..common.widgets import button, column_in, in_a_row
from .corrections import pick_comment


class CommentsPage(QWidget):
    changed = pyqtSignal()

    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office = office
        self.comments: list[Comment] = []
        self._revision: int | None = None
        self.list = QListWidget(wordWrap=True, alternatingRowColors=True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.resolve_button = button(tr("Resolve"), self._resolve)
        pin = button(tr("Pin a comment"), lambda: pick_comment(office))
        column_in(self, self.list, in_a_row(pin, self.resolve_button), stretched=self.list)
        self.list.currentRowChanged.connect(self._zoom_to_comment)
        office.changed.connect(self._on_changed)
        office.opened.connect(self.refresh)
        office.closed.connect(self.refresh)
        self._update_button()

    @property
    def comment(self) -> Comment | None:
        row = self.list.currentRow()
        return self.comments[row] if 0 <= row < len(self.comments) else None

    def refresh(self) -> None:
        current, self.comments = self.comment, []
        if self.office.is_ready:
            with self.office.messages.reporting():
                self.comments = comments_of(self.office.district)
                self._revision = self.office.district.book.revision(Comment)
        with QSignalBlocker(self.list):
            self.list.clear()
            for comment in self.comments:
                item = QListWidgetItem(_text(comment), self.list)
                if current and comment.key == current.key:
                    self.list.setCurrentItem(item)
        self._update_button()
        self.changed.emit()

    def _on_changed(self, *_: object) -> None:
        if self.office.district.book.revision(Comment) != self._revision:
            self.refresh()

    def _resolve(self) -> None:
        comment = self.comment
        if comment and comment.resolved:
            self.office.apply(reopen_comment(comment))
        elif comment:
            self.office.apply(resolve_comment(comment, reviewer()))

    def _zoom_to_comment(self, *_: object) -> None:
        self._update_button()
        if (comment := self.comment) and self.office.is_ready:
            self.office.map.zoom_to(shapely.Point(pin_position(self.office.district, comment)), 150)

    def _update_button(self) -> None:
        comment = self.comment
        self.resolve_button.setEnabled(bool(comment))
        self.resolve_button.setText(tr("Reopen") if comment and comment.resolved else tr("Resolve"))


def _text(comment: Comment) -> str:
    details = ", ".join(filter(None, (comment.road, comment.who, comment.day)))
    lines = [f"{comment.number}. {comment.text}", details]
    if comment.resolved:
        message = tr("✔ Resolved by {who} on {day}")
        lines.append(message.format(who=comment.resolved_by, day=comment.resolved))
    return "\n".join(lines)
