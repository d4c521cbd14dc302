"""Finds an address's number, the whole address, and what tells repeated addresses apart."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence

import numpy as np
import shapely

from ...language import tr
from ...lists import group_pairs
from ...model.civic_numbers import read_number
from .contents import (
    are_addresses,
    is_direction,
    is_suffix,
    is_unit,
    main_word,
    matching,
    most,
    name_words,
    number_and_road,
)
from .frontage import Frontage
from .guess import Guess
from .header_words import has_word, is_meaningless
from .name_column import have_same_road, names_in
from .name_parts import whole_names
from .sample import Sample

_FEWEST_STEPS = 6  # between neighbours, to show that a column is the number
_MOST_COMPARED = 400  # rows
_are_designated = matching(r"(#|(apt|apartment|unit|ste|suite)\b\.?) ?[\w-]{1,6}", 0.6)
could_be_numbers = matching(
    r"([A-Z]{1,2}|[NSEW]\d{1,3} ?[NSEW])?\d{1,6}(\s?[^\d.:\s]\S{0,6}| \d/\d)?", 0.8
)


def integers(values: Sequence[str]) -> np.ndarray:
    """Returns the civic number in each value, or 0."""
    read = {value: read_number(value) for value in set(values)}
    return np.array([number.number if (number := read[value]) else 0 for value in values], int)


def take_whole_address(guess: Guess) -> None:
    """Take the column that repeats each row's number and road, and has least besides."""
    sample, names = guess.sample, whole_names(guess)
    if guess.has("name") or guess.has("base_name"):
        shares = {
            column: have_same_road(_without_tail(sample, column, names), names)
            for column in guess.unused(are_addresses, "full_address")
        }
        if shares.get(guess.roles.get("full_address", ""), 0) >= 0.85:
            return
        # A mailing address is mostly the site's own too, but some are post boxes or elsewhere.
        own = {c: share for c, share in shares.items() if sample.share(c, is_post_box) < 0.01}
        least = max(0.9, max(own.values(), default=0) - 0.03)
        if columns := [column for column, share in own.items() if share >= least]:
            guess.give("full_address", min(columns, key=lambda c: _mean_length(sample, c)))


def whole_address_alone(guess: Guess, known: Collection[str] = ()) -> str:
    """Returns the column of whole addresses of a table with no road names, or "" if unclear.

    `known` are the names of the place's roads, if there are any.
    """
    sample = guess.sample
    columns, words = guess.unused(are_addresses), set(map(main_word, known))
    here = most(lambda address: main_word(number_and_road(address)[1]) in words, 0.7)
    columns = [column for column in columns if here(sample, column)] or columns
    own = [c for c in columns if not sample.share(c, is_post_box)] if len(columns) > 1 else columns
    roads = [names_in(sample, column) for column in own]
    if own and all(have_same_road(roads[0], other) >= 0.9 for other in roads):
        return min(own, key=lambda column: _mean_length(sample, column))
    return ""


def is_post_box(text: str) -> bool:
    return bool(re.match(r"(p\.? ?o\.? ?)?box\b|c/o\b|c\.?p\.? \d", text, re.IGNORECASE))


def take_number(guess: Guess, frontage: Frontage | None = None) -> None:
    """Take the column that the whole address begins with, or that rises along the roads.

    One that is named as the number is kept unless it does neither and another clearly does.
    """
    columns = guess.unused(could_be_numbers, "number", "uid", "segment")
    hinted = guess.roles["number"] if guess.has("number") else ""
    if guess.has("full_address"):
        shares = {column: _share_in_address(guess, column) for column in columns}
        best = max(columns, key=shares.__getitem__, default="")
        if best and shares[best] >= 0.9 and shares.get(hinted, 0) < 0.5:
            guess.give("number", best)
        elif (
            hinted
            and not guess.roles.keys() & {"name", "base_name"}
            and shares.get(hinted, 1) < 0.5
        ):
            guess.drop("number")  # "No." beside "Address" is often just a count of the rows
        return
    if columns == [hinted]:
        return
    scores = {column: _order_beside_roads(guess, column, frontage) for column in columns}
    if not any(scores.values()):
        scores = {column: _order_by_name(guess, column) for column in columns}
    ranked = sorted((c for c in columns if scores[c] >= 0.75), key=lambda c: -scores[c])
    if not ranked or (hinted and scores.get(hinted, 1) >= 0.6):
        return
    best = ranked[0]
    if hinted:
        text = tr(
            "{field} is read as the number, as it rises along the roads and {other} does not."
        )
        guess.doubts["number"] = text.format(field=best, other=hinted)
    elif rivals := [c for c in ranked[1:] if scores[c] > scores[best] - 0.05]:
        if not all(_are_same_numbers(guess.sample, best, rival) for rival in rivals):
            return  # as with an old number beside the new one
        best = max([best, *rivals], key=lambda c: guess.sample.share(c, str.isdigit))
    guess.give("number", best)


