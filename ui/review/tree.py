"""Findings in groups. A group's rows are made only when it is opened, so that any number is quick."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap, QPolygon
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...core.checks.engine import rank
from ...core.checks.finding import ERROR, NOTICE, SEVERITIES, WARNING, Finding
from ...core.language import figure
from ..common.map_overlay import AMBER, BLUE, RED

COLOURS = {ERROR: RED, WARNING: AMBER, NOTICE: BLUE}


def severity_icon(severity: str) -> QIcon:
    """A disc, a triangle or a small square: they differ in shape as well as in colour."""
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
        # Its place is settled once, so that the list holds still while it is worked through.
        self.place = (SEVERITIES.index(findings[0].severity), title.casefold(), title)
        self.setChildIndicatorPolicy(QTreeWidgetItem.ChildIndicatorPolicy.ShowIndicator)


class FindingsTree(QTreeWidget):
    fix_wanted = pyqtSignal()
    exception_wanted = pyqtSignal()
    moved = pyqtSignal()  # to another row, and not merely because rows came or went

    def __init__(self) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setIndentation(14)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.icons = {severity: severity_icon(severity) for severity in SEVERITIES}
        self.groups: dict[str, Group] = {}
        self._places: list[Any] = []
        self._title_of: Callable[[Finding], str] = str
        self._is_changing = self._is_unseen = False
        self.itemExpanded.connect(self._fill)
        self.currentItemChanged.connect(self._on_moved)

    @property
    def finding(self) -> Finding | None:
        item = self.currentItem()
        group = item.parent() if item is not None else None
        return None if group is None else group.findings[group.indexOfChild(item)]

    @property
    def chosen(self) -> list[Finding]:
        """The current finding, or all those of the current group."""
        item = self.currentItem()
        if isinstance(item, Group):
            return list(item.findings)
        return [finding] if (finding := self.finding) else []

    def show_all(self, findings: Iterable[Finding], title_of: Callable[[Finding], str]) -> None:
        current, self._title_of, self._is_changing = self.finding, title_of, True
        opened = [title for title, group in self.groups.items() if group.isExpanded()]
        self.clear()
        members = defaultdict(list)
        for finding in sorted(findings, key=rank):
            members[title_of(finding)].append(finding)
        self.groups = {title: Group(title, own) for title, own in members.items()}
        ordered = sorted(self.groups.values(), key=lambda group: group.place)
        self._places = [group.place for group in ordered]
        for group in ordered:
            self._label(group)
        self.addTopLevelItems(ordered)
        for title in self.groups.keys() & opened:
            self.groups[title].setExpanded(True)
        if current:
            self.go_to(current)
        self._is_changing = False

    def change(self, gone: Iterable[Finding], new: Iterable[Finding]) -> None:
        """Where the current finding goes, the next becomes current, and N will show it."""
        item, current, self._is_changing = self.currentItem(), self.finding, True
        group = item.parent() if current else item
        for finding in new:
            self._add(finding)
        for finding in gone:
            self._remove(finding)
        has_gone = group is not None and (
            self.groups.get(group.title) is not group or bool(current and not self.go_to(current))
        )
        if has_gone:
            self._go_on_from(group, current)
            self._is_unseen = True
        self._is_changing = False

    def go_to(self, finding: Finding) -> bool:
        group, row = self._find(finding)
        if group is not None:
            self._go(group, row)
        return group is not None

    def step(self, by: int) -> None:
        """To the next finding or the one before, passing over the groups' own rows."""
        item, count = self.currentItem(), self.topLevelItemCount()
        if not count:
            return
        if self._is_unseen and by > 0 and self.finding:
            self._on_moved()
            return
        if item is None:
            index, row = 0, -(by > 0)
        elif isinstance(item, Group):
            index, row = self.indexOfTopLevelItem(item), -(by > 0)
        else:
            index, row = self.indexOfTopLevelItem(item.parent()), item.parent().indexOfChild(item)
        group = self.topLevelItem(index)
        if 0 <= row + by < len(group.findings):
            self._go(group, row + by)
        else:
            group = self.topLevelItem((index + by) % count)
            self._go(group, 0 if by > 0 else len(group.findings) - 1)

    def keyPressEvent(self, event: Any) -> None:
        actions = {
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

    def _on_moved(self, *_: Any) -> None:
        if not self._is_changing:
            self._is_unseen = False
            self.moved.emit()

    def _go(self, group: Group, row: int) -> None:
        self._fill(group)
        group.setExpanded(True)
        self.setCurrentItem(group.child(row))

    def _go_on_from(self, group: Group, finding: Finding | None) -> None:
        if finding and self.groups.get(group.title) is group:
            row = bisect_left(group.findings, rank(finding), key=rank)
            if row < len(group.findings):
                self._go(group, row)
                return
        if self._places:
            index = bisect_left(self._places, (*group.place, "after")) % len(self._places)
            if finding:
                self._go(self.topLevelItem(index), 0)
            else:
                self.setCurrentItem(self.topLevelItem(index))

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
            index = bisect_left(self._places, group.place)
            self._places.insert(index, group.place)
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
            index = bisect_left(self._places, group.place)
            del self._places[index], self.groups[group.title]
            self.takeTopLevelItem(index)

    def _fill(self, group: Group) -> None:
        if not group.childCount():
            group.addChildren([self._row(finding) for finding in group.findings])

    def _row(self, finding: Finding) -> QTreeWidgetItem:
        item = QTreeWidgetItem([finding.message])
        item.setIcon(0, self.icons[finding.severity])
        return item

    def _label(self, group: Group) -> None:
        group.setText(0, f"{group.title} ({figure(len(group.findings))})")
        group.setIcon(0, self.icons[group.findings[0].severity])
