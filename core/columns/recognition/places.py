"""Finds the community, postcode and ESN, in a whole address or by the two layers agreeing."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...language import tr
from ...model.features import LEFT, SIDES, side_role
from .contents import Suits, are_addresses, are_places, main_word, matching, name_words
from .frontage import Frontage
from .guess import Guess
from .header_words import is_meaningless
from .name_parts import whole_names
from .sample import Sample

_MOST_COMPARED = 300  # rows
_are_postcodes = matching(r"(?!00[0-5])\d{5}(-\d{4})?|[A-Z]\d[A-Z] ?\d[A-Z]\d", 0.9)
_are_surely_postcodes = matching(r"\d{5}-\d{4}|[A-Z]\d[A-Z] ?\d[A-Z]\d", 0.8)
_SHORT_CODE = re.compile(r"\d{3}")
_are_padded_codes = matching(r"00\d{3}", 0.9)
_TESTS: dict[str, Suits] = {"community": are_places, "postcode": _are_postcodes}


def take_places_in_address(guess: Guess) -> None:
    """Take the columns whose values a whole address has after its road."""
    sample, names = guess.sample, whole_names(guess)
    if not any(names):
        return
    rows = [row for row, name in enumerate(names) if name]
    rows = rows[:: len(rows) // _MOST_COMPARED + 1]
    for address in guess.unused(are_addresses, "full_address"):
        tails = {row: _tail(sample.columns[address][row], names[row]) for row in rows}
        for role, test in _TESTS.items():
            if guess.has(role):
                continue
            shares = {c: _share_in_tail(sample.columns[c], tails, role) for c in guess.unused(test)}
            best = max(
                shares, key=lambda c: (shares[c] > 0.9, shares[c] * sample.filled(c)), default=""
            )
            if best and shares[best] > 0.9:
                guess.give(role, best)
    guess.take_if_alone("postcode", guess.unused(_are_surely_postcodes))


def take_agreeing_places(roads: Guess, sites: Guess, frontage: Frontage) -> None:
    """Take the columns in which an address has the same place as its side of the road.

    Counties and states agree too, so one of the two must be known, or have several values.
    """
    for role, test in _TESTS.items():
        sided = [side_role(side, role) for side in SIDES]
        is_known = any(map(roads.has, sided))
        if is_known and sites.has(role):
            continue
        own = [sites.roles[role]] if sites.has(role) else _unnamed(sites, test)
        others = [roads.roles[r] for r in sided if roads.has(r)] or _unnamed(roads, test)
        agreeing = {
            column: [o for o in others if _agreement(roads, o, sites, column, frontage) >= 0.85]
            for column in own
        }

        def variety(column: str, agreeing: dict[str, list[str]] = agreeing) -> int:
            counts = [roads.sample.counts(other) for other in agreeing[column]]
            return max(map(len, [sites.sample.counts(column), *counts])) if counts else 0

        best = max(own, key=variety, default="")
        if best and variety(best) > (0 if is_known or sites.has(role) else 1):
            if role == "community" and not (is_known or sites.has(role)):
                text = tr("{field} is read as the community. Check that it is not the county.")
                sites.doubts[role] = text.format(field=best)
            sites.give(role, best)
            # A county may have the name of one of its towns, so a single name shows nothing.
            varied = [other for other in agreeing[best] if len(roads.sample.counts(other)) > 1]
            if not is_known and (columns := varied if role == "community" else agreeing[best]):
                _take_sides(roads, role, columns, sites, frontage)


def take_esn(roads: Guess, sites: Guess, frontage: Frontage) -> None:
    """Take a short code that the roads have for each side, or that is also padded to five digits.

    Another district's code could be kept in the same way, so a person is asked to check it.
    """
    sided = [side_role(side, "esn") for side in SIDES]
    is_known = any(map(roads.has, sided))
    sample = sites.sample
    own = [sites.roles["esn"]] if sites.has("esn") else _unnamed(sites, _are_short_codes)
    others = [roads.roles[r] for r in sided if roads.has(r)] or _unnamed(roads, _are_short_codes)
    padded = [sample.columns[column] for column in _unnamed(sites, _are_padded_codes)]
    found = {}
    for column in own:
        agreeing = [o for o in others if _agreement(roads, o, sites, column, frontage) >= 0.95]
        is_by_side = len(agreeing) >= 2 and len(sample.counts(column)) > 1
        is_padded = any(
            sum(a.zfill(5) == b != a for a, b in zip(sample.columns[column], twin))
            >= 0.95 * sample.filled(column)
            for twin in padded
        )
        if is_by_side or is_padded or (is_known and agreeing):
            found[column] = agreeing if is_by_side else []
    if len(found) != 1:
        return
    ((column, agreeing),) = found.items()
    if not (is_known or sites.has("esn")):
        sites.doubts["esn"] = tr("{field} is read as the ESN. Check that.").format(field=column)
    sites.give("esn", column)
    if agreeing and not is_known:
        _take_sides(roads, "esn", agreeing, sites, frontage)


def _are_short_codes(sample: Sample, column: str) -> bool:
    """Whether many rows share each value, and it is longer than a ward's number."""
    is_shared = len(sample.counts(column)) <= 0.1 * sample.filled(column)
    return is_shared and sample.share(column, _SHORT_CODE.fullmatch) > 0.9


def _unnamed(guess: Guess, test: Suits) -> list[str]:
    """Returns the columns that pass and have no telling name, as a school district's has."""
    return list(filter(is_meaningless, guess.unused(test)))


def _take_sides(
    roads: Guess, role: str, columns: list[str], sites: Guess, frontage: Frontage
) -> None:
    """Give each side the column that agrees best with it, unless that is unclear."""
    chosen = []
    for side in SIDES:
        here = frontage.where(frontage.is_left == (side == LEFT))
        shares = {c: _agreement(roads, c, sites, sites.roles[role], here) for c in columns}
        best = [column for column in columns if shares[column] == max(shares.values())]
        if any(roads.sample.columns[c] != roads.sample.columns[best[0]] for c in best):
            return
        chosen.append(next((column for column in best if column not in chosen), best[0]))
    roads.roles |= {side_role(side, role): column for side, column in zip(SIDES, chosen)}


def _agreement(roads: Guess, other: str, sites: Guess, column: str, frontage: Frontage) -> float:
    own, others = sites.sample.columns[column], roads.sample.columns[other]
    pairs = [(own[site], others[segment]) for site, segment in frontage.rows if own[site]]
    return sum(a.upper() == b.upper() for a, b in pairs) / len(pairs) if len(pairs) >= 4 else 0.0


def _tail(address: str, name: str) -> tuple[str, ...]:
    words, own, main = name_words(address)[1:], name_words(name), main_word(name)
    return words[words.index(main) + len(own) - own.index(main) :] if main in words and main else ()


def _share_in_tail(values: Sequence[str], tails: dict[int, tuple[str, ...]], role: str) -> float:
    pairs = [(name_words(values[row]), tail) for row, tail in tails.items() if tail and values[row]]
    found = sum(
        (tail[-len(words) :] if role == "postcode" else tail[: len(words)]) == words
        for words, tail in pairs
    )
    return found / len(pairs) if len(pairs) >= 0.3 * len(tails) and pairs else 0.0
