"""Every road action, and the menus that offer them."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import shapely
from qgis.PyQt.QtWidgets import QMenu
from shapely.geometry.base import BaseGeometry

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.segments.computed_ranges import range_text
from ...core.editing.segments.flipping import flip_segments
from ...core.editing.segments.junctions import join_up
from ...core.editing.segments.merging import merge_segments, neighbours_of
from ...core.editing.segments.range_values import road_label
from ...core.editing.segments.splitting import split_segment
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.model.features import Kind, Segment
from ...core.network.road import Road
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import offer_plan, plan_in_task
from ..common.right_click import Clicked
from .line_tool import DrawTool
from .name_check import ReserveDialog
from .new_road import NewRoadDialog
from .rename import OtherNamesDialog, RenameDialog
from .segment_tool import FLIP, MERGE, RANGES, SPLIT, SegmentTool
from .sides import SidesDialog
from .spellings import SpellingsDialog

_MOST_WITHOUT_TASK = 50  # segments; a plan for more is worked out in a task


class RoadActions:
    def __init__(self, office: Office) -> None:
        self.office, self.tool = office, SegmentTool(office)

    def draw(self) -> None:
        prompt = tr("Click along the new road. Enter or a right click ends it, and Esc backs out.")
        DrawTool(self.office, prompt, lambda line: NewRoadDialog(self.office, line).show())

    def fill_main_menu(self, menu: QMenu) -> None:
        add = partial(self.office.add_entry, menu)
        add(tr("Edit a segment's ranges"), partial(self.tool.start, RANGES))
        add(tr("Split a segment"), partial(self.tool.start, SPLIT))
        add(tr("Merge two segments"), partial(self.tool.start, MERGE))
        add(tr("Flip a segment"), partial(self.tool.start, FLIP))
        add(tr("Draw a new road"), self.draw)
        menu.addSeparator()
        self.add_layer_entries(menu)

    def add_layer_entries(self, menu: QMenu) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        add(tr("Turn a driveway into a road"), self._pick_driveway)
        add(tr("Fill the sides from polygons…"), lambda: SidesDialog(office).show())
        menu.addSeparator()
        add(tr("Merge the selected segments…"), partial(self._for_selected, merge_segments))
        add(tr("Flip the selected segments…"), partial(self._for_selected, flip_segments))
        add(tr("Split the selected segments at junctions…"), partial(self._for_selected, join_up))
        menu.addSeparator()
        add(tr("Merge spellings…"), lambda: SpellingsDialog(office).show())
        add(tr("Reserve a name…"), lambda: ReserveDialog(office).show())

    def add_name_entries(
        self, menu: QMenu, road: Road, xy: tuple[float, float] | None = None
    ) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        add(tr("Rename…"), lambda: RenameDialog(office, road, xy).show())
        add(tr("Aliases and former names…"), lambda: OtherNamesDialog(office, road).show())

    def fill_road_menu(self, menu: QMenu, clicked: Clicked) -> None:
        segment, office = clicked.segment, self.office
        if segment:
            title = tr("Edit {road}").format(road=road_label(segment).replace("&", "&&"))
            self._add_segment_entries(menu.addMenu(title), segment, clicked.xy)
        elif not clicked.site and (line := self._driveway_at(clicked.xy)):
            text = tr("Turn this driveway into a road…")
            office.add_entry(menu, text, partial(self._name_driveway, line))

    def _add_segment_entries(self, menu: QMenu, segment: Segment, xy: tuple[float, float]) -> None:
        office, add, fid = self.office, partial(self.office.add_entry, menu), segment.fid

        def offer(make: Callable[..., Plan], *arguments: object) -> Callable[[], object]:
            return lambda: offer_plan(office, make(office.district, *arguments))

        roads = office.district.network.roads_of(fid)
        for road in roads:
            road_menu = menu.addMenu(road.name.replace("&", "&&")) if len(roads) > 1 else menu
            self.add_name_entries(road_menu, road, xy)
        if not segment.name and not roads:
            line = not_none(segment.shape)
            add(tr("Name it…"), lambda: NewRoadDialog(office, line, unnamed=fid).show())
        menu.addSeparator()
        add(tr("Edit this segment's ranges"), partial(self.tool.start, RANGES, segment))
        add(tr("Split it here…"), offer(split_segment, fid, [xy]))
        neighbours = {s.fid: s for end in neighbours_of(office.district, segment) for s in end}
        for other in neighbours.values():
            text = tr("Merge it with its neighbour ({ranges})…").format(ranges=range_text(other))
            add(text, offer(merge_segments, [fid, other.fid]))
        add(tr("Flip it…"), offer(flip_segments, [fid]))

    def _for_selected(self, make: Callable[[District, list[int]], Plan]) -> None:
        fids = sorted(self.office.workspace.layer(Kind.ROADS).selectedFeatureIds())
        if not fids:
            raise AddressingError(tr("Select some segments of the road layer first."))
        if len(fids) <= _MOST_WITHOUT_TASK:
            offer_plan(self.office, make(self.office.district, fids))
        else:
            plan_in_task(self.office, tr("Working out the edit"), lambda copy, _: make(copy, fids))

    def _driveway_at(self, xy: tuple[float, float]) -> BaseGeometry | None:
        """Returns the line of the driveway there, joined with the selection if it is selected."""
        district, radius = self.office.district, self.office.map.pick_radius()
        fids = district.index(Kind.DRIVEWAYS).near(shapely.Point(xy), radius)
        if not fids:
            return None
        selected = self.office.workspace.layer(Kind.DRIVEWAYS).selectedFeatureIds()
        shapes = district.driveways.values("shape", selected if fids[0] in selected else fids[:1])
        return shapely.line_merge(shapely.multilinestrings(shapely.get_parts(shapes)))

    def _pick_driveway(self) -> None:
        """Ask for a click on a driveway or, if there are none to click, for one to be drawn."""
        if len(self.office.district.driveways):
            prompt = tr("Click the shared driveway.")
            PickTool(self.office, prompt, lambda xy: self._name_driveway(self._driveway_at(xy)))
        else:
            prompt = tr("Click along the driveway. Enter or a right click ends it.")
            DrawTool(self.office, prompt, self._name_driveway)

    def _name_driveway(self, line: BaseGeometry | None) -> None:
        if line is None:
            raise AddressingError(tr("There is no driveway there."))
        NewRoadDialog(self.office, line, is_driveway=True).show()
