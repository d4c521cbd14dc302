"""Findings in groups. A group's rows are made only when it is opened, so that any number is quick."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from operator import attrgetter

from qgis.PyQt.QtCore import QItemSelectionModel, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QKeyEvent, QPainter, QPixmap, QPolygon
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...core.checks.engine import rank
from ...core.checks.finding import ERROR, NOTICE, SEVERITIES, WARNING, Finding
from ...core.language import format_number
from ...core.lists import group_by
from ..common.map_overlay import AMBER, BLUE, RED

COLOURS = {ERROR: RED, WARNING: AMBER, NOTICE: BLUE}
_SELECT_ALONE = QItemSelectionModel.SelectionFlag.ClearAndSelect
_sort_key = attrgetter("sort_key")


def severity_icon(severity: str) -> QIcon:
    """Returns a disc, a triangle or a small square, so that shape tells them apart too."""
    picture = QPixmap(32, 32)
    picture.fill(Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(COLOURS[severity]).lighter(125))
    if severity == ERROR:
        painter.drawEllipse(5, 5, 22, 22)
    elif severity == WARNING:
        painter.drawPolygon(QPolygon([QPoint(16, 4), QPoint(29, 27), QPoint(3, 27)]))
    else:
        painter.drawRect(9, 9, 15, 15)
    painter.end()
    return QIcon(picture)


class Group(QTreeWidgetItem):
    def __init__(self, title: str, findings: list[Finding]) -> None:
        super().__init__()
        self.title, self.findings = title, findings
        # It is never changed, so that the list holds still while it is worked through.
        self.sort_key = (SEVERITIES.index(findings[0].severity), title.casefold(), title)
        self.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)


class FindingsTree(QTreeWidget):
    fix_wanted = pyqtSignal()
    exception_wanted = pyqtSignal()
    moved = pyqtSignal()  # the selection has changed, and not merely because rows came or went

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setIndentation(14)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.icons = {severity: severity_icon(severity) for severity in SEVERITIES}
        self.groups: dict[str, Group] = {}
        self._ordered: list[Group] = []  # the top-level items
        self._title_of: Callable[[Finding], str] = str
        self._is_changing = self._is_current_unseen = False
        self.itemExpanded.connect(self._fill)
        self.itemSelectionChanged.connect(self._on_moved)

    @property
    def finding(self) -> Finding | None:
        """The current finding, if it is the only one that is selected."""
        group, row = self._position()
        is_alone = len(self.selectedItems()) == 1 and self.currentItem() in self.selectedItems()
        return group.findings[row] if group and row >= 0 and is_alone else None

    @property
    def chosen(self) -> list[Finding]:
        """The selected findings. A selected group stands for all of its own."""
        findings: list[Finding] = []
        for item in self.selectedItems():
            if isinstance(item, Group):
                findings += item.findings
            elif isinstance(group := item.parent(), Group) and not group.isSelected():
                findings.append(group.findings[group.indexOfChild(item)])
        return findings

    def show_all(self, findings: Iterable[Finding], title_of: Callable[[Finding], str]) -> None:
        current = self.finding
        self._title_of, self._is_changing = title_of, True
        opened = [title for title, group in self.groups.items() if group.isExpanded()]
        self.clear()
        members = group_by(sorted(findings, key=rank), title_of)
        self.groups = {title: Group(title, members[title]) for title in members}
        self._ordered = sorted(self.groups.values(), key=_sort_key)
        for group in self._ordered:
            self._label(group)
        self.addTopLevelItems(self._ordered)
        for title in self.groups.keys() & opened:
            self.groups[title].setExpanded(True)
        if current:
            self.go_to(current)
        self._is_changing = False

    def change(self, gone: Iterable[Finding], new: Iterable[Finding]) -> None:
        """Add and remove findings. If the current one goes, the next is current, and N shows it."""
        current, (group, _) = self.finding, self._position()
        self._is_changing = True
        for finding in new:
            self._add(finding)
        for finding in gone:
            self._remove(finding)
        is_listed = group is not None and self.groups.get(group.title) is group
        if group and (not is_listed or (current and not self.go_to(current))):
            self._go_on_from(group, current)
            self._is_current_unseen = True
        self._is_changing = False

    def go_to(self, finding: Finding) -> bool:
        group, row = self._find(finding)
        if group is not None:
            self._go(group, row)
        return group is not None

    def step(self, by: int) -> None:
        """Go to the next finding (1) or the one before (-1), passing over the groups' own rows."""
        if not self._ordered:
            return
        if self._is_current_unseen and by > 0 and self.finding:
            self._on_moved()
            return
        group, row = self._position()
        group = group or self._ordered[0]
        if 0 <= row + by < len(group.findings):
            self._go(group, row + by)
        else:
            group = self._ordered[(self.indexOfTopLevelItem(group) + by) % len(self._ordered)]
            self._go(group, 0 if by > 0 else len(group.findings) - 1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        actions: dict[int, Callable[[], None]] = {
            Qt.Key.Key_N: lambda: self.step(1),
            Qt.Key.Key_P: lambda: self.step(-1),
            Qt.Key.Key_F: self.fix_wanted.emit,
            Qt.Key.Key_Return: self.fix_wanted.emit,
            Qt.Key.Key_Enter: self.fix_wanted.emit,
            Qt.Key.Key_E: self.exception_wanted.emit,
        }
        is_plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        if is_plain and event.key() in actions:
            actions[event.key()]()
        else:
            super().keyPressEvent(event)

    def _position(self) -> tuple[Group | None, int]:
        """Returns the current group and the row in it, which is -1 on the group's own row."""
        item = self.currentItem()
        group = item if item is None or isinstance(item, Group) else item.parent()
        return (group, group.indexOfChild(item)) if isinstance(group, Group) else (None, -1)

    def _on_moved(self, *_: object) -> None:
        if not self._is_changing:
            self._is_current_unseen = False
            self.moved.emit()

    def _go(self, group: Group, row: int) -> None:
        self._fill(group)
        group.setExpanded(True)
        self.setCurrentItem(group.child(row), 0, _SELECT_ALONE)

    def _go_on_from(self, group: Group, finding: Finding | None) -> None:
        if finding and self.groups.get(group.title) is group:
            row = bisect_left(group.findings, rank(finding), key=rank)
            if row < len(group.findings):
                self._go(group, row)
                return
        if self._ordered:
            index = bisect_right(self._ordered, group.sort_key, key=_sort_key)
            following = self._ordered[index % len(self._ordered)]
            if finding:
                self._go(following, 0)
            else:
                self.setCurrentItem(following, 0, _SELECT_ALONE)

    def _find(self, finding: Finding) -> tuple[Group | None, int]:
        group = self.groups.get(self._title_of(finding))
        findings = group.findings if group is not None else []
        for row in range(bisect_left(findings, rank(finding), key=rank), len(findings)):
            if findings[row] == finding:
                return group, row
            if rank(findings[row]) != rank(finding):
                break
        return None, 0

    def _add(self, finding: Finding) -> None:
        title = self._title_of(finding)
        if (group := self.groups.get(title)) is None:
            group = self.groups[title] = Group(title, [finding])
            index = bisect_left(self._ordered, group.sort_key, key=_sort_key)
            self._ordered.insert(index, group)
            self.insertTopLevelItem(index, group)
        else:
            row = bisect_left(group.findings, rank(finding), key=rank)
            group.findings.insert(row, finding)
            if group.childCount():
                group.insertChild(row, self._row(finding))
        self._label(group)

    def _remove(self, finding: Finding) -> None:
        group, row = self._find(finding)
        if group is None:
            return
        group.takeChild(row)
        del group.findings[row]
        if group.findings:
            self._label(group)
        else:
            index = bisect_left(self._ordered, group.sort_key, key=_sort_key)
            del self._ordered[index], self.groups[group.title]
            self.takeTopLevelItem(index)

    def _fill(self, group: Group) -> None:
        if not group.childCount():
            group.addChildren([self._row(finding) for finding in group.findings])

    def _row(self, finding: Finding) -> QTreeWidgetItem:
        item = QTreeWidgetItem([finding.message])
        item.setIcon(0, self.icons[finding.severity])
        return item

    def _label(self, group: Group) -> None:
        group.setText(0, f"{group.title} ({format_number(len(group.findings))})")
        group.setIcon(0, self.icons[group.findings[0].severity])
