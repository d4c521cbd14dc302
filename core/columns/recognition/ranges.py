"""Finds a road layer's four range columns, and which side and which end each is."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from ...language import tr
from ...lists import group_pairs
from ...model.civic_numbers import StreetForm, read_number
from ...model.features import LEFT, SIDES, side_role
from .contents import PARITIES, are_parities, matching
from .frontage import Frontage
from .guess import Guess
from .header_words import has_word
from .name_parts import whole_names
from .sample import Sample

RANGE_ROLES = ("left_from", "left_to", "right_from", "right_to")
_FEWEST_ADDRESSES = 4  # on a side, to find its range
_FEWEST_TO_OVERRULE = 20  # segments with addresses, to go against the columns' names
_MOST_COLUMNS = 24
_could_be_ends = matching(r"-1|\d{1,6}(\.0)?|([NSEW]\d{0,3}){1,2}\d{1,5}|\d{1,3}-\d{2,4}", 0.9)

Ends = dict[str, np.ndarray]  # by column, its number in each row, or 0


class _Fit(NamedTuple):
    """How well two columns hold the numbers on one side of their segments."""

    start: str
    end: str
    held: float  # the share of the numbers that are in the range and have its parity
    width: float  # for comparing with another pair
    forward: float  # the share of those numbers that rise from `start` towards `end`


def take_named_ranges(guess: Guess) -> None:
    """Take four columns whose words name a side and an end, if the usual names gave no range."""
    if not any(map(guess.has, RANGE_ROLES)):
        before = dict(guess.roles)
        guess.drop(*RANGE_ROLES)
        for role in RANGE_ROLES:
            guess.take(role, guess.resembling(role))
        had_four = before.keys() >= set(RANGE_ROLES)
        if not guess.roles.keys() >= set(RANGE_ROLES) or (had_four and not guess.has("left_from")):
            guess.roles = before


def take_ranges(guess: Guess, frontage: Frontage, numbers: np.ndarray) -> None:
    """Take the columns that hold the `numbers` beside them, one for each item of `frontage`.

    With too few addresses, take four columns that look like ranges.
    """
    ends = _ends(guess)
    frontage, numbers = frontage.where(numbers > 0), numbers[numbers > 0]
    named = [guess.roles.get(role, "") for role in RANGE_ROLES]
    is_named = any(map(guess.has, RANGE_ROLES))
    fits = [list(_fits(ends, frontage, numbers, side)) for side in SIDES]
    left, right = map(_best, fits)
    if left and right and len({*left[:2], *right[:2]}) == 4:
        found = _in_one_direction(ends, left, right)
        held = [
            max((fit.held for fit in side if {*fit[:2]} == {*pair}), default=0)
            for side, pair in zip(fits, (named[:2], named[2:]))
        ]
        is_sure = len(set(frontage.segments.tolist())) >= _FEWEST_TO_OVERRULE
        if is_named and not (is_sure and max(held) < 0.25 * min(left.held, right.held)):
            return
        if is_named:
            text = tr("The ranges are read from {fields}, because nearby numbers lie within them.")
            guess.doubts["ranges"] = text.format(fields=", ".join(found))
        elif rivals := [fit for side in fits for fit in side if _is_rival(fit, found)]:
            text = tr("The ranges are read from {fields}, though {others} hold the addresses too.")
            others = ", ".join(max(rivals, key=lambda fit: fit.held)[:2])
            guess.doubts["ranges"] = text.format(fields=", ".join(found), others=others)
        for role, column in zip(RANGE_ROLES, found):
            guess.give(role, column)
    elif not is_named:
        _take_ranges_alone(guess, ends)


def take_parities(guess: Guess) -> None:
    """Take the two columns of O and E that say what each side's range holds."""
    found = {}
    for side in SIDES:
        if guess.has(side_role(side, "from")):
            starts = _numbers(guess.sample, guess.roles[side_role(side, "from")])
            for column in guess.unused(are_parities):
                said = (PARITIES.get(value.upper()) for value in guess.sample.columns[column])
                same = [a == b % 2 for a, b in zip(said, starts.tolist()) if b and a is not None]
                if len(same) >= 4 and sum(same) >= 0.9 * len(same):
                    found[side_role(side, "parity")] = column
    if len(set(found.values())) == 2:
        guess.roles |= found


def _numbers(sample: Sample, column: str) -> np.ndarray:
    read = {
        value: read_number(value, StreetForm(two_parts=True)) for value in sample.counts(column)
    }
    numbers = {value: number.number for value, number in read.items() if number}
    return np.array([numbers.get(value, 0) for value in sample.columns[column]], int)


def _ends(guess: Guess) -> Ends:
    used = {column for role, column in guess.roles.items() if role not in RANGE_ROLES}
    columns = [
        column
        for column in guess.sample.columns
        if column not in used and not has_word(column, "other", "id")
        if _could_be_ends(guess.sample, column)
    ]
    columns.sort(key=lambda column: -len(guess.sample.counts(column)))
    return {column: _numbers(guess.sample, column) for column in columns[:_MOST_COLUMNS]}


