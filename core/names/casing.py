"""Puts a name that is stored in capitals into mixed case."""

from __future__ import annotations

import re
from functools import lru_cache

from .routes import INITIALS
from .words import SHORTENED, TYPES

_SMALL = frozenset("of the and on at in de du des del la le les sur".split())
_WORD = re.compile(r"[^\W_]+")
_ROMAN = re.compile(r"X{0,2}(II|III|IV|VI|VII|VIII|IX)|XI")
_ORDINAL = re.compile(r"\d+(ST|ND|RD|TH|ER|RE|IEME|IÈME|EME|ÈME)")
_ABBREVIATIONS = {
    *TYPES,
    *SHORTENED,
    *"ST MT FT JR SR MR MRS SGT CPL LT MSGR TWP PLT PK MC".split(),
}


@lru_cache(maxsize=65536)
def mixed_case(text: str) -> str:
    """Returns a name that is all in capitals, or all in small letters, in mixed case.

    >>> [mixed_case(t) for t in ("MCKAY'S 2ND", "O'NEIL-DAY", "ISLE OF PINES", "VFW", "12A", "deWitt")]
    ["McKay's 2nd", "O'Neil-Day", 'Isle of Pines', 'VFW', '12A', 'deWitt']
    """
    return _WORD.sub(_cased, text.upper()) if text.isupper() or text.islower() else text


def _cased(match: re.Match[str]) -> str:
    word, before, after = match[0], match.string[: match.start()], match.string[match.end() :]
    if _ORDINAL.fullmatch(word) or (word == "S" and before.endswith(("'", "’"))):
        return word.lower()
    if before and after and word.lower() in _SMALL:
        return word.lower()
    is_initials = not re.search(r"[^BCDFGHJ-NP-TV-XZ]", word) and word not in _ABBREVIATIONS
    is_route = word in INITIALS and re.match(r"[ -](ROUTE|HIGHWAY|RTE?|HWY|\d)", after)
    if is_initials or is_route or _ROMAN.fullmatch(word) or not word.isalpha():
        return word
    return f"Mc{word[2:].capitalize()}" if word.startswith("MC") else word.capitalize()
