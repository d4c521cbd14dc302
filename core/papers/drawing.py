"""Draws a district's roads and addresses on one page."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.affinity import rotate
from shapely.ops import substring

from ..district import District
from ..language import tr
from ..model import PROPOSED, RETIRED, SIDES, Kind, Segment, Site
from ..network.classes import RoadClass, class_of
from ..numbering.guides import ARROW, ORIGIN, TICK, guides
from ..site_types import site_type, takes_address
from . import pages
from .board import DOT, Board
from .pages import Frame, MapPage, Mark, Ruler, frame_around, rough_ruler

_COLOURS = 7  # the kinds of site that get a colour of their own
_SAME_SPOT = 1.0  # metres
_NAME_EVERY = 150.0  # millimetres
_LEADS, _LONG_LEADS = (2.0, 3.5), tuple(range(2, 80, 2))


class Spot(NamedTuple):
    """The sites at one point, such as the units of a building. They share a label."""

    xy: tuple[float, float]
    sites: list[Site]

    @property
    def text(self) -> str:
        ordered = sorted(self.sites, key=lambda site: (site.number or 0, site.civic_number))
        numbers = list(dict.fromkeys(site.civic_number for site in ordered if site.civic_number))
        across = max(2, math.ceil(math.sqrt(len(numbers) / 2)))
        rows = (numbers[at : at + across] for at in range(0, len(numbers), across))
        return ",\n".join(", ".join(row) for row in rows)


@dataclass
class Drawing:
    district: District
    ruler: Ruler = rough_ruler
    type_size: float = 7.0  # of the numbers, in points

    def board(self, frame: Frame, with_driveways: bool = False) -> Board:
        """A page with its roads drawn."""
        board, box = Board(frame, self.ruler), frame.box(-2)
        for fid in self.district.index(Kind.DRIVEWAYS).near(box, 0) if with_driveways else ():
            board.marks += _clipped(pages.DRIVEWAY, self.district.driveways[fid].shape, box)
        roads = [m for s in self.segments_in(box) for m in _clipped(_road_kind(s), s.shape, box)]
        board.keep_roads_clear([mark.shape for mark in roads])
        board.marks += roads
        return board

    def segments_in(self, box: Any) -> list[Segment]:
        found = (self.district.segments[fid] for fid in self.district.network.index.near(box, 0))
        return sorted((s for s in found if s.status != RETIRED), key=lambda s: s.fid)

    def spots_in(self, box: Any) -> list[Spot]:
        spots: dict[Any, Spot] = {}
        for fid in sorted(self.district.index(Kind.SITES).near(box, 0)):
            if (site := self.district.sites[fid]).status != RETIRED:
                x, y = round(site.x / _SAME_SPOT), round(site.y / _SAME_SPOT)
                around = ((x + dx, y + dy) for dx in (0, -1, 1) for dy in (0, -1, 1))
                key = next((key for key in around if key in spots), (x, y))
                spots.setdefault(key, Spot((site.x, site.y), [])).sites.append(site)
        return list(spots.values())

    def add_dots(self, board: Board, spots: Sequence[Spot]) -> None:
        board.keep_clear([spot.xy for spot in spots], DOT)
        board.marks += [Mark(self._dot_kind(spot), shapely.Point(spot.xy)) for spot in spots]

    def add_numbers(self, board: Board, spots: Iterable[Spot], insist: bool = False) -> list[Spot]:
        """Returns those that found no room. To `insist` is to allow leaders of any length."""
        numbered = [spot for spot in spots if spot.text]
        waiting = list(zip(numbered, self._away_from_roads(numbered)))
        attempts = [((0,), False), (_LEADS, False)]
        for leads, may_cross in attempts + [(_LONG_LEADS, False), (_LONG_LEADS, True)] * insist:
            waiting = [
                (spot, away)
                for spot, away in waiting
                if not board.label_point(
                    _number_kind(spot), spot.text, self.type_size, spot.xy, away, leads, may_cross
                )
            ]
        return [spot for spot, _ in waiting]

    def add_names(self, board: Board, size: float = 0, insist: bool = True) -> None:
        """Every road's name: on the road, beside it, or where it must `insist`, on a leader."""
        size, box, shapes = size or self.type_size, board.frame.box(2), defaultdict(list)
        for segment in self.segments_in(box):
            if name := " / ".join(dict.fromkeys(filter(None, map(segment.name_on, SIDES)))):
                shapes[name] += [mark.shape for mark in _clipped("", segment.shape, box)]
        runs = {name: _runs(lines, board.frame.metres) for name, lines in shapes.items() if lines}
        # A short road has the fewest places for its name, so it chooses first, if all must fit.
        order = sorted(runs, key=lambda name: runs[name][0].length, reverse=not insist)
        for name in order:
            lines = [shapely.get_coordinates(run) for run in runs[name]]
            long = [
                xy for xy, run in zip(lines, runs[name]) if run.length > 45 * board.frame.metres
            ]
            label = (pages.ROAD_NAME, name, size)
            placed = [board.label_line(*label, xy, (0, 0.7, -0.7)) for xy in long]
            if any(placed) or any(
                board.label_line(*label, xy, (0, 0.7, -0.7, 2.2, -2.2), overhang)
                for overhang in ((0, 8) if insist else (0,))
                for xy in lines[:3]
            ):
                continue
            for may_cross in (False, True) if insist else ():
                spots = (runs[name][0].interpolate(s, normalized=True) for s in (0.5, 0.8, 0.2))
                leads = (2, 4, 7, 11)
                if any(board.label_point(*label, (p.x, p.y), 0, leads, may_cross) for p in spots):
                    break

    def add_guides(self, board: Board) -> None:
        """Origins, arrows and ticks, wherever they hide nothing."""
        box, network, metres = board.frame.box(), self.district.network, board.frame.metres
        roads = dict.fromkeys(r for s in self.segments_in(box) for r in network.roads_of(s.fid))
        names = [mark for mark in board.marks if mark.kind == pages.ROAD_NAME]
        hidden = shapely.union_all([_outline(board, mark) for mark in names])
        shapely.prepare(hidden)
        for road in roads:
            marks = self.district.derived(
                road.key,
                ("printed guides", road, metres),
                lambda road=road: guides(self.district, road, 2.2 * metres, 70 * metres),  # type: ignore[misc]
            )
            xy = np.array([mark.xy for mark in marks]).reshape(-1, 2)
            shown = shapely.contains_xy(box, *xy.T) & ~shapely.contains_xy(hidden, *xy.T)
            for mark in (mark for mark, is_shown in zip(marks, shown) if is_shown):
                board.marks.append(Mark(mark.kind, shapely.Point(mark.xy), "", mark.bearing))
                if mark.kind in (ARROW, ORIGIN):
                    board.keep_clear([mark.xy], 1.0)

    @cached_property
    def site_kinds(self) -> list[str]:
        """The labels of the commonest kinds of addressed site, which get a colour each."""
        sites, standard = self.district.sites, self.district.standard
        counts: Counter[str] = Counter()
        pairs = Counter(zip(sites.column("site_type"), map(bool, sites.column("number"))))
        for (text, is_numbered), count in pairs.items():
            if text and is_numbered:
                counts[site_type(standard, text).label] += count
        return [label for label, _ in counts.most_common(_COLOURS)]

    def _dot_kind(self, spot: Spot) -> str:
        site = max(spot.sites, key=lambda site: bool(site.civic_number))
        if not site.civic_number:
            wanted = takes_address(self.district.standard, site)
            return pages.UNNUMBERED if wanted else pages.UNADDRESSED
        label = site_type(self.district.standard, site.site_type).label
        return pages.SITE + (label if label in self.site_kinds else "")

    def _away_from_roads(self, spots: Sequence[Spot]) -> list[float]:
        roads = self.district.shared("road tree", self._road_tree)
        if not spots or not len(roads.geometries):
            return [0.0] * len(spots)
        points = shapely.points([spot.xy for spot in spots])
        links = shapely.shortest_line(roads.geometries[roads.nearest(points)], points)
        step = np.diff(shapely.get_coordinates(links).reshape(-1, 2, 2), axis=1)[:, 0]
        return np.arctan2(step[:, 1], step[:, 0]).tolist()

    def _road_tree(self) -> Any:
        return shapely.STRtree([s for s in self.district.segments.column("shape") if s is not None])


