"""Tests of whether a value, or most of a column's values, could play a role."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from ...district.statuses import are_statuses
from ...model.address_lines import read_address
from ...model.civic_numbers import read_number
from ...names.parts import split_name
from ...names.words import DIRECTIONS, FRENCH_DIRECTIONS, ROAD_TYPES, TYPES, plain
from .sample import Sample

Suits = Callable[[Sample, str], bool]
_YES_OR_NO = {"Y", "N", "YES", "NO", "T", "F", "TRUE", "FALSE"}
_COMPASS = DIRECTIONS | FRENCH_DIRECTIONS
_ONE_FORM = TYPES | DIRECTIONS
_TYPES_AND_DIRECTIONS = frozenset(_ONE_FORM.values())
_DATE_OR_ID = re.compile(r"\d[:/-]\d+[:/-]\d|^\{?[0-9a-f]{8}-|@|://", re.IGNORECASE)
_USUAL_ADDRESS = re.compile(r"(\d+[A-Za-z½]?(?:-\d+| \d/\d)?) +([^,#]+)")
PARITIES = {"O": 1, "ODD": 1, "E": 0, "EVEN": 0, "B": None, "BOTH": None}


@lru_cache(maxsize=32768)
def name_words(text: str) -> tuple[str, ...]:
    """Returns the words of a name or of a part of one, with types and directions in one form."""
    return tuple(_ONE_FORM.get(word, word) for word in re.findall(r"[^\W_]+", plain(text)))


@lru_cache(maxsize=32768)
def main_word(name: str) -> str:
    """Returns a word that a road's whole name has in common with its base name.

    >>> [main_word(name) for name in ("N Fox Hill Rd", "Fox Hill", "W Hill Rd", "County Road 7")]
    ['FOX', 'FOX', 'HILL', '7']
    """
    words = name_words(name)
    if own := [word for word in words if word not in _TYPES_AND_DIRECTIONS]:
        return own[-1]
    words = words[:-1] if len(words) > 1 and words[-1] in ROAD_TYPES else words
    return next((word for word in words if word not in _COMPASS), "".join(words[:1]))


@lru_cache(maxsize=32768)
def number_and_road(text: str) -> tuple[str, str]:
    """Returns about what number and road a whole address has, or two blanks for any other text.

    This is only for telling columns apart. The usual form is not given to the slow, exact parser.

    >>> number_and_road("12 N Elm St W Alder ME"), number_and_road("Apt 4, 9 Oak St")
    (('12', 'N Elm St W'), ('9', 'Oak St'))
    """
    if _DATE_OR_ID.search(text):
        return "", ""
    if usual := _USUAL_ADDRESS.match(text):
        number, words = usual[1], usual[2].split()
        types = (at for at, w in enumerate(words) if at and TYPES.get(plain(w)) in ROAD_TYPES)
        end = next(types, len(words)) + 1
        end += any(word[0].isdigit() or is_direction(word) for word in words[end : end + 1])
        road = " ".join(words[:end])
    elif re.search(r"\d\S*\s.*[^\W\d]{2}", text):
        number, road = read_address(text)[:2]
    else:
        return "", ""
    return (number, road) if number and len(road) > 3 and is_words(road) else ("", "")


def is_address(text: str) -> bool:
    return bool(number_and_road(text)[0])


def is_direction(text: str) -> bool:
    return plain(text) in _COMPASS


def is_type(text: str) -> bool:
    return len(text) > 1 and not is_direction(text) and split_name(f"Fir {text}").post_type == text


def is_leading_type(text: str) -> bool:
    return len(text) > 1 and split_name(f"{text} 7").pre_type == text


def has_type(name: str) -> bool:
    parts = split_name(name)
    return bool(parts.post_type or parts.pre_type)


def is_words(text: str) -> bool:
    return bool(re.search(r"[^\W\d]", text)) and not _DATE_OR_ID.search(text)


def is_number(text: str) -> bool:
    return text == "-1" or (
        bool(read_number(text))
        and not re.search(r"[^\W\d]{3} [^\W\d]{2}", text)
        and not is_address(text)
    )


def is_suffix(text: str) -> bool:
    return bool(re.fullmatch(r"-?([A-Z]|[1-3]/[24]|[½¼¾]|BIS|TER|REAR)", text.upper()))


def is_unit(text: str) -> bool:
    pattern = r"((apt|app|unit|ste|suite|lot|trlr|spc|rm|room|no)\.? ?|# ?)?(\w{1,2}-?)?\w{1,4}"
    return bool(re.fullmatch(pattern, text, re.IGNORECASE)) and text.upper() not in ("YES", "NO")


def most(test: Callable[[str], object], least: float = 0.5) -> Suits:
    """Returns a test of a column: that more than the share `least` of its values pass `test`."""
    return lambda sample, column: sample.share(column, test) > least


def matching(pattern: str, least: float = 0.5) -> Suits:
    return most(re.compile(pattern, re.IGNORECASE).fullmatch, least)


are_numbers, are_words, are_addresses = most(is_number), most(is_words), most(is_address)
are_directions = most(is_direction, 0.8)
are_sides = matching("L|R|LEFT|RIGHT")


def _is_surely_address(text: str) -> bool:
    # "100 N" is a road in Utah, but "12 Pine Rd" and "260 E 300 S" are addresses anywhere.
    return " " in number_and_road(text)[1]


def are_base_names(sample: Sample, column: str) -> bool:
    return sample.share(column, _is_surely_address) < 0.6


def are_names(sample: Sample, column: str) -> bool:
    return sample.share(column, is_words) > 0.3 and are_base_names(sample, column)


def are_parities(sample: Sample, column: str) -> bool:
    values = {value.upper() for value in sample.counts(column)}
    return values != {"E"} and sample.share(column, lambda v: v.upper() in PARITIES) > 0.8


def are_places(sample: Sample, column: str) -> bool:
    """Whether a column could hold the names of communities."""
    return (
        sample.share(column, lambda v: len(v) > 2 and is_words(v) and not re.search(r"\d", v)) > 0.9
        and sample.share(column, lambda v: v.upper() in _YES_OR_NO or is_type(v)) < 0.5
        and not are_directions(sample, column)
    )


def _are_one_way(sample: Sample, column: str) -> bool:
    values = sample.counts(column)
    return len(values) <= 6 and len({"N", "S", "E", "W"} & set(values)) < 2


_SUITS: dict[str, Suits] = {
    "uid": lambda sample, column: sample.is_unique(column) and column not in sample.computed,
    "name": are_names,
    "base_name": are_base_names,
    **dict.fromkeys(("number", "from", "to"), most(is_number, 0.45)),
    "prefix": most(lambda v: len(v) <= 6 and not is_leading_type(v)),
    "suffix": most(lambda v: not is_type(v) and len(v) <= 6),
    "pre_type": most(lambda v: not is_direction(v)),
    "post_type": most(lambda v: is_type(v) or is_leading_type(v)),
    **dict.fromkeys(("pre_dir", "post_dir"), are_directions),
    "full_address": are_addresses,
    "parity": lambda sample, column: not are_sides(sample, column),
    "building": most(lambda v: v.upper() not in ("YES", "NO")),
    "side": are_sides,
    "road_class": lambda sample, column: len(sample.counts(column)) < 5
    or not most(is_type)(sample, column),
    "status": lambda sample, column: are_statuses(sample.values(column)),
    "community": most(lambda v: v.upper() not in _YES_OR_NO),
    "one_way": _are_one_way,
    "level": matching(r"-?\d+"),
    "confidence": matching(r"[01](\.\d+)?", 0.9),
}
# What is asked besides, of a column whose name only resembles the role's.
_SUITS_CLOSELY: dict[str, Suits] = {
    "unit": most(is_unit),
    "suffix": most(is_suffix),
    "community": are_places,
    "parity": are_parities,
    "postcode": matching(r"\d{4,5}(-?\d{4})?|[A-Z]\d[A-Z] ?\d[A-Z]\d"),
    "esn": matching(r"\d{1,6}"),
    "pre_type": most(is_leading_type),
    **dict.fromkeys(("owner", "owner2", "city", "state", "mailing", "mailing2"), are_words),
    "address": are_addresses,
}


def suits(role: str, sample: Sample, column: str, closely: bool = False) -> bool:
    """Returns whether a column's values could play a role. Those of an empty column could."""
    role = role.removeprefix("left_").removeprefix("right_")
    if role == "uid" and column in sample.computed:
        return False
    # The retired rows may be the last, so a status is judged by the words of every row.
    if not (sample.values(column) if role == "status" else sample.filled(column)):
        return True
    tests = [_SUITS.get(role), _SUITS_CLOSELY.get(role) if closely else None]
    return all(test(sample, column) for test in tests if test)
