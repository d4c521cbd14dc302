"""The evidence that a point belongs to a road, from the addresses that the road already has."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...lists import grouped
from ...model.features import RETIRED
from ...network.index import expand_runs
from ...network.line import Located
from ...network.road import Road
from .nearby import Nearby

EVERY_NUMBER = -1  # as a hidden number: the road is taken to have no addresses
_NEIGHBOURS = 20  # the addresses of a road that are looked at, around the point
_FAR = 400.0
_BUILT_UP = 40.0  # metres to the second neighbour, at which a place is half built up
_AT_THE_CORNER = 40.0


class Frontage(NamedTuple):
    """Arrays by pair: the point's place on the road, and the side of a segment that it faces."""

    place: Located
    start: np.ndarray  # measures
    end: np.ndarray
    first_number: np.ndarray  # of the range, at `start` and at `end`; -1 with none
    last_number: np.ndarray


class _Neighbours(NamedTuple):
    """Arrays by pair and neighbour, in order along the road."""

    numbers: np.ndarray  # 0 where there is no neighbour
    along: np.ndarray  # metres from the point, the way that the line runs
    offset: np.ndarray
    beyond: np.ndarray
    apart: np.ndarray
    is_beside: np.ndarray  # on the point's side
    xy: np.ndarray


def own_rows(district: District, road: Road) -> np.ndarray:
    """Returns the rows of a road's sites that show the office's habits, one to each address.

    If a computed number counted, each click would change the next proposal, and a wrong choice
    would support itself.
    """

    def collect() -> np.ndarray:
        road_sites = district.road_sites(road)
        is_own = [not s.is_computed and s.status != RETIRED for s in road_sites.sites]
        rows = np.flatnonzero((road_sites.numbers > 0) & np.array(is_own, bool))
        return rows[np.diff(road_sites.numbers[rows], prepend=0) != 0]

    return district.cached_by_name(road.key, ("own rows", road), collect)


def neighbour_evidence(
    district: District,
    points: np.ndarray,
    near: Nearby,
    frontage: Frontage,
    hidden: np.ndarray | None,
) -> dict[str, np.ndarray]:
    """Returns columns of evidence, with an entry for each pair. `points` has each pair's point."""
    place = frontage.place
    around, counts = _neighbours(district, points, near, place, hidden)
    is_there, is_beside, apart = around.numbers > 0, around.is_beside, around.apart
    offset, along, has_any = place.offset[:, None], np.abs(around.along), is_there.any(axis=1)

    def strongest(counted: np.ndarray, remoteness: np.ndarray) -> np.ndarray:
        return np.exp(-np.where(counted, remoteness, np.inf).min(axis=1))

    nearest = np.sort(apart, axis=1)[:, :2]
    unlike = np.abs(np.log((offset + 10) / (around.offset + 10)))
    say = np.where(is_beside, 1, 0.3) / (apart + 10) ** 2
    in_setbacks = apart / (around.offset + 10)
    past_end = strongest(around.beyond * place.beyond[:, None] > 0, apart / (offset + 30))
    columns = {
        "no addresses": ~has_any,
        "few addresses": has_any / counts.clip(1),
        "nearest neighbour": np.log((nearest[:, 0].clip(max=_FAR) + 10) / (_FAR + 10)),
        "far from its addresses": has_any * np.log(nearest[:, 0].clip(200, 2000) / 200),
        "setback unlike the neighbours'": (unlike * say).sum(axis=1) / say.sum(axis=1).clip(1e-12),
        "in line with a neighbour": strongest(
            is_there, 4 * unlike + np.where(is_beside, along, _FAR) / 100
        ),
        "neighbour as far back": strongest(is_beside & (around.offset > 0.9 * offset), in_setbacks),
        "neighbour nearer than its own setback": strongest(is_there, in_setbacks),
        "neighbour opposite": strongest(is_there & ~is_beside, along / 15),
        "neighbour past the same end": past_end * np.abs(place.beyond) / (place.offset + 1),
        "behind a neighbour": strongest(is_beside & (around.offset < offset - 8), along / 15),
        **_room(around, frontage),
        **_passed_over(near, around),
    }
    # Houses in a town stand in rows, so breaking a row says more there than in the countryside.
    second = np.full(len(points), np.inf)
    np.minimum.at(second, near.nearest, nearest[:, 1])
    built_up = 1 / (1 + (second[near.nearest] / _BUILT_UP) ** 3)
    return columns | {f"built up: {name}": built_up * values for name, values in columns.items()}


