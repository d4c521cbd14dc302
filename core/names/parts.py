"""A road name split into its parts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from .numerals import is_french_ordinal, is_ordinal
from .routes import INITIALS, JOINED, PUBLIC_SYSTEMS, route_length, system_of
from .words import (
    COMPASS,
    DIRECTIONS,
    FRENCH_DIRECTIONS,
    FRENCH_TYPES,
    LEADING_TYPES,
    LETTERED_TYPES,
    OLD_DIRECTIONS,
    POST_MODIFIERS,
    PRE_MODIFIERS,
    ROAD_TYPES,
    SEPARATORS,
    SHORTENED,
    SPANISH_TYPES,
    TYPES,
    plain,
)

_PRE_TYPE_WORDS = (
    SHORTENED | FRENCH_TYPES | SPANISH_TYPES | TYPES
    | {"CO": "COUNTY", "CTY": "COUNTY", "I": "INTERSTATE", "CR": "COUNTY ROAD", "SR": "STATE ROUTE"}
)  # fmt: skip
_PLACES = "BAY BRANCH END FORK HILL POINT POND RIDGE SHORE SIDE STAR VIEW WIND".split()
_ALSO_FOREIGN = ("VISTA", "PLAZA", "RADIAL", "RUE")


class NameParts(NamedTuple):
    """NENA's eight parts, in the order in which they are read."""

    pre_modifier: str = ""
    pre_dir: str = ""
    pre_type: str = ""
    pre_separator: str = ""
    base_name: str = ""
    post_type: str = ""
    post_dir: str = ""
    post_modifier: str = ""

    @property
    def text(self) -> str:
        return " ".join(filter(None, self))

    def joined(self, misfits: Iterable[int]) -> NameParts:
        """Joins into the base name the parts at the indexes `misfits`, and any in between."""
        base = self._fields.index("base_name")
        places = [base, *misfits]
        first, last = min(places), max(places)
        words = ["" if first <= place <= last else word for place, word in enumerate(self)]
        words[base] = " ".join(filter(None, self[first : last + 1]))
        return NameParts(*words)


@lru_cache(maxsize=65536)
def split_name(name: str) -> NameParts:
    """Returns the parts of a name, each spelt as it was given. The base name is never left empty.

    >>> [part for part in split_name("N South Oak St") if part]
    ['N', 'South Oak', 'St']
    >>> [part for part in split_name("Old US-5 S") if part]
    ['Old', 'US', '5', 'S']
    """
    return split_with(name, TYPES, False)


def split_with(name: str, types: Mapping[str, str], spelt_directions: bool) -> NameParts:
    """Splits a name, given every type's spellings and whether East Hill Rd has a direction."""
    rest = _Words(name, types)
    post_modifier = rest.take_last(rest.has_post_modifier())
    post_dir = rest.take_last(rest.has_post_dir())
    pre_modifier = rest.take_first(rest.has_pre_modifier())
    pre_dir = rest.take_first(rest.has_pre_dir(spelt_directions, bool(post_dir)))
    post_type = rest.take_last(rest.post_type_length())
    pre_type = rest.take_first(rest.pre_type_length(bool(post_type)))
    separator = rest.take_first(rest.separator_length(0) if pre_type else 0)
    base = " ".join(rest.given)
    return NameParts(
        pre_modifier, pre_dir, pre_type, separator, base, post_type, post_dir, post_modifier
    )


def spell_out(parts: NameParts) -> NameParts:
    """Returns the same name with its types and directions in full, as NENA's model wants them.

    >>> [part for part in spell_out(split_name("N Depot St Ext")) if part]
    ['North', 'Depot', 'Street', 'Extension']
    """
    base, _, last = parts.base_name.rpartition(" ")
    extends = TYPES.get(plain(parts.post_type)) == "EXTENSION"
    if extends and base and TYPES.get(plain(last)) in ROAD_TYPES and not any(parts[-2:]):
        parts = parts._replace(base_name=base, post_type=last, post_modifier="Extension")
    return parts._replace(
        pre_dir=full_direction(parts.pre_dir),
        pre_type=full_pre_type(parts.pre_type),
        post_type=_in_full(parts.post_type, TYPES),
        post_dir=full_direction(parts.post_dir),
        post_modifier=_in_full(parts.post_modifier, POST_MODIFIERS),
    )


def full_direction(word: str) -> str:
    if plain(word) == "O":
        return "Ouest"
    return COMPASS.get(short_direction(word), word).title()


def short_direction(word: str) -> str:
    """Returns an English direction's abbreviation, and any other word as it is."""
    return DIRECTIONS.get(plain(word)) or OLD_DIRECTIONS.get(plain(word), word)


def full_pre_type(text: str) -> str:
    """Returns the type before a name, spelt in full.

    >>> full_pre_type("co rd"), full_pre_type("N.M. HWY"), full_pre_type("St Rte")
    ('County Road', 'NM Highway', 'State Route')
    """
    words = [word.rstrip("-") for word in text.split()]
    spelt = []
    for index, word in enumerate(words):
        if plain(word) == "ST" and index < len(words) - 1:
            spelt.append("State")
        elif plain(word) in INITIALS - {"CR", "SR"} and system_of([*map(plain, words)]):
            spelt.append(plain(word))
        else:
            spelt.append(_in_full(word, _PRE_TYPE_WORDS))
    return " ".join(spelt)


def _in_full(word: str, table: Mapping[str, str]) -> str:
    # Harbour and Allée are in full already, and keep their own spelling.
    full = table.get(plain(word), word)
    is_full = len(word) >= len(full) or plain(word) == "THRUWAY"
    return (word.rstrip(".,") if is_full else full).title()


