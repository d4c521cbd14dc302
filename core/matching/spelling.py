"""Finds the known words that are one slip of the keyboard from a typed word."""

from __future__ import annotations

from collections.abc import Iterable
from os.path import commonprefix

from ..lists import group_pairs

_SHORTEST, _LONGEST = 3, 40  # letters
# By kind of edit, the fewest letters of a word in which it is taken for a slip.
_SHORTEST_SLIPS = {"doubled": 3, "swapped": 4, "added or lost": 5, "other vowel": 7, "changed": 9}


class Vocabulary:
    """Words in capitals. Only those that are all letters can be misspelt."""

    def __init__(self, words: Iterable[str]) -> None:
        usable = sorted(filter(_can_slip, set(words)))
        self._by_variant = group_pairs((v, word) for word in usable for v in _variants(word))

    def near(self, typed: str) -> dict[str, bool]:
        """Returns each word that is one edit away, and whether that edit `is_slip`.

        >>> Vocabulary(["MAPLE", "PINE", "PIKE"]).near("PIME")
        {'PIKE': False, 'PINE': False}
        """
        variants = _variants(typed) if _can_slip(typed) else ()
        words = {word for variant in variants for word in self._by_variant.get(variant, ())}
        return {word: is_slip(typed, word) for word in sorted(words) if _edit(typed, word)}


def is_slip(typed: str, word: str) -> bool:
    """Returns whether `typed` is much likelier a slip in `word` than a name of its own.

    Short words, and words with another first letter, are too often both real.

    >>> [is_slip(typed, "MAPLE") for typed in ("MAPEL", "MAPPLE", "MPLE", "MABLE")]
    [True, True, True, False]
    >>> is_slip("WASHINGTEN", "WASHINGTON"), is_slip("CLINTON", "CLIFTON")
    (True, False)
    """
    shortest = _SHORTEST_SLIPS.get(_edit(typed, word))
    return bool(shortest and len(word) >= shortest and typed[0] == word[0])


def _can_slip(word: str) -> bool:
    return _SHORTEST <= len(word) <= _LONGEST and word.isalpha()


def _variants(word: str) -> set[str]:
    """Returns the word, whole and without each letter in turn. Words one edit apart share one."""
    return {word, *(word[:at] + word[at + 1 :] for at in range(len(word)))}


def _edit(one: str, other: str) -> str:
    """Returns what was done to one letter to make one word the other, or "" if that cannot."""
    at = len(commonprefix([one, other]))
    short, long = sorted((one[at:], other[at:]), key=len)
    if len(short) != len(long):
        if long[1:] != short:
            return ""
        return "doubled" if at and long[0] == one[at - 1] else "added or lost"
    if short and short[1:] == long[1:]:
        return "other vowel" if {short[0], long[0]} <= set("AEIOUY") else "changed"
    return "swapped" if short and short[:2] == long[1::-1] and short[2:] == long[2:] else ""