def take_listed_number(guess: Guess) -> None:
    """Take a list's column of numbers: the only one, or the one just before the road's name."""
    sample, order = guess.sample, list(guess.sample.columns)
    name = [order.index(c) for r, c in guess.roles.items() if r in ("pre_dir", "name", "base_name")]
    if guess.has("number") or guess.has("full_address") or not name:
        return
    columns = [
        column
        for column in guess.unused(could_be_numbers)
        if is_meaningless(column) and not _counts_rows(sample, column)
        if not matching(r"\d{5}|0\d+", 0.9)(sample, column)
    ]
    before = [column for column in columns if order.index(column) + 1 == min(name)]
    guess.take_if_alone("number", before or columns)


def take_unit_and_suffix(guess: Guess) -> None:
    """Take the columns that are blank for most addresses, and tell repeated ones apart."""
    sample = guess.sample
    _take_affixes_in_address(guess)
    if "unit" not in guess.roles:
        guess.take_if_alone("unit", guess.unused(_are_designated))
    keys = zip(guess.values("number"), whole_names(guess), guess.values("community"))
    groups = group_pairs((key, row) for row, key in enumerate(keys) if key[0] not in ("", "0"))
    repeats = [rows for key, rows in groups.items() if len(rows) > 1 and key[1]]
    singles = [rows[0] for rows in groups.values() if len(rows) == 1]

    def told_apart(column: str) -> int:
        values = sample.columns[column]
        counts = [Counter(values[row] for row in rows) for rows in repeats]
        filled = sum(count.total() - count[""] for count in counts)
        apart = sum(n == 1 for count in counts for value, n in count.items() if value)
        alone = sum(bool(values[row]) for row in singles)
        is_for_repeats = alone <= 0.2 * len(singles) and filled >= 0.3 * alone
        return apart if singles and is_for_repeats and apart >= max(2, 0.7 * filled) else 0

    columns = guess.unused(most(lambda value: is_unit(value) or is_suffix(value), 0.8))
    columns = [c for c in columns if len(sample.counts(c)) > 1 and not has_word(c, "type", "id")]
    for column in sorted(filter(told_apart, columns), key=told_apart, reverse=True):
        has_halves = sample.share(column, lambda v: (is_suffix(v) and not is_unit(v)) or v == "bis")
        with_unit = sum(map(all, zip(sample.columns[column], guess.values("unit"))))
        could_be_suffix = sample.share(column, is_suffix) > 0.9
        if could_be_suffix and (has_halves or "unit" in guess.roles):
            if with_unit <= 0.5 * sample.filled(column):
                guess.take("suffix", [column])
        elif "unit" not in guess.roles:
            guess.give("unit", column)
            if could_be_suffix:
                text = tr("{field} is read as the unit. It may be the number's suffix.")
                guess.doubts["unit"] = text.format(field=column)


