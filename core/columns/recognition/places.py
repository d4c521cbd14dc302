"""Finds the community and the postcode, in a whole address's tail or by the two layers agreeing."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.features import LEFT, SIDES, side_role
from .contents import Suits, are_addresses, are_places, main_word, matching, name_words
from .frontage import Frontage
from .guess import Guess
from .header_words import is_meaningless
from .name_parts import whole_names

_MOST_COMPARED = 300  # rows
_are_postcodes = matching(r"\d{5}(-\d{4})?|[A-Z]\d[A-Z] ?\d[A-Z]\d", 0.9)
_are_surely_postcodes = matching(r"\d{5}-\d{4}|[A-Z]\d[A-Z] ?\d[A-Z]\d", 0.8)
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
            sites.give(role, best)
            if not is_known:
                _take_sides(roads, role, agreeing[best], sites, frontage)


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
