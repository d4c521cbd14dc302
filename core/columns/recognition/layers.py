"""Recognises the fields of a road layer and an address layer, each with the help of the other."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import pairwise
from statistics import median
from typing import NamedTuple

import numpy as np

from ...district.statuses import is_usual_status
from ...language import tr
from ...model.features import SIDES, Kind, side_role
from .contents import are_names, are_sides, main_word, matching, most
from .frontage import Frontage, frontage_of
from .guess import Guess
from .header_words import is_meaningless
from .headers import FOR_BOTH_SIDES, NAMES, SIDED
from .name_column import agreeing_names, hinted_name, name_alone
from .name_parts import NAME_ROLES, take_name, whole_names
from .numbers import (
    integers,
    take_number,
    take_unit_and_suffix,
    take_whole_address,
    whole_address_alone,
)
from .places import take_agreeing_places, take_esn, take_places_in_address
from .ranges import RANGE_ROLES, take_named_ranges, take_parities, take_ranges
from .sample import Sample

_are_uuids = matching(r"\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?", 0.95)
_are_nena_ids = matching(r"urn:emergency:uid:\S+|[A-Z_:-]{0,8}\d+@[\w.-]+", 0.95)
_FEWEST_IDS = 50
# The roles that a column's own words show, where its name says nothing.
_BY_WORDS = {
    "status": most(is_usual_status, 0.95),
    "road_class": matching(r"S1\d{3}|.*\b(arterial|collector|local|residential)\b.*", 0.6),
    "site_type": matching(r".*\b(dwelling|residential|commercial|family|mobile home)\b.*"),
    "one_way": lambda sample, column: {"FT", "TF"} <= sample.counts(column).keys(),
}
# The roles that a word in a column's name shows, where its values bear that out.
_BY_NAME_AND_WORDS = {
    "road_class": ("class", _BY_WORDS["road_class"]),
    "one_way": ("traffic|flow", matching(r"b|both( .*)?|two.?way|ft|tf", 0.6)),
}


class Recognised(NamedTuple):
    roles: dict[str, str]  # from each role to the name of its column
    doubts: tuple[str, ...] = ()  # what a person should check


def recognise_layers(
    samples: Mapping[Kind, Sample], known: Mapping[Kind, Mapping[str, str]] | None = None
) -> dict[Kind, Recognised]:
    """Returns the roles of each layer's fields. A role that is not clear is left out.

    `known` has the roles of layers that are set up already, which are kept, and help the others.
    """
    known = known or {}
    guesses = {kind: _by_names(kind, sample) for kind, sample in samples.items()}
    roads, sites = (
        guesses.get(kind) or _by_names(kind, Sample({})) for kind in (Kind.ROADS, Kind.SITES)
    )
    frontage = frontage_of(sites.sample, roads.sample)
    _take_names(roads, sites, frontage)
    for kind, guess in guesses.items():
        guess.roles = dict(known.get(kind, guess.roles))
    take_whole_address(sites)
    site_words, road_words = ([*map(main_word, whole_names(g))] for g in (sites, roads))
    if any(site_words):
        frontage = frontage.where([site_words[s] == road_words[r] != "" for s, r in frontage.rows])
    take_number(sites, frontage)
    take_ranges(roads, frontage, integers(sites.values("number"))[frontage.sites])
    take_parities(roads)
    take_places_in_address(sites)
    take_agreeing_places(roads, sites, frontage)
    take_esn(roads, sites, frontage)
    take_unit_and_suffix(sites)
    for guess in (roads, sites):
        _take_by_words(guess)
    _take_side(sites, frontage)
    _take_segment(sites, roads, frontage)
    return {
        kind: Recognised(dict(known[kind])) if kind in known else _result(guess)
        for kind, guess in guesses.items()
    }


def recognise_new_points(sample: Sample, addresses: Mapping[str, str]) -> dict[str, str]:
    """Returns the roles in a layer of points to be numbered, whose other columns may be anything.

    They are those of the address layer, `addresses`, if it has the same fields. Otherwise only a
    field that is named as a number or a road is taken for one.
    """
    essential = [addresses[role] for role in ("number", *NAME_ROLES) if role in addresses]
    if len(essential) > 1 and sample.columns.keys() >= set(essential):
        return {role: field for role, field in addresses.items() if field in sample.columns}
    guess = _by_names(Kind.SITES, sample)
    take_name(guess, hinted_name(guess))
    return guess.roles


def _result(guess: Guess) -> Recognised:
    return Recognised(guess.roles, tuple(guess.doubts.values()))


def _by_names(kind: Kind, sample: Sample) -> Guess:
    """Returns the roles that the fields' names suggest, all but those of the road's name."""
    guess = Guess(sample, NAMES[kind])
    # The name's fields are set aside first, so that ST_PREFIX is not taken for the number's.
    if "name" in guess.headers:
        take_name(guess, hinted_name(guess))
    guess.take_by_name(role for role in guess.headers if role not in NAME_ROLES)
    if "number" in guess.headers and not guess.has("number"):
        guess.take_if_alone("number", list(filter(sample.filled, guess.resembling("number"))))
    if kind is Kind.ROADS:
        _take_sides(guess)
        take_named_ranges(guess)
    guess.drop(*NAME_ROLES)
    return guess


def _take_sides(guess: Guess) -> None:
    for role, text in SIDED.items():
        both_sides = [side_role(side, role) for side in SIDES]
        for sided, words in zip(both_sides, (("left", "l"), ("right", "r"))):
            guess.take(sided, guess.named(sided, _sided(text.split(), words), cut=False))
        if role in (*FOR_BOTH_SIDES, "parity"):
            pair = [guess.roles.get(r) or next(iter(guess.resembling(r)), "") for r in both_sides]
            if all(pair) and pair[0] != pair[1]:
                guess.roles |= dict(zip(both_sides, pair))
        missing = [sided for sided in both_sides if sided not in guess.roles]
        if role in FOR_BOTH_SIDES and (fields := guess.named(role, text.split())):
            guess.roles |= dict.fromkeys(missing, fields[0])
    is_lone = "left_from" not in guess.roles
    if is_lone and guess.roles.get("right_from", "").lower().endswith("addr"):
        guess.drop("right_from")  # the R of FROMADDR is a side only beside FROMADDL
    # Alone, RT is a route's number and RNAME a road's name.
    for both in (("left_name", "right_name"), RANGE_ROLES[:2], RANGE_ROLES[2:]):
        if not guess.roles.keys() >= set(both):
            guess.drop(*both)


def _sided(stems: list[str], words: tuple[str, str]) -> list[str]:
    names = []
    for stem in stems:
        bare, mark, _ = stem.partition("?")
        forms = [bare] if "{}" in bare else ["{}" + bare, bare + "{}"]
        names += [form.format(word) + mark for word in words for form in forms]
    return names


def _take_names(roads: Guess, sites: Guess, frontage: Frontage) -> None:
    hints = hinted_name(roads), hinted_name(sites)
    on_roads, on_sites = agreeing_names(roads, sites, frontage)
    if on_roads == roads.roles.get("left_name"):
        on_roads = ""
    elif not on_roads and "left_name" not in roads.roles:
        on_roads = name_alone(roads, is_roads=True)
    if on_sites and on_sites != hints[1] and not are_names(sites.sample, on_sites):
        sites.give("full_address", on_sites)
        on_sites = ""
    # West Virginia's addresses have only their segment's ID.
    if not on_sites and "segment" not in sites.roles:
        on_sites = name_alone(sites)
        if not on_sites and not sites.has("full_address"):
            sites.take_if_alone("full_address", [*filter(None, [whole_address_alone(sites)])])
    is_paired = len(frontage.sites) > 0
    take_name(roads, on_roads, on_trial=is_paired)
    if is_paired:
        take_name(sites, on_sites, on_trial=True)
        swapped = [(segment, site) for site, segment in frontage.rows]
        take_name(roads, on_roads, _names_beside(roads, sites, swapped))
    take_name(sites, on_sites, _names_beside(sites, roads, frontage.rows))
    for guess, hint, column in zip((roads, sites), hints, (on_roads, on_sites)):
        if hint and column not in (hint, "") and hint not in guess.roles.values():
            text = tr(
                "{field} is read as the road's name, because it matches the other layer better than {other}."
            )
            guess.doubts["name"] = text.format(field=column, other=hint)


def _names_beside(own: Guess, other: Guess, rows: list[tuple[int, int]]) -> list[str]:
    """Returns for each of one layer's rows the other layer's name for its road, or ""."""
    names, others, found = whole_names(own), whole_names(other), [""] * own.sample.size
    for row, beside in rows:
        if main_word(names[row]) == main_word(others[beside]):
            found[row] = others[beside]
    return found


def _are_counted_ids(sample: Sample, column: str) -> bool:
    """Whether each row has its own number of a series. An export gives 1, 2, 3 afresh each time."""
    values = sample.counts(column)
    if not len(values) == sample.size >= _FEWEST_IDS or not all(map(str.isdecimal, values)):
        return False
    numbers = sorted(map(int, values))
    steps = [high - low for low, high in pairwise(numbers)]
    return median(steps) <= 2 and max(steps) > 1 and numbers[0] > 1


def _take_id(guess: Guess) -> None:
    """Take the only column of UUIDs, or else of NENA's ids, or else of numbers in a series."""
    for test in (_are_uuids, _are_nena_ids, _are_counted_ids):
        unique = (c for c in guess.unused(test) if guess.sample.is_unique(c))
        if stored := [c for c in unique if c not in guess.sample.computed and is_meaningless(c)]:
            guess.take_if_alone("uid", stored)
            return


