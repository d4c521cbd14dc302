"""Joins the lines of one name, end to end, into chains that do not branch.

Every choice here is made by geometry alone, so the result does not depend on the order of the
lines, the way they are drawn or where they are split.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from ..lists import group_pairs
from ..model.features import Segment
from .line import plain_line

JOIN = 1.0  # ends nearer than this meet
_SHORTEST = 0.01
Node = tuple[float, float]


class Piece(NamedTuple):
    """One line of a segment, or a gap between two (with no fid)."""

    fid: int | None
    xy: np.ndarray
    as_drawn: bool = True

    def reversed(self) -> Piece:
        return Piece(self.fid, self.xy[::-1], not self.as_drawn)


Chain = list[Piece]


class _Link(NamedTuple):
    start: Node
    end: Node
    chain: Chain

    def leaving(self, node: Node) -> _Link:
        return self if node == self.start else _Link(self.end, self.start, reverse(self.chain))


def pieces_of(segments: list[Segment]) -> list[Piece]:
    fids, lines = [segment.fid for segment in segments], np.empty(len(segments), object)
    lines[:] = [segment.shape for segment in segments]
    if not all(type(line) is shapely.LineString for line in lines):
        lines, owners = shapely.get_parts(lines, return_index=True)
        long_enough = shapely.length(lines) >= _SHORTEST
        lines, fids = lines[long_enough], [fids[owner] for owner in owners[long_enough].tolist()]
    ends = shapely.get_num_coordinates(lines).cumsum().tolist()
    xy = shapely.get_coordinates(lines)
    return [Piece(fid, xy[start:end]) for fid, start, end in zip(fids, [0, *ends], ends)]


def reverse(chain: Chain) -> Chain:
    return [piece.reversed() for piece in reversed(chain)]


def vertices(chain: Chain) -> np.ndarray:
    return np.concatenate([chain[0].xy[:1], *(piece.xy[1:] for piece in chain)])


def length(chain: Chain) -> float:
    return plain_line(vertices(chain)).length


def node_at(xy: np.ndarray) -> Node:
    x, y = xy.tolist()
    return round(x, 2), round(y, 2)


def precedence(chain: Chain) -> tuple[float, Node]:
    """Returns a key that sorts chains longest first, and then by position."""
    line = plain_line(vertices(chain))
    return -round(line.length, 2), node_at(line.at(line.length / 2))


def chains_of(pieces: list[Piece], meets_a_road: Callable[[Node], bool]) -> list[Chain]:
    """Puts every piece in exactly one chain. At a fork, the longest way through stays whole."""
    if len(pieces) == 1:
        return [pieces]
    if chain := _unbranched(pieces):
        return [chain]
    links = _linked(_cut_at_contacts(pieces))
    chains = []
    while links:
        links = _merged(links)
        chains += [link.chain for link in links if link.start == link.end]
        links = [link for link in links if link.start != link.end]
        paths, used = _longest_paths(links, meets_a_road)
        chains += paths
        links = [link for index, link in enumerate(links) if index not in used]
    return sorted(chains, key=precedence)


def _unbranched(pieces: list[Piece]) -> Chain | None:
    """Returns the pieces in order if they simply run end to end, as most do, or else None."""
    ends = np.array([piece.xy[end] for piece in pieces for end in (0, -1)]).round(2)
    nodes = ends.view(complex).ravel().tolist()
    lone: dict[complex, int] = {}
    partners = {}
    for end, node in enumerate(nodes):
        if node in lone:
            other = lone.pop(node)
            partners[end], partners[other] = other, end
        else:
            lone[node] = end
    if len(lone) not in (0, 2) or len(set(nodes)) != len(pieces) + len(lone) // 2:
        return None
    start = min(lone.values() or partners, key=lambda end: (nodes[end].real, nodes[end].imag))
    chain: Chain = []
    at = start
    while at >= 0 and not (chain and at == start):
        chain.append(pieces[at // 2].reversed() if at % 2 else pieces[at // 2])
        at = partners.get(at ^ 1, -1)
    return chain if len(chain) == len(pieces) else None


def _touching(links: list[_Link]) -> dict[Node, list[int]]:
    return group_pairs((node, i) for i, link in enumerate(links) for node in (link.start, link.end))


def _merged(given: Iterable[_Link]) -> list[_Link]:
    """Joins links through every node where just two meet."""
    links = list(given)
    touching = _touching(links)
    merged, used = [], set()
    # Nodes of two come last: whatever is left at one is a ring.
    for start in sorted(touching, key=lambda node: (len(touching[node]) == 2, node)):
        for index in touching[start]:
            node, chain = start, []
            while index not in used:
                used.add(index)
                link = links[index].leaving(node)
                chain += link.chain
                node = link.end
                if len(touching[node]) == 2:
                    index = sum(touching[node]) - index
            if chain:
                merged.append(_Link(start, node, chain))
    return merged


def _cut_at_contacts(pieces: list[Piece]) -> list[Piece]:
    """Cuts each piece where another one ends on it."""
    ends = np.array([piece.xy[end] for piece in pieces for end in (0, -1)])
    tree = shapely.STRtree([shapely.linestrings(piece.xy) for piece in pieces])
    contacts = defaultdict(list)
    for end, index in tree.query(shapely.points(ends), "dwithin", JOIN).T.tolist():
        piece_ends = ends[2 * index : 2 * index + 2]
        if np.hypot(*(piece_ends - ends[end]).T).min() > JOIN:
            contacts[index].append(end)
    cut = [piece for index, piece in enumerate(pieces) if index not in contacts]
    for index, touching in contacts.items():
        line = plain_line(pieces[index].xy)
        stops = sorted({0.0, line.length, *line.locate(ends[touching]).measure.tolist()})
        cut += [pieces[index]._replace(xy=line.between(*part)) for part in pairwise(stops)]
    return cut


def _linked(pieces: list[Piece]) -> list[_Link]:
    """Returns a link for each piece. Ends that nearly meet share a node."""
    ends = [(node_at(piece.xy[0]), node_at(piece.xy[-1])) for piece in pieces]
    nodes = sorted({node for pair in ends for node in pair})
    points = shapely.points(nodes)
    shared: dict[Node, Node] = {}
    for one, other in sorted(shapely.STRtree(points).query(points, "dwithin", JOIN).T.tolist()):
        if shared.setdefault(nodes[one], nodes[one]) == nodes[one]:
            shared.setdefault(nodes[other], nodes[one])
    return [_Link(shared[start], shared[end], [piece]) for piece, (start, end) in zip(pieces, ends)]


def _longest_paths(
    links: list[_Link], meets_a_road: Callable[[Node], bool]
) -> tuple[list[Chain], set[int]]:
    """Returns the longest way through each connected group of links, and the links used."""
    touching = _touching(links)
    order = [precedence(link.chain) for link in links]

    def sweep(start: Node) -> dict[Node, int]:
        """Returns the link by which each node is best reached, nearest node first."""
        reached: dict[Node, int] = {}
        queue = [(0.0, start, start, -1)]
        while queue:
            distance, node, _, via = heapq.heappop(queue)
            if node not in reached:
                reached[node] = via
                for index in touching[node]:
                    link, (shortness, place) = links[index], order[index]
                    onward = link.end if link.start == node else link.start
                    heapq.heappush(queue, (round(distance - shortness, 2), onward, place, index))
        return reached

    paths, used = [], set()
    seen: set[Node] = set()
    for first in sorted(touching):
        if first in seen:
            continue
        start = next(reversed(sweep(first)))
        reached = sweep(start)
        seen.update(reached)
        if len(reached) > 2 and not any(map(meets_a_road, (start, next(reversed(reached))))):
            # From tip to tip of a Y is not the road: it runs from its entrance.
            entrances = (n for n in reversed(reached) if len(touching[n]) == 1 and meets_a_road(n))
            start = next(entrances, start)
            reached = sweep(start)
        node, path = next(reversed(reached)), []
        while node != start:
            used.add(reached[node])
            link = links[reached[node]].leaving(node)
            path += link.chain
            node = link.end
        paths.append(path)
    return paths, used
