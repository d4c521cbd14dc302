"""A gallery: a column of tiles for each group, under a search box."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
)

from ...core.language import tr
from ...core.names.words import plain
from ..common.dialog_fit import room_for
from ..common.office import Office
from ..common.widgets import OfficeDialog, lay_out, plain_label, small_label
from .tiles import Group, Tile

_TILE_WIDTH = 19  # in lines of text, so that it follows the font
_GAP = 20  # pixels of a column that are not its tile's
# For each arrow key, the step across the columns and the step down one.
_STEPS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}


class TileButton(QPushButton):
    def __init__(self, tile: Tile, width: int) -> None:
        super().__init__()
        self.tile, self._width = tile, width
        self.setAccessibleName(tile.title)
        self.setAccessibleDescription(tile.sentence)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self._column = lay_out(
            QVBoxLayout(self), _bold(tile.title.removesuffix("…")), small_label(tile.sentence)
        )
        self._column.setContentsMargins(8, 6, 8, 6)
        self._column.setSpacing(1)
        self._column.addStretch()
        self.setFixedSize(self.sizeHint())

    def sizeHint(self) -> QSize:
        return QSize(self._width, self._column.totalHeightForWidth(self._width))

    def matches(self, words: Iterable[str]) -> bool:
        text = plain(f"{tr(self.tile.group.value)} {self.tile.title} {self.tile.sentence}")
        return all(word.removesuffix("S") in text for word in words)


class GalleryDialog(OfficeDialog):
    closes_with_workspace = False

    def __init__(
        self, office: Office, title: str, groups: Sequence[Group], tiles: Sequence[Tile]
    ) -> None:
        super().__init__(office, title)
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.show_all = QCheckBox(tr("Also show those of other states and provinces"))
        self.nothing = plain_label(tr("Nothing here has those words. Try fewer."))
        share = room_for(self).width() // len(groups) - _GAP
        width = min(_TILE_WIDTH * self.fontMetrics().height(), share)
        self._columns = {
            _bold(tr(group.value)): [
                TileButton(tile, width) for tile in tiles if tile.group is group
            ]
            for group in groups
        }
        self.tiles = [tile for column in self._columns.values() for tile in column]
        row = QHBoxLayout()
        for heading, column in self._columns.items():
            row.addLayout(layout := lay_out(QVBoxLayout(), heading, *column))
            layout.addStretch()
        row.addStretch()
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        parts = self.search, self.nothing, row, self.show_all, self.buttons
        lay_out(QVBoxLayout(self), *parts, stretched=row)
        # Or Qt would mark the first tile as the default, wherever the cursor is.
        self.buttons.button(QDialogButtonBox.StandardButton.Close).setDefault(True)
        self.show_all.setVisible(not all(self._applies(each.tile) for each in self.tiles))
        for each in self.tiles:
            each.clicked.connect(partial(self._choose, each.tile))
        for widget in (self.search, *self.tiles):
            widget.installEventFilter(self)
        self.search.textChanged.connect(self._filter)
        self.show_all.toggled.connect(self._filter)
        self._filter()

    def shown_columns(self) -> list[list[TileButton]]:
        """Returns the tiles that are shown, column by column. No column is empty."""
        shown = ([t for t in column if not t.isHidden()] for column in self._columns.values())
        return list(filter(None, shown))

    def eventFilter(self, watched: QObject | None, event: QEvent | None) -> bool:
        """Move between the search box and the tiles with the arrow keys."""
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress):
            return False
        columns, key = self.shown_columns(), event.key()
        if watched is self.search:
            is_enter = key in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
            if columns and is_enter and sum(map(len, columns)) == 1:
                columns[0][0].click()
            elif columns and (is_enter or key == Qt.Key.Key_Down):
                columns[0][0].setFocus(Qt.FocusReason.TabFocusReason)
            return is_enter or key == Qt.Key.Key_Down
        if key not in _STEPS or not isinstance(watched, TileButton):
            return False
        at = next(i for i, column in enumerate(columns) if watched in column)
        across, down = _STEPS[key]
        column = columns[min(max(at + across, 0), len(columns) - 1)]
        row = min(columns[at].index(watched) + down, len(column) - 1)
        (column[row] if row >= 0 else self.search).setFocus(Qt.FocusReason.TabFocusReason)
        return True

    def _applies(self, tile: Tile) -> bool:
        if not (tile.region and self.office.is_ready):
            return True
        return tile.region in self.office.district.standard.regions

    def _filter(self, *_: object) -> None:
        words = plain(self.search.text()).split()
        with_all = bool(words) or self.show_all.isChecked()
        for heading, column in self._columns.items():
            for each in column:
                each.setVisible(each.matches(words) and (with_all or self._applies(each.tile)))
            heading.setVisible(not all(each.isHidden() for each in column))
        self.nothing.setVisible(not self.shown_columns())

    def _choose(self, tile: Tile, *_: object) -> None:
        self.accept()
        if tile.needs_layers:
            self.office.when_ready(tile.run)
        else:
            with self.office.messages.reporting():
                tile.run()


def _bold(text: str) -> QLabel:
    label = plain_label(text)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label
