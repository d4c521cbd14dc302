"""Keeps a whole district's findings current, by checking again only what each edit touched."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from itertools import chain
from typing import NamedTuple

from ..columns.rules.layer_rules import LayerRules
from ..district.district import Change, District
from ..model.features import Kind, Segment
from ..names.keys import name_key
from ..progress import Progress, no_progress, sub_progress
from ..records.addresses import FormerAddress
from ..records.book import Record
from ..records.field_work import Verification
from ..records.numbering_rules import Rule
from ..records.roads import Alias, ReservedName
from .affected_scopes import affects_names, differing_roles, touched_scopes
from .collector import scope_of
from .engine import (
    IDS,
    LAYERS,
    NAMES,
    check_all,
    check_layers,
    check_road_names,
    check_scopes,
    check_unique_ids,
)
from .finding import Finding
from .msag import Match, Msag, MsagComparer, MsagScope
from .stale_values import STALE, check_stale_values

# An update that is larger than these is left to a task, so that the window does not freeze.
_MOST_CHANGES, _MOST_ROADS, _MOST_SITES = 1000, 60, 4000
_RECORD_TYPES = (Rule, Alias, ReservedName, FormerAddress, Verification)
_CLASHES = ("duplicate-name", "similar-name")


class Difference(NamedTuple):
    gone: list[Finding]
    new: list[Finding]
    keys: set[str]  # the road names that were checked again


class Inspection:
    """A district's findings. Making one checks everything, which a task may do on a copy."""

    def __init__(
        self, district: District, msag: Msag | None = None, progress: Progress = no_progress
    ) -> None:
        self._by_scope: dict[Hashable, dict[Finding, None]] = defaultdict(dict)
        self._by_feature: dict[tuple[Kind, int], dict[int, Finding]] = defaultdict(dict)
        self._records = {kind: district.book.all(kind) for kind in _RECORD_TYPES}
        self._revisions: dict[type[Record], tuple[int, int]] = {}
        self._postponed: set[Hashable] = set()  # the scopes of an update that was put off
        self._is_stale = False
        self._comparer = MsagComparer(msag) if msag else None
        self._add(check_all(district, sub_progress(progress, 0, 0.95)))
        if self._comparer:
            self._add(self._comparer.compare(district))

    def __iter__(self) -> Iterator[Finding]:
        return chain.from_iterable(self._by_scope.values())

    @property
    def match(self) -> Match | None:
        return self._comparer.match if self._comparer else None

    def of_name(self, key: str) -> list[Finding]:
        return list(self._by_scope.get(key, ()))

    def mentioning(self, kind: Kind, fids: Iterable[int]) -> list[Finding]:
        """Returns the findings that mention any of these features, at fault or not."""
        findings: dict[int, Finding] = {}
        for fid in fids:
            findings.update(self._by_feature.get((kind, fid), ()))
        return list(findings.values())

    def update(
        self, district: District, changes: list[Change], at_leisure: bool = False
    ) -> Difference | None:
        """Follow changes that the district has taken in, and any to its book.

        Returns None if that would keep the window waiting: call again in a task, `at_leisure`.
        Returns None even then if they affect everything, so that a new inspection is needed.
        """
        of_records = self._scopes_of_records(district)
        if of_records is None or any(change.kind is Kind.ZONES for change in changes):
            self._is_stale = True
        if self._is_stale or len(changes) > _MOST_CHANGES * (20 if at_leisure else 1):
            return None
        scopes = self._postponed | (of_records or set()) | touched_scopes(district, changes)
        self._postponed = scopes
        for change in changes:
            edited = self.mentioning(change.kind, [change.feature.fid])
            scopes.update(
                finding.scope for finding in edited if finding.scope not in (NAMES, STALE)
            )
        compared = {scope.key for scope in scopes if isinstance(scope, MsagScope)}
        keys = {scope for scope in scopes if isinstance(scope, str)}
        if not at_leisure and _is_heavy(district, keys):
            return None
        names = self._recheck_names(district, [c for c in changes if affects_names(c)], at_leisure)
        if names is None:
            return None

        self._postponed = set()
        old_names, new_names = names
        named = {fid for key in keys for f in self.of_name(key) for fid in f.segments}
        segments = filter(None, map(district.segments.get, named))
        scopes.update((Kind.ROADS, s.fid) for s in segments if name_key(s.name) in keys)
        findings = check_scopes(district, scopes) + check_layers(district) + new_names
        if IDS in scopes or check_unique_ids(district, _with_new_ids(changes)):
            scopes.add(IDS)
            findings += check_unique_ids(district)
        if self._comparer:
            again = self._comparer.affected(district, keys | compared)
            scopes.update(map(MsagScope, again))
            findings += self._comparer.compare(district, again)
        old = [f for scope in {*scopes, LAYERS} for f in self._by_scope.get(scope, ())] + old_names
        fresh = dict.fromkeys(findings)
        gone = [finding for finding in old if finding not in fresh]
        self._remove(gone)
        return Difference(gone, self._add(fresh), keys)

    def check_columns(
        self,
        district: District,
        layers: Iterable[LayerRules],
        edited: Mapping[Kind, Collection[int]] | None = None,
    ) -> Difference:
        """Looks for stale values in the `edited` rows, or else in all.

        `update` cannot, since a column with no role is not in the district.
        """
        old = list(self._by_scope[STALE])
        if edited is not None:
            old = [
                f
                for k, fids in edited.items()
                for f in self.mentioning(k, fids)
                if f.scope == STALE
            ]
        fresh = dict.fromkeys(check_stale_values(district, layers, edited))
        gone = [finding for finding in old if finding not in fresh]
        self._remove(gone)
        new = self._add(fresh)
        return Difference(gone, new, {name_key(finding.road) for finding in gone + new} - {""})

    def _add(self, findings: Iterable[Finding]) -> list[Finding]:
        """Adds the findings, and returns those that were not here already."""
        new = []
        for finding in findings:
            if finding not in self._by_scope[finding.scope]:
                self._by_scope[finding.scope][finding] = None
                new.append(finding)
                for feature in _features(finding):
                    self._by_feature[feature][id(finding)] = finding
        return new

    def _remove(self, findings: list[Finding]) -> None:
        for finding in findings:
            del self._by_scope[finding.scope][finding]
            for feature in _features(finding):
                self._by_feature[feature].pop(id(finding), None)

    def _scopes_of_records(self, district: District) -> set[Hashable] | None:
        """Returns the scopes of the records that changed, or None if one affects every road."""
        changed: set[Record] = set()
        for kind in _RECORD_TYPES:
            revision = id(district.book), district.book.revision(kind)
            if self._revisions.get(kind) != revision:
                old, now = self._records[kind], district.book.all(kind)
                same = set(map(id, old)) & set(map(id, now))
                before = {record for record in old if id(record) not in same}
                changed |= before ^ {record for record in now if id(record) not in same}
                self._records[kind], self._revisions[kind] = now, revision
        if any(
            isinstance(r, ReservedName) or (isinstance(r, Rule) and not r.road) for r in changed
        ):
            return None
        names = {r.road for r in changed if isinstance(r, Rule | Alias | FormerAddress)}
        names |= {r.name for r in changed if isinstance(r, Alias)}
        scopes: set[Hashable] = {
            key for n in names for key in (name_key(n), *district.road_keys(n))
        }
        if visited := {r.site for r in changed if isinstance(r, Verification)}:
            rows = district.sites.rows("fid", "uid")
            scopes.update(scope_of(district.sites[fid]) for fid, uid in rows if uid in visited)
        return scopes - {""}

    def _recheck_names(
        self, district: District, changes: list[Change], at_leisure: bool
    ) -> tuple[list[Finding], list[Finding]] | None:
        """Returns the name findings that the changes put in doubt, and those that hold now.

        Roads that clash are judged together, since a clash is reported on only one of them.
        """
        network = district.network
        edited = {change.feature.fid for change in changes}
        renamed = {c.feature.fid for c in changes if differing_roles(c) - {"shape"}}
        keys = {
            name_key(name)
            for change in changes
            for segment in (change.old, change.new)
            if isinstance(segment, Segment)
            for name in (segment.name, segment.left_name, segment.right_name)
        }
        while at_leisure or len(keys) <= _MOST_ROADS:
            roads = [road for key in sorted(keys) for road in network.named(key)]
            fids = edited | {segment.fid for road in roads for segment in road.segments}
            old = [f for f in self.mentioning(Kind.ROADS, fids) if f.scope == NAMES]
            # A spelling fault that many roads share is kept, unless one of them is renamed.
            kept = [
                f
                for f in old
                if f.code not in _CLASHES and not fids.issuperset(f.segments)
                if renamed.isdisjoint(f.segments)
            ]
            old = [finding for finding in old if finding not in kept]
            new = [
                f
                for f in (check_road_names(district, roads) if roads else ())
                if not any(f.code == k.code and f.segments[0] in k.segments for k in kept)
            ]
            mentioned = (fid for finding in old + new for fid in finding.segments)
            wider = {key for fid in mentioned for key in network.segment_keys(fid)}
            if keys >= wider:
                return old, new
            keys |= wider
        return None


def _is_heavy(district: District, keys: set[str]) -> bool:
    if len(keys) > _MOST_ROADS or sum(len(district.site_fids(k)) for k in keys) > _MOST_SITES:
        return True
    roads = [road for key in keys for road in district.network.named(key)]
    return len(roads) > _MOST_ROADS or sum(len(road.segments) for road in roads) > _MOST_SITES / 4


def _with_new_ids(changes: list[Change]) -> dict[Kind, set[int]]:
    fids = defaultdict(set)
    for kind, old, new in changes:
        if new and new.uid and new.uid != (old and old.uid):
            fids[kind].add(new.fid)
    return fids


def _features(finding: Finding) -> Iterator[tuple[Kind, int]]:
    yield from ((Kind.SITES, fid) for fid in finding.sites)
    yield from ((Kind.ROADS, fid) for fid in finding.segments)
