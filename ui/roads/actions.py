"""Every road action, and where each is offered."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import shapely
from qgis.PyQt.QtWidgets import QMenu
from shapely.geometry.base import BaseGeometry

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.segments.computed_ranges import holds_ranges
from ...core.editing.segments.flipping import flip_segments
from ...core.editing.segments.junctions import join_up
from ...core.editing.segments.merging import merge_segments
from ...core.editing.segments.splitting import split_segment
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import Kind, Segment
from ..cards.actions import HERE, MAIN, CardAction
from ..cards.subject import XY, Subject
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import offer_plan, plan_in_task
from .card_sections import RangesSection
from .line_tool import DrawTool
from .name_check import ReserveDialog
from .new_road import NewRoadDialog
from .rename import OtherNamesDialog, RenameDialog
from .segment_tool import MERGE, RANGES, SPLIT, SegmentTool
from .sides import SidesDialog
from .spellings import SpellingsDialog

_MOST_WITHOUT_TASK = 50  # segments; a plan for more is worked out in a task


class RoadActions:
    def __init__(self, office: Office) -> None:
        self.office, self.tool = office, SegmentTool(office)

    def draw(self) -> None:
        prompt = tr("Click along the new road. Right-click to finish, or press Esc to cancel.")
        DrawTool(self.office, prompt, lambda line: NewRoadDialog(self.office, line).show())

    def add_layer_entries(self, menu: QMenu) -> None:
        office, add = self.office, partial(self.office.add_entry, menu)
        add(tr("Turn a driveway into a road"), self._pick_driveway)
        add(tr("Fill the sides from polygons…"), lambda: SidesDialog(office).show())
        menu.addSeparator()
        add(tr("Merge the selected segments…"), partial(self._for_selected, merge_segments))
        add(tr("Flip the selected segments…"), partial(self._for_selected, flip_segments))
        add(
            tr("Split the selected segments at intersections…"),
            partial(self._for_selected, join_up),
        )
        menu.addSeparator()
        add(tr("Merge spellings…"), lambda: SpellingsDialog(office).show())
        add(tr("Reserve a name…"), lambda: ReserveDialog(office).show())

    def card_actions(self, subject: Subject) -> Iterator[CardAction]:
        office, xy, road = self.office, subject.xy, subject.road
        if subject.segment and road:
            tip = tr("Rename the whole road, a part of it or one side.")
            yield CardAction(
                tr("Rename…"), lambda: RenameDialog(office, road, xy).show(), MAIN, 10, tip
            )
            text = tr("Aliases and former names…")
            yield CardAction(text, lambda: OtherNamesDialog(office, road).show(), rank=10)
        if subject.segment and subject.segment.shape:
            yield from self._segment_actions(subject.segment, xy)
        elif not subject.feature and (line := self._driveway_at(xy)):
            text = tr("Turn this driveway into a road…")
            yield CardAction(text, partial(self._name_driveway, line), HERE, 30)

    def _segment_actions(self, segment: Segment, xy: XY) -> Iterator[CardAction]:
        office, fid, start = self.office, segment.fid, self.tool.start

        def offer(make: Callable[..., Plan], *arguments: object) -> Callable[[], object]:
            return lambda: offer_plan(office, make(office.district, *arguments))

        action = partial(CardAction, place=RangesSection.key)
        if holds_ranges(office.district):
            edit = partial(start, RANGES, segment)
            yield CardAction(tr("Edit this segment's ranges"), edit, HERE, 10)
            yield action(tr("Edit on the map"), edit)
        yield CardAction(tr("Split it here…"), offer(split_segment, fid, [xy]), HERE, 20)
        yield action(tr("Split"), partial(start, SPLIT), tip=tr("Click where it should be split."))
        tip = tr("Click the segment to merge it with.")
        yield action(tr("Merge"), partial(start, MERGE, segment), tip=tip)
        tip = tr("Reverse the direction of its line. No address changes.")
        yield action(tr("Flip…"), offer(flip_segments, [fid]), tip=tip)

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
            prompt = tr("Click along the driveway. Right-click or press Enter to finish.")
            DrawTool(self.office, prompt, self._name_driveway)

    def _name_driveway(self, line: BaseGeometry | None) -> None:
        if line is None:
            raise AddressingError(tr("There is no driveway there."))
        NewRoadDialog(self.office, line, is_driveway=True).show()
