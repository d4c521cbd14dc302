"""The map tool that acts on the segment under the cursor: its ranges, a split, a merge or a flip."""

from __future__ import annotations

import shapely
from qgis.gui import QgsMapMouseEvent, QgsMapTool
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

from ...core.editing.segments.computed_ranges import range_text
from ...core.editing.segments.flipping import flip_segments
from ...core.editing.segments.lines import cut_at, measured, usable_cuts
from ...core.editing.segments.merging import merge_segments
from ...core.editing.segments.range_edit import require_ranges
from ...core.editing.segments.range_values import road_label
from ...core.editing.segments.segment_sites import placed_sites_on
from ...core.editing.segments.splitting import divide, split_segment
from ...core.errors import not_none
from ...core.language import labelled, tr
from ...core.model.features import Segment
from ..common.map_overlay import BLUE, GREEN, MapOverlay
from ..common.office import Office
from ..common.preview import offer_plan
from .range_editor import RangeEditor

RANGES, SPLIT, MERGE, FLIP = "ranges", "split", "merge", "flip"


class SegmentTool(QgsMapTool):
    """Esc or a right click goes back one step at a time."""

    switched = pyqtSignal()

    def __init__(self, office: Office) -> None:
        super().__init__(office.map.canvas)
        self.office, self.mode = office, ""
        self.overlay, self.editor = MapOverlay(office.map), RangeEditor(office)
        self._first: Segment | None = None  # of the two to merge
        self.setCursor(Qt.CursorShape.CrossCursor)
        office.closed.connect(self.leave)
        office.changed.connect(self._clear_selection)
        office.opened.connect(self._clear_selection)

    @property
    def hint(self) -> str:
        if self.mode == MERGE and self._first:
            return tr("Click the segment to merge it with.")
        return {
            RANGES: tr("Click a segment, and type its ranges beside it."),
            SPLIT: tr("Click where the segment should be split."),
            MERGE: tr("Click the first of two segments."),
            FLIP: tr("Click the line to flip. No address changes."),
        }.get(self.mode, "")

    def start(self, mode: str, segment: Segment | None = None) -> None:
        """With a `segment`, it goes on as though that had been clicked."""
        if mode == RANGES:
            require_ranges(self.office.district)
        self.canvas().setMapTool(self)
        self.canvas().setFocus()
        self.editor.close()
        self.mode = mode
        self._clear_selection()
        if segment:
            point = not_none(segment.shape).representative_point()
            self._act(segment, (point.x, point.y))

    def leave(self) -> None:
        self.canvas().unsetMapTool(self)

    def remove(self) -> None:
        self.leave()
        self.editor.remove()
        self.deleteLater()

    def deactivate(self) -> None:
        self.mode = ""
        self.editor.close()
        self._clear_selection()
        super().deactivate()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self.office.is_ready:
            with self.office.messages.reporting():
                self._hover(*self._target(event))

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._back_out()
        elif event.button() == Qt.MouseButton.LeftButton and self.office.is_ready:
            with self.office.messages.reporting():
                segment, xy = self._target(event)
                if segment:
                    self._act(segment, xy)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._back_out()
            event.ignore()  # how a map tool tells the canvas that it has used a key

    def _target(self, event: QgsMapMouseEvent) -> tuple[Segment | None, tuple[float, float]]:
        """Returns the segment and the point under the cursor.

        A split follows QGIS's snapping, and falls on a junction that the cursor is near.
        """
        office = self.office
        xy = office.map.projector.xy(event.mapPoint())
        segment = office.map.segment_at(xy)
        if segment and self.mode == SPLIT:
            xy = office.map.projector.xy(event.snapPoint())
            radius = office.map.pick_radius()
            near = office.district.network.index.near(shapely.Point(xy), radius)
            for shape in office.district.segments.values("shape", set(near) - {segment.fid}):
                gap = shapely.shortest_line(not_none(segment.shape), shape)
                if gap.length < 1 and gap.distance(shapely.Point(xy)) < radius:
                    xy = gap.coords[0]
        return segment, xy

    def _act(self, segment: Segment, xy: tuple[float, float]) -> None:
        office, first = self.office, self._first
        self._clear_selection()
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
        self.overlay.clear()
        if self._first:
            self.overlay.line(not_none(self._first.shape), GREEN, 3, arrows=True)
        if segment is None or segment in (self._first, self.editor.segment):
            return
        shape = not_none(segment.shape)
        line = measured(shape)
        cuts = usable_cuts(line, [line.measure_of(xy)]) if self.mode == SPLIT else []
        if not cuts:
            self.overlay.line(shape, BLUE, 3, arrows=True)
            self.overlay.label(xy, labelled(road_label(segment), range_text(segment)))
            return
        district = self.office.district
        division = divide(district, segment, cuts, placed_sites_on(district, [segment.fid]))
        cut, reach = cuts[0], 110 * self.office.map.metres_per_pixel()
        label_measures = max(cut / 2, cut - reach), min((cut + line.length) / 2, cut + reach)
        pieces = zip(cut_at(shape, cuts), division.values, (BLUE, GREEN), label_measures)
        for piece, values, colour, measure in pieces:
            self.overlay.line(piece, colour, 3, arrows=True)
            self.overlay.label(line.at(measure), range_text(segment._replace(**values)), colour)
        self.overlay.ring(line.at(cut), BLUE)

    def _back_out(self) -> None:
        if self.editor.segment:
            self.editor.close()
        elif self._first:
            self._clear_selection()
        else:
            self.leave()

    def _clear_selection(self, *_: object) -> None:
        self._first = None
        self.overlay.clear()
        self.switched.emit()
