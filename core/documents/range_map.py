"""The intersection range map: the low and high numbers on each side between intersections."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..language import tr
from ..model.features import Kind
from ..network.line import plain_line
from ..numbering.guides import ARROW
from ..numbering.ranges import Ranges
from ..omissions import NO_FIT, Omission
from ..progress import Progress, no_progress, sub_progress
from . import map_page
from .atlas import Atlas, DrawnPage, MapOptions, Sheets, count_text, roads_on
from .block_ranges import Block, blocks_of, numbers_of, range_text, road_ranges
from .document import Document, Grid
from .intersections import contacts
from .label_placement import FAR, NEAR, Attempt, LabelPlacer
from .map_drawing import Drawing, clipped, name_label, names_among
from .map_page import Frame, Mark, Ruler, rough_ruler
from .source_data import approved_part

KEY = "intersection range map"
_OFFSETS = (0.8, 2.1)  # millimetres from the road: close by, or clear of its name


class _Ranges:
    smallest_scale = 15_000

    def __init__(self, drawing: Drawing, blocks: Sequence[Block]) -> None:
        self.drawing, self.room = drawing, 1.9 * drawing.type_size
        # Each side of a block that has a range, with 1 for the left and -1 for the right.
        self.sides = [
            (block, hand, range_text(ends))
            for block in blocks
            for hand, ends in zip((1, -1), block.ranges)
            if ends
        ]
        self.lines = np.array([shapely.LineString(block.xy) for block, *_ in self.sides], object)
        middles = shapely.line_interpolate_point(self.lines, 0.5, normalized=True)
        self.xy = shapely.get_coordinates(middles)
        self._tree = shapely.STRtree(self.lines)
        self._junctions = np.reshape([*{c.xy for c in contacts(drawing.district)}], (-1, 2))

    def draw(self, frame: Frame, turns: Sequence[Sequence[int]], insist: bool) -> DrawnPage:
        board, box = self.drawing.board(frame), frame.box(1)
        dots = self._junctions[shapely.contains_xy(box, *self._junctions.T)]
        board.marks += [Mark(map_page.JUNCTION, shapely.Point(xy)) for xy in sorted(dots.tolist())]
        board.keep_clear(dots, 0.5)
        shown = {item for turn in turns for item in turn}
        others = sorted({*self._tree.query(box, "intersects").tolist()} - shown)
        runs = {item: self._run(item, box) for item in (*shown, *others)}
        for turn in turns:
            # The shortest have the least choice.
            waiting = sorted(turn, key=lambda item: shapely.length(self.lines[item]))
            for overhang in (0, 3):
                waiting = [i for i in waiting if not self._along(board, i, runs[i], overhang)]
            for attempt in (NEAR, *FAR) if insist else (NEAR,):
                waiting = [i for i in waiting if not self._on_leader(board, i, runs[i], attempt)]
            shown -= set(waiting)
            self.drawing.add_names(board, insist=turn is turns[-1])
        shown |= {item for item in others if self._along(board, item, runs[item], 0)}
        for item in {id(self.sides[item][0]): item for item in sorted(shown)}.values():
            _add_arrow(board, self.sides[item][0], runs[item])
        named = names_among(board.marks)  # a range is of no use without its road's name
        return DrawnPage(board, {i for i in shown if name_label(self.sides[i][0].names) in named})

    def _run(self, item: int, box: BaseGeometry) -> np.ndarray:
        """Returns the longest part of a block that is on the page."""
        parts = [mark.shape for mark in clipped("", self.lines[item], box)]
        return shapely.get_coordinates(max(parts, key=shapely.length, default=self.lines[item]))

    def _along(self, board: LabelPlacer, item: int, xy: np.ndarray, overhang: float) -> bool:
        _, hand, text = self.sides[item]
        offsets = [hand * offset for offset in _OFFSETS]
        return board.label_line(map_page.RANGE, text, self.drawing.type_size, xy, offsets, overhang)

    def _on_leader(self, board: LabelPlacer, item: int, xy: np.ndarray, attempt: Attempt) -> bool:
        """Places a range on a leader that leaves the road on the block's own side, if one fits."""
        _, hand, text = self.sides[item]
        line = plain_line(xy)
        for measure in (line.length * share for share in (0.5, 0.3, 0.7, 0.15, 0.85)):
            east, north = line.heading(measure) * hand
            label = (map_page.RANGE, text, self.drawing.type_size, line.at(measure))
            if board.label_point(*label, math.atan2(east, -north), attempt, spread=math.pi / 2.9):
                return True
        return False


def range_map(
    district: District,
    options: MapOptions,
    ruler: Ruler = rough_ruler,
    progress: Progress = no_progress,
) -> Atlas:
    district, omissions = approved_part(district, options.with_proposed, [Kind.ROADS])
    ranges, doubts = road_ranges(district, sub_progress(progress, 0, 0.2))
    atlas = range_atlas(district, ranges, options, ruler, sub_progress(progress, 0.2, 1))
    atlas.omissions += omissions + doubts
    return atlas


def range_atlas(
    district: District, ranges: Ranges, options: MapOptions, ruler: Ruler, progress: Progress
) -> Atlas:
    blocks, omissions = blocks_of(district, ranges)
    drawing = Drawing(district, ruler, options.type_size)
    subject = _Ranges(drawing, blocks)
    sheets = Sheets(subject, options, subject.lines)
    made = sheets.make(progress)
    for item in sorted({*sheets.wanted.tolist()} - sheets.shown):
        block, hand, text = subject.sides[item]
        reason = tr("Too many roads meet here for this range to be printed.")
        name = block.names[0 if hand > 0 else 1]
        omissions.append(Omission(NO_FIT, f"{text} {name}", reason, subject.lines[item]))
    listed, nameless = roads_on(drawing, made, options)
    omissions += nameless
    rows = [(road.name, range_text(numbers_of(road, ranges)), where) for road, where in listed]
    grid = Grid((tr("Road"), tr("Range"), tr("Sheets")), rows)
    index = Document(tr("Road index"), [grid], draft=options.with_proposed)
    count = tr("Ranges: {count:,}.").format(count=len(sheets.shown & {*sheets.wanted.tolist()}))
    summary = f"{count} {count_text(made, sheets.scale)}"
    return Atlas(KEY, tr("Intersection range map"), options, made, summary, omissions, (), [index])


def _add_arrow(board: LabelPlacer, block: Block, xy: np.ndarray) -> None:
    """Adds an arrow that shows which way the numbers rise, unless the two sides disagree."""
    rises = {ends[1] > ends[0] for ends in block.ranges if ends and ends[0] != ends[1]}
    line = plain_line(xy if True in rises else xy[::-1])
    if len(rises) == 1 and line.length > 7 * board.frame.metres:
        for measure in (line.length * share for share in (0.5, 0.75, 0.25, 0.87)):
            if board.is_clear(point := line.at(measure), 0.45):
                bearing = math.degrees(math.atan2(*line.heading(measure)))
                board.marks.append(Mark(ARROW, shapely.Point(point), "", bearing))
                return
