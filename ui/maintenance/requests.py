"""The list of open and finished requests."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ...core.maintenance.history_notes import place_of
from ...core.maintenance.requests import requests_of, withdraw
from ...core.records.requests import Request
from ..cases.page import CasesPage
from ..common.parcel_cache import ParcelCache
from ..common.point_picker import PickTool
from ..common.window import Window
from .permit import begin_request, print_address_letter


class RequestsPage(CasesPage[Request]):
    def __init__(self, window: Window, parcels: ParcelCache) -> None:
        super().__init__(window, tr("Permits"))
        office, self._parcels = self.office, parcels
        self.add_button(tr("New permit"), self.pick)
        add = self.add_case_button
        self._go_on = add(tr("Continue…"), self._resume)
        self._print = add(tr("Print again"), partial(print_address_letter, office))
        self._withdraw = add(
            tr("Withdraw"), lambda case: office.apply(withdraw(case, office.workspace.who))
        )
        self.enable_buttons(None)

    def pick(self) -> None:
        PickTool(
            self.office,
            tr("Click where the building stands, or search for a parcel ID or an owner."),
            lambda xy: begin_request(self.office, self._parcels, xy, is_placed=True),
        )

    def all_cases(self) -> list[Request]:
        return requests_of(self.office.district)

    def line_of(self, case: Request) -> str:
        where = case.address or case.parcel or tr("No address yet")
        return f"{case.summary}\n{where} · {case.finished or case.opened}"

    def details_of(self, case: Request) -> list[str]:
        return [
            tr("Opened on {day} by {who}.").format(day=case.opened, who=case.who),
            tr("Finished on {day}.").format(day=case.finished) if case.finished else tr("Open."),
            case.parcel and tr("Parcel {parcel}").format(parcel=case.parcel),
            case.mailing,
            case.note,
        ]

    def place_of(self, case: Request) -> tuple[float, float] | None:
        return place_of(self.office.district, case)

    def enable_buttons(self, case: Request | None) -> None:
        for widget in (self._go_on, self._withdraw):
            widget.setEnabled(bool(case and not case.finished))
        self._print.setEnabled(bool(case and case.finished and case.site))

    def _resume(self, case: Request) -> None:
        xy = place_of(self.office.district, case)
        begin_request(self.office, self._parcels, xy, request=case)