def _fits(ends: Ends, frontage: Frontage, numbers: np.ndarray, side: str) -> Iterator[_Fit]:
    is_here = frontage.is_left == (side == LEFT)
    numbers, here = numbers[is_here], frontage.where(is_here)
    beside = {column: values[here.segments] for column, values in ends.items()}
    for one, other in combinations(beside, 2):
        a, b = beside[one], beside[other]
        is_ranged = (a > 0) | (b > 0)
        is_held = (np.minimum(a, b) <= numbers) & (numbers <= np.maximum(a, b))
        is_held &= ((a - numbers) % 2 == 0) & ((b - numbers) % 2 == 0)
        if is_held.sum() >= max(_FEWEST_ADDRESSES, 0.2 * len(numbers)):
            rises = ((numbers - (a + b) / 2) * (b - a) * (here.along - 0.5))[is_held]
            forward = (np.sum(rises > 0) + 0.5) / (np.sum(rises != 0) + 1)
            held = is_held.sum() / is_ranged.sum()
            width = _width(ends[one], ends[other])
            pair = (one, other) if forward >= 0.5 else (other, one)
            yield _Fit(*pair, float(held), width, float(max(forward, 1 - forward)))


def _in_one_direction(ends: Ends, left: _Fit, right: _Fit) -> list[str]:
    """Returns the four columns. Both sides rise the same way, so the less sure may be reversed."""
    pairs = [left[:2], right[:2]]
    ways = [np.sign(ends[end] - ends[start]) for start, end in pairs]
    if np.sum(ways[0] * ways[1]) < 0:
        weaker = int(right.forward < left.forward)
        pairs[weaker] = pairs[weaker][::-1]
    return [*pairs[0], *pairs[1]]


def _width(a: np.ndarray, b: np.ndarray) -> float:
    """Returns how wide the ranges are on the whole. One with only one end counts as very wide."""
    return float(np.mean(np.log1p(np.where((a > 0) == (b > 0), np.abs(a - b), 10_000))))


def _best(fits: list[_Fit]) -> _Fit | None:
    """Returns the narrowest of the best, since a potential range holds more than the actual one."""
    most = max((fit.held for fit in fits), default=0)
    good = [fit for fit in fits if fit.held >= max(0.55, 0.85 * most) and fit.forward > 0.55]
    return min(good, key=lambda fit: fit.width, default=None)


def _is_rival(fit: _Fit, found: list[str]) -> bool:
    """Whether it may be of a second set of ranges, of which a few addresses cannot show the actual."""
    return fit.held >= 0.5 and not {fit.start, fit.end} & set(found)


def _take_ranges_alone(guess: Guess, ends: Ends) -> None:
    """Take two pairs of columns, where each pair has one parity and the other has the other."""
    pairs = [pair for pair in combinations(ends, 2) if _is_range(*map(ends.__getitem__, pair))]
    fours = [
        (one, other)
        for one, other in combinations(pairs, 2)
        if len({*one, *other}) == 4 and _face_each_other(*(ends[c] for c in (*one, *other)))
    ]
    if not fours:
        return
    order = list(guess.sample.columns)
    columns = sorted(
        {column for four in fours for pair in four for column in pair}, key=order.index
    )
    first, second = sorted(
        (_from_and_to(guess, ends, pair) for pair in fours[0]), key=lambda p: order.index(p[0])
    )
    is_left = [any(has_word(c, "left") for c in pair) for pair in (first, second)]
    # Nearly every schema has the left side first. No value can show it.
    is_in_order = columns in ([*first, *second], [first[0], second[0], first[1], second[1]])
    is_in_order &= order.index(columns[-1]) - order.index(columns[0]) == 3
    if len(fours) > 1 or not (is_in_order or sum(is_left) == 1):
        text = tr("{fields} look like ranges, but no address shows which side each is on.")
        guess.doubts["ranges"] = text.format(fields=", ".join(columns))
        return
    if is_left == [False, True]:
        first, second = second, first
    if sum(is_left) != 1:
        text = tr("{start} to {end} is taken as the left range, since it comes first. Check that.")
        guess.doubts["ranges"] = text.format(start=first[0], end=first[1])
    for role, column in zip(RANGE_ROLES, (*first, *second)):
        guess.give(role, column)


def _is_range(a: np.ndarray, b: np.ndarray) -> bool:
    both = (a > 0) & (b > 0)
    if both.sum() < max(3, 0.8 * ((a > 0) | (b > 0)).sum()):
        return False
    fewer, more = sorted(len(set(values.tolist())) for values in (a, b))
    if more > 10 * fewer + 10:
        return False
    return bool(np.mean((a - b)[both] % 2 == 0) > 0.93 and np.mean((a != b)[both]) > 0.4)


def _face_each_other(a: np.ndarray, b: np.ndarray, c: np.ndarray, d: np.ndarray) -> bool:
    both = (a > 0) & (c > 0)
    overlap = np.maximum(np.minimum(a, b), np.minimum(c, d)) <= (
        np.minimum(np.maximum(a, b), np.maximum(c, d)) + 1
    )
    return bool(
        both.sum() >= 3 and np.mean((a - c)[both] % 2) > 0.85 and np.mean(overlap[both]) > 0.6
    )


def _from_and_to(guess: Guess, ends: Ends, pair: tuple[str, str]) -> tuple[str, str]:
    """Returns the pair with the start first: a range begins near where the one before it ends."""
    a, b = ends[pair[0]].tolist(), ends[pair[1]].tolist()
    xy, owners = shapely.get_coordinates(guess.sample.geometries, return_index=True)
    lines = group_pairs(zip(owners.tolist(), map(tuple, xy.round().tolist())))
    names = whole_names(guess)
    starting = {(names[row], line[0]): row for row, line in lines.items() if a[row]}
    votes = 0
    for row, line in lines.items():
        after = starting.get((names[row], line[-1]), row)
        if a[row] and after != row:
            votes += int(np.sign(abs(a[row] - b[after]) - abs(b[row] - a[after])))
    votes = votes or sum((x < y) - (x > y) for x, y in zip(a, b))
    return pair if votes >= 0 else (pair[1], pair[0])
