"""Draws a district's roads and addresses on one page."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import chain, compress, pairwise, starmap
from statistics import median
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry
from shapely.ops import substring

from ..district.district import District
from ..language import tr
from ..model.features import PROPOSED, RETIRED, SIDES, Kind, Segment, Site
from ..model.site_types import site_type, takes_address
from ..network.classes import RoadClass, apparent_class, has_no_frontage
from ..network.road import Road
from ..numbering.guides import ARROW, ORIGIN, TICK, Guide, guides
from . import map_page
from .label_placement import BESIDE, DOT, FAR, NEAR, Attempt, LabelPlacer
from .map_page import Frame, MapPage, Mark, Ruler, frame_around, rough_ruler

_COLOURS = 7  # the kinds of site that get a colour of their own
_SAME_SPOT = 1.0  # metres
_NAME_EVERY, _ARROW_EVERY, _TICK_EVERY = 150.0, 70.0, 1.6  # millimetres
_ROAD_KINDS = {
    RoadClass.FREEWAY: map_page.FREEWAY,
    RoadClass.ARTERIAL: map_page.MAIN_ROAD,
    RoadClass.COLLECTOR: map_page.COLLECTOR,
    RoadClass.PRIVATE: map_page.PRIVATE_ROAD,
    RoadClass.TRACK: map_page.TRACK,
    RoadClass.RAMP: map_page.RAMP,
}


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

    def board(self, frame: Frame, with_driveways: bool = False) -> LabelPlacer:
        """Returns a page with its roads drawn."""
        board, box = LabelPlacer(frame, self.ruler), frame.box(-2)
        for fid in self.district.index(Kind.DRIVEWAYS).near(box, 0) if with_driveways else ():
            board.marks += clipped(map_page.DRIVEWAY, self.district.driveways[fid].shape, box)
        roads = [m for s in self.segments_in(box) for m in clipped(road_kind(s), s.shape, box)]
        board.keep_roads_clear([mark.shape for mark in roads])
        board.marks += roads
        return board

    def segments_in(self, box: BaseGeometry) -> list[Segment]:
        return sorted(self.district.network.segments_near(box, 0), key=lambda s: s.fid)

    def spots(self, sites: Iterable[Site]) -> list[Spot]:
        spots: dict[tuple[int, int], Spot] = {}
        for site in sites:
            if site.is_placed and site.status != RETIRED:
                x, y = round(site.x / _SAME_SPOT), round(site.y / _SAME_SPOT)
                around = ((x + dx, y + dy) for dx in (0, -1, 1) for dy in (0, -1, 1))
                key = next((key for key in around if key in spots), (x, y))
                spots.setdefault(key, Spot((site.x, site.y), [])).sites.append(site)
        return list(spots.values())

    def add_dots(self, board: LabelPlacer, spots: Sequence[Spot]) -> None:
        board.keep_clear([spot.xy for spot in spots], DOT)
        board.marks += [Mark(self._dot_kind(spot), shapely.Point(spot.xy)) for spot in spots]

    def add_numbers(
        self, board: LabelPlacer, spots: Iterable[Spot], attempts: Sequence[Attempt]
    ) -> list[Spot]:
        """Labels the spots with their numbers, and returns those that found no room."""
        numbered = [spot for spot in spots if spot.text]
        waiting = list(zip(numbered, self._away_from_roads(numbered)))
        for attempt in attempts:
            waiting = [
                (spot, away)
                for spot, away in waiting
                if not board.label_point(
                    _number_kind(spot), spot.text, self.type_size, spot.xy, away, attempt
                )
            ]
        return [spot for spot, _ in waiting]

    def add_names(self, board: LabelPlacer, size: float = 0, insist: bool = True) -> None:
        """Adds the road names that the page lacks. With `insist`, it tries beside the roads too."""
        size, box = size or self.type_size, board.frame.box(2)
        shapes: dict[str, list[BaseGeometry]] = defaultdict(list)
        done = names_among(board.marks)
        for segment in self.segments_in(box):
            name = name_label(map(segment.name_on, SIDES))
            if name and name not in done:
                shapes[name] += [mark.shape for mark in clipped("", segment.shape, box)]
        runs = {name: _runs(lines, board.frame.metres) for name, lines in shapes.items() if lines}
        # A short road has the fewest places for its name, so it chooses first, if all must fit.
        for name in sorted(runs, key=lambda name: runs[name][0].length, reverse=not insist):
            lines = [shapely.get_coordinates(run) for run in runs[name]]
            label = (map_page.ROAD_NAME, name, size)
            # Not over the whole of a road, which would hide it.
            offsets = (0, 0.8, -0.8) if insist else (0,)
            placed = [board.label_line(*label, xy, offsets, -4) for xy in lines]
            if any(placed) or not insist:
                continue
            if any(board.label_line(*label, xy, (0.8, -0.8, 2.2, -2.2), 6) for xy in lines[:3]):
                continue
            along = runs[name][0].interpolate([0.5, 0.9, 0.1, 0.7, 0.3], normalized=True)
            any(
                board.label_point(*label, (point.x, point.y), 0, attempt)
                for attempt in (NEAR, *FAR)
                for point in along
            )

    def add_origins(self, board: LabelPlacer) -> None:
        origins = [m.xy for _, marks in self._guides(board) for m in marks if m.kind == ORIGIN]
        board.marks += [Mark(ORIGIN, shapely.Point(xy)) for xy in origins]
        board.keep_clear(origins, 1.0)

    def add_guides(self, board: LabelPlacer) -> list[float]:
        """Adds arrows and ticks where they hide nothing. Returns each road's tick spacing."""
        steps = []
        for road, marks in self._guides(board):
            ticks = [mark for mark in marks if mark.kind == TICK]
            if len(ticks) > 3:
                steps.append(median(starmap(math.dist, pairwise(tick.xy for tick in ticks))))
            arrows = (_clear_arrow(board, road, mark) for mark in marks if mark.kind == ARROW)
            for mark in chain(arrows, ticks):
                if board.is_clear(mark.xy, 0.25):
                    board.marks.append(Mark(mark.kind, shapely.Point(mark.xy), "", mark.bearing))
                    if mark.kind == ARROW:
                        board.keep_clear([mark.xy], 1.0)
        return steps

    def _guides(self, board: LabelPlacer) -> Iterator[tuple[Road, list[Guide]]]:
        district, box, metres = self.district, board.frame.box(), board.frame.metres
        segments = [] if district.standard.names_only else self.segments_in(box)
        for road in district.network.roads_of_all(segment.fid for segment in segments):
            if not takes_numbers(district, road):
                continue
            make = partial(guides, district, road, _TICK_EVERY * metres, _ARROW_EVERY * metres)
            marks = district.cached_by_name(road.key, ("printed guides", road, metres), make)
            xy = np.reshape([mark.xy for mark in marks], (-1, 2))
            yield road, list(compress(marks, shapely.contains_xy(box, *xy.T)))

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
            return map_page.UNNUMBERED if wanted else map_page.UNADDRESSED
        label = site_type(self.district.standard, site.site_type).label
        return map_page.SITE + (label if label in self.site_kinds else "")

    def _away_from_roads(self, spots: Sequence[Spot]) -> list[float]:
        roads = self.district.shared("road tree", self._road_tree)
        if not spots or not len(roads.geometries):
            return [0.0] * len(spots)
        points = shapely.points([spot.xy for spot in spots])
        links = shapely.shortest_line(roads.geometries[roads.nearest(points)], points)
        step = np.diff(shapely.get_coordinates(links).reshape(-1, 2, 2), axis=1)[:, 0]
        return np.arctan2(step[:, 1], step[:, 0]).tolist()

    def _road_tree(self) -> shapely.STRtree:
        return shapely.STRtree([s for s in self.district.segments.column("shape") if s is not None])