def _take_by_words(guess: Guess) -> None:
    if "uid" not in guess.roles:
        _take_id(guess)
    for role, test in _BY_WORDS.items():
        if role in guess.headers and role not in guess.roles:
            columns = [
                *filter(is_meaningless, guess.unused(test)),
                *_by_name_and_words(guess, role),
            ]
            guess.take(role, sorted(columns, key=lambda column: -guess.sample.filled(column)))


def _by_name_and_words(guess: Guess, role: str) -> list[str]:
    if role not in _BY_NAME_AND_WORDS:
        return []
    word, test = _BY_NAME_AND_WORDS[role]
    named = (c for c in guess.sample.columns if re.search(word, c, re.IGNORECASE))
    return [c for c in named if c not in guess.roles.values() and test(guess.sample, c)]


def _take_side(sites: Guess, frontage: Frontage) -> None:
    """Take a column of L and R that gives the side as drawn, or else that goes with the parity."""
    if sites.roles.keys() & {"side", "rising_side"} or len(frontage.sites) < 10:
        return
    for column in sites.unused(are_sides):
        letters = np.array([value[:1].upper() for value in sites.sample.columns[column]])
        here = frontage.where(letters[frontage.sites] != "")
        is_left = letters[here.sites] == "L"
        is_odd = integers(sites.values("number"))[here.sites] % 2 == 1
        if not 0 < is_left.sum() < len(is_left):
            continue
        as_drawn, by_parity = np.mean(is_left == here.is_left), np.mean(is_left == is_odd)
        by_parity = max(by_parity, 1 - by_parity)
        # In a large layer, a few rows on which the two readings differ are enough to choose.
        is_clear = abs(as_drawn - by_parity) > min(0.05, 3 / len(is_left))
        if max(as_drawn, by_parity) >= 0.9:
            is_as_drawn = as_drawn >= by_parity or not is_clear
            sites.take("side" if is_as_drawn else "rising_side", [column])
            if not is_clear:
                text = tr(
                    "{field} is read as the side of the segment as it is drawn. It may be the side "
                    "as the numbers rise."
                )
                sites.doubts["side"] = text.format(field=column)
            return


def _take_segment(sites: Guess, roads: Guess, frontage: Frontage) -> None:
    """Take the column of the nearest segment's ID. Forget one with IDs from another road layer."""
    uids = roads.values("uid")
    if sites.has("segment"):
        known = roads.sample.values(roads.roles["uid"]) if "uid" in roads.roles else set()
        if (
            roads.sample.columns
            and sites.sample.share(sites.roles["segment"], known.__contains__) < 0.5
        ):
            sites.drop("segment")
    elif "segment" not in sites.roles and len(set(frontage.segments.tolist())) >= 5:
        for column in sites.unused(lambda *_: True):
            values = sites.sample.columns[column]
            same = sum(values[site] == uids[segment] != "" for site, segment in frontage.rows)
            if same >= 0.7 * len(frontage.sites):
                sites.take("segment", [column])
