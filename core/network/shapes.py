"""Roads that are not a simple run: divided roads, turning circles and rings."""

from __future__ import annotations

import math

import numpy as np
import shapely

from .chains import JOIN, Chain, Piece, length, node_at, reverse, vertices
from .line import Line, plain_line

DIVIDED_WIDTH = 50.0  # the widest that two carriageways of one road lie apart
_BULB_PERIMETER = 300.0  # a longer loop has houses inside it, and is numbered all the way round


def is_closed(chain: Chain) -> bool:
    return _gap(chain) <= JOIN and length(chain) > 4 * JOIN


def split_carriageways(chain: Chain) -> list[Chain]:
    """Splits a chain that runs up one carriageway and back down the other. Others stay whole."""
    gap = _gap(chain)
    if len(chain) < 2 or gap > DIVIDED_WIDTH:
        return [chain]
    xy = vertices(chain)
    perimeter = length(chain) + gap
    width = 2 * abs(_area(xy)) / perimeter
    if width > DIVIDED_WIDTH * 0.6 or perimeter < max(200, 12 * width):
        return [chain]
    joints = np.array([piece.xy[0] for piece in chain])
    if gap <= JOIN:
        centre = shapely.centroid(plain_line(xy).shape).coords[0]
        first = int(np.hypot(*(joints - centre).T).argmax())
        chain, joints = chain[first:] + chain[:first], np.roll(joints, -first, axis=0)
    apex = int(np.hypot(*(joints - joints[0]).T).argmax())
    halves = [chain[:apex], chain[apex:]]
    if apex and abs(length(halves[0]) - length(halves[1])) < 0.1 * perimeter:
        return halves
    return [chain]


def runs_beside(chain: Chain, line: Line) -> bool:
    chain_line = plain_line(vertices(chain))
    place = line.locate(chain_line.at(np.linspace(0, chain_line.length, 21)))
    abreast = (place.offset <= DIVIDED_WIDTH) & (np.abs(place.beyond) < JOIN)
    advance = np.abs(np.diff(place.measure)).clip(max=chain_line.length / 10).sum()
    return bool(abreast.mean() >= 0.7 and advance >= 0.6 * chain_line.length)


def flanks_another(chain: Chain, others: list[Chain]) -> bool:
    """Returns whether it runs up one side of another chain and back down, as service drives do."""
    xy = vertices(chain)
    if len(xy) < 4 or _gap(chain) > 2 * DIVIDED_WIDTH:
        return False
    lines = (plain_line(vertices(other)) for other in others if not is_closed(other))
    return any(
        line.length >= 0.4 * length(chain)
        and shapely.contains_xy(shapely.polygons(xy), *line.at(line.length / 2))
        and runs_beside(chain, line)
        for line in lines
    )


def middle_carriageway(main: Chain, beside: list[Chain]) -> tuple[Chain, list[Chain]]:
    """Returns the middle one of the carriageways that go the whole way, and all the others.

    The road is measured along it, and it divides the odd side from the even.
    """
    if len(beside) < 2:
        return main, beside
    line = plain_line(vertices(main if runs_eastward(main) else reverse(main)))
    whole = [(0.0, main)]
    for chain in beside:
        other = plain_line(vertices(chain))
        place = line.locate(other.at(np.linspace(0, other.length, 11)))
        if np.ptp(place.measure) >= line.length - DIVIDED_WIDTH / 2:
            whole.append((float((place.offset * place.hand).mean()), chain))
    if len(whole) < 3:
        return main, beside
    _, middle = sorted(whole, key=lambda pair: pair[0])[len(whole) // 2]
    return middle, [chain for chain in (main, *beside) if chain is not middle]


def may_have_turning_circle(chain: Chain) -> bool:
    """Quickly rules out a turning circle: most chains run nearly straight at both ends."""
    z = vertices(chain).view(complex)[:, 0]
    measures = np.abs(z[1:] - z[:-1]).cumsum()
    total = float(measures[-1])
    early, late = measures.searchsorted((_BULB_PERIMETER, total - _BULB_PERIMETER)).tolist()
    late = min(late + 1, len(z) - 2) if total > _BULB_PERIMETER else 0
    walked = measures[early - 1] if early else 0, total - (measures[late - 1] if late else 0)
    return bool(walked[0] > 1.15 * abs(z[early] - z[0]) or walked[1] > 1.15 * abs(z[-1] - z[late]))


def without_turning_circle(chain: Chain) -> Chain | None:
    """Returns the chain running straight across the turning circle at its end, or None.

    Odd numbers then go round one side and even round the other, to meet at the top.
    """
    xy = vertices(chain)
    line = plain_line(xy)
    first, last = max(0.0, line.length - _BULB_PERIMETER), line.length - 15
    if last <= first:
        return None
    place = plain_line(line.between(first, last)).locate(xy[-1:])
    neck = first + float(place.measure[0])
    if place.offset[0] > JOIN or neck <= JOIN:
        return None
    stem, _ = cut(chain, neck)
    top = line.at((neck + line.length) / 2)
    return [*stem[:-1], stem[-1]._replace(xy=np.vstack([stem[-1].xy, top]))]


def cut(chain: Chain, measure: float) -> tuple[Chain, Chain]:
    """Returns the chain before and after a distance along it, on the plane."""
    for index, piece in enumerate(chain):
        line = plain_line(piece.xy)
        if measure < 0.01:
            return chain[:index], chain[index:]
        if measure < line.length - 0.01:
            before = piece._replace(xy=line.between(0, measure))
            after = piece._replace(xy=line.between(measure, line.length))
            return [*chain[:index], before], [after, *chain[index + 1 :]]
        measure -= line.length
    return chain, []


def ring_from(chain: Chain, start: np.ndarray) -> Chain:
    """Returns a closed chain running anticlockwise from its point nearest `start`."""
    if _area(vertices(chain)) < 0:
        chain = reverse(chain)
    before, after = cut(chain, plain_line(vertices(chain)).measure_of(start))
    *body, last = after + before
    first = (body or [last])[0].xy[:1]
    return [*body, Piece(last.fid, np.vstack([last.xy[:-1], first]), last.as_drawn)]


def runs_eastward(chain: Chain) -> bool:
    return node_at(chain[0].xy[0]) <= node_at(chain[-1].xy[-1])


def _gap(chain: Chain) -> float:
    """Returns the straight distance between a chain's ends."""
    return math.dist(chain[0].xy[0].tolist(), chain[-1].xy[-1].tolist())


def _area(xy: np.ndarray) -> float:
    x, y = (xy - xy[0]).T
    return float((x[:-1] * y[1:] - x[1:] * y[:-1]).sum() / 2)
