"""What the words in an office's own status field mean, and which of them to write."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping

from ..errors import AddressingError
from ..language import tr
from ..lists import first_few
from ..model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, STATUSES, Kind
from ..records.book import Book
from ..records.layers import StatusWord

# Words with one possible meaning. Any other, such as Abandoned or Historic, is asked about.
_USUAL = {
    IN_EFFECT: """in effect, active, current, existing, in use, in service, valid, assigned, issued,
        official, actif, en vigueur, existant""",
    RETIRED: """retired, inactive, demolished, deleted, removed, obsolete, former, destroyed, razed,
        void, cancelled, canceled, expired, superseded, inactif, retiré, démoli, annulé""",
    PROPOSED: "proposed, pending, planned, preliminary, reserved, future, draft, proposé, projeté",
    APPROVED: "approved",
}
_MEANINGS = {w.strip(): meaning for meaning, words in _USUAL.items() for w in words.split(",")}
# These describe something that is in use. They are never written, as only a person knows them.
_DESCRIPTIONS = frozenset(
    """verified unverified checked unchecked matched unmatched occupied vacant public private paved
    unpaved gravel seasonal""".split()
)
_YES_AND_NO = ({"0", "1"}, {"y", "n"}, {"yes", "no"})


class UnknownStatus(AddressingError):
    """Raised for status words whose meaning nobody has chosen, as it decides what is in force."""

    def __init__(self, words: Collection[str]) -> None:
        text = tr(
            "It is not known whether the status {words} means in effect, proposed or retired. "
            "Choose in the settings, or give an algorithm STATUSES, such as {word}=retired."
        )
        listed = first_few((f"“{word}”" for word in sorted(words)), 8)
        super().__init__(text.format(words=listed, word=min(words)))


def status_word(kind: Kind, word: str, meaning: str) -> StatusWord:
    return StatusWord(f"{kind.value}:{_folded(word)}", kind.value, word, meaning)


def chosen_meanings(book: Book, kind: Kind) -> dict[str, str]:
    """Returns the meanings that the book holds, in the form that `meaning_of` takes."""
    return {_folded(r.word): r.meaning for r in book.all(StatusWord) if r.kind == kind.value}


def meaning_of(word: str, chosen: Mapping[str, str]) -> str:
    """Returns one of STATUSES. A blank or an unknown word is returned as it is.

    >>> [meaning_of(word, {"gone": RETIRED}) for word in ("ACTIVE", "Gone", "Historic", "")]
    ['in effect', 'retired', 'Historic', '']
    """
    folded = _folded(word)
    usual = IN_EFFECT if folded in _DESCRIPTIONS else _MEANINGS.get(folded, word)
    return chosen.get(folded, usual)


def is_usual_status(word: str) -> bool:
    """Returns whether a word says what is in force, as "Active" does and "Seasonal" does not."""
    return _folded(word) in _MEANINGS


def meanings_from_text(text: str) -> dict[str, str]:
    """Reads an algorithm's STATUSES, such as "Torn down=retired; Planned=proposed"."""
    meanings = {}
    for entry in filter(None, map(str.strip, re.split(r"[;\n]", text))):
        word, _, meaning = (part.strip() for part in entry.rpartition("="))
        meaning = meaning_of(meaning, {})
        if not word or meaning not in STATUSES:
            message = tr(
                "Cannot read “{entry}” in STATUSES. After a word and =, write one of: {all}."
            )
            raise AddressingError(message.format(entry=entry, all=", ".join(STATUSES)))
        meanings[word] = meaning
    return meanings


def unknown_words(statuses: Iterable[str]) -> set[str]:
    """Returns those results of `meaning_of` that have no meaning yet."""
    return set(statuses) - {"", *STATUSES}


def are_statuses(words: Iterable[str]) -> bool:
    """Returns whether a field called status, with these words, may say what is in force.

    >>> are_statuses(["Active"]), are_statuses(["Standing", "Gone"]), are_statuses(["A", "I"])
    (True, True, True)
    >>> are_statuses(["Public", "Private"]), are_statuses(["M", "U", "T"])
    (False, False)
    """
    folded = set(map(_folded, words))
    if not folded.isdisjoint(_MEANINGS) or folded in _YES_AND_NO:
        return True
    return len(folded) > 1 and any(len(w) > 2 or w == "a" for w in folded - _DESCRIPTIONS)


def words_to_write(counts: Mapping[str, int], chosen: Mapping[str, str]) -> dict[str, str]:
    """Returns the word to write for each status: the layer's commonest, or ours in its case.

    `counts` has how many rows hold each word, blank included. The key "" has the word for a new
    feature, which is blank where most rows are.

    >>> words = words_to_write({"Active": 90, "Demolished": 3, "Verified": 200}, {})
    >>> words[""], words[IN_EFFECT], words[RETIRED], words[PROPOSED]
    ('Active', 'Active', 'Demolished', 'Proposed')
    """
    used = [word for word in counts if word and _folded(word) not in _DESCRIPTIONS]
    used.sort(key=counts.__getitem__)
    commonest = {meaning_of(word, chosen): word for word in used}
    example = used[-1] if used else ""
    words = {status: commonest.get(status) or _written_like(status, example) for status in STATUSES}
    is_usually_blank = 2 * counts.get("", 0) > sum(counts.values())
    return {**words, "": "" if is_usually_blank else words[IN_EFFECT]}


def _written_like(status: str, example: str) -> str:
    if len(example) > 1 and example.isupper():
        return status.upper()
    return status.capitalize() if example[:1].isupper() else status


def _folded(word: str) -> str:
    return " ".join(word.replace("_", " ").casefold().split())