def area_map(
    drawing: Drawing,
    around: BaseGeometry,
    size: tuple[float, float] = (165, 70),
    marked: Collection[int] = (),
    lots: Sequence[tuple[BaseGeometry, str]] = (),
    least_scale: float = 2500,
    line: BaseGeometry | None = None,
) -> MapPage:
    """Returns a map, `size` millimetres, that shows all of the shape `around`.

    The sites with the fids `marked` are ringed, and their numbers always shown. Each of `lots` is
    an outline with its label. `line` is drawn in red.
    """
    board = drawing.board(frame_around(around, *size, 10, least_scale), with_driveways=True)
    board.marks += [] if line is None else [Mark(map_page.FOCUS_LINE, line)]
    fids = drawing.district.index(Kind.SITES).near(board.frame.box(1), 0)
    spots = drawing.spots(map(drawing.district.sites.__getitem__, sorted(fids)))
    drawing.add_dots(board, spots)
    ringed = [spot for spot in spots if any(site.fid in marked for site in spot.sites)]
    board.marks += [Mark(map_page.FOCUS, shapely.Point(spot.xy)) for spot in ringed]
    drawing.add_numbers(board, ringed, (BESIDE, NEAR, *FAR))
    for shape, text in lots:
        board.marks.append(Mark(map_page.LOT, shape))
        label, at = (map_page.LOT, text, drawing.type_size), shape.point_on_surface().coords[0]
        if text and not board.label_over(*label, at):
            any(board.label_point(*label, at, 0, attempt) for attempt in (BESIDE, NEAR, *FAR))
    drawing.add_names(board)
    drawing.add_numbers(board, [spot for spot in spots if spot not in ringed], (BESIDE, NEAR))
    return MapPage(board.frame, board.marks)


