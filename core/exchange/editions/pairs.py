"""Finds which feature of one edition is which of the other."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from itertools import product
from typing import Any, NamedTuple, cast

from ...district.same_address import number_key
from ...model.features import Kind, Segment, Site
from ...names.keys import name_key
from ...names.places import community_key
from ...review.versions import RoadOrSite
from ...tracking.comparing import MOVED_AT_MOST, Pairing, distance_moved
from .aspects import Aspect, address_key, drawn_like
from .edition import Edition, counts_rows

BY_ID, BY_ADDRESS, BY_POSITION = "id", "address", "position"
_SHORT_MOVE = 20.0  # metres, within which a road name alone is enough to pair by
_Ids = dict[int, str]  # by fid


class Pairs(NamedTuple):
    # The new one is drawn the way that the old one is. The text says what they were paired by.
    paired: list[tuple[RoadOrSite, RoadOrSite, str]]
    olds: list[RoadOrSite]  # those that are left
    news: list[RoadOrSite]
    id_columns: tuple[str, str] | None


def pair_editions(
    editions: tuple[Edition, Edition],
    features: tuple[Sequence[RoadOrSite], Sequence[RoadOrSite]],
    aspects: Sequence[Aspect],
    tolerance: float,
) -> Pairs:
    """Pairs some features of each edition: by id, then by position, then by address.

    `aspects` are those of the address. Features within `tolerance` metres are in one place.
    """

    def is_alike(old: RoadOrSite, new: RoadOrSite) -> bool:
        new = drawn_like(old, new)
        return all(aspect.is_same(old, new) for aspect in aspects)

    pairing = Pairing(*features)
    pairing.by_distance(address_key, tolerance, is_alike, True)
    columns, old_ids, new_ids = _shared_ids(*editions, pairing)
    reasons: list[str] = []

    def note(reason: str) -> None:
        reasons.extend([reason] * (len(pairing.pairs) - len(reasons)))

    def may_be_same(old: RoadOrSite, new: RoadOrSite) -> bool:
        return old.fid not in old_ids or new.fid not in new_ids

    if columns:  # begin again, since only the ids tell duplicates apart
        pairing = Pairing(*features)
        pairing.by_key(lambda f: old_ids.get(f.fid), _always, True, lambda f: new_ids.get(f.fid))
        note(BY_ID)
        pairing.by_distance(address_key, tolerance, is_alike, True)
    pairing.by_distance(address_key, tolerance, _always, True)
    note(BY_ADDRESS)
    pairing.by_distance(_anywhere, tolerance, is_alike, True)
    for key_of in _PART_KEYS if editions[0].kind is Kind.SITES else ():
        pairing.by_distance(key_of, tolerance, may_be_same, False)
    pairing.by_distance(_anywhere, tolerance, may_be_same, False)
    note(BY_POSITION)
    pairing.by_distance(address_key, MOVED_AT_MOST, _may_have_moved, True)
    pairing.by_key(_whole_address, _always, False)
    note(BY_ADDRESS)
    pairs = cast("list[tuple[RoadOrSite, RoadOrSite]]", pairing.pairs)
    paired = [(old, drawn_like(old, new), why) for (old, new), why in zip(pairs, reasons)]
    olds, news = (cast("list[RoadOrSite]", [*f.values()]) for f in (pairing.olds, pairing.news))
    return Pairs(paired, olds, news, columns)


def _always(old: object, new: object) -> bool:
    return True


def _anywhere(feature: object) -> bool:
    return True


# What tells apart the addresses on one spot, when one part of each has changed.
_PART_KEYS: tuple[Callable[[Any], Hashable], ...] = (
    lambda site: (number_key(site), site.unit.casefold()),
    lambda site: (name_key(site.name), site.unit.casefold()),
    lambda site: (number_key(site), name_key(site.name)),
)


def _may_have_moved(old: RoadOrSite, new: RoadOrSite) -> bool:
    """Whether two features of one address or name are near enough to be one."""
    if isinstance(old, Segment) and isinstance(new, Segment):
        longest = max(shape.length if shape else 0 for shape in (old.shape, new.shape))
        is_same_range = any(old.range_on(s) == new.range_on(s) is not None for s in "LR")
        # The next segment of a road is a whole length away.
        return is_same_range or distance_moved(old, new) <= max(_SHORT_MOVE, 0.6 * longest)
    return bool(getattr(old, "civic_number", "")) or distance_moved(old, new) <= _SHORT_MOVE


def _whole_address(feature: RoadOrSite) -> Hashable:
    if isinstance(feature, Site) and feature.number and feature.name:
        return address_key(feature), community_key(feature.community)
    return None


def _shared_ids(
    old: Edition, new: Edition, unchanged: Pairing
) -> tuple[tuple[str, str] | None, _Ids, _Ids]:
    """Returns the two columns that hold the same ids, if any do, and their values.

    The features that are `unchanged` must bear them out, as they do not if a copy has numbered
    its rows anew. A duplicate may have been paired with its twin, so that counts for nothing.
    """
    keys = [_twin_key(cast(RoadOrSite, feature)) for feature, _ in unchanged.pairs]
    counts = Counter(keys)
    sure = [(a.fid, b.fid) for (a, b), key in zip(unchanged.pairs, keys) if counts[key] == 1]
    best: tuple[tuple[str, str] | None, _Ids, _Ids] = (None, {}, {})
    most = 0.0
    for (old_name, olds), (new_name, news) in product(old.ids().items(), new.ids().items()):
        shared = set(olds.values()) & set(news.values())
        ids = ((olds[a], news[b]) for a, b in sure if a in olds and b in news)
        tested = [a == b for a, b in ids if a in shared or b in shared]
        is_named = (old_name, new_name) == (old.roles.get("uid"), new.roles.get("uid"))
        # Rows that are numbered anew keep their numbers as far as the first deleted one.
        allowed = 0 if all(map(str.isdigit, shared)) else len(tested) // 100
        is_borne_out = tested.count(False) <= allowed and (tested or is_named)
        if counts_rows(olds) and counts_rows(news):
            continue
        if is_borne_out and 2 * len(shared) > min(len(olds), len(news)) and len(shared) > most:
            best, most = ((old_name, new_name), olds, news), 1.1 * len(shared)
    return best


def _twin_key(feature: RoadOrSite) -> Hashable:
    if isinstance(feature, Site):
        return address_key(feature)
    return feature.shape and tuple(map(round, feature.shape.bounds))
