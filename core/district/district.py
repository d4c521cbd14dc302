"""Everything that one office addresses, as the engine sees it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np
from shapely import Point, STRtree
from shapely.geometry.base import BaseGeometry

from ..model.features import Driveway, Feature, Kind, Segment, Site, Zone, shape_of
from ..model.revisions import next_revision
from ..model.table import Table
from ..names.keys import ambiguous_keys, name_key
from ..network.index import ShapeIndex
from ..network.line import Line
from ..network.network import Network
from ..network.plane import Plane
from ..network.road import Road
from ..records.book import Book, Record, new_key
from ..records.numbering_rules import Rule
from ..records.roads import Alias
from ..standards.standard import Standard
from .road_sites import RoadSites, sites_by_road

T = TypeVar("T")


class Change(NamedTuple):
    """One feature before and after an edit. None where it did not, or does not, exist."""

    kind: Kind
    old: Feature | None
    new: Feature | None

    @property
    def feature(self) -> Feature:
        """The feature after the edit or, if the edit removed it, before."""
        return cast("Feature", self.new or self.old)


def net_changes(changes: Iterable[Change]) -> list[Change]:
    """Returns one change for each feature, from its first state to its last. They may be equal."""
    net: dict[tuple[Kind, int], Change] = {}
    for change in changes:
        first = net.get(key := (change.kind, change.feature.fid))
        net[key] = change._replace(old=first.old) if first else change
    return [change for change in net.values() if change.old or change.new]


@dataclass(eq=False)
class District:
    """The layers' rows, the book and the standard, with indexes that follow every edit.

    Whatever is derived is worked out on first use, so an edit costs only what it touches.
    """

    standard: Standard
    plane: Plane
    segments: Table[Segment]
    sites: Table[Site] = field(default_factory=lambda: Table(Site))
    zones: Table[Zone] = field(default_factory=lambda: Table(Zone))
    driveways: Table[Driveway] = field(default_factory=lambda: Table(Driveway))
    book: Book = field(default_factory=Book)
    # Makes a unique ID in the form that the layer's own id field holds.
    new_uid: Callable[[Kind], str] = field(default=lambda _: new_key())
    # Returns the outlines of the parcels, if there is such a layer. The first call reads it.
    parcels: Callable[[], STRtree | None] = field(default=lambda: None)
    # Returns a text that is the same for sites of one owner, or "". Without owners, a lot stands in.
    owner_of: Callable[[Site], str] = field(default=lambda site: site.parcel)
    # Returns where the standard begins a ring of one name, if that depends on other roads' numbers.
    ring_origin: Callable[[District, str, Line], tuple[float, float] | None] | None = None

    def __post_init__(self) -> None:
        self._indexes: dict[Kind, ShapeIndex] = {}
        self._road_sites: dict[str, dict[Road, RoadSites]] = {}
        self._by_name: dict[str, dict[Hashable, Any]] = {}
        self._shared: dict[Hashable, Any] = {}
        self._statistics: dict[Hashable, Any] = {}
        self._reserved_uids: dict[tuple[Kind, int], str] = {}
        self._edits = 0
        self.revision = next_revision()  # rises with every change to a feature or a rule
        self._book_seen = self._book_revisions()

    def table(self, kind: Kind) -> Table[Feature]:
        return getattr(self, "segments" if kind is Kind.ROADS else kind.value)

    @cached_property
    def network(self) -> Network:
        return Network(
            self.segments,
            self.plane,
            self.standard.numbering.measure_through_other_names,
            self._chosen_origins,
        )

    def index(self, kind: Kind) -> ShapeIndex:
        if kind is Kind.ROADS:
            return self.network.index
        if kind not in self._indexes:
            table = self.table(kind)
            shapes: np.ndarray | list[BaseGeometry | None]
            if kind is Kind.SITES:
                shapes = np.column_stack([np.fromiter(table.column(axis), float) for axis in "xy"])
            else:
                shapes = table.column("shape")
            self._indexes[kind] = ShapeIndex(table.column("fid"), shapes)
        return self._indexes[kind]

    def road_keys(self, name: str) -> list[str]:
        """Returns the keys of the roads that have `name` as their own or as an alias."""
        key = name_key(name)
        direct = [key] if self.network.has(key) else []
        return direct + sorted(k for k in self._aliases[0].get(key, ()) if self.network.has(k))

    def alias_keys(self) -> set[str]:
        """Returns the keys of the names that are some road's alias."""
        return {key for key, roads in self._aliases[0].items() if any(map(self.network.has, roads))}

    def roads_called(self, name: str) -> list[Road]:
        return [road for key in self.road_keys(name) for road in self.network.named(key)]

    def road_at(self, name: str, xy: tuple[float, float] | None) -> Road | None:
        """Returns the nearest road of this name, or None if there is none."""
        spot = Point(xy or (0, 0))
        return min(self.roads_called(name), key=lambda r: r.line.shape.distance(spot), default=None)

    def site_fids(self, key: str) -> list[int]:
        """Returns the fids of the sites named for this key or its aliases. "" gives unnamed."""
        keys = [key, *sorted(self._aliases[1].get(key, ()))]
        return [fid for name in keys for fid in self._sites_by_key.get(name, ())]

    def site_keys(self) -> list[str]:
        return sorted(key for key, fids in self._sites_by_key.items() if fids)

    def road_sites(self, road: Road) -> RoadSites:
        """Returns the sites that name this road and are nearer it than any other of its name."""
        if road not in self._road_sites.get(road.key, {}):
            self._road_sites[road.key] = sites_by_road(self, road.key)
        return self._road_sites[road.key][road]

    def cached_by_name(self, key: str, label: Hashable, make: Callable[[], T]) -> T:
        """Returns `make()`, cached until a road, a rule, or a site of the name `key` changes."""
        return _cached(self._by_name.setdefault(key, {}), label, make)

    def shared(self, label: Hashable, make: Callable[[], T]) -> T:
        """Returns `make()`, cached until a road or a rule changes."""
        return _cached(self._shared, label, make)

    def cached_statistic(self, label: Hashable, make: Callable[[], T]) -> T:
        """Returns `make()`, cached until there have been as many edits as a tenth of the sites.

        It is for costly statistics that a single edit hardly changes.
        """
        return _cached(self._statistics, label, make)

    def known_statistic(self, label: Hashable) -> Any:
        """Returns a result of `cached_statistic` if it has been worked out, or None."""
        return self._statistics.get(label)

    def keep_statistics_of(self, copy: District) -> None:
        """Keeps the results of `cached_statistic` that a task has worked out on a copy."""
        self._statistics = {**copy._statistics, **self._statistics}

    def reserved_uid(self, kind: Kind, fid: int) -> str:
        """Returns the unique ID that a feature without one will be given, the same each time."""
        if (kind, fid) not in self._reserved_uids:
            self._reserved_uids[kind, fid] = self.new_uid(kind)
        return self._reserved_uids[kind, fid]

    def update(
        self, kind: Kind, put: Iterable[Feature], removed: Iterable[int] = ()
    ) -> list[Change]:
        """Puts and removes features, and returns the changes that make a difference."""
        table = self.table(kind)
        changes = [Change(kind, table[fid], None) for fid in removed if fid in table]
        changes += [Change(kind, old, new) for new in put if (old := table.get(new.fid)) != new]
        for change in changes:
            if change.new:
                table.put(change.new)
            else:
                table.remove(change.feature.fid)
        if changes:
            self._update_indexes(kind, changes)
        return changes

    def book_changed(self) -> None:
        """Drops the caches that depend on rules or aliases. Call it after the book changes."""
        if self._book_seen != (now := self._book_revisions()):
            self._book_seen = now
            self.revision = next_revision()
            self.network.forget_dependent_roads()
            self._clear_caches()

    def use_book(self, book: Book) -> None:
        """Swaps in a book with the same records, as when a task has worked on a copy."""
        self.book = book
        self._book_seen = self._book_revisions()

    def build_indexes(self) -> None:
        """Builds the indexes now, in a task, and not at the first move of the cursor."""
        for kind in Kind:
            self.index(kind)
        self.site_fids("")

    def release(self) -> None:
        """Frees the caches, a road at a time, at the end of a task.

        Left to the cycle collector, a province's worth would stall the window for a second.
        """
        for kept in (self._by_name, self._road_sites):
            while kept:
                kept.popitem()
        if "network" in self.__dict__:
            self.network.release()

    def copy(self) -> District:
        """Returns a copy, to try a plan on or to hand to a task."""
        tables = self.segments.copy(), self.sites.copy(), self.zones.copy(), self.driveways.copy()
        other = District(self.standard, self.plane, *tables)
        other.book, other.new_uid, other.parcels = self.book.copy(), self.new_uid, self.parcels
        other.owner_of, other.ring_origin = self.owner_of, self.ring_origin
        other._statistics, other._reserved_uids = dict(self._statistics), dict(self._reserved_uids)
        other._indexes = {kind: index.copy() for kind, index in self._indexes.items()}
        if "_sites_by_key" in self.__dict__:
            other._sites_by_key = dict(self._sites_by_key)
        if "network" in self.__dict__:
            other.network = self.network.copy(other.segments, other._chosen_origins)
        return other

    def with_records(self, put: Iterable[Record], drop: Iterable[Record] = ()) -> District:
        """Returns a quick, read-only view with other records. It is valid until the next edit."""
        book = self.book.copy()
        book.apply(put, drop)
        view = replace(self, book=book)
        view._indexes, view._sites_by_key = self._indexes, self._sites_by_key
        view._statistics, view._reserved_uids = self._statistics, self._reserved_uids
        view.network = self.network.with_origins(view._chosen_origins)
        return view

    def _update_indexes(self, kind: Kind, changes: list[Change]) -> None:
        """Brings the indexes and caches up to date with these changes."""
        self.revision = next_revision()
        self._edits += len(changes)
        if self._edits > len(self.sites) / 10:
            self._statistics, self._edits = {}, 0
        fids = [change.feature.fid for change in changes]
        for fid, change in zip(fids, changes):
            if not change.new or change.new.uid:
                self._reserved_uids.pop((kind, fid), None)
        if kind is Kind.ROADS:
            if "network" in self.__dict__:
                self.network.update(fids)
            self._clear_caches()
            return
        if kind in self._indexes:
            shapes = [shape_of(change.new) if change.new else None for change in changes]
            self._indexes[kind].update(dict(zip(fids, shapes)))
        if kind is not Kind.SITES:
            self._clear_caches()
            return
        names = {site.name for change in changes for site in change[1:] if isinstance(site, Site)}
        # Copies of the district share the inner collections.
        keys = set(map(name_key, names))
        by_key = {key: dict.fromkeys(self._sites_by_key.get(key, ())) for key in keys}
        for fid, change in zip(fids, changes):
            if isinstance(change.old, Site):
                by_key[name_key(change.old.name)].pop(fid, None)
            if isinstance(change.new, Site):
                by_key[name_key(change.new.name)][fid] = None
        self._sites_by_key.update(by_key)
        for name in names:
            for key in self.road_keys(name) if name else list(self._road_sites):
                self._road_sites.pop(key, None)
                self._by_name.pop(key, None)

    def _clear_caches(self) -> None:
        self._road_sites, self._by_name, self._shared = {}, {}, {}

    def _book_revisions(self) -> tuple[int, int]:
        return self.book.revision(Rule), self.book.revision(Alias)

    @cached_property
    def _sites_by_key(self) -> dict[str, Collection[int]]:
        by_name: dict[str, list[int]] = defaultdict(list)
        every, done = self.sites.column("fid"), 0
        for name, run in groupby(self.sites.column("name")):
            count = len(list(run))
            by_name[name] += every[done : done + count]
            done += count
        by_key: dict[str, list[int]] = defaultdict(list)
        for name, fids in by_name.items():
            by_key[name_key(name)] += fids
        return dict(by_key)

    @property
    def _aliases(self) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
        """The keys of the roads by each alias's key, and of the aliases by each road's key."""

        def collect() -> tuple[dict[str, set[str]], dict[str, set[str]]]:
            pairs = {
                (alias.name, alias.road) for alias in self.book.all(Alias) if not alias.in_part
            }
            if self.segments.has("alias"):
                pairs.update(self.segments.rows("alias", "name"))
            roads, aliases = defaultdict(set), defaultdict(set)
            for alias, road in ((name_key(a), name_key(r)) for a, r in pairs if a and r):
                if alias != road:
                    roads[alias].add(road)
                    aliases[road].add(alias)
            for other, road in ambiguous_keys(self.network.name_keys()):
                roads[other].add(road)
                aliases[road].add(other)
            return roads, aliases

        return self.shared("aliases", collect)

    def _chosen_origins(self, key: str, ring: Line) -> Iterator[tuple[float, float]]:
        rules = (rule for rule in self.book.all(Rule) if name_key(rule.road) == key)
        yield from (self.plane.xy(*rule.origin) for rule in rules if rule.origin)
        if self.ring_origin and (origin := self.ring_origin(self, key, ring)):
            yield origin


def _cached(cache: dict[Hashable, Any], label: Hashable, make: Callable[[], T]) -> T:
    if label not in cache:
        cache[label] = make()
    return cache[label]
