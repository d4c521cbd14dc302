"""Finds the several spellings of one road in untidy data, and merges them."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...lists import group_by, group_pairs
from ...model.features import RETIRED, Kind, shape_of
from ...names.keys import key_parts, name_key, possible_keys
from ...names.likeness import SOUND, SPACING, TYPE, likeness
from ...network.chains import JOIN
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...standards.spelling import standard_parts
from ..name_values import name_values
from ..plan import Comparison, Edit, Plan, combined
from ..segments.lines import ends_of, require_line
from ..ticks import in_parts
from .renaming import rename_site

_NAME_ROLES = ("name", "left_name", "right_name")
_NEARBY = 300.0
_ALIKE = 0.85
# The key of the name that may be meant, the segments and the sites concerned, and why.
Misspelling = tuple[str, tuple[int, ...], tuple[int, ...], str]


class Spelling(NamedTuple):
    """One way in which a name is written, and what it should become."""

    given: str
    wanted: str
    segments: tuple[int, ...]
    sites: tuple[int, ...]
    doubt: str = ""  # why a person has to look; "" where the two are surely one name


def find_spellings(
    district: District, by_standard: bool = False, progress: Progress = no_progress
) -> list[Spelling]:
    """Returns each spelling that is not its road's usual one or, `by_standard`, the standard's.

    A layer that writes every name in capitals, or in full, is left to do so.
    """
    segments: dict[str, dict[int, None]] = defaultdict(dict)
    for role in _NAME_ROLES:
        for fid, name in district.segments.rows("fid", role):
            segments[name][fid] = None
    rows = district.sites.rows("fid", "name", "status")
    sites = group_pairs((name, fid) for fid, name, status in rows if status != RETIRED)
    by_key = group_by(sorted({*segments, *sites}), name_key)
    by_key.pop("", None)

    def preference(name: str) -> tuple[int, bool, int]:
        is_standard = name == standard_parts(name, district.standard).text
        return len(segments.get(name, ())), is_standard, len(sites.get(name, ()))

    def best(key: str) -> str:
        usual = max(by_key[key], key=preference) if len(by_key[key]) > 1 else by_key[key][0]
        if by_standard:
            return standard_parts(usual, district.standard).text
        return " ".join(usual.split())

    spellings = []
    for key, names in with_progress(list(by_key.items()), sub_progress(progress, 0, 0.4)):
        wanted = best(key)
        on_roads, on_sites = (
            name_values(district, kind, wanted)["name"] for kind in (Kind.ROADS, Kind.SITES)
        )
        for name in names:
            on_segments = tuple(segments.get(name, ())) if name != on_roads else ()
            on_addresses = tuple(sites.get(name, ())) if name != on_sites else ()
            if on_segments or on_addresses:
                spellings.append(Spelling(name, wanted, on_segments, on_addresses))
    for key in with_progress(list(by_key), sub_progress(progress, 0.4, 1)):
        find = _misspelt_roads if district.network.has(key) else _misspelt_sites
        for other, fids, site_fids, doubt in find(district, key):
            spellings.append(Spelling(best(key), best(other), fids, site_fids, doubt))
    return sorted(
        spellings,
        key=lambda spelling: (bool(spelling.doubt), spelling.wanted.casefold(), spelling.given),
    )


def merge_spellings(district: District, spellings: Iterable[Spelling]) -> Plan:
    """Plans the new spellings. Where the name itself changes, old addresses are kept on record."""
    plans, title = [], tr("Merge spellings")
    message = tr("Segments: {segments}. Addresses: {count}.")
    for spelling in spellings:
        if not name_key(spelling.wanted):
            raise AddressingError(tr("Type a spelling for {name}.").format(name=spelling.given))
        key = name_key(spelling.given)
        on_roads = name_values(district, Kind.ROADS, " ".join(spelling.wanted.split()))
        on_sites = name_values(district, Kind.SITES, " ".join(spelling.wanted.split()))
        edits, renamed = [], []
        shapes: list[BaseGeometry | None] = []
        for segment in map(district.segments.__getitem__, spelling.segments):
            roles = [role for role in _NAME_ROLES if name_key(getattr(segment, role)) == key]
            values = dict.fromkeys(roles, on_roads["name"]) | (on_roads if "name" in roles else {})
            edits.append(Edit(Kind.ROADS, segment.fid, values))
            shapes.append(segment.shape)
        for site in map(district.sites.__getitem__, spelling.sites):
            renamed.append(replace(rename_site(district, site, on_sites, title), comparisons=()))
            shapes.append(shape_of(site))
        note = message.format(segments=len(spelling.segments), count=len(spelling.sites))
        first = next((shape for shape in shapes if shape is not None), None)
        row = Comparison(spelling.given, spelling.wanted, note, first)
        plans.append(combined("", [*renamed, Plan("", tuple(edits), comparisons=(row,))]))
    plan = in_parts(title, plans)
    counts = Counter(edit.kind for edit in plan.edits)
    note = message.format(segments=counts[Kind.ROADS], count=counts[Kind.SITES])
    return replace(plan, notes=(note,))


def _misspelt_roads(district: District, key: str) -> Iterator[Misspelling]:
    """Yields the roads of this name that join a longer one with nearly the same name."""
    network = district.network
    for road in network.named(key):
        tips = shapely.points([end for s in road.segments for end in ends_of(require_line(s))])
        fids = set(network.index.pairs(tips, JOIN)[1].tolist())
        keys = {other for fid in fids for other in network.segment_keys(fid)} - {key}
        alike = {other for other in keys if _is_misspelling(key, other, loosely=False)}
        joined = (r for fid in fids if alike for r in network.roads_of(fid) if r.key in alike)
        longest = max(((r.length, r.key) for r in joined), default=(0.0, ""))
        if longest > (road.length, key):
            site_fids = tuple(s.fid for s in district.road_sites(road).sites if s.status != RETIRED)
            doubt = tr("The two roads join, and are spelt nearly alike.")
            yield longest[1], tuple(segment.fid for segment in road.segments), site_fids, doubt


def _misspelt_sites(district: District, key: str) -> Iterator[Misspelling]:
    """Yields the sites of this name that have no road, but stand near one with nearly that name."""
    network = district.network
    named = district.sites.many(district.site_fids(key))
    sites = [
        s for s in named if s.is_placed and s.status != RETIRED and not district.road_keys(s.name)
    ]
    if not sites:
        return
    rows, fids, _ = network.index.pairs(shapely.points([(s.x, s.y) for s in sites]), _NEARBY)
    beside: dict[str, set[int]] = defaultdict(set)
    for row, fid in zip(rows.tolist(), fids.tolist()):
        for other in network.segment_keys(fid):
            beside[other].add(sites[row].fid)
    if likely := [other for other in beside if _is_misspelling(key, other, loosely=True)]:
        other = max(
            likely,
            key=lambda candidate: (len(beside[candidate]), _ratio(key, candidate), candidate),
        )
        doubt = tr("No road has this name, and the addresses stand near one spelt nearly alike.")
        yield other, (), tuple(sorted(beside[other])), doubt


def _is_misspelling(key: str, other: str, loosely: bool) -> bool:
    """Returns whether `key` may be a misspelling of `other`.

    Two roads that join may well be Pine Rd and Pine Ln, so types may differ only if `loosely`.
    """
    if other in possible_keys(key):
        return True
    one, two = key_parts(key), key_parts(other)
    if re.findall(r"\d+", key) != re.findall(r"\d+", other):
        return False
    if one._replace(base_name="") != two._replace(base_name=""):
        is_typeless = not one.post_type and one.base_name == two.base_name
        return likeness(key, other) in (TYPE, SPACING) and (loosely or is_typeless)
    sounds_alike = likeness(key, other) in (SPACING, SOUND)
    return sounds_alike or _ratio(one.base_name, two.base_name) >= _ALIKE


def _ratio(one: str, other: str) -> float:
    return SequenceMatcher(None, one, other).ratio()
