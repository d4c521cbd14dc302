"""Cuts a map into numbered sheets, and enlarges whatever is too crowded to label."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple, Protocol

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..errors import AddressingError, not_none
from ..language import tr
from ..lists import group_pairs
from ..model.features import SIDES
from ..network.road import Road
from ..omissions import NO_FIT, Omission
from ..progress import Progress, sub_progress, with_progress
from . import map_page as pages
from .document import PAPERS, Document
from .label_placement import FAR, LabelPlacer
from .map_drawing import Drawing, name_label, names_among
from .map_page import SCALES, Frame, MapPage, Mark, frame_around
from .parcels import Parcel
from .source_data import in_alphabetical_order

# Millimetres of a sheet that are not map: at each side, above and below.
SIDE_MARGIN, HEAD_MARGIN, FOOT_MARGIN = 10.0, 21.0, 28.0
_OVERLAP = 8.0  # millimetres that a sheet shows beyond its own ground
_ENLARGED = 2.4  # at least this many times
_MOST_SHEETS = 5000
_TRIES, _FEW = 3, 12
_Cell = tuple[int, ...]  # a sheet's row and column


class MapOptions(NamedTuple):
    paper: str = "letter"
    scale: int = 0  # 0 for whichever takes the fewest pages
    type_size: float = 7.0
    with_proposed: bool = False
    within: BaseGeometry | None = None  # the only area wanted, on the plane
    parcels: Sequence[Parcel] = ()  # whose outlines and ids a map book shows

    @property
    def map_size(self) -> tuple[float, float]:
        paper = PAPERS[self.paper]
        return paper.height - 2 * SIDE_MARGIN, paper.width - HEAD_MARGIN - FOOT_MARGIN


class Cover(NamedTuple):
    page: MapPage
    places: str  # the communities that the map covers
    facts: list[str]
    contents: list[tuple[str, str]]  # each part, with its pages


@dataclass
class Atlas:
    key: str  # names the kind of map, and is never translated
    title: str
    options: MapOptions
    pages: list[MapPage]  # the overview, then each sheet followed by its enlargements
    summary: str = ""
    omissions: list[Omission] = field(default_factory=list)
    site_kinds: Sequence[str] = ()
    appendices: list[Document] = field(default_factory=list)
    cover: Cover | None = None


class DrawnPage(NamedTuple):
    board: LabelPlacer
    shown: set[int]  # the items that it labels
    note: str = ""


class Subject(Protocol):
    """What a map must label. Each item is a row of `xy`."""

    drawing: Drawing
    xy: np.ndarray
    room: float  # the side, in millimetres, of a square that has room for about four items
    smallest_scale: int

    def draw(self, frame: Frame, turns: Sequence[Sequence[int]], insist: bool) -> DrawnPage:
        """Draws a page, labelling each list of items in `turns` in order, and others that fit."""


class Sheets:
    def __init__(
        self, subject: Subject, options: MapOptions, lines: np.ndarray | None = None
    ) -> None:
        """Chooses the scale and grid. `lines` are the items' shapes, on a map without sites."""
        self._lines = lines
        self._subject, self._size, self._within = subject, options.map_size, options.within
        district = subject.drawing.district
        roads = [shape for shape in district.segments.column("shape") if shape is not None]
        dots = np.column_stack([district.sites.column(axis) for axis in "xy"]).reshape(-1, 2)
        along = shapely.get_coordinates(shapely.segmentize(roads, 20)) if roads else dots[:0]
        ground = np.vstack([subject.xy, dots[np.isfinite(dots[:, 0]) & (lines is None)], along])
        self._ground = ground[self._inside(ground)]
        if not len(self._ground):
            raise AddressingError(tr("There is no road and no address to put on the map."))
        self.wanted = np.flatnonzero(self._inside(subject.xy))
        self.shown: set[int] = set()
        self.extent = shapely.box(*self._ground.min(axis=0), *self._ground.max(axis=0))
        self._thinned = self._ground[:: max(1, len(self._ground) // 200_000)]
        self._shift = (0.0, 0.0)
        self.scale = options.scale or self._best_scale()
        self._shift = self._best_shift()

    def make(self, progress: Progress) -> list[MapPage]:
        frames = self._frames()
        names = {cell: str(number) for number, cell in enumerate(frames, 1)}
        cells = self._cells(self._subject.xy[self.wanted], self.scale).tolist()
        items_in = group_pairs(zip(map(tuple, cells), self.wanted.tolist()))
        made = [self._overview(frames, names)]
        for cell in with_progress(frames, sub_progress(progress, 0.05, 1)):
            around = [
                (names.get((cell[0] + down, cell[1] + east)), down, east)
                for down, east in _DIRECTIONS
            ]
            made += self._sheet(frames[cell], names[cell], items_in.get(cell, []), around)
        return made

    def _inside(self, xy: np.ndarray) -> np.ndarray:
        if self._within is None:
            return np.ones(len(xy), bool)
        return shapely.intersects_xy(self._within, *xy.T)

    def _grid(self, scale: float) -> tuple[np.ndarray, np.ndarray]:
        """Returns the grid's north-west corner, and its step east and south."""
        step = (np.array(self._size) - 2 * _OVERLAP) * scale / 1000 * (1, -1)
        low, high = np.reshape(self.extent.bounds, (2, 2))
        across = (high - low) // np.abs(step) + 1
        return (low + high) / 2 - (across / 2 + self._shift) * step, step

    def _cells(self, xy: np.ndarray, scale: float) -> np.ndarray:
        """Returns the row and the column of each point's sheet."""
        corner, step = self._grid(scale)
        return np.floor((xy - corner) / step).astype(np.int64)[:, ::-1]

    def _best_scale(self) -> int:
        xy = self._subject.xy[self.wanted]

        def cost(scale: float) -> float:
            count = len(np.unique(_keys(self._cells(self._thinned, scale))))
            crowded, enlargements = xy, 0
            while scale > SCALES[0]:
                squares = _keys(np.floor(crowded / (self._subject.room * scale / 1000)))
                _, square, counts = np.unique(squares, return_inverse=True, return_counts=True)
                crowded, scale = crowded[counts[square] > 4], _enlarged(scale)
                enlargements += len(np.unique(_keys(self._cells(crowded, scale))))
            return count + 1.5 * enlargements  # a plain sheet is easier to use

        return min((s for s in SCALES if 1000 <= s <= self._subject.smallest_scale), key=cost)

    def _best_shift(self) -> tuple[float, float]:
        """Returns how far off centre, in sheets, to lay the grid so that the fewest are needed."""

        def count(shift: tuple[float, float]) -> int:
            self._shift = shift
            return len(np.unique(_keys(self._cells(self._thinned, self.scale))))

        shares = (0.0, 0.15, -0.15, 0.3, -0.3, 0.45)
        return min(product(shares, shares), key=count)

    def _frames(self) -> dict[_Cell, Frame]:
        cells = self._cells(self._ground, self.scale)
        _, firsts, owner = np.unique(_keys(cells), return_index=True, return_inverse=True)
        if len(firsts) > _MOST_SHEETS:
            problem = tr("That would take {count:,} sheets. Choose a smaller scale or area.")
            raise AddressingError(problem.format(count=len(firsts)))
        # Centred on its own ground, a sheet at the town's edge shows streets and not blank paper.
        grounds = np.split(self._ground[owner.argsort()], np.bincount(owner).cumsum()[:-1])
        frames = {}
        for cell, ground in zip(cells[firsts].tolist(), grounds):
            x, y = ((ground.min(axis=0) + ground.max(axis=0)) / 2).tolist()
            frames[tuple(cell)] = Frame(x, y, self.scale, *self._size)
        # No sheet for a scrap of road that its neighbour already shows.
        needed = set(map(tuple, self._cells(self._subject.xy[self.wanted], self.scale).tolist()))
        for (row, column), ground in zip(list(frames), grounds):
            beside = [
                cell
                for down, east in _DIRECTIONS
                if (cell := (row + down, column + east)) in needed
            ]
            if (row, column) not in needed and beside:
                covered = shapely.union_all([frames[cell].box(1) for cell in beside])
                if shapely.contains_xy(covered, *ground.T).all():
                    del frames[row, column]
        if self._lines is not None and needed:
            for cell in self._needless_sheets(frames, needed):
                del frames[cell]
        return frames

    def _needless_sheets(self, frames: dict[_Cell, Frame], needed: set[_Cell]) -> list[_Cell]:
        """Returns the sheets with nothing to label, and no road that a needed one does not name."""

        def names(cell: _Cell) -> set[str]:
            segments = self._subject.drawing.segments_in(frames[cell].box(_OVERLAP))
            return {segment.name for segment in segments} - {""}

        tree = shapely.STRtree(not_none(self._lines))
        bare = [
            cell
            for cell, frame in frames.items()
            if cell not in needed and not len(tree.query(frame.box(_OVERLAP), "intersects"))
        ]
        named = {name for cell in needed for name in names(cell)} if bare else set()
        return [cell for cell in bare if names(cell) <= named]

    def _overview(self, frames: dict[_Cell, Frame], names: dict[_Cell, str]) -> MapPage:
        corner, step = self._grid(self.scale)
        corners = corner + step * np.array(list(frames))[:, ::-1]
        boxes = shapely.box(*corners.T, *(corners + step).T)
        drawing = self._subject.drawing
        board = drawing.board(frame_around(shapely.multipolygons(boxes), *self._size, 3))
        for box, name in zip(boxes, names.values()):
            board.marks.append(Mark(pages.SHEET, box))
            down = (box.bounds[3] - box.bounds[1]) / board.frame.metres
            board.label_over(pages.SHEET, name, min(16, max(4, down)), box.centroid.coords[0])
        drawing.add_names(board, 6, insist=False)
        return MapPage(board.frame, board.marks, "0", tr("Overview"))

    def _sheet(
        self,
        frame: Frame,
        name: str,
        items: list[int],
        around: Sequence[tuple[str | None, int, int]] = (),
    ) -> list[MapPage]:
        # A page is read alone, so it also labels what it shares with others.
        inside = shapely.contains_xy(frame.box(_OVERLAP), *self._subject.xy.T)
        board, shown, note = self._best_drawing(frame, items, np.flatnonzero(inside).tolist())
        self.shown |= shown
        title = tr("Sheet {name}") if name.isdigit() else tr("Enlargement {name}")
        made = [MapPage(frame, board.marks, name, title.format(name=name), note)]
        for other, down, east in (way for way in around if way[0]):
            edge = np.array(self._size) / 2 + np.array(self._size) / 2 * (east, -down)
            along = np.array([abs(down), abs(east)])
            places = (edge - (7 * east, -2.5 * down) + along * slide for slide in _SLIDES)
            text = tr("Sheet {name}").format(name=other)
            for xy in places:
                if board.label_over(pages.SHEET, text, 7.5, frame.to_ground(xy), True):
                    break
        count = 0
        while frame.scale > SCALES[0] and (left := [i for i in items if i not in self.shown]):
            closer, inside = self._enlargement(frame, left)
            items = [item for item in left if item not in inside]
            label = name + (_letters(count) if name.isdigit() else f"-{count + 1}")
            count += 1
            _outline(board, closer.box().intersection(frame.box(0.5)), label)
            made += self._sheet(closer, label, inside)
        return made

    def _best_drawing(self, frame: Frame, items: list[int], inside: list[int]) -> DrawnPage:
        """Returns the best of a few drawings. Labels that found no room go first in the next."""
        urgent: list[int] = []
        tries = []
        for _ in range(_TRIES):
            turns = (urgent, [item for item in dict.fromkeys(items + inside) if item not in urgent])
            drawn = self._subject.draw(frame, turns, frame.scale <= SCALES[0])
            missed = [item for item in items if item not in drawn.shown]
            tries.append((len(missed), drawn))
            if not 0 < len(missed) <= _FEW or set(missed) <= set(urgent):
                break
            urgent = list(dict.fromkeys(missed + urgent))
        return min(tries, key=lambda pair: pair[0])[1]

    def _enlargement(self, frame: Frame, items: list[int]) -> tuple[Frame, list[int]]:
        """Returns the enlargement that takes in the most of these items, and those items."""
        scale, xy = _enlarged(frame.scale), self._subject.xy[items]
        span = (np.array(self._size) - 4 * _OVERLAP) * scale / 1000
        corners = xy[:: max(1, len(xy) // 40)]
        windows = (
            ((xy >= (x, y)) & (xy <= span + np.array([x, y]))).all(axis=1)
            for x in corners[:, 0]
            for y in corners[:, 1]
        )
        best = max(windows, key=np.sum)
        x, y = ((xy[best].min(axis=0) + xy[best].max(axis=0)) / 2).tolist()
        return Frame(x, y, scale, *self._size), np.array(items)[best].tolist()


_DIRECTIONS = ((-1, 0), (0, 1), (1, 0), (0, -1))  # rows down and columns east
_SLIDES = sorted(range(-70, 71, 3), key=abs)


def _outline(board: LabelPlacer, box: BaseGeometry, name: str) -> None:
    board.marks.append(Mark(pages.ENLARGEMENT, box))
    text = tr("See {name}").format(name=name)
    inner = box.buffer(-3 * board.frame.metres, join_style="mitre")
    edge = shapely.get_coordinates(inner.boundary.segmentize(2 * board.frame.metres))
    top_first = edge[np.lexsort((edge[:, 0], -edge[:, 1].round(1)))]
    if not any(board.label_over(pages.ENLARGEMENT, text, 8, xy, True) for xy in top_first[2:]):
        board.label_point(pages.ENLARGEMENT, text, 8, box.centroid.coords[0], 0, FAR[-1])


def _enlarged(scale: float) -> int:
    return max((larger for larger in SCALES if larger <= scale / _ENLARGED), default=SCALES[0])


def _keys(cells: np.ndarray) -> np.ndarray:
    """Returns one number for each pair, which sorts as the pairs do."""
    return cells[:, 0].astype(np.int64) * 2**31 + cells[:, 1].astype(np.int64)


def _letters(count: int) -> str:
    """
    >>> _letters(0), _letters(26)
    ('A', 'AA')
    """
    return (_letters(count // 26 - 1) if count >= 26 else "") + chr(65 + count % 26)


def count_text(made: Sequence[MapPage], scale: int) -> str:
    sheets = sum(page.name.isdigit() for page in made[1:])
    return tr("Sheets at 1:{scale:,}: {sheets:,}. Enlargements: {enlargements:,}.").format(
        scale=scale, sheets=sheets, enlargements=len(made) - 1 - sheets
    )


def roads_on(
    drawing: Drawing, made: Sequence[MapPage], options: MapOptions
) -> tuple[list[tuple[Road, str]], list[Omission]]:
    """Returns each road with its sheets, alphabetically, and the names that found no room."""
    places: dict[int, list[int]] = {}
    for index, page in enumerate(made[1:], 1):
        for segment in drawing.segments_in(page.frame.box(2)):
            places.setdefault(segment.fid, []).append(index)
    named = names_among(mark for page in made[1:] for mark in page.marks)
    listed, omissions = [], []
    for road in in_alphabetical_order(drawing.district.network):
        if indexes := sorted(
            {at for segment in road.segments for at in places.get(segment.fid, ())}
        ):
            listed.append((road, ", ".join(made[at].name for at in indexes)))
            labels = {name_label(map(segment.name_on, SIDES)) for segment in road.segments}
            is_wanted = options.within is None or options.within.intersects(road.line.shape)
            if is_wanted and not labels & named:
                reason = tr("There is no room for its name. Choose a larger scale.")
                omissions.append(Omission(NO_FIT, road.name, reason, road.line.shape))
    return listed, omissions
