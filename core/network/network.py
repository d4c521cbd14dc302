"""The index of all segments. Roads are put together only when they are asked for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from itertools import compress, groupby, repeat
from operator import is_not, itemgetter
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..lists import group_pairs
from ..model.features import RETIRED, Segment
from ..model.table import Table
from ..names.keys import name_key
from .assembly import Assembly
from .chains import Chain, chains_of, node_at, pieces_of, vertices
from .classes import RoadClass, class_of, is_bare_ramp
from .index import Pairs, ShapeIndex, Shapes
from .line import Line, plain_line
from .plane import Plane
from .repeated_lines import repeats_among
from .road import Road

MEET = 5.0  # a road that ends this near another one meets it
RingOrigins = Callable[[str, Line], Iterable[tuple[float, float]]]


class Junction(NamedTuple):
    measure: float
    segments: list[Segment]  # those of the other named roads


def keys_of(segment: Segment) -> set[str]:
    """Returns the roads that a segment belongs to: two where each side has its own name."""
    if segment.shape is None or segment.status == RETIRED or is_bare_ramp(segment):
        return set()
    names = (segment.left_name or segment.name, segment.right_name or segment.name)
    return set(map(name_key, names)) - {""}


class Network:
    """The segments by road name and by position.

    `chosen_origins` gives, for a name's key and a ring of that name, the points where the ring may
    begin. The first that lies on it is used.
    """

    def __init__(
        self,
        segments: Table[Segment],
        plane: Plane,
        through_other_names: bool = False,
        chosen_origins: RingOrigins = lambda *_: [],
    ) -> None:
        self.segments = segments
        self.plane = plane
        self.index = ShapeIndex(segments.column("fid"), segments.column("shape"))
        self._through_other_names = through_other_names
        self._chosen_origins = chosen_origins
        self._members: dict[str, tuple[int, ...]] = {}
        self._keys: dict[int, tuple[str, ...]] = {}
        self._roads: dict[str, list[Road]] = {}
        self._roads_by_segment: dict[int, list[Road]] = {}
        self._add_members(self._initial_keys())
        self._first_keys = frozenset(self._members)

    def __iter__(self) -> Iterator[Road]:
        return (road for key in self.name_keys() for road in self.named(key))

    @property
    def has_unnamed(self) -> bool:
        """Whether any segment belongs to no road."""
        return len(self._keys) < len(self.segments)

    def name_keys(self) -> list[str]:
        return sorted(self._members)

    def has(self, key: str) -> bool:
        return key in self._members

    def is_new(self, key: str) -> bool:
        """Returns whether no road had this name when the layer was read."""
        return key not in self._first_keys

    def fids_named(self, key: str) -> tuple[int, ...]:
        """Returns the segments that bear a name, without joining them into roads."""
        return self._members.get(key, ())

    def segment_keys(self, fid: int) -> tuple[str, ...]:
        """Returns a segment's name keys: none if unnamed, retired, or a ramp with no range."""
        return self._keys.get(fid, ())

    def named(self, key: str) -> list[Road]:
        """Returns the separate roads that bear one name, longest first."""
        if key not in self._members:
            return []
        if key not in self._roads:
            segments = dict(zip(self._members[key], self.segments.many(self._members[key])))
            repeats = repeats_among(list(segments.values()))
            copies = {segment.fid for others in repeats.values() for segment, _ in others}
            lines = [segment for fid, segment in segments.items() if fid not in copies]
            assembly = Assembly(
                key,
                self.plane,
                segments,
                lambda end, start: self._route(key, end, start),
                lambda ring: self._ring_start(key, ring),
                repeats,
            )
            self._roads[key] = assembly.roads(self._chains(key, lines))
        return self._roads[key]

    def roads_of(self, fid: int) -> list[Road]:
        if fid not in self._roads_by_segment:
            keys = self.segment_keys(fid)
            named = (road for key in keys for road in self.named(key))
            by_fid = group_pairs((s.fid, road) for road in named for s in road.segments)
            self._roads_by_segment.update(
                (member, roads) for member, roads in by_fid.items() if self._keys[member] == keys
            )
        return self._roads_by_segment.get(fid, [])

    def roads_of_all(self, fids: Iterable[int]) -> list[Road]:
        """Returns the roads of these segments, each once, in the order in which they come."""
        return list(dict.fromkeys(road for fid in fids for road in self.roads_of(fid)))

    def segments_near(self, shape: BaseGeometry, radius: float) -> list[Segment]:
        """Returns the segments within `radius` that are not retired, nearest first."""
        near = self.segments.many(self.index.near(shape, radius))
        return [segment for segment in near if segment.status != RETIRED]

    def meeting(self, xy: Sequence[float] | np.ndarray, key: str) -> list[Segment]:
        """Returns the segments at a point that are not of the road `key`, unnamed ones included."""
        fids = self.index.near(shapely.points(xy), MEET)
        others = (self.segments[fid] for fid in fids if key not in self.segment_keys(fid))
        return [segment for segment in others if segment.status != RETIRED]

    def named_pairs(self, shapes: Shapes, radius: float | np.ndarray) -> Pairs:
        """Returns `index.pairs`, but only for the segments that belong to a named road."""
        rows, fids, distances = self.index.pairs(shapes, radius)
        keep = np.fromiter(map(self._keys.__contains__, fids.tolist()), bool, len(fids))
        return rows[keep], fids[keep], distances[keep]

    def junctions(self, road: Road) -> list[Junction]:
        """Returns, in order, the places where other named roads meet or cross this one."""
        return self.junctions_along(road.key, road.line)

    def update(self, changed: Iterable[int]) -> None:
        """Updates the indexes after these segments were added, changed or removed."""
        now = {fid: self.segments.get(fid) for fid in changed}
        for key in {key for fid in now for key in self._keys.pop(fid, ())}:
            self._roads.pop(key, None)
            if rest := tuple(fid for fid in self._members.pop(key) if fid not in now):
                self._members[key] = rest
        self._add_members(([fid], tuple(sorted(keys_of(s)))) for fid, s in now.items() if s)
        self.index.update({fid: segment and segment.shape for fid, segment in now.items()})
        self.forget_dependent_roads()

    def copy(self, segments: Table[Segment], chosen: RingOrigins) -> Network:
        """Returns a copy that reads `segments`, which is a copy of this one's table."""
        other = copy(self)
        other.segments, other._chosen_origins, other.index = segments, chosen, self.index.copy()
        other._members, other._keys = dict(self._members), dict(self._keys)
        other._roads, other._roads_by_segment = dict(self._roads), dict(self._roads_by_segment)
        return other

    def release(self) -> None:
        self._roads_by_segment = {}
        while self._roads:
            self._roads.popitem()

    def with_origins(self, chosen: RingOrigins) -> Network:
        """Returns a read-only view in which rings begin elsewhere."""
        view = copy(self)
        view._chosen_origins = chosen
        view.forget_dependent_roads()
        return view

    def matching_road(self, road: Road) -> Road | None:
        """Returns this network's road that matches one from before an edit, or from a copy."""
        fids = {segment.fid for segment in road.segments}
        roads = [(len(fids & {s.fid for s in r.segments}), r) for r in self.named(road.key)]
        shared = [r for count, r in roads if count and count == max(n for n, _ in roads)]
        return min(shared, key=lambda r: abs(r.length - road.length), default=None)

    def forget_dependent_roads(self) -> None:
        """Drops the roads whose line depends on other roads, or on a chosen origin."""
        self._roads_by_segment = {}
        self._roads = {
            key: roads
            for key, roads in self._roads.items()
            if len(roads) == 1 and not roads[0].line.closed and not roads[0].gaps
            if len(roads[0].spans) == len(roads[0].segments)
        }

    def _initial_keys(self) -> Iterator[tuple[list[int], tuple[str, ...]]]:
        """Yields runs of fids with their `keys_of`, which is called once for all that are alike."""
        segments = self.segments
        roles = filter(segments.has, ("left_name", "right_name", "status", "road_class"))
        kinds = segments.rows("name", *roles)
        known: dict[tuple[str, ...], tuple[str, ...]] = {}
        usable = map(is_not, segments.column("shape"), repeat(None))
        for kind, run in groupby(
            compress(zip(kinds, segments.column("fid")), usable), itemgetter(0)
        ):
            fids = [fid for _, fid in run]
            if kind not in known:
                segment = segments[fids[0]]
                if class_of(segment) is RoadClass.RAMP:  # its range matters too
                    yield from (([s.fid], tuple(sorted(keys_of(s)))) for s in segments.many(fids))
                    continue
                known[kind] = tuple(sorted(keys_of(segment)))
            yield fids, known[kind]

    def _add_members(self, keyed: Iterable[tuple[list[int], tuple[str, ...]]]) -> None:
        joining: dict[str, list[int]] = defaultdict(list)
        for fids, keys in keyed:
            for key in keys:
                joining[key] += fids
            if keys:
                self._keys.update(dict.fromkeys(fids, keys))
        for key, fids in joining.items():
            self._members[key] = (*self._members.get(key, ()), *fids)
            self._roads.pop(key, None)

    def _chains(self, key: str, segments: Iterable[Segment]) -> list[Chain]:
        pieces = pieces_of(list(segments))
        return chains_of(pieces, lambda node: bool(self._named_at(node, key))) if pieces else []

    def _named_at(self, xy: Sequence[float] | np.ndarray, key: str) -> set[str]:
        return {other for s in self.meeting(xy, key) for other in self.segment_keys(s.fid)}

    def _route(self, key: str, end: np.ndarray, start: np.ndarray) -> np.ndarray | None:
        if not self._through_other_names:
            return None
        for other in sorted(self._named_at(end, key) & self._named_at(start, key)):
            for chain in self._chains(other, map(self.segments.__getitem__, self._members[other])):
                line = plain_line(vertices(chain))
                place = line.locate(np.array([end, start]))
                if place.offset.max() <= MEET:
                    return np.vstack([end, line.between(*place.measure)[1:-1], start])
        return None

    def _ring_start(self, key: str, ring: Line) -> np.ndarray:
        for origin in self._chosen_origins(key, ring):
            if ring.locate(np.array([origin])).offset[0] <= 10 * MEET:
                return np.array(origin)
        entrances = [
            (min(class_of(s).value for s in junction.segments), node_at(ring.at(junction.measure)))
            for junction in self.junctions_along(key, ring)
        ]
        northernmost = max(map(node_at, ring.xy), key=lambda node: node[::-1])
        return np.array(min(entrances)[1] if entrances else northernmost)

    def junctions_along(self, key: str, line: Line) -> list[Junction]:
        """Returns `junctions` for a line of the name `key`, which need not be a road yet."""
        contacts = []
        for fid in self.index.near(line.shape, MEET):
            if self.segment_keys(fid) and key not in self.segment_keys(fid):
                segment = self.segments[fid]
                common = shapely.intersection(line.shape, segment.shape)
                if shapely.length(common) > MEET:
                    continue  # a second name for the same pavement
                ends = shapely.get_coordinates(shapely.boundary(segment.shape))
                own_ends = line.xy[[0, -1]]
                own_ends = own_ends[shapely.dwithin(shapely.points(own_ends), segment.shape, MEET)]
                place = line.locate(np.vstack([shapely.get_coordinates(common), ends, own_ends]))
                contacts += [(m, segment) for m in place.measure[place.offset <= MEET].tolist()]
        junctions: list[Junction] = []
        for measure, segment in sorted(contacts, key=lambda contact: contact[0]):
            if not junctions or measure - junctions[-1].measure > 3 * MEET:
                junctions.append(Junction(measure, []))
            if all(known.fid != segment.fid for known in junctions[-1].segments):
                junctions[-1].segments.append(segment)
        return junctions
