"""The ranges of roads, and of their blocks: the stretches from one intersection to the next."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from ..district.district import District
from ..errors import not_none
from ..language import tr
from ..lists import group_pairs
from ..model.civic_numbers import LARGEST_NUMBER
from ..model.features import SIDES, Segment
from ..network.chains import Node, node_at
from ..network.classes import RoadClass, class_of, has_no_frontage
from ..network.line import Line, plain_line
from ..network.network import MEET
from ..network.road import Road
from ..numbering.ranges import Ranges, ranges_of, sides_of
from ..omissions import NOTE, Omission, geometry_omissions, omission_of, range_fault
from ..progress import Progress, no_progress, with_progress
from .intersections import contacts
from .source_data import without_stray_vertices

Ends = tuple[int, int] | None  # the numbers at a line's start and at its end


class Block(NamedTuple):
    xy: np.ndarray
    names: tuple[str, ...]  # on the left and on the right
    ranges: tuple[Ends, ...]  # likewise

    def backwards(self) -> Block:
        ranges = tuple(ends and (ends[1], ends[0]) for ends in self.ranges[::-1])
        return Block(self.xy[::-1], self.names[::-1], ranges)


def range_text(ends: Collection[int] | None) -> str:
    """
    >>> range_text((99, 1)), range_text((4, 4)), range_text(None)
    ('1–99', '4', '')
    """
    return "–".join(dict.fromkeys(map(str, (min(ends), max(ends))))) if ends else ""


def road_ranges(
    district: District, progress: Progress = no_progress
) -> tuple[Ranges, list[Omission]]:
    """Returns the layer's ranges, with computed ones for roads that lack and need them."""
    ranges: Ranges = {}
    district, omissions = without_stray_vertices(district)
    for segment in district.segments:
        for side in SIDES if district.network.segment_keys(segment.fid) else ():
            if stored := segment.range_on(side):
                ranges[segment.fid, side] = stored
            elif fault := range_fault(segment, side):
                omissions.append(omission_of(segment, fault))
    is_ranged = bool(ranges)
    for road in with_progress(list(district.network), progress):
        sides = [(segment.fid, side) for segment, side in sides_of(road)]
        sites = [site for site in district.road_sites(road).sites if site.number]
        computed: Ranges = {}
        if not any(side in ranges for side in sides):
            is_wanted = sites or not (is_ranged or _has_no_frontage(road))
            if is_wanted and not district.standard.names_only:
                computed = ranges_of(district, [road])
            if computed:
                ranges.update(computed)
                reason = tr("The layer has no range for it, so one was computed.")
            else:
                reason = tr("It has no range, and is shown without one.")
            omissions.append(Omission(NOTE, road.name, reason, road.line.shape))
        numbers = numbers_of(road, ranges)
        low, high = min(numbers, default=0), max(numbers, default=LARGEST_NUMBER)
        for site in (site for site in sites if not low <= (site.number or 0) <= high):
            reason = tr("It lies outside its road’s range.")
            if computed and _widen(ranges, list(computed), site.number or 0):
                reason = tr("Its road’s computed range was widened to hold it.")
            omissions.append(omission_of(site, reason, NOTE))
    return ranges, omissions + geometry_omissions(district.segments)


def _has_no_frontage(road: Road) -> bool:
    return all(class_of(s) is RoadClass.FREEWAY or has_no_frontage(s) for s in road.segments)


def _widen(ranges: Ranges, sides: list[tuple[int, str]], number: int) -> bool:
    """Stretches the nearest end of a number's parity to it. False if no end has that parity."""
    ends = [(side, at) for side in sides for at in (0, 1) if not (ranges[side][at] - number) % 2]
    if not ends:
        return False
    known = [ranges[side][at] for side, at in ends]
    if not min(known) <= number <= max(known):
        side, at = min(ends, key=lambda end: abs(ranges[end[0]][end[1]] - number))
        ranges[side] = (ranges[side][0], number) if at else (number, ranges[side][1])
    return True


def numbers_of(road: Road, ranges: Ranges) -> list[int]:
    """Returns both ends of each of a road's ranges."""
    return [end for segment, side in sides_of(road) for end in ranges.get((segment.fid, side), ())]


