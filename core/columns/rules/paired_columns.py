"""Columns that are named for a side or an end of a segment, and change places when it is flipped."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import product

from ...lists import group_pairs
from ...model.features import LEFT, RIGHT

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_POTENTIAL = re.compile("pot|theo")
_SIDES = {"l": "r", "left": "right", "lt": "rt", "lf": "rt", "g": "d", "gauche": "droite"}
_ENDS = {"from": "to", "f": "t", "fr": "to", "start": "end", "begin": "end", "first": "last"}
_WAYS = {"ft": "tf", "forward": "backward", "fwd": "bwd", "source": "target"}
_PAIRS = [*_SIDES.items(), *_ENDS.items(), *_WAYS.items()]
_OPPOSITES = group_pairs([*_PAIRS, *((other, one) for one, other in _PAIRS)])
_SIDE_WORDS, _END_WORDS = {*_SIDES, *_SIDES.values()}, {*_ENDS, *_ENDS.values()}
# What may be run together with a bare L, R, F or T, as in LFROMHN, ZIPL, TFIDR and FNODE.
_STEMS = "from to add addr hn zip parity tfid arid plus offset esn node lev elev zlev typ name comm"
_RUN_TOGETHER = re.compile(f"left|right|{'|'.join(sorted(_STEMS.split(), key=len)[::-1])}|[lrft]")


@lru_cache(maxsize=64)
def mirrored_columns(names: tuple[str, ...]) -> dict[str, str]:
    """Returns, by column, the other column that its value belongs in once the line is flipped.

    >>> mirrored_columns(("L_From", "L_To", "R_From", "R_To", "ZIPL", "ZIPR", "COLOR"))["L_From"]
    'R_To'
    """
    words = {name: _words(name) for name in names}
    by_words = {its_words: name for name, its_words in words.items()}
    partners = {}
    for name, its_words in words.items():
        options = product(*(_OPPOSITES.get(word, [word]) for word in its_words))
        partner = next((by_words[o] for o in options if o in by_words and o != its_words), None)
        # FromDate and ToDate say nothing about the line's ends.
        is_dated = re.search("date|time|year|day|valid(?!_?[lr]$)", name, re.I)
        if partner and (not is_dated or set(its_words) & _SIDE_WORDS):
            partners[name] = partner
    return {name: partner for name, partner in partners.items() if partners.get(partner) == name}


def side_and_end(name: str) -> tuple[tuple[str, ...], str, int] | None:
    """Returns the rest of the name, the side and the end, for a column that is named for both.

    >>> side_and_end("Potential_R_To")
    (('potential',), 'R', 1)
    """
    words = _words(name)
    sides = [LEFT if word in _SIDES else RIGHT for word in words if word in _SIDE_WORDS]
    ends = [0 if word in _ENDS else 1 for word in words if word in _END_WORDS]
    rest = tuple(word for word in words if word not in _SIDE_WORDS | _END_WORDS)
    return (rest, sides[0], ends[0]) if len(sides) == len(ends) == 1 else None


def potential_columns(names: Iterable[str]) -> list[str]:
    """Returns the left from, left to, right from and right to of the potential ranges, or [].

    >>> potential_columns(["L_From", "PotRTo", "PotRFrom", "PotLTo", "PotLFrom"])
    ['PotLFrom', 'PotLTo', 'PotRFrom', 'PotRTo']
    """
    corners = {
        corner[1:]: name
        for name in names
        if (corner := side_and_end(name)) and any(map(_POTENTIAL.match, corner[0]))
    }
    return [corners[corner] for corner in sorted(corners)] if len(corners) == 4 else []


def _words(name: str) -> tuple[str, ...]:
    words: list[str] = []
    for word in map(str.lower, _WORD.findall(name)):
        pieces = _RUN_TOGETHER.findall(word)
        words += pieces if "".join(pieces) == word and word not in _OPPOSITES else [word]
    return tuple(words)
