"""Everything that one office addresses, as the engine sees it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..model.features import Driveway, Feature, Kind, Segment, Site, Zone, shape_of
from ..model.revisions import next_revision
from ..model.table import Table
from ..names.keys import bare_routes, name_key
from ..network.index import ShapeIndex
from ..network.network import Network
from ..network.plane import Plane
from ..network.road import Road
from ..records.book import Book, Record, new_key
from ..records.numbering_rules import Rule
from ..records.roads import Alias
from ..standards.standard import Standard
from .road_sites import Residents, settle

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
    # Makes an identity in the form that the layer's own id field holds.
    new_uid: Callable[[Kind], str] = field(default=lambda _: new_key())

    def __post_init__(self) -> None:
        self._indexes: dict[Kind, ShapeIndex] = {}
        self._residents: dict[str, dict[Road, Residents]] = {}
        self._by_name: dict[str, dict[Hashable, Any]] = {}
        self._shared: dict[Hashable, Any] = {}
        self._lasting: dict[Hashable, Any] = {}
        self._promised: dict[tuple[Kind, int], str] = {}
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
        """The keys of the roads that `name` may mean: its own, and those it is an alias of."""
        key = name_key(name)
        own = [key] if self.network.has(key) else []
        return own + sorted(k for k in self._aliases[0].get(key, ()) if self.network.has(k))

    def roads_called(self, name: str) -> list[Road]:
        return [road for key in self.road_keys(name) for road in self.network.named(key)]

    def site_fids(self, key: str) -> list[int]:
        """The sites whose road name has this key, or is an alias of it. "" gives the nameless."""
        keys = [key, *sorted(self._aliases[1].get(key, ()))]
        return [fid for each in keys for fid in self._sites_by_key.get(each, ())]

    def site_keys(self) -> list[str]:
        return sorted(key for key, fids in self._sites_by_key.items() if fids)

    def residents(self, road: Road) -> Residents:
        """The sites that name this road, and are nearer to it than to any other of its name."""
        if road not in self._residents.get(road.key, {}):
            self._residents[road.key] = settle(self, road.key)
        return self._residents[road.key][road]

    def derived(self, key: str, label: Hashable, make: Callable[[], T]) -> T:
        """`make()`, kept until a road, a rule, or a site of the name `key` changes."""
        kept = self._by_name.setdefault(key, {})
        if label not in kept:
            kept[label] = make()
        return kept[label]

    def shared(self, label: Hashable, make: Callable[[], T]) -> T:
        """`make()`, kept until a road or a rule changes."""
        if label not in self._shared:
            self._shared[label] = make()
        return self._shared[label]

    def lasting(self, label: Hashable, make: Callable[[], T]) -> T:
        """`make()`, for a costly fact that single edits hardly move: kept until a tenth differs."""
        if label not in self._lasting:
            self._lasting[label] = make()
        return self._lasting[label]

    def learn_from(self, twin: District) -> None:
        """Keep the costly facts that a task has worked out on a copy."""
        self._lasting = {**twin._lasting, **self._lasting}

    def lasting_uid(self, kind: Kind, fid: int) -> str:
        """The identity that a feature without one will be given."""
        if (kind, fid) not in self._promised:
            self._promised[kind, fid] = self.new_uid(kind)
        return self._promised[kind, fid]

    def update(
        self, kind: Kind, put: Iterable[Feature], removed: Iterable[int] = ()
    ) -> list[Change]:
        """Take in edited features, and return those that really differ."""
        table = self.table(kind)
        changes = [Change(kind, table[fid], None) for fid in removed if fid in table]
        changes += [Change(kind, old, new) for new in put if (old := table.get(new.fid)) != new]
        for change in changes:
            if change.new:
                table.put(change.new)
            else:
                table.remove(change.feature.fid)
        if changes:
            self._follow(kind, changes)
        return changes

    def book_changed(self) -> None:
        """Call after the book's records change."""
        if self._book_seen != (now := self._book_revisions()):
            self._book_seen = now
            self.revision = next_revision()
            self.network.forget_surroundings()
            self._forget()

    def use_book(self, book: Book) -> None:
        """Swap in a book with the same records, as when a task has worked on a copy."""
        self.book = book
        self._book_seen = self._book_revisions()

    def warm_up(self) -> None:
        """Build the indexes now, in a task, and not at the first move of the cursor."""
        for kind in Kind:
            self.index(kind)
        self.site_fids("")

    def let_go(self) -> None:
        """Free what was worked out, a road at a time, at the end of a task.

        Left to the cycle collector, a province's worth would stall the window for a second.
        """
        for kept in (self._by_name, self._residents):
            while kept:
                kept.popitem()
        if "network" in self.__dict__:
            self.network.let_go()

    def copy(self) -> District:
        """A twin, to try a plan on or to hand to a task."""
        tables = self.segments.copy(), self.sites.copy(), self.zones.copy(), self.driveways.copy()
        twin = District(self.standard, self.plane, *tables)
        twin.book, twin.new_uid, twin._lasting = self.book.copy(), self.new_uid, dict(self._lasting)
        twin._promised = dict(self._promised)
        twin._indexes = {kind: index.copy() for kind, index in self._indexes.items()}
        if "_sites_by_key" in self.__dict__:
            twin._sites_by_key = dict(self._sites_by_key)
        if "network" in self.__dict__:
            twin.network = self.network.copy(twin.segments, twin._chosen_origins)
        return twin

    def supposing(self, put: Iterable[Record], drop: Iterable[Record] = ()) -> District:
        """A quick, read-only view of the district with other records. Use it and let it go."""
        book = self.book.copy()
        for record in drop:
            book.drop(record)
        for record in put:
            book.put(record)
        view = replace(self, book=book)
        view._indexes, view._lasting, view._promised = self._indexes, self._lasting, self._promised
        view._sites_by_key = self._sites_by_key
        view.network = self.network.with_origins(view._chosen_origins)
        return view

    def _follow(self, kind: Kind, changes: list[Change]) -> None:
        self.revision = next_revision()
        self._edits += len(changes)
        if self._edits > len(self.sites) / 10:
            self._lasting, self._edits = {}, 0
        fids = [change.feature.fid for change in changes]
        for fid, change in zip(fids, changes):
            if not change.new or change.new.uid:
                self._promised.pop((kind, fid), None)
        if kind is Kind.ROADS:
            if "network" in self.__dict__:
                self.network.update(fids)
            self._forget()
            return
        if kind in self._indexes:
            self._indexes[kind].update(
                {f: c.new and shape_of(c.new) for f, c in zip(fids, changes)}
            )
        if kind is not Kind.SITES:
            self._forget()
            return
        names = {site.name for change in changes for site in change[1:] if isinstance(site, Site)}
        # Copies of the district share the inner collections.
        by_key = {
            key: dict.fromkeys(self._sites_by_key.get(key, ())) for key in set(map(name_key, names))
        }
        for fid, change in zip(fids, changes):
            if isinstance(change.old, Site):
                by_key[name_key(change.old.name)].pop(fid, None)
            if isinstance(change.new, Site):
                by_key[name_key(change.new.name)][fid] = None
        self._sites_by_key.update(by_key)
        for name in names:
            for key in self.road_keys(name) if name else list(self._residents):
                self._residents.pop(key, None)
                self._by_name.pop(key, None)

    def _forget(self) -> None:
        self._residents, self._by_name, self._shared = {}, {}, {}

    def _book_revisions(self) -> tuple[int, int]:
        return self.book.revision(Rule), self.book.revision(Alias)

    @cached_property
    def _sites_by_key(self) -> dict[str, Collection[int]]:
        by_name: dict[str, list[int]] = defaultdict(list)
        every, done = self.sites.column("fid"), 0
        for name, run in groupby(self.sites.column("name")):
            by_name[name] += every[done : (done := done + len([*run]))]
        by_key: dict[str, list[int]] = defaultdict(list)
        for name, fids in by_name.items():
            by_key[name_key(name)] += fids
        return dict(by_key)

    @property
    def _aliases(self) -> tuple[dict[str, set[str]], dict[str, set[str]]]:
        """From an alias's key to its roads' keys, and the other way."""

        def collect() -> tuple[dict[str, set[str]], dict[str, set[str]]]:
            pairs = {
                (alias.name, alias.road) for alias in self.book.all(Alias) if not alias.in_part
            }
            if self.segments.has("alias"):
                pairs.update(zip(self.segments.column("alias"), self.segments.column("name")))
            roads, aliases = defaultdict(set), defaultdict(set)
            for alias, road in ((name_key(a), name_key(r)) for a, r in pairs if a and r):
                if alias != road:
                    roads[alias].add(road)
                    aliases[road].add(alias)
            for bare, road in bare_routes(self.network.name_keys()):
                roads[bare].add(road)
                aliases[road].add(bare)
            return roads, aliases

        return self.shared("aliases", collect)

    def _chosen_origins(self, key: str) -> list[tuple[float, float]]:
        rules = (rule for rule in self.book.all(Rule) if name_key(rule.road) == key)
        return [self.plane.xy(*rule.origin) for rule in rules if rule.origin]