class _Words:
    """What is left of a name as its parts are taken from both ends."""

    def __init__(self, name: str, types: Mapping[str, str]) -> None:
        self.given = name.split()
        self.types = types
        for index, word in enumerate(self.given[:3]):
            joined = None if word.isalpha() else JOINED.fullmatch(word)
            if joined and system_of([plain(joined[1])]):
                self.given[index : index + 1] = joined.groups()
                break
        self.words = [plain(word) for word in self.given]
        if len(self.words) > 1 and not OLD_DIRECTIONS.keys().isdisjoint(self.words):
            self._read_old_directions()

    def _read_old_directions(self) -> None:
        words = self.words
        is_after = words[-2].isdigit() or (len(words) > 2 and words[-2] in self.types)
        if words[-1] in OLD_DIRECTIONS and is_after:
            words[-1] = OLD_DIRECTIONS[words[-1]]
        # No. 9 Rd and No Name Ln have no direction.
        is_before = words[-1] in DIRECTIONS if words[1].isdigit() else self.given[0].endswith(".")
        if words[0] in OLD_DIRECTIONS and is_before:
            words[0] = OLD_DIRECTIONS[words[0]]

    def take_first(self, count: int) -> str:
        taken = " ".join(self.given[:count])
        del self.given[:count], self.words[:count]
        return taken

    def take_last(self, count: int) -> str:
        if not count:
            return ""
        taken = " ".join(self.given[-count:])
        del self.given[-count:], self.words[-count:]
        return taken

    def has_post_modifier(self) -> bool:
        words = self.words
        if len(words) < 3 or words[-1] not in POST_MODIFIERS:
            return False
        return words[-2] in self.types or words[-2] in DIRECTIONS or words[-2][:1].isdigit()

    def has_post_dir(self) -> bool:
        if len(self.words) < 2:
            return False
        *before, last = self.words
        if last not in DIRECTIONS and last not in FRENCH_DIRECTIONS:
            return False
        if len(before) > 1 and self._leads(before[0]) and before[-1] not in SEPARATORS:
            return before[-1] != "THE" and (last in DIRECTIONS or before[0] not in SPANISH_TYPES)
        if last not in DIRECTIONS:  # Est may be Estate
            is_typed = len(before) > 1 and TYPES.get(before[-1]) in ROAD_TYPES
            is_french = len(before) > 1 and is_french_ordinal(before[0])
            return is_french or (is_typed and last not in ("EST", "O"))
        if last in COMPASS:
            # S Avenue E and County Road N are lettered, but E St N and Boulevard NE are not.
            if len(before) > 1 and before[0] in COMPASS and before[1:] != ["ST"]:
                before = before[1:]
            lettered = len(before) == 1 and TYPES.get(before[0]) in LETTERED_TYPES
            return len(last) > 1 or not (lettered or system_of(before) in PUBLIC_SYSTEMS)
        return before[-1][:1].isdigit() or (len(before) > 1 and before[-1] in self.types)

    def has_pre_modifier(self) -> bool:
        words = self.words
        if len(words) < 3 or words[0] not in PRE_MODIFIERS or route_length(words):
            return False
        return bool(route_length(words[1:]) or (words[1] in COMPASS and route_length(words[2:])))

    def has_pre_dir(self, spelt_directions: bool, has_post_dir: bool) -> bool:
        if len(self.words) < 2 or self.words[0] not in DIRECTIONS or route_length(self.words):
            return False
        first, *after = self.words
        if len(after) == 1 and after[0] in self.types:
            # North St and E St have none, but N Ridge has.
            return first in COMPASS and self.types[after[0]] not in ROAD_TYPES
        if first in COMPASS:
            return after[0] not in ("AND", "&")
        numbered = after[0][:1].isdigit() and (has_post_dir or len(after) > 1)
        if numbered or is_ordinal(after[0]) or route_length(after):
            return True
        # Even then, East Hill Rd and North Shore Dr are named after a place.
        return spelt_directions and len(after) > 1 and after[0] not in (*_PLACES, *SEPARATORS)

    def post_type_length(self) -> int:
        words = self.words
        for size in (3, 2):
            if len(words) > size and " ".join(words[-size:]) in self.types:
                return size
        if len(words) < 2 or words[-1] not in self.types or words[-2] == "THE":
            return 0
        if self.types[words[-1]] in ROAD_TYPES or self.types[words[-1]] == "EXTENSION":
            return 1
        # Calle Vista and Avenue of Pines have their type in front.
        is_english = words[-1] not in _ALSO_FOREIGN and words[0] in SPANISH_TYPES
        foreign = not is_english and (words[0] in SPANISH_TYPES or words[0] in ("RUE", "CHEMIN"))
        return int(not (foreign or (self._leads(words[0]) and self.separator_length(1))))

    def pre_type_length(self, has_post_type: bool) -> int:
        words = self.words
        if len(words) < 2:
            return 0
        if size := route_length(words):
            return size
        if has_post_type:
            return int(words[0] in SPANISH_TYPES)
        lettered = len(words) == 2 and (len(words[1]) == 1 or words[1][:1].isdigit())
        return int(self._leads(words[0]) or (lettered and TYPES.get(words[0]) in ROAD_TYPES))

    def separator_length(self, start: int) -> int:
        for size in (2, 1):
            if len(self.words) > start + size and " ".join(self.words[start:][:size]) in SEPARATORS:
                return size
        return 0

    @staticmethod
    def _leads(word: str) -> bool:
        return word in SPANISH_TYPES or word in FRENCH_TYPES or TYPES.get(word) in LEADING_TYPES
