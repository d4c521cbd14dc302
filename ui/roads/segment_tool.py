"""The map tool that acts on the segment under the cursor: its ranges, a split, a merge or a flip."""

from __future__ import annotations

from typing import Any

import shapely
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...core.editing.segments.computed_ranges import range_text
from ...core.editing.segments.flipping import flip_segments
from ...core.editing.segments.lines import cut_at, measured, usable_cuts
from ...core.editing.segments.merging import merge_segments
from ...core.editing.segments.range_edit import require_ranges
from ...core.editing.segments.range_values import road_label
from ...core.editing.segments.segment_sites import homes_on
from ...core.editing.segments.splitting import divide, split_segment
from ...core.language import labelled, tr
from ...core.model.features import Segment
from ..common.map_overlay import BLUE, GREEN, Sketch
from ..common.office import Office
from ..common.preview import offer_plan
from .range_editor import RangeEditor

RANGES, SPLIT, MERGE, FLIP = "ranges", "split", "merge", "flip"


class SegmentTool(QgsMapTool):
    """Esc backs out one step at a time."""

    switched = pyqtSignal()

    def __init__(self, office: Office) -> None:
        super().__init__(office.map.canvas)
        self.office, self.mode = office, ""
        self.sketch, self.editor = Sketch(office.map), RangeEditor(office)
        self._first: Segment | None = None  # of the two to merge
        self.setCursor(Qt.CursorShape.CrossCursor)
        office.closed.connect(self.leave)
        office.changed.connect(self._forget)
        office.opened.connect(self._forget)

    @property
    def hint(self) -> str:
        return {
            RANGES: tr("Click a segment, and type its ranges beside it."),
            SPLIT: tr("Click where the segment should be split."),
            MERGE: tr("Click the segment to merge it with.")
            if self._first
            else tr("Click the first of two segments."),
            FLIP: tr("Click the line to flip. No address changes."),
        }.get(self.mode, "")

    def start(self, mode: str, segment: Segment | None = None) -> None:
        if mode == RANGES:
            require_ranges(self.office.district)
        self.canvas().setMapTool(self)
        self.canvas().setFocus()
        self.editor.close()
        self.mode = mode
        self._forget()
        if segment:
            self.editor.open(segment)

    def leave(self) -> None:
        self.canvas().unsetMapTool(self)

    def remove(self) -> None:
        self.leave()
        self.sketch.remove()
        self.editor.remove()
        self.deleteLater()

    def deactivate(self) -> None:
        self.mode = ""
        self.editor.close()
        self._forget()
        super().deactivate()

    def canvasMoveEvent(self, event: Any) -> None:
        if self.office.is_ready:
            with self.office.messages.reporting():
                self._hover(*self._aim(event))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._back_out()
        elif event.button() == Qt.MouseButton.LeftButton and self.office.is_ready:
            with self.office.messages.reporting():
                segment, xy = self._aim(event)
                if segment:
                    self._act(segment, xy)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._back_out()
            event.ignore()  # how a map tool tells the canvas that it has used a key

    def _aim(self, event: Any) -> tuple[Segment | None, tuple[float, float]]:
        """A cut follows QGIS's snapping, and falls on a junction that the cursor is near."""
        office = self.office
        xy = office.map.projector.xy(event.mapPoint())
        segment = office.map.segment_at(xy)
        if segment and self.mode == SPLIT:
            xy = office.map.projector.xy(event.snapPoint())
            radius = office.map.pick_radius()
            near = office.district.network.index.near(shapely.Point(xy), radius)
            for shape in office.district.segments.values("shape", set(near) - {segment.fid}):
                met = shapely.shortest_line(segment.shape, shape)
                if met.length < 1 and met.distance(shapely.Point(xy)) < radius:
                    xy = met.coords[0]
        return segment, xy

    def _act(self, segment: Segment, xy: tuple[float, float]) -> None:
        office, first = self.office, self._first
        self._forget()
        if self.mode == RANGES:
            self.editor.open(segment)
        elif self.mode == SPLIT:
            offer_plan(office, split_segment(office.district, segment.fid, [xy]))
        elif self.mode == FLIP:
            offer_plan(office, flip_segments(office.district, [segment.fid]))
        elif first and first.fid != segment.fid:
            offer_plan(office, merge_segments(office.district, [first.fid, segment.fid]))
        else:
            self._first = segment
            self._hover(segment, xy)
            self.switched.emit()

    def _hover(self, segment: Segment | None, xy: tuple[float, float]) -> None:
        self.sketch.clear()
        if self._first:
            self.sketch.line(self._first.shape, GREEN, 3, arrows=True)
        if segment is None or segment in (self._first, self.editor.segment):
            return
        line = measured(segment.shape)
        cuts = usable_cuts(line, [line.measure_of(xy)]) if self.mode == SPLIT else []
        if not cuts:
            self.sketch.line(segment.shape, BLUE, 3, arrows=True)
            self.sketch.label(xy, labelled(road_label(segment), range_text(segment)))
            return
        district = self.office.district
        division = divide(district, segment, cuts, homes_on(district, [segment.fid]))
        reach = 110 * self.office.map.metres_per_pixel()
        spots = (
            max(cuts[0] / 2, cuts[0] - reach),
            min((cuts[0] + line.length) / 2, cuts[0] + reach),
        )
        for shape, values, colour, measure in zip(
            cut_at(segment.shape, cuts), division.values, (BLUE, GREEN), spots
        ):
            self.sketch.line(shape, colour, 3, arrows=True)
            self.sketch.label(line.at(measure), range_text(segment._replace(**values)), colour)
        self.sketch.ring(line.at(cuts[0]), BLUE)

    def _back_out(self) -> None:
        if self.editor.segment:
            self.editor.close()
        elif self._first:
            self._forget()
        else:
            self.leave()

    def _forget(self, *_: Any) -> None:
        self._first = None
        self.sketch.clear()
        self.switched.emit()
