"""Findings as a few lines of text, each with a mark for how grave it is."""

from __future__ import annotations

import html
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel

from ...core.checks.finding import Finding
from ...core.language import tr
from ..assign.drawing import COLOURS, MARKS, badge
from ..common.map_overlay import GREEN, GREY


class FindingsLabel(QLabel):
    """With `has_links`, `linkActivated` gives the place in the list of a finding to be shown."""

    def __init__(self, has_links: bool = False, most: int = 6) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._has_links, self._most = has_links, most
        self.messages: list[str] = []

    def show_findings(self, findings: Sequence[Finding], otherwise: str = "") -> None:
        """`otherwise` is the good news, for when there are none."""
        places = {
            (COLOURS[f.severity], MARKS[f.severity], f.message): index
            for index, f in reversed(list(enumerate(findings)))
        }
        rows = sorted(places, key=places.__getitem__)
        links = {
            row: f' <a href="{index}">{tr("Show")}</a>'
            for row, index in places.items()
            if self._has_links and findings[index].segments
        }
        self.messages = [message for *_, message in rows] or [otherwise]
        if len(rows) > self._most:
            more = tr("And {count} more.").format(count=len(rows) - self._most + 1)
            rows[self._most - 1 :] = [(GREY, "+", more)]
        cells = (
            f'<tr><td width="16" align="center">{badge(mark, colour)}</td>'
            f"<td>{html.escape(message, False)}"
            f"{links.get((colour, mark, message), '')}</td></tr>"
            for colour, mark, message in rows or [(GREEN, "✓", otherwise)] * bool(otherwise)
        )
        self.setText(f'<table cellspacing="3">{"".join(cells)}</table>')
        self.setToolTip("<br>".join(map(html.escape, self.messages)) if len(findings) > 1 else "")
