"""Findings as a few lines of text, each with a mark for its severity."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping, Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel

from ...core.checks.finding import ERROR, NOTICE, WARNING, Finding
from ...core.language import tr
from ..common.map_overlay import AMBER, GREEN, GREY, RED

COLOURS = {ERROR: RED, WARNING: AMBER, NOTICE: GREY}
# The marks differ in shape too, for those who cannot tell the colours apart.
MARKS = {ERROR: "✕", WARNING: "!", NOTICE: "i"}
_ROWS_AT_FIRST, _MOST_ROWS = 5, 200


class FindingsLabel(QLabel):
    """`links` gives the links to put after a finding, as their texts by their names."""

    followed = pyqtSignal(str, int)  # the name of a link, and the index of its finding

    def __init__(self, links: Callable[[Finding], Mapping[str, str]] = lambda _: {}) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._links = links
        self.messages: list[str] = []
        self._rows: list[str] = []
        self.linkActivated.connect(self._follow)

    def show_findings(self, findings: Sequence[Finding], if_none: str = "") -> None:
        """List each message once, or show `if_none` as good news."""
        unique: dict[tuple[str, str], str] = {}
        for index, finding in enumerate(findings):
            links = "".join(
                f' <a href="{name}:{index}">{text}</a>'
                for name, text in self._links(finding).items()
            )
            row = _row(MARKS[finding.severity], COLOURS[finding.severity], finding.message, links)
            unique.setdefault((finding.severity, finding.message), row)
        self.messages = [message for _, message in unique] or [if_none]
        self._rows = list(unique.values()) or ([_row("✓", GREEN, if_none)] if if_none else [])
        self._show_rows(_ROWS_AT_FIRST)

    def _show_rows(self, most: int) -> None:
        rows = self._rows[:most]
        if left := len(self._rows) - len(rows):
            link = f' <a href="all:0">{tr("List them")}</a>' if most < _MOST_ROWS else ""
            rows.append(_row("+", GREY, tr("And {count} more.").format(count=left), link))
        self.setText(f'<table cellspacing="3">{"".join(rows)}</table>' if rows else "")

    def _follow(self, link: str) -> None:
        name, _, index = link.partition(":")
        if name == "all":
            self._show_rows(_MOST_ROWS)
        else:
            self.followed.emit(name, int(index))


def badge(mark: str, colour: str) -> str:
    return f'<span style="color: white; background: {colour}"><b>&nbsp;{mark}&nbsp;</b></span>'


def _row(mark: str, colour: str, message: str, links: str = "") -> str:
    text = html.escape(message, False) + links
    return f'<tr><td width="16" align="center">{badge(mark, colour)}</td><td>{text}</td></tr>'