def site_map(drawing: Drawing, site: Site, size: tuple[float, float] = (165, 62)) -> MapPage | None:
    """Returns a small map of one site and the road that it is on, or None if it has no position."""
    if not site.is_placed:
        return None
    road = drawing.district.road_at(site.name, (site.x, site.y))
    around = shapely.shortest_line(site.point, road.line.shape) if road else site.point
    return area_map(drawing, around, size, {site.fid})


def name_label(sides: Iterable[str]) -> str:
    """Returns a road's name, or both names where each side has its own."""
    return " / ".join(sorted(set(sides) - {""}))


def names_among(marks: Iterable[Mark]) -> set[str]:
    return {mark.text for mark in marks if mark.kind == map_page.ROAD_NAME}


def kind_label(kind: str) -> str:
    """Returns what a legend calls a kind of mark."""
    if kind.startswith(map_page.SITE):
        return tr(kind.removeprefix(map_page.SITE)) or tr("Address")
    return {
        map_page.ROAD: tr("Road"),
        map_page.MAIN_ROAD: tr("Main road"),
        map_page.FREEWAY: tr("Freeway"),
        map_page.RAMP: tr("Ramp"),
        map_page.COLLECTOR: tr("Collector road"),
        map_page.PRIVATE_ROAD: tr("Private or service road"),
        map_page.TRACK: tr("Track or trail"),
        map_page.PARCEL_LINE: tr("Parcel line"),
        map_page.PARCEL_ID: tr("Parcel ID"),
        map_page.UNNAMED_ROAD: tr("Unnamed road"),
        map_page.NEW_ROAD: tr("Proposed road"),
        map_page.DRIVEWAY: tr("Driveway"),
        map_page.FOCUS_LINE: tr("The road in question"),
        map_page.LEADER: tr("Pointer to a label"),
        map_page.JUNCTION: tr("Intersection"),
        map_page.SHEET: tr("Sheet"),
        map_page.ENLARGEMENT: tr("Enlargement"),
        map_page.LOT: tr("Lot"),
        map_page.UNNUMBERED: tr("No number yet"),
        map_page.UNADDRESSED: tr("Takes no address"),
        map_page.FOCUS: tr("This address"),
        map_page.NUMBER: tr("Number"),
        map_page.NEW_NUMBER: tr("Proposed number"),
        map_page.ROAD_NAME: tr("Road name"),
        map_page.RANGE: tr("Range"),
        ORIGIN: tr("Origin"),
        ARROW: tr("Numbers rise"),
        TICK: tr("Interval tick"),
    }[kind]


def _number_kind(spot: Spot) -> str:
    return map_page.NEW_NUMBER if any(s.status == PROPOSED for s in spot.sites) else map_page.NUMBER


def road_kind(segment: Segment) -> str:
    if segment.status == PROPOSED:
        return map_page.NEW_ROAD
    kind = _ROAD_KINDS.get(apparent_class(segment), map_page.ROAD)
    is_named = any(map(segment.name_on, SIDES))
    return kind if is_named or kind in (map_page.FREEWAY, map_page.RAMP) else map_page.UNNAMED_ROAD


def takes_numbers(district: District, road: Road) -> bool:
    """Whether a road has numbers or may get them, as a ramp or an interstate does not."""
    is_closed = all(has_no_frontage(s) or road_kind(s) == map_page.FREEWAY for s in road.segments)
    return not is_closed or bool(district.road_sites(road).numbers.any())


def clipped(kind: str, shape: BaseGeometry | None, box: BaseGeometry) -> list[Mark]:
    parts = shapely.get_parts(shapely.clip_by_rect(shape, *box.bounds))
    return [Mark(kind, part) for part in parts if part.length]


def _runs(lines: list[BaseGeometry], metres: float) -> list[BaseGeometry]:
    """Returns a road's lines, joined and cut into lengths that each get a name. Longest first."""
    runs: list[BaseGeometry] = []
    for line in shapely.get_parts(shapely.line_merge(shapely.multilinestrings(lines))):
        count = max(1, round(line.length / (_NAME_EVERY * metres)))
        runs += [substring(line, n / count, (n + 1) / count, normalized=True) for n in range(count)]
    return sorted(runs, key=lambda run: run.length, reverse=True)


def _clear_arrow(board: LabelPlacer, road: Road, arrow: Guide) -> Guide:
    """Returns the arrow, moved along its road until it is clear of the road's name."""
    line, start = road.line, road.line.measure_of(arrow.xy)
    bearing = math.degrees(math.atan2(*line.heading(start)))
    for slide in sorted(range(-24, 25, 2), key=abs):
        measure = start + slide * board.frame.metres
        if 0 < measure < line.length and board.is_clear(xy := tuple(line.at(measure)), 1.0):
            turn = math.degrees(math.atan2(*line.heading(measure))) - bearing
            return arrow._replace(xy=xy, bearing=arrow.bearing + turn)
    return arrow
