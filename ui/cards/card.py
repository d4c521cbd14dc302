"""A card: sections that scroll, above a row of buttons."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFrame,
    QGridLayout,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.lists import group_by
from ..common.office import Office
from ..common.widgets import button, column_in, plain_label, show_text
from .actions import MAIN, MORE, CardAction, add_entries, escaped
from .save_button import save_button
from .subject import Subject


class Section(QWidget):
    """A part of a card. Give a subclass its widgets, and add it with `Card.add_section`."""

    key = ""  # the actions that have this as their place are buttons under it
    rank = 50  # lower comes first
    title = ""

    @property
    def is_edited(self) -> bool:
        """Whether something has been typed in it, and is not yet applied."""
        return False

    def display(self, subject: Subject) -> bool:
        """Show the subject as it now is. Returns False if there is nothing to show.

        It is called on every edit while the card is in view, so it must be quick.
        """
        raise NotImplementedError

    def reset(self) -> None:
        """Forget the last subject. It is called before another one is displayed."""


class ActionButtons(QWidget):
    """A button for each action, in rows."""

    def __init__(self, office: Office, columns: int) -> None:
        super().__init__()
        self._office, self._columns = office, columns
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(3)
        for column in range(columns):
            self._grid.setColumnStretch(column, 1)
        self._buttons: list[QPushButton] = []
        self._actions: Sequence[CardAction] = ()

    def offer(self, actions: Sequence[CardAction], last: Sequence[QWidget] = ()) -> None:
        """The buttons are used again, so that one keeps the keyboard's focus through an edit."""
        self._actions = actions
        for index in range(len(self._buttons), len(actions)):
            added = button("", partial(self._run, index))
            # A long label must not widen the dock, which would resize the map.
            added.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self._grid.addWidget(added, *divmod(index, self._columns))
            self._buttons.append(added)
        for index, each in enumerate(self._buttons):
            each.setVisible(index < len(actions))
        for each, action in zip(self._buttons, actions):
            each.setText(escaped(action.text))
            each.setToolTip(action.tip)
            each.setEnabled(action.is_enabled)
        for index, widget in enumerate(last, len(actions)):
            self._grid.addWidget(widget, *divmod(index, self._columns))
        self.setVisible(bool(actions or last))

    def _run(self, index: int) -> None:
        self._office.when_ready(self._actions[index].run)


class _SectionFrame(QWidget):
    """A section, between its heading and its buttons."""

    def __init__(self, office: Office, section: Section) -> None:
        super().__init__()
        self.section, self.heading, self.buttons = section, plain_label(), ActionButtons(office, 2)
        self.heading.setStyleSheet("font-weight: bold")
        column_in(self, self.heading, section, self.buttons).setSpacing(3)


class Card(QWidget):
    def __init__(self, office: Office, button_columns: int) -> None:
        super().__init__()
        self._office = office
        self._frames: list[_SectionFrame] = []
        self.buttons, self.more_button = (
            ActionButtons(office, button_columns),
            QPushButton(tr("More")),
        )
        self.more_menu = QMenu(self)
        self.more_button.setMenu(self.more_menu)
        self.save_button = save_button(office, self._require_applied)
        contents = QWidget()
        self._column = column_in(contents)
        self._column.setSpacing(8)
        self._column.addStretch()
        self.scroll_area = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        self.scroll_area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.scroll_area.setWidget(contents)
        column_in(self, self.scroll_area, self.buttons, stretched=self.scroll_area)

    def add_section(self, section: Section) -> None:
        index = sum(frame.section.rank <= section.rank for frame in self._frames)
        self._frames.insert(index, _SectionFrame(self._office, section))
        self._column.insertWidget(index, self._frames[index])

    @property
    def is_edited(self) -> bool:
        return any(frame.section.is_edited for frame in self._frames)

    def _require_applied(self) -> None:
        if self.is_edited:
            raise AddressingError(
                tr(
                    "What you typed on the card is not applied yet. Apply it or cancel it, and then save."
                )
            )

    def section(self, key: str) -> Section:
        return next(frame.section for frame in self._frames if frame.section.key == key)

    def focus(self) -> None:
        if box := self._frames[0].section.findChild(QLineEdit):
            box.setFocus()
            box.selectAll()

    def reset(self) -> None:
        for frame in self._frames:
            frame.section.reset()
            frame.buttons.offer([])
        self.buttons.offer([])
        self.more_menu.clear()

    def display(self, subject: Subject, actions: Sequence[CardAction]) -> None:
        by_place = group_by(actions, lambda action: action.place)
        for frame in self._frames:
            own = by_place.get(frame.section.key, [])
            has_contents = frame.section.display(subject)
            frame.section.setVisible(has_contents)
            frame.setVisible(has_contents or bool(own))
            show_text(frame.heading, frame.section.title)
            frame.buttons.offer(own)
        self.buttons.offer(by_place.get(MAIN, []), (self.more_button, self.save_button))
        self.more_menu.clear()
        for group in group_by(by_place.get(MORE, []), lambda action: action.rank // 10).values():
            self.more_menu.addSeparator()
            add_entries(self._office, self.more_menu, group)
        self.more_button.setEnabled(MORE in by_place)
        # Tab would otherwise follow the order in which the features added their sections.
        stops = (each for part in (*self._frames, self.buttons) for each in _tab_stops(part))
        for one, following in pairwise(stops):
            self.setTabOrder(one, following)


def _tab_stops(part: QWidget | QLayout) -> Iterator[QWidget]:
    """Yields the boxes and buttons in a widget or a layout, in the layout's order."""
    if isinstance(part, QWidget) and part.focusPolicy() != Qt.FocusPolicy.NoFocus:
        yield part
    elif (layout := part.layout()) is not None:
        for item in (not_none(layout.itemAt(index)) for index in range(layout.count())):
            inner = item.layout() if item.widget() is None else item.widget()
            if inner is not None:
                yield from _tab_stops(inner)