def area_map(
    drawing: Drawing,
    around: Any,
    size: tuple[float, float] = (165, 70),
    marked: Collection[int] = (),
    lots: Sequence[tuple[Any, str]] = (),
    least_scale: float = 2500,
) -> MapPage:
    """A map, `size` millimetres, that shows all of the shape `around`.

    The sites with the fids `marked` are ringed, and their numbers always shown. Each of `lots` is
    an outline with its label.
    """
    board = drawing.board(frame_around(around, *size, 10, least_scale), with_driveways=True)
    spots = drawing.spots_in(board.frame.box())
    drawing.add_dots(board, spots)
    own = [spot for spot in spots if any(site.fid in marked for site in spot.sites)]
    board.marks += [Mark(pages.FOCUS, shapely.Point(spot.xy)) for spot in own]
    drawing.add_numbers(board, own, insist=True)
    for shape, text in lots:
        board.marks.append(Mark(pages.LOT, shape))
        label, at = (pages.LOT, text, drawing.type_size), shape.point_on_surface().coords[0]
        if text and not board.label_over(*label, at) and not board.label_point(*label, at):
            board.label_point(*label, at, 0, _LONG_LEADS, may_cross=True)
    drawing.add_names(board)
    drawing.add_numbers(board, [spot for spot in spots if spot not in own])
    return MapPage(board.frame, board.marks)