def blocks_of(district: District, ranges: Ranges) -> tuple[list[Block], list[Omission]]:
    """Returns the blocks: segments divided at intersections, and joined where there is none."""
    met: dict[int, set[tuple[float, float]]] = defaultdict(set)
    for contact in contacts(district):
        for segment in contact.segments:
            met[segment.fid].add(contact.xy)
    pieces, stops, omissions = [], set(), []
    for segment in district.segments:
        if not district.network.segment_keys(segment.fid):
            continue
        parts = shapely.get_parts(shapely.line_merge(not_none(segment.shape), directed=True))
        line = plain_line(shapely.get_coordinates(max(parts, key=shapely.length)))
        place = line.locate(np.reshape(sorted(met[segment.fid]), (-1, 2)))
        cuts = [0.0]
        for measure in sorted(place.measure[place.offset <= MEET].tolist()):
            if min(measure, line.length - measure) <= 2 * MEET:
                stops.add(node_at(line.xy[0 if measure < line.length / 2 else -1]))
            elif measure - cuts[-1] > 3 * MEET:
                cuts.append(measure)
                stops.add(node_at(line.at(measure)))
        cuts.append(line.length)
        side_ranges = [ranges.get((segment.fid, side)) for side in SIDES]
        shares = [_divided(district, segment, line, cuts, ends) for ends in side_ranges]
        names = tuple(map(segment.name_on, SIDES))
        pieces += [
            Block(line.between(*stretch), names, tuple(sides))
            for stretch, *sides in zip(pairwise(cuts), *shares)
        ]
        if len(cuts) > 2 and any(side_ranges):
            reason = tr("It runs through an intersection, where its range was divided by distance.")
            omissions.append(omission_of(segment, reason, NOTE))
    return _joined(pieces, stops), omissions


def _divided(
    district: District, segment: Segment, line: Line, cuts: list[float], ends: Ends
) -> list[Ends]:
    """Returns one side's range, shared among its stretches so that each keeps its addresses."""
    if not ends or len(cuts) == 2:
        return [ends] * (len(cuts) - 1)
    first, last = ends
    step = (1 if last >= first else -1) * (1 if (first - last) % 2 else 2)
    count = (last - first) // step + 1
    addresses = [
        (line.measure_of((site.x, site.y)), (site.number - first) // step)
        for road in district.network.roads_of(segment.fid)
        for site in district.road_sites(road).sites
        if site.number and site.number in range(first, last + step, step)
    ]
    taken = [0]  # how many numbers lie before each cut
    for cut in cuts[1:-1]:
        share = round(count * cut / line.length)
        least = max((place + 1 for measure, place in addresses if measure <= cut), default=0)
        most = min((place for measure, place in addresses if measure > cut), default=count)
        taken.append(max(taken[-1], min(max(share, least), most) if least <= most else share))
    return [
        (first + start * step, first + (end - 1) * step) if end > start else None
        for start, end in pairwise([*taken, count])
    ]


def _joined(pieces: list[Block], stops: set[Node]) -> list[Block]:
    at_node = group_pairs(
        (node_at(piece.xy[end]), index) for index, piece in enumerate(pieces) for end in (0, -1)
    )
    blocks, used = [], set()
    for index, block in enumerate(pieces):
        if index in used:
            continue
        used.add(index)
        for _ in range(2):  # onwards from each end
            while (node := node_at(block.xy[-1])) not in stops and len(at_node[node]) == 2:
                others = [other for other in at_node[node] if other not in used]
                if not others:
                    break
                piece = pieces[others[0]]
                piece = piece if node_at(piece.xy[0]) == node else piece.backwards()
                sides = list(zip(block.ranges, piece.ranges))
                if piece.names != block.names or not all(_runs_on(*side) for side in sides):
                    break
                used.add(others[0])
                ranges = tuple((a[0], b[1]) if a and b else a or b for a, b in sides)
                block = Block(np.vstack([block.xy, piece.xy[1:]]), block.names, ranges)
            block = block.backwards()
        blocks.append(block)
    return blocks


def _runs_on(one: Ends, other: Ends) -> bool:
    """Whether one range can stand for both."""
    if not (one and other):
        return True
    numbers = [*one, *other]
    in_order = numbers in (sorted(numbers), sorted(numbers, reverse=True))
    return in_order and [n % 2 for n in one] == [n % 2 for n in other]
