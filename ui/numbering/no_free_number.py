"""The options that the Assign panel shows when no whole number is free."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...core.editing.addresses.draft import Draft
from ...core.editing.addresses.units import next_suffix, next_unit
from ...core.language import tr
from ...core.model.features import Site
from ..assign.panel import AssignPanel
from ..common.office import Office
from ..common.widgets import button, column_in
from .rules import RuleDialog


class NoFreeNumberOptions(QWidget):
    def __init__(self, office: Office, panel: AssignPanel) -> None:
        super().__init__()
        self._office, self._panel = office, panel
        self.unit, self.suffix = button("", self._make_unit), button("", self._add_suffix)
        renumber = button(tr("Renumber the road, to make room…"), self._renumber)
        column_in(self, self.unit, self.suffix, renumber)
        self._neighbour: Site | None = None
        panel.drafted.connect(self._follow)
        self.hide()

    def _follow(self, draft: Draft | None, is_holding: bool) -> None:
        lacks_number = draft and draft.proposal.reach and not (draft.result or draft.is_existing)
        is_crowded = is_holding and bool(lacks_number)
        self.setVisible(is_crowded)
        if not (draft and is_crowded):
            return
        district, neighbour = self._office.district, draft.proposal.before or draft.proposal.after
        self._neighbour = neighbour
        self.unit.setVisible(bool(neighbour))
        # A suffix comes after its number, so it needs a neighbour before it.
        self.suffix.setVisible(bool(draft.proposal.before) and district.standard.numbering.suffixes)
        if neighbour:
            self.unit.setText(
                tr("Make it {0} of {1}").format(
                    next_unit(district, neighbour), neighbour.civic_number
                )
            )
            self.suffix.setText(tr("Make it {0}").format(next_suffix(district, neighbour)))

    def _make_unit(self) -> None:
        if neighbour := self._neighbour:
            self._panel.unit.setText(next_unit(self._office.district, neighbour))
            self._panel.number.setText(neighbour.civic_number)

    def _add_suffix(self) -> None:
        if self._neighbour:
            self._panel.number.setText(next_suffix(self._office.district, self._neighbour))

    def _renumber(self) -> None:
        if (draft := self._panel.draft) and draft.proposal.road:
            dialog = RuleDialog(self._office, draft.proposal.road, (draft.site.x, draft.site.y))
            dialog.renumbers.setChecked(True)
            dialog.show()
