"""The roads that a typed name may mean, among those of the centrelines and of the points."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import cached_property, lru_cache
from itertools import product

import shapely

from ..checks.addresses.unknown_roads import NEARBY, is_same_route
from ..district.district import District
from ..lists import group_pairs
from ..names.keys import KEY_TYPES, key_parts, name_key, possible_keys
from ..names.likeness import SimilarNameIndex
from ..names.numerals import in_words
from ..names.parts import NameParts
from ..names.words import COMPASS, DIRECTIONS, ROAD_TYPES, TYPES
from .spelling import Vocabulary

_POINTS_TRIED = 9  # of a name that no centreline has, to find the road that they are on
_MOST_WORDS = 12
_BETWEEN_NUMBERS = re.compile("(?<=[0-9]) +(?=[0-9])")
_parts = lru_cache(maxsize=32768)(key_parts)


class Fit(IntEnum):
    """How a typed name agrees with a known one, from the best."""

    SAME = 0  # however it is abbreviated
    ALIAS = 1
    SHORTENED = 2  # its type or direction is left out or moved, or its words are run together
    MISSPELT = 3
    SIMILAR = 4  # it may be another road, so it is only offered


class RoadNames:
    """`former_names` are those of former addresses, which no road need have any more."""

    def __init__(self, district: District, former_names: Iterable[str] = ()) -> None:
        self._district = district
        self._of_roads = set(district.network.name_keys())
        self._keys = {*self._of_roads, *district.site_keys(), *map(name_key, former_names)} - {""}
        self._aliases = district.alias_keys()
        self._all_keys = self._keys | self._aliases
        self._key_by_name = {key: key for key in self._all_keys}
        self._meant: dict[str, list[tuple[Fit, list[str]]]] = {}
        self._similar: dict[str, list[str]] = {}

    def key(self, name: str) -> str:
        """Returns its `name_key`, and quickly for a known name with only its type abbreviated."""
        if name not in self._key_by_name:
            start, _, last = name.upper().rstrip(".").rpartition(" ")
            usual = f"{start} {KEY_TYPES.get(last, last)}"
            is_usual = usual in self._keys and KEY_TYPES.get(last) in ROAD_TYPES
            key = usual if is_usual else _parts(name.upper()).text
            first, *rest = usual.split() or [""]
            if key not in self._all_keys and first in DIRECTIONS and len(rest) > 1:
                # East South St has another key than E South St.
                short = _parts(" ".join([DIRECTIONS[first], *rest])).text
                key = short if short in self._all_keys else key
            self._key_by_name[name] = key
        return self._key_by_name[name]

    def is_known(self, name: str) -> bool:
        return self.key(name) in self._all_keys

    def exact(self, name: str) -> list[str]:
        """Returns the keys of the roads that have this name, as their own or as an alias."""
        key = self.key(name)
        if key in self._aliases:
            return self._district.road_keys(key)
        if key in self._of_roads:
            return [key]
        return [self._roads_of_points.get(key, key)] if key in self._keys else []

    def inexact(self, name: str) -> list[tuple[Fit, list[str]]]:
        """Returns the keys of the other roads that it may mean, by their fit, the best first."""
        own = self.key(name)
        if own not in self._meant:
            fits: dict[str, Fit] = {}
            for fit, other in self._variants(own, _parts(name.upper())):
                for key in self.exact(other):
                    fits[key] = min(fit, fits.get(key, fit))
            for key in self.exact(name):
                fits.pop(key, None)
            by_fit = group_pairs((fit, key) for key, fit in sorted(fits.items()))
            self._meant[own] = sorted(by_fit.items())
        return self._meant[own]

    def similar(self, name: str) -> list[str]:
        """Returns the keys of all the other roads that are worth offering, the likeliest first."""
        own, fits = self.key(name), self.inexact(name)
        if own not in self._similar:
            keys = [key for _, keys in fits for key in keys]
            if not self.is_known(name) and all(fit is Fit.SIMILAR for fit, _ in fits):
                others = self._abbreviated(own) + sorted(self._sounds.like(own))
                keys += (road for key in others for road in self.exact(key))
            self._similar[own] = list(dict.fromkeys(keys))
        return self._similar[own]

    def spellings_on_points(self, key: str) -> list[str]:
        """Returns the keys of the names that no centreline has, and whose points are on this."""
        return self._points_of_roads.get(key, [])

    def _variants(self, own: str, parts: NameParts) -> Iterator[tuple[Fit, str]]:
        yield from ((Fit.SHORTENED, key) for key in self._completed(parts))
        words = own.split()
        for at, typed in enumerate(words if len(words) <= _MOST_WORDS else ()):
            near = {} if typed in ROAD_TYPES else self._vocabulary.near(typed)
            for word, is_slip in near.items():
                respelt = " ".join([*words[:at], word, *words[at + 1 :]])
                is_known = self.is_known(respelt)
                keys = [self.key(respelt)] if is_known else self._completed(_parts(respelt))
                yield from ((Fit.MISSPELT if is_slip else Fit.SIMILAR, key) for key in keys)
        same_base = self._by_short_form.get(_joined(parts.base_name), ())
        yield from ((Fit.SIMILAR, key) for key in same_base)

    def _completed(self, parts: NameParts) -> list[str]:
        """Returns the known keys of which this name is a short form."""
        keys = [*self._by_short_form.get(_joined(parts.text), ())]
        if parts.base_name in DIRECTIONS:
            keys += filter(self._keys.__contains__, possible_keys(parts.text))
        # Broadway has no type, and lists give it one.
        bare = parts.text.removesuffix(f" {parts.post_type}")
        is_typed = parts.post_type in ("STREET", "ROAD", "AVENUE") and bare != parts.text
        if is_typed and bare in self._keys and _parts(bare).base_name == bare:
            keys.append(bare)
        return keys

    def _abbreviated(self, key: str) -> list[str]:
        """Returns the known keys that begin alike, and have shorter, fewer or more words."""
        words = set(key.split())
        return [
            other
            for other in self._by_start.get(key[:3], ())
            if _abbreviates(key, other) or words >= {*other.split()} or words <= {*other.split()}
        ]

    @cached_property
    def _by_short_form(self) -> dict[str, list[str]]:
        return group_pairs((form, key) for key in self._all_keys for form in _short_forms(key))

    @cached_property
    def _by_start(self) -> dict[str, list[str]]:
        return group_pairs((key[:3], key) for key in sorted(self._all_keys))

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        words = {word for key in self._all_keys for word in key.split()}
        spelt_out = (part for word in words for part in in_words(COMPASS.get(word, word)).split())
        return Vocabulary({*words, *spelt_out, *TYPES.values()})

    @cached_property
    def _sounds(self) -> SimilarNameIndex:
        return SimilarNameIndex(self._all_keys)

    @cached_property
    def _roads_of_points(self) -> dict[str, str]:
        """By the key of a name that only points have, that of the road that they are beside.

        The two must be spellings of one name, as Mass Ave and Massachusetts Ave are.
        """
        district, roads = self._district, {}
        for key in district.site_keys():
            if not key or key in self._of_roads or key in self._aliases:
                continue
            fids = district.site_fids(key)
            sites = district.sites.many(fids[:: len(fids) // _POINTS_TRIED + 1])
            if not (spots := [(site.x, site.y) for site in sites if site.is_placed]):
                continue
            rows, near, _ = district.network.named_pairs(shapely.points(spots), NEARBY)
            keys_near = map(district.network.segment_keys, near.tolist())
            pairs = {(row, road) for row, keys in zip(rows.tolist(), keys_near) for road in keys}
            counts = Counter(road for _, road in pairs)
            beside = [road for road, count in counts.items() if 2 * count > len(spots)]
            if len(alike := [road for road in beside if _is_spelling(key, road)]) == 1:
                roads[key] = alike[0]
        return roads

    @cached_property
    def _points_of_roads(self) -> dict[str, list[str]]:
        return group_pairs((road, key) for key, road in self._roads_of_points.items())


def _joined(text: str) -> str:
    """Returns a key without its spaces, except those between two numbers."""
    return "".join(_BETWEEN_NUMBERS.sub("-", text).split())


def _short_forms(key: str) -> set[str]:
    """Returns the `_joined` forms of a key, with and without each direction and its type.

    >>> sorted(_short_forms("N OAK STREET"))
    ['NOAK', 'NOAKSTREET', 'OAK', 'OAKSTREET', 'OAKSTREETN']
    """
    parts = _parts(key)
    optional = {"pre_dir", "post_dir", "post_type", "pre_type", "pre_separator"}
    if parts.post_type == "EXTENSION":
        optional.remove("post_type")
    if parts.base_name in TYPES:  # Hill Rd is not West Hill Rd
        optional.remove("pre_dir")
    choices = ({word, ""} if role in optional else {word} for role, word in parts._asdict().items())
    forms = {_joined(" ".join(words)) for words in product(*choices)}
    # In a grid, E 300 and 300 E are two streets.
    if bool(parts.pre_dir) != bool(parts.post_dir) and not parts.base_name.isdigit():
        forms.add(_joined(parts._replace(pre_dir=parts.post_dir, post_dir=parts.pre_dir).text))
    return forms


def _abbreviates(one: str, other: str) -> bool:
    """Returns whether two keys differ only in that some words of one are cut short."""
    ones, others = one.split(), other.split()
    return len(ones) == len(others) and all(
        a == b
        or (min(len(a), len(b)) >= 3 and (a + b).isalpha() and max(a, b).startswith(min(a, b)))
        for a, b in zip(ones, others)
    )


def _is_spelling(of_points: str, of_road: str) -> bool:
    """Returns whether two keys are one name, given that the points are beside the road."""
    if is_same_route(of_points, of_road) and any(map(str.isdigit, of_road)):
        return key_parts(of_points)[4:] == key_parts(of_road)[4:]
    if _joined(of_points) in _short_forms(of_road) or _joined(of_road) in _short_forms(of_points):
        return True
    ones, others = of_points.split(), of_road.split()
    differing = [pair for pair in zip(ones, others) if pair[0] != pair[1]]
    if len(ones) == len(others) and len(differing) == 1:
        typed, word = differing[0]
        if Vocabulary([word]).near(typed).get(word):
            return True
    return _abbreviates(of_points, of_road)
