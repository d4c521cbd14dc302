"""Finds what is true of a whole layer, which is then one finding and not one for every road."""

from __future__ import annotations

from itertools import pairwise

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..network.road import HANDS, Road
from ..numbering.conventions import convention
from ..numbering.reach import slot_of
from .collector import Report
from .finding import NOTICE

_SAMPLE = 150  # road names
_FEWEST = 40  # cases, before they can count for the whole layer
_FEWEST_ISOLATED = 10
_TOUCH = 0.1


def is_unsplit(district: District) -> bool:
    """Returns whether lines run whole through intersections, as in the Census Bureau's files."""

    def count() -> bool:
        network = district.network
        ends = [xy for road in _sample(district) for xy in road.line.xy[[0, -1]]]
        points = shapely.points(np.reshape(ends, (-1, 2)))
        rows, fids, _ = network.index.pairs(points, _TOUCH)
        shapes = np.array(district.segments.values("shape", fids.tolist()), object)
        passes = shapely.distance(points[rows], shapely.boundary(shapes)) > 10 * _TOUCH
        junctions = int((np.bincount(rows) > 1).sum())
        return len(set(rows[passes].tolist())) >= max(_FEWEST, 0.5 * junctions)

    return district.cached_statistic("unsplit habit", count)


def lacks_connections(district: District) -> bool:
    """Returns whether many roads meet none at either end, as where lines with no range are left out."""

    def count() -> bool:
        network, roads = district.network, _sample(district)
        ends = np.reshape([road.line.xy[[0, -1]] for road in roads], (-1, 2))
        reach = district.standard.checks.near_miss_metres
        rows, fids, _ = network.index.pairs(shapely.points(ends), reach)
        pairs = zip((rows // 2).tolist(), fids.tolist())
        joined = {
            index for index, fid in pairs if roads[index].key not in network.segment_keys(fid)
        }
        return len(roads) - len(joined) >= max(_FEWEST_ISOLATED, 0.25 * len(roads))

    return district.cached_statistic("lacks connections", count)


def has_tight_ranges(district: District) -> bool:
    """Returns whether ranges hold only the numbers that are built on, so that gaps are normal."""

    def count() -> bool:
        joints = [
            is_gap(one, other)
            for road in _sample(district)
            for hand in HANDS
            for one, other in pairwise(span.range_on(hand) for span in road.frontage(hand))
            if one and other
        ]
        return sum(joints) >= max(_FEWEST, 0.3 * len(joints))

    return district.cached_statistic("tight ranges", count)


def is_gap(one: tuple[int, int], other: tuple[int, int]) -> bool:
    """Returns whether two ranges skip numbers. Beginning the next hundred is not a gap."""
    (_, low), (high, _) = sorted((sorted(one), sorted(other)))
    return high - low > 3 and high % 100 > 2


def counts_from_origins(district: District) -> bool:
    """Returns whether roads' numbers begin near 1, which they do not on a grid."""

    def count() -> bool:
        scheme, starts = convention(district), []
        if not scheme or not scheme.by_distance:
            return False
        for road in _sample(district):
            numbers = district.road_sites(road).numbers
            if numbers.any():
                lowest = slot_of(int(numbers[numbers > 0].min())) * scheme.interval
                starts.append(lowest <= longest_run(road))
        return len(starts) >= 10 and sum(starts) >= 0.9 * len(starts)

    numbering = district.standard.numbering
    if not numbering.learn:
        return numbering.method == "interval"
    return district.cached_statistic("counts from origins", count)


def longest_run(road: Road, setback: float = 0) -> float:
    """Returns the most metres that a road's numbers could span, however roughly it is drawn."""
    return 2 * (road.length + setback) + 300


def check_layer_wide(report: Report) -> None:
    district = report.district
    if is_unsplit(district):
        message = tr(
            "Most roads in this layer are not split at their intersections, so those are not "
            "listed one by one. Split the layer with QGIS's Split with lines before giving it ranges."
        )
        report.add("unsplit-crossing", message, ["habit"])
    if lacks_connections(district):
        message = tr(
            "Many roads in this layer join no other, so those are not listed one by one. The layer "
            "may leave out the stretches that have no addresses."
        )
        report.add("isolated-road", message, ["habit"], usual=NOTICE)
    if "left_from" in district.segments.roles and has_tight_ranges(district):
        message = tr(
            "The ranges in this layer hold only the numbers that are in use, so the gaps between "
            "them are not listed one by one."
        )
        report.add("range-gap", message, ["habit"], usual=NOTICE)


def _sample(district: District) -> list[Road]:
    keys = district.network.name_keys()
    step = len(keys) // _SAMPLE + 1
    return [road for key in keys[::step] for road in district.network.named(key)]
