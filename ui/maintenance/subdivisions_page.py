"""The list of subdivisions. One is open while any of its lots waits to be released."""

from __future__ import annotations

from typing import NamedTuple

import shapely

from ...core.language import tr
from ...core.maintenance.lots import LotState, lot_states, outline_of
from ...core.records.plats import Subdivision
from ..cases.page import CasesPage
from ..common.map_dialogs import show_beside_map
from ..common.window import Window
from .plat import PlatDialog
from .subdivisions import DeveloperDialog, SubdivisionsDialog


class SubdivisionCase(NamedTuple):
    subdivision: Subdivision
    lots: list[LotState]

    @property
    def key(self) -> str:
        return self.subdivision.key

    @property
    def title(self) -> str:
        return self.subdivision.name

    @property
    def waiting(self) -> int:
        return sum(lot.is_waiting for lot in self.lots)

    @property
    def finished(self) -> str:
        days = (self.subdivision.day, *(state.lot.released for state in self.lots))
        return "" if self.waiting else max(days)


class SubdivisionsPage(CasesPage[SubdivisionCase]):
    def __init__(self, window: Window) -> None:
        super().__init__(window, tr("Subdivisions"))
        office, add = self.office, self.add_case_button
        self.add_button(tr("Import a plat…"), lambda: show_beside_map(PlatDialog(office)))
        self._case_buttons = (
            add(tr("Release lots…"), lambda c: show_beside_map(SubdivisionsDialog(office, c.key))),
            add(tr("Table and map…"), lambda c: DeveloperDialog(office, c.subdivision).show()),
        )
        self.enable_buttons(None)

    def all_cases(self) -> list[SubdivisionCase]:
        district = self.office.district
        newest_first = sorted(district.book.all(Subdivision), key=lambda s: s.day, reverse=True)
        return [SubdivisionCase(each, lot_states(district, each)) for each in newest_first]

    def line_of(self, case: SubdivisionCase) -> str:
        text = tr("Lots: {count}. Waiting to be released: {waiting}.")
        return f"{case.title}\n{text.format(count=len(case.lots), waiting=case.waiting)}"

    def details_of(self, case: SubdivisionCase) -> list[str]:
        imported = tr("Imported on {day}.").format(day=case.subdivision.day)
        return [case.subdivision.developer, imported, *(lot.addresses for lot in case.lots)]

    def place_of(self, case: SubdivisionCase) -> tuple[float, float] | None:
        outlines = (outline_of(self.office.district, state.lot) for state in case.lots)
        middle = shapely.GeometryCollection(list(outlines)).centroid
        return None if middle.is_empty else (middle.x, middle.y)

    def record_of(self, case: SubdivisionCase) -> Subdivision:
        return case.subdivision

    def enable_buttons(self, case: SubdivisionCase | None) -> None:
        for widget in self._case_buttons:
            widget.setEnabled(bool(case))
