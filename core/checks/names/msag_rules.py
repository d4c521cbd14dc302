"""British Columbia's MSAG analyser. Its rule numbers and error texts are fixed, not translated."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple

from ...names.places import community_key, community_keys
from ...names.words import COMPASS, DIRECTIONS, plain
from ...standards.names import NameRules

_ORDER = "12345678PYZ"
_VALID_PUNCTUATION = "'’‘-. "


class Analysis(NamedTuple):
    rules: str  # those that applied and were kept
    failed: str
    street: str
    vector: str
    errors: str


class _KeyWord(NamedTuple):
    full: str
    short: str
    short_at_first: bool


class Analyser:
    """One standard's tables, ready for many records."""

    def __init__(self, rules: NameRules) -> None:
        self.vector_communities = community_keys(rules.msag.vector_communities)
        self.special_names = {_tidy(name) for name in rules.msag.special_names}
        self.types = {
            spelling: rules.abbreviations[full].upper()
            for spelling, full in rules.spellings.items()
            if full in rules.abbreviations
        }
        key_words = [
            _KeyWord(_capitals(full), _capitals(word.short or full), word.first == "short")
            for full, word in rules.msag.key_words.items()
        ]
        self.key_words = {plain(word.short): word for word in key_words}
        self.key_words |= {plain(word.full): word for word in key_words}
        self.key_words |= {plain(word.full).replace(" ", ""): word for word in key_words}
        self.longest = max((len(key.split()) for key in [*self.key_words, *self.types]), default=1)

    def analyse(
        self, name: str, vector: str = "", community: str = "", ranged: bool = False
    ) -> Analysis:
        """Applies the rules to one record. `ranged` is whether it has an address range."""
        name, vector = _capitals(name), _capitals(vector)
        if not name:
            return Analysis("", "1", "", vector, "StreetIsNull")
        if _tidy(name) in self.special_names:
            return Analysis("Z", "", name, vector, "")
        if "&" in name:
            if ranged:
                return Analysis("", "Y", name, vector, "Ampersand Addressed")
            return Analysis("Y", "", name, vector, "")
        has_vectors = community_key(community) in self.vector_communities
        return _Reading(self, name, vector, has_vectors).result()


class _Reading:
    """One name, taken from its ends inwards: suffix, type, prefix, beginning, and the rest."""

    def __init__(self, tables: Analyser, name: str, vector: str, has_vectors: bool) -> None:
        self.tables, self.name, self.vector, self.has_vectors = tables, name, vector, has_vectors
        self.words = name.split()
        self.applied: set[str] = set()
        self.faults: list[tuple[str, str]] = []

    def result(self) -> Analysis:
        suffix = self._suffix()
        road_type = self._type()
        prefix = self._prefix()
        words = [prefix, self._beginning(), *self._rest(), road_type, suffix]
        for mark in dict.fromkeys(self.name):
            if not mark.isalnum() and mark not in _VALID_PUNCTUATION:
                self.faults.append(("P", f"unknPunct={mark}"))
        failed = {rule for rule, _ in self.faults}
        self.faults.sort(key=lambda fault: _ORDER.index(fault[0]))
        return Analysis(
            "".join(sorted(self.applied - failed, key=_ORDER.index)),
            "".join(sorted(failed, key=_ORDER.index)),
            " ".join(filter(None, words)),
            self.vector,
            "; ".join(dict.fromkeys(error for _, error in self.faults)),
        )

    def _judge(self, rule: str, given: str, wanted: str, error: str) -> str:
        """Applies a rule, and returns the form to write. ST. passes for ST, as a stop is valid."""
        self.applied.add(rule)
        if plain(given) == plain(wanted):
            return given
        self.faults.append((rule, f"{error}={given}"))
        return wanted

    def _suffix(self) -> str:
        *before, last = map(plain, self.words)
        if not before or last not in DIRECTIONS:
            return ""
        if len(before) == 1 and before[0] in self.tables.types and len(last) == 1:
            return ""  # the E of AVENUE E is its noun
        return self._judge("2", self.words.pop(), DIRECTIONS[last], "SuffixNotAbbr")

    def _type(self) -> str:
        for size in range(min(self.tables.longest, len(self.words) - 1), 0, -1):
            given = " ".join(self.words[-size:])
            if short := self.tables.types.get(plain(given)):
                del self.words[-size:]
                return self._judge("3", given, short, "TypeNotAbbr")
            if plain(given) in self.tables.key_words:
                break  # RIGHT OF WAY does not end in the type WAY
        return ""

    def _prefix(self) -> str:
        rule, given = "4" if self.has_vectors else "5", self.vector
        if given and given not in COMPASS:
            self.faults.append((rule, "BadVector"))
            self.vector = DIRECTIONS.get(plain(given), given)
        in_name = DIRECTIONS.get(plain(self.words[0]), "")
        if len(self.words) == 1 or self._key_word()[0] > 1:
            in_name = ""  # NORTH RD, NORTH BOUND RAMP
        if self.has_vectors:
            return self._prefix_into_vector(in_name)
        moved = ""
        if self.vector in COMPASS:
            if given in COMPASS:
                self.faults.append(("5", f"PrefixAbbr={given}"))
            moved, self.vector = COMPASS[self.vector], ""
        if not in_name or moved not in ("", COMPASS[in_name]):
            return moved
        return self._judge("5", self.words.pop(0), COMPASS[in_name], "PrefixAbbr")

    def _prefix_into_vector(self, in_name: str) -> str:
        if in_name and self.vector in ("", in_name):
            self.faults.append(("4", f"PrefixNotInVector={self.words.pop(0)}"))
            self.vector = in_name
        if self.vector:
            self.applied.add("4")
        return ""

    def _beginning(self) -> str:
        size, word = self._key_word()
        if word is None:
            if len(self.words) == 1 and (short := DIRECTIONS.get(plain(self.words[0]))):
                return self._judge("1", self.words.pop(), COMPASS[short], "OneWordAbbr")
            return self.words.pop(0)
        given = self._take(size)
        if not self.words:
            return self._judge("1", given, word.full, "OneWordAbbr")
        if word.short_at_first:
            return self._judge("6", given, word.short, "LeadNot1stWd")
        return self._judge("7", given, word.full, "LeadNot1stWd")

    def _rest(self) -> list[str]:
        written = []
        while self.words:
            size, word = self._key_word()
            given = self._take(size or 1)
            written.append(self._judge("8", given, word.short, "KeyWdNotAbbr") if word else given)
        return written

    def _key_word(self) -> tuple[int, _KeyWord | None]:
        """Returns the longest key word that the remaining words begin with, after its length."""
        for size in range(min(self.tables.longest, len(self.words)), 0, -1):
            if word := self.tables.key_words.get(plain(" ".join(self.words[:size]))):
                return size, word
        return 0, None

    def _take(self, size: int) -> str:
        taken, self.words = self.words[:size], self.words[size:]
        return " ".join(taken)


def _capitals(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).upper().split())


def _tidy(text: str) -> str:
    return plain(_capitals(text))