def _take_affixes_in_address(guess: Guess) -> None:
    """Take the columns whose values the whole address has beside its number."""
    if not (guess.has("full_address") and guess.has("number")):
        return
    addresses, numbers = guess.values("full_address"), guess.values("number")
    for column in guess.unused(most(lambda value: len(value) <= 10, 0.9)):
        rows = [row for row in zip(guess.sample.columns[column], numbers, addresses) if all(row)]
        rows = rows[:: len(rows) // _MOST_COMPARED + 1]
        found: Counter[str] = Counter()
        for value, number, address in rows:
            words, own = name_words(address), "".join(name_words(value))
            starts = {"".join(words[:count]) for count in (1, 2, 3)}
            found["suffix"] += (
                is_suffix(value) and not is_direction(value) and number + own in starts
            )
            found["prefix"] += bool(own) and own + number in starts
        for role, count in found.items():
            if count >= max(1, 0.8 * len(rows)):
                guess.take(role, [column])


def _without_tail(sample: Sample, column: str, names: Sequence[str]) -> list[str]:
    """Returns each address's road, or the row's name where the road begins with that."""
    roads = names_in(sample, column)
    return [
        name if road and main_word(name) in name_words(road)[: len(name_words(name))] else road
        for road, name in zip(roads, names)
    ]


def _mean_length(sample: Sample, column: str) -> float:
    return sum(map(len, sample.columns[column])) / sample.filled(column)


def _share_in_address(guess: Guess, column: str) -> float:
    rows = [
        row for row in zip(guess.sample.columns[column], guess.values("full_address")) if row[1]
    ]
    rows = rows[:: len(rows) // _MOST_COMPARED + 1]
    own = integers([value for value, _ in rows])
    given = integers([number_and_road(address)[0] for _, address in rows])
    return float(np.mean((own == given)[given > 0])) if given.any() else 0.0


def _are_same_numbers(sample: Sample, one: str, other: str) -> bool:
    return bool(np.mean(integers(sample.columns[one]) == integers(sample.columns[other])) > 0.95)


def _counts_rows(sample: Sample, column: str) -> bool:
    steps = np.diff(integers(sample.columns[column]))
    return len(steps) > 0 and bool(np.mean(steps == 1) > 0.8)


def _order_beside_roads(guess: Guess, column: str, frontage: Frontage | None) -> float:
    """Returns from 0 to 1 how well values keep one parity and one direction along each side.

    It is 0 where there are too few to tell.
    """
    if frontage is None or (
        guess.sample.size > 30
        and _counts_rows(guess.sample, column)
        and guess.sample.is_unique(column)
    ):
        return 0.0
    numbers = integers(guess.sample.columns[column])[frontage.sites]
    sides = 2 * frontage.segments + frontage.is_left
    order = np.lexsort((frontage.along, sides))
    order = order[numbers[order] > 0]
    numbers, sides = numbers[order], sides[order]
    steps, is_pair = np.diff(numbers), np.diff(sides) == 0
    is_step = is_pair & (steps != 0)
    if is_step.sum() < max(_FEWEST_STEPS, 0.3 * is_pair.sum()):
        return 0.0
    keeps_parity = float(np.mean(steps[is_step] % 2 == 0))
    goes_on = (np.sign(steps[1:]) == np.sign(steps[:-1]))[is_step[1:] & is_step[:-1]]
    # Sums of money are all even, on both sides of the road.
    is_round = len(numbers) > 20 and np.mean(numbers % 2) < 0.05
    rises = float(np.mean(goes_on)) if len(goes_on) >= 4 else keeps_parity
    return 0.01 if is_round else max(0.01, min(keeps_parity, rises + 0.1))


def _order_by_name(guess: Guess, column: str) -> float:
    """As `_order_beside_roads`, with no roads: how well values rise along each name's points."""
    sample = guess.sample
    numbers, xy = integers(sample.columns[column]), shapely.bounds(sample.geometries)[:, :2]
    usable = (numbers > 0) & np.isfinite(xy[:, 0])
    # Ids may rise along a road too, but do not begin again on the next one.
    if usable.sum() < 20 or len(set(numbers[usable].tolist())) > 0.95 * usable.sum():
        return 0.0
    streets = group_pairs((n, row) for row, n in enumerate(whole_names(guess)) if n and usable[row])
    scores = []
    for rows in [rows for rows in streets.values() if len(rows) >= 5][:100]:
        own, places = numbers[rows], xy[rows] - xy[rows].mean(axis=0)
        along = places @ np.linalg.svd(places, full_matrices=False)[2][0]
        is_varied = len(set(own.tolist())) > len(own) / 2 and np.ptp(along) > 0
        scores.append(abs(np.corrcoef(own, along)[0, 1]) if is_varied else 0.0)
    return float(np.median(scores)) if len(scores) >= 2 else 0.0
