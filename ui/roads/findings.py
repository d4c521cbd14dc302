"""Findings as a few lines of text, each with a mark for its severity."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ...core.checks.finding import Finding
from ...core.language import tr
from ..assign.drawing import COLOURS, MARKS, badge
from ..common.map_overlay import GREEN, GREY

_MOST_ROWS = 6


class FindingsLabel(QLabel):
    """With `has_links`, `linkActivated` gives the index of the finding whose link was clicked."""

    def __init__(self, has_links: bool = False) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._has_links = has_links
        self.messages: list[str] = []

    def show_findings(self, findings: Sequence[Finding], if_none: str = "") -> None:
        """List each message once, or show `if_none` as good news."""
        unique: dict[tuple[str, str], str] = {}
        for index, finding in enumerate(findings):
            is_linked = self._has_links and finding.segments
            link = f' <a href="{index}">{tr("Show")}</a>' if is_linked else ""
            row = _row(MARKS[finding.severity], COLOURS[finding.severity], finding.message, link)
            unique.setdefault((finding.severity, finding.message), row)
        self.messages = [message for _, message in unique] or [if_none]
        rows = list(unique.values())
        if len(rows) > _MOST_ROWS:
            more = tr("And {count} more.").format(count=len(rows) - _MOST_ROWS + 1)
            rows[_MOST_ROWS - 1 :] = [_row("+", GREY, more)]
        elif if_none and not rows:
            rows = [_row("✓", GREEN, if_none)]
        self.setText(f'<table cellspacing="3">{"".join(rows)}</table>')
        self.setToolTip("<br>".join(map(html.escape, self.messages)) if len(findings) > 1 else "")


def _row(mark: str, colour: str, message: str, link: str = "") -> str:
    text = html.escape(message, False) + link
    return f'<tr><td width="16" align="center">{badge(mark, colour)}</td><td>{text}</td></tr>'
