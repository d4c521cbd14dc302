"""Tests whether a sample of a field's values suits a role. No sample given here is empty."""

from __future__ import annotations

import re
from collections.abc import Callable

from ...district.statuses import are_statuses
from ...model.address_lines import read_address
from ...model.civic_numbers import read_number
from ...names.parts import split_name
from ...names.words import DIRECTIONS, FRENCH_DIRECTIONS, TYPES, plain

_YES_OR_NO = {"Y", "N", "YES", "NO"}


def in_one_form(word: str) -> str:
    word = plain(word)
    return DIRECTIONS.get(word) or TYPES.get(word, word)


def _are_directions(values: list[str]) -> bool:
    return share(values, lambda v: plain(v) in DIRECTIONS or plain(v) in FRENCH_DIRECTIONS) > 0.8


def share(values: list[str], test: Callable[[str], object]) -> float:
    return sum(map(bool, map(test, values))) / len(values)


def has_type(name: str) -> bool:
    parts = split_name(name)
    return bool(parts.post_type or parts.pre_type)


def are_numbers(values: list[str]) -> bool:
    return share(values, lambda v: v == "-1" or (read_number(v) and not _is_address(v))) > 0.5


def are_words(values: list[str]) -> bool:
    return share(values, lambda value: re.search(r"[^\W\d]", value)) > 0.5


def _is_address(value: str) -> bool:
    number, road = read_address(value)[:2]
    return bool(number) and len(road) > 3


def are_names(values: list[str]) -> bool:
    # "100 N" is a road in Utah, but "12 Pine Rd" is an address anywhere.
    return are_words(values) and share(values, lambda v: _is_address(v) and has_type(v)) < 0.7


SUITS: dict[str, Callable[[list[str]], bool]] = {
    "uid": lambda values: len(set(values)) >= 0.99 * len(values),
    "name": are_names,
    "number": are_numbers,
    "from": are_numbers,
    "to": are_numbers,
    "post_type": lambda values: share(values, lambda v: has_type(f"Pine {v}")) > 0.5,
    "suffix": lambda values: share(values, lambda v: len(v) > 1 and has_type(f"Pine {v}")) < 0.5,
    "full_address": lambda values: share(values, lambda v: _is_address(v) and "," not in v) > 0.5,
    "building": lambda values: share(values, lambda v: v.upper() in _YES_OR_NO - {"N", "Y"}) < 0.5,
    "side": lambda values: share(values, lambda v: v.upper() in ("L", "R", "LEFT", "RIGHT")) > 0.5,
    "status": are_statuses,
    "pre_dir": _are_directions,
    "post_dir": _are_directions,
    "community": lambda values: share(values, lambda v: v.upper() in _YES_OR_NO) < 0.5,
    "one_way": lambda values: len(set(values)) <= 6 and not {"N", "S", "E", "W"} <= set(values),
    "level": lambda values: share(values, lambda value: value.lstrip("-").isdigit()) > 0.5,
    "confidence": lambda values: share(values, lambda v: re.fullmatch(r"[01](\.\d+)?", v)) > 0.9,
}