def site_map(drawing: Drawing, site: Site, size: tuple[float, float] = (165, 62)) -> Any:
    """A small map of one site and the road that it is on. None if it has no position."""
    if not site.is_placed:
        return None
    point = shapely.Point(site.x, site.y)
    lines = [road.line.shape for road in drawing.district.roads_called(site.name)]
    link = min(
        (shapely.shortest_line(point, line) for line in lines), key=shapely.length, default=0
    )
    return area_map(drawing, link or point, size, {site.fid})


def kind_label(kind: str) -> str:
    """What a legend calls a kind of mark."""
    if kind.startswith(pages.SITE):
        return kind.removeprefix(pages.SITE) or tr("Address")
    return {
        pages.ROAD: tr("Road"),
        pages.MAIN_ROAD: tr("Main road"),
        pages.UNNAMED_ROAD: tr("Unnamed road"),
        pages.NEW_ROAD: tr("Proposed road"),
        pages.DRIVEWAY: tr("Driveway"),
        pages.LEADER: tr("Leader"),
        pages.JUNCTION: tr("Intersection"),
        pages.SHEET: tr("Sheet"),
        pages.ENLARGEMENT: tr("Enlargement"),
        pages.LOT: tr("Lot"),
        pages.UNNUMBERED: tr("No number yet"),
        pages.UNADDRESSED: tr("Takes no address"),
        pages.FOCUS: tr("This address"),
        pages.NUMBER: tr("Number"),
        pages.NEW_NUMBER: tr("Proposed number"),
        pages.ROAD_NAME: tr("Road name"),
        pages.RANGE: tr("Range"),
        ORIGIN: tr("Origin"),
        ARROW: tr("Numbers rise"),
        TICK: tr("Interval tick"),
    }[kind]


def _number_kind(spot: Spot) -> str:
    return pages.NEW_NUMBER if any(s.status == PROPOSED for s in spot.sites) else pages.NUMBER


def _road_kind(segment: Segment) -> str:
    if segment.status == PROPOSED:
        return pages.NEW_ROAD
    if not any(map(segment.name_on, SIDES)):
        return pages.UNNAMED_ROAD
    is_main = class_of(segment) in (RoadClass.FREEWAY, RoadClass.ARTERIAL)
    return pages.MAIN_ROAD if is_main else pages.ROAD


def _clipped(kind: str, shape: Any, box: Any) -> list[Mark]:
    parts = shapely.get_parts(shapely.clip_by_rect(shape, *box.bounds))
    return [Mark(kind, part) for part in parts if part.length]


def _runs(lines: list[Any], metres: float) -> list[Any]:
    """A road's lines joined, then cut into lengths that each want a name. Longest first."""
    runs = []
    for line in shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines))):
        count = max(1, round(line.length / (_NAME_EVERY * metres)))
        runs += [substring(line, n / count, (n + 1) / count, normalized=True) for n in range(count)]
    return sorted(runs, key=shapely.length, reverse=True)


def _outline(board: Board, label: Mark) -> Any:
    across, up = (side * board.frame.metres / 2 for side in board.size_of(*label[::2]))
    x, y = label.shape.x, label.shape.y
    return rotate(shapely.box(x - across, y - up, x + across, y + up), -label.angle)
