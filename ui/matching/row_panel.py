"""One row of a matched list: why it missed, its candidates, and the buttons that decide on it."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QPushButton, QWidget

from ...core.language import tr
from ...core.matching.results import Candidate, Match
from ...core.names.places import community_key
from ..common.text_table import TextTable
from ..common.widgets import column_in, in_a_row, plain_label, show_text


class RowPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.match: Match | None = None
        self.reason = plain_label()
        self.candidates = TextTable("#", tr("Candidate"), tr("Why"), cells=_cells)
        self.candidates.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        self.candidates.setFixedHeight(7 * self.fontMetrics().height() + 8)
        self.candidates.selectionModel().selectionChanged.connect(lambda *_: self._enable())
        self.same_town = QCheckBox()
        self.accept = _button(tr("Accept the candidate"))
        self.add = _button(tr("Add the address…"))
        self.forget = _button(tr("Forget the decision"))
        self.note = QLineEdit(placeholderText=tr("What the list’s owner should know"))
        self.refer = _button(tr("Note for the list’s owner"))
        column_in(
            self,
            self.reason,
            self.candidates,
            self.same_town,
            in_a_row(self.accept, self.add, self.forget),
            in_a_row(self.note, self.refer, stretched=self.note),
        )
        self.show_match(None)

    @property
    def offered(self) -> list[Candidate]:
        return [candidate for _, candidate in self.candidates.rows]

    @property
    def chosen(self) -> Candidate | None:
        rows = self.candidates.selectionModel().selectedRows()
        return self.offered[rows[0].row()] if rows else None

    def show_match(self, match: Match | None, is_decided: bool = False) -> None:
        """No candidate is selected at first, so that none is accepted unseen."""
        self.match = match
        offered = [*filter(None, [match.found]), *match.candidates] if match else []
        show_text(self.reason, match.note if match else "")
        self.candidates.show_rows(list(enumerate(offered, 1)))
        self.note.setText(match.decision.note if match and match.decision else "")
        self.forget.setEnabled(is_decided)
        self._enable()

    def _enable(self) -> None:
        match, chosen = self.match, self.chosen
        self.accept.setEnabled(chosen is not None)
        self.add.setEnabled(bool(match and match.is_address and not match.is_sure))
        self.refer.setEnabled(bool(match and (match.listed.road or match.listed.box)))
        towns = (match.listed.community, chosen.community) if match and chosen else ("", "")
        text = tr("In every row, {0} may mean {1}").format(*towns)
        self.same_town.setText(text.replace("&", "&&"))
        self.same_town.setChecked(False)
        self.same_town.setVisible(len({*map(community_key, towns)} - {""}) == 2)


def _button(text: str) -> QPushButton:
    return QPushButton(text, autoDefault=False)


def _cells(row: tuple[int, Candidate]) -> tuple[object, ...]:
    number, candidate = row
    where = "" if candidate.site else tr("No point, only a range")
    return number, candidate.label, ". ".join(filter(None, (candidate.reason, where)))
