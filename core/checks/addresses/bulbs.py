"""Which side the houses around the bulb of a cul-de-sac are on.

The odd numbers come round from one side and the even from the other. They meet wherever the lots
fall, and not where the centreline points.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from ...district.district import District
from ...model.features import Site
from ...network.line import Located
from ...network.road import HANDS, Road

_RADIUS = 80.0  # metres from the road's end, within which a house may be on its bulb
_FULL_BULB = 3  # houses past the end. With fewer, a row may carry on only just past the middle
_JUST_PAST = np.radians(45)
_NEXT_DOOR = 65.0
_WIDEST_STEP = 50  # between the numbers of two houses next door


def hands_round_bulbs(
    road: Road, xy: np.ndarray, numbers: np.ndarray, place: Located
) -> np.ndarray:
    """Returns each site's hand. One past the road's end takes that of the row that it continues.

    The row must reach it house by house, in order, with no number of the other parity between.
    """
    if not place.beyond.any():
        return place.hand
    hands, votes = place.hand.copy(), (numbers > 0) * place.hand * (2 * (numbers % 2) - 1)
    spots = xy @ np.array([1, 1j])
    for end, way in ((0.0, -1), (road.length, 1)):
        is_past = place.beyond * way > 0
        if not is_past.any():
            continue
        away = spots - complex(*road.line.at(end))
        ring = np.flatnonzero(
            (numbers > 0) & (np.abs(away) <= _RADIUS) & (np.abs(place.measure - end) <= _RADIUS / 2)
        )
        odd_hand = np.sign(votes[ring][~is_past[ring]].sum()) or np.sign(votes.sum())
        # The last few metres of a centreline often hook to one side.
        outward = complex(*road.line.at(end) - road.line.at(end - way * _RADIUS / 2))
        angles = np.angle(away[ring] * outward.conjugate()) * way  # 0 ahead, positive on the left
        for hand in HANDS if odd_hand else ():
            rows = ring[np.argsort(-hand * angles, kind="stable")]
            before_end = np.flatnonzero(~is_past[rows] & (place.hand[rows] == hand))
            rows = rows[max(before_end[-2:-1], default=0) :].tolist()
            if is_past[ring].sum() < _FULL_BULB:
                rows = rows[: len(rows) - int((hand * angles < -_JUST_PAST).sum())]
            row = np.array(_row_of_houses(rows, spots, numbers, int(hand == odd_hand)), int)
            hands[row[is_past[row].cumsum() > 0]] = hand
    return hands


def _row_of_houses(
    rows: list[int], spots: np.ndarray, numbers: np.ndarray, parity: int
) -> list[int]:
    """Returns those of `rows`, after the first, that go on in order and with this parity."""
    joined, rise = [], 0
    for before, row in pairwise(rows):
        step = int(numbers[row] - numbers[before])
        if numbers[before] % 2 != parity or step % 2 or step * rise < 0:
            break
        if abs(step) > _WIDEST_STEP or abs(spots[row] - spots[before]) > _NEXT_DOOR:
            break
        joined.append(row)
        rise = step or rise
    return joined


def comes_round_bulb(district: District, road: Road, site: Site) -> bool:
    """Returns whether a new address continues the row of houses from the other side of a bulb."""
    if not site.is_placed or not road.line.locate(np.array([(site.x, site.y)])).beyond.any():
        return False
    others = district.road_sites(road)
    kept = np.array([other.fid != site.fid for other in others.sites], bool)
    xy = np.vstack([others.xy[kept], (site.x, site.y)])
    numbers, place = np.append(others.numbers[kept], site.number or 0), road.line.locate(xy)
    return bool(hands_round_bulbs(road, xy, numbers, place)[-1] != place.hand[-1])
