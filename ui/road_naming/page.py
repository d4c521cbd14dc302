"""The list of naming cases, and the ways to begin one."""

from __future__ import annotations

from collections.abc import Callable

from shapely.geometry.base import BaseGeometry

from ...core.documents.parcels import Parcels
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.maintenance.history_notes import place_of
from ...core.model.features import Kind, Site
from ...core.network.road import Road
from ...core.records.road_naming import RoadNaming
from ...core.review.versions import require_unchanged
from ...core.road_naming import cases
from ...core.road_naming.steps import next_step
from ..cases.page import CasesPage
from ..common.point_picker import PickTool
from ..common.window import Window
from ..numbering.current_feature import current_road
from ..roads.line_tool import DrawTool
from .dialog import CaseDialog

XY = tuple[float, float]


class NamingPage(CasesPage[RoadNaming]):
    def __init__(self, window: Window) -> None:
        super().__init__(window, tr("Road names"))
        self.add_button(tr("New case"), self.pick).setToolTip(
            tr(
                "Name a lane or a shared driveway, or rename a road, with its owners and the council"
            )
        )
        self._continue = self.add_case_button(tr("Continue…"), self.show_case)
        self.add_button(tr("Draw the lane"), self.draw).setToolTip(
            tr("Begin a case for a lane that is in no layer yet")
        )
        self.list.itemActivated.connect(self._continue.click)
        self.enable_buttons(None)

    def pick(self) -> None:
        prompt = tr("Click the unnamed lane or shared driveway to name, or the road to rename.")
        PickTool(self.office, prompt, self._begin_at_click)

    def draw(self) -> None:
        def drawn(line: BaseGeometry) -> None:
            self._begin_naming(line, cases.likely_sites(self.office.district, line))

        prompt = tr("Click along the lane, from the road. Right-click or press Enter to finish.")
        DrawTool(self.office, prompt, drawn)

    def begin_at(self, xy: XY, radius: float = 1) -> None:
        """Show the case of the unnamed lane or driveway there, and begin one if it has none."""
        if not (found := cases.lane_at(self.office.district, xy, radius)):
            raise AddressingError(tr("There is no road or driveway there."))
        self._begin_naming(*found)

    def begin_renaming(self, road: Road) -> None:
        """Show the road's open case, and begin one if it has none."""

        def begin(parcels: Parcels, who: str) -> tuple[RoadNaming, Plan]:
            district = self.office.district
            return cases.begin_renaming(district, current_road(district, road), parcels, who)

        self._show_or_begin(road.line.shape, begin)

    def show_case(self, case: RoadNaming) -> None:
        for dialog in self.office.iface.mainWindow().findChildren(CaseDialog):
            dialog.reject()
        self.open(case.key)
        CaseDialog(self.office, case).show()

    def all_cases(self) -> list[RoadNaming]:
        return cases.cases_of(self.office.district)

    def line_of(self, case: RoadNaming) -> str:
        road = case.road_label[:1].upper() + case.road_label[1:]
        road += f" → {case.name}" if case.name else ""
        return f"{case.number}. {road}\n{next_step(self.office.district, case)[1]}"

    def details_of(self, case: RoadNaming) -> list[str]:
        return [labelled(f"{day}, {who}", text) for day, who, text in reversed(case.trail)]

    def place_of(self, case: RoadNaming) -> XY | None:
        return place_of(self.office.district, case)

    def enable_buttons(self, case: RoadNaming | None) -> None:
        self._continue.setEnabled(bool(case))

    def _begin_at_click(self, xy: XY) -> None:
        district, radius = self.office.district, self.office.map.pick_radius()
        if road := cases.road_clicked(district, xy, radius):
            self.begin_renaming(road)
        else:
            self.begin_at(xy, radius)

    def _begin_naming(self, line: BaseGeometry, sites: list[Site]) -> None:
        def begin(parcels: Parcels, who: str) -> tuple[RoadNaming, Plan]:
            district = self.office.district
            now = [require_unchanged(district, site) for site in sites]
            return cases.begin_naming(district, line, now, parcels, who)

        self._show_or_begin(line, begin)

    def _show_or_begin(
        self, line: BaseGeometry, begin: Callable[[Parcels, str], tuple[RoadNaming, Plan]]
    ) -> None:
        office = self.office
        if case := cases.open_case_on(office.district, line):
            self.show_case(case)
            return
        office.workspace.record_buffer.require_file()
        if Kind.SITES in office.workspace.layers:
            office.workspace.require_fields({Kind.SITES: ["uid"]})

        def with_parcels(parcels: Parcels) -> None:
            case, plan = begin(parcels, office.workspace.who)
            if office.apply(plan) is not None:
                self.show_case(case)

        office.parcels.when_read(with_parcels)