def _neighbours(
    district: District, points: np.ndarray, near: Nearby, place: Located, hidden: np.ndarray | None
) -> tuple[_Neighbours, np.ndarray]:
    """Returns the addresses around each pair's point, and how many its road has in all."""
    table, counts = np.zeros((7, len(points), _NEIGHBOURS)), np.zeros(len(points))
    for road_id, pairs in grouped(near.road_ids):
        road = near.roads[road_id]
        sites, rows = district.road_sites(road), own_rows(district, road)
        size, counts[pairs] = min(len(rows), _NEIGHBOURS), len(rows)
        first = np.searchsorted(sites.place.measure[rows], place.measure[pairs]) - size // 2
        window = rows[first.clip(0, len(rows) - size)[:, None] + np.arange(size)]
        table[:, pairs, :size] = [v[window] for v in (sites.numbers, *sites.place, *sites.xy.T)]
    numbers, measure, offset, hand, beyond, x, y = table
    if hidden is not None:
        numbers[(numbers == hidden[:, None]) | (hidden[:, None] == EVERY_NUMBER)] = 0
        counts -= hidden != 0
    apart = np.where(numbers > 0, np.hypot(x - points[:, :1], y - points[:, 1:]), np.inf)
    is_beside = (numbers > 0) & (hand == place.hand[:, None])
    along = (measure - place.measure[:, None]).round(2)
    return _Neighbours(numbers, along, offset, beyond, apart, is_beside, np.dstack([x, y])), counts


def _passed_over(near: Nearby, around: _Neighbours) -> dict[str, np.ndarray]:
    """Returns the evidence of neighbours that are on one road though a rival is nearer to them.

    That tells a new road from a trail, a highway or a stretch with the wrong name.
    """
    pairs, rivals = expand_runs(near.nearest, np.bincount(near.nearest)[near.nearest])
    pairs, rivals = pairs[pairs != rivals], rivals[pairs != rivals]
    cells = rivals[:, None], np.argsort(around.apart, axis=1, kind="stable")[rivals, :3]
    to_road = shapely.distance(shapely.points(around.xy[cells]), near.shapes[pairs, None])
    nearer = np.log((around.offset[cells] + 10) / (to_road + 10)).clip(0, 1.5)
    strength = (nearer * np.exp(-around.apart[cells] / 200)).sum(axis=1)
    return {
        "passed over by neighbours": np.log1p(np.bincount(pairs, strength, len(near.rows))),
        "preferred by neighbours": np.log1p(np.bincount(rivals, strength, len(near.rows))),
    }


def _room(around: _Neighbours, frontage: Frontage) -> dict[str, np.ndarray]:
    """Returns the evidence of whether the road's numbers leave room for each point."""
    place, start, end, first, last = frontage

    def adjacent(on_this_way: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Returns the next number on the point's side, and how far it is: infinite with none."""
        along = np.where(around.is_beside & on_this_way, np.abs(around.along), np.inf)
        return around.numbers[np.arange(len(along)), along.argmin(axis=1)], along.min(axis=1)

    (before, back), (after, ahead) = adjacent(around.along <= 0), adjacent(around.along > 0)
    is_there = around.numbers > 0
    middle = (around.along * is_there).sum(axis=1) / is_there.sum(axis=1).clip(1)
    centred = (around.along - middle[:, None]) * is_there
    slope = (centred * around.numbers).sum(axis=1) / ((centred**2).sum(axis=1) + 1)  # a metre
    rises = np.where(first != last, last > first, slope > 0)
    above, to_above = np.where(rises, (after, ahead - place.beyond), (before, back + place.beyond))
    is_lowest = np.isinf(np.where(rises, back, ahead)) & np.isfinite(to_above)

    to_start, to_end, step = place.measure - start, end - place.measure, np.where(rises, 2, -2)
    follows, precedes = back <= to_start, ahead <= to_end  # a neighbour on the same segment
    free = (np.where(precedes, after - step, last) - np.where(follows, before + step, first)) / step
    free = (first >= 0) * (free + 1).clip(0, 6)
    at_an_end = (~follows & (to_start < _AT_THE_CORNER)) | (~precedes & (to_end < _AT_THE_CORNER))
    return {
        "between neighbours": np.isfinite(back + ahead),
        "numbers fall below one": is_lowest
        & (above < 0.6 * np.abs(slope) * np.where(is_lowest, to_above, 0)),
        "numbers free in its range": np.log1p(free),
        "end of its range unclaimed": at_an_end & (free >= 1),
    }
