"""The plugin's messages in QGIS's message bar."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QSizeF, pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QTextBrowser, QWidget

from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.layers.message_log import logging_errors

Action = Callable[[], object]
# From an error and what to retry, the label and action of a button that fixes it, if any.
RemedyFor = Callable[[AddressingError, Action | None], tuple[str, Action] | None]
_MESSAGE_LINES = 6


class Messages(QObject):
    noticed = pyqtSignal(str)  # a warning, which a task may send

    def __init__(self, bar: QgsMessageBar, remedy_for: RemedyFor) -> None:
        super().__init__()
        self._bar, self._remedy_for = bar, remedy_for
        self._remedies: dict[str, QgsMessageBarItem] = {}  # those shown, by their text
        self._said: QgsMessageBarItem | None = None
        self.noticed.connect(self.warn)

    def say(self, text: str) -> None:
        """Show news in place of the last, which would come back when it is no longer true."""
        self.withdraw(self._said)
        self._said = self.offer(text, (), Qgis.MessageLevel.Info, 5)

    def warn(self, text: str) -> None:
        self._push(text, Qgis.MessageLevel.Warning, 12)

    def prompt(
        self, text: str, label: str, run: Action, level: Qgis.MessageLevel, seconds: int = 0
    ) -> QgsMessageBarItem:
        """Show a message with a button. Unless given `seconds`, it stays until withdrawn."""
        return self.offer(text, [(label, run)], level, seconds)

    def offer(
        self,
        text: str,
        buttons: Iterable[tuple[str, Action]],
        level: Qgis.MessageLevel,
        seconds: int = 0,
    ) -> QgsMessageBarItem:
        """Like `prompt`, with any number of buttons, each a label and an action."""
        item = self._bar.createMessage(tr("Civic Addressing"), html.escape(text, False))
        for label, run in buttons:
            button = QPushButton(label)
            button.clicked.connect(lambda _, run=run: run())
            not_none(item.layout()).addWidget(button)
        self._bar.pushWidget(item, level, seconds)
        _show_whole_message(item)
        return item

    def withdraw(self, item: QgsMessageBarItem | None) -> None:
        """Remove a prompt, which may have been dismissed already."""
        if item is not None and not sip.isdeleted(item):
            self._bar.popWidget(item)

    @contextmanager
    def reporting(self, retry: Action | None = None) -> Iterator[None]:
        """Catch an AddressingError and `report` it. Any other error is logged and raised again."""
        try:
            with logging_errors():
                yield
        except AddressingError as error:
            self.report(error, retry)

    def report(self, error: AddressingError, retry: Action | None = None) -> None:
        """Show an error, with a button if one can fix it. `retry` is run after that."""
        if not self.offer_remedy(error, retry):
            self._push(str(error), Qgis.MessageLevel.Critical, 20)

    def offer_remedy(self, error: AddressingError, retry: Action | None = None) -> bool:
        """Show an error with the button that fixes it. False if there is no such button."""
        if not (found := self._remedy_for(error, retry)):
            return False
        text, (label, remedy) = str(error), found

        def fix() -> None:
            self.withdraw(self._remedies.pop(text, None))
            with self.reporting():
                remedy()

        self.withdraw(self._remedies.get(text))
        self._remedies[text] = self.prompt(text, label, fix, Qgis.MessageLevel.Critical)
        return True

    def withdraw_remedies(self) -> None:
        """Call when the workspace closes, since each button is for that one."""
        while self._remedies:
            self.withdraw(self._remedies.popitem()[1])

    def _push(self, text: str, level: Qgis.MessageLevel, seconds: int) -> None:
        self._bar.pushMessage(tr("Civic Addressing"), html.escape(text, False), level, seconds)
        _show_whole_message(self._bar.currentItem())


def _show_whole_message(item: QWidget | None) -> None:
    """Let a message take several lines. QGIS gives it one, which hides the end of it."""
    if item is None or (browser := item.findChild(QTextBrowser)) is None:
        return
    least, most = browser.minimumHeight(), _MESSAGE_LINES * browser.fontMetrics().height()

    def fit(size: QSizeF) -> None:
        if not sip.isdeleted(browser):
            margins = browser.contentsMargins()
            height = min(int(size.height()), most) + margins.top() + margins.bottom()
            browser.setFixedHeight(max(least, height))

    browser.document().documentLayout().documentSizeChanged.connect(fit)
    fit(browser.document().size())
