"""Units, floors and buildings: the words for them, and when two spellings are one.

core/layers/postgis/spelling.sql has the same rules, for the database.
"""

from __future__ import annotations

import re
from functools import lru_cache

from ..names.words import plain, to_first

# Every spelling of a word that says what kind of part it is, to the word in full.
DESIGNATORS = to_first(
    "APARTMENT APT APPT APP APPARTEMENT; UNIT UNITE; SUITE STE; ROOM RM; LOT; SITE; SPACE SPC;"
    "TRAILER TRLR; NUMBER NO; SLIP; BUILDING BLDG BLD; FLOOR FL FLR ETAGE; HOUSE HSE; CABIN;"
    "COTTAGE; HANGAR HNGR; DEPARTMENT DEPT; OFFICE OFC BUREAU; PENTHOUSE PH"
)
# By role, the words that add nothing to it. Any other tells two apart: House 5 is not Building 5.
IMPLIED = {
    "unit": ("APARTMENT", "UNIT", "SUITE", "ROOM", "LOT", "SITE", "SPACE", "TRAILER", "NUMBER"),
    "building": ("BUILDING", "NUMBER"),
    "floor": ("FLOOR", "NUMBER"),
}
# The units that need no number or letter.
POSITIONS = to_first(
    "REAR; FRONT FRNT; BASEMENT BSMT; UPPER UPPR; LOWER LOWR; UPSTAIRS; DOWNSTAIRS; LOBBY LBBY;"
    "OFFICE OFC; PENTHOUSE PH"
)
_FRACTIONS = {"½": " 1/2", "¼": " 1/4", "¾": " 3/4"}
_DIGITS_OR_LETTERS = re.compile(r"[0-9]+|[^\W0-9_]+")
_DESIGNATED = re.compile(r"([^\W\d_]+)\b[\s.#:-]*(.+)", re.DOTALL)


def split_unit(text: str) -> tuple[str, str]:
    """Returns a unit's kind in full, or "", and its number or letter.

    >>> split_unit("apt. 3B"), split_unit("#3"), split_unit("Rear")
    (('Apartment', '3B'), ('', '3'), ('', 'Rear'))
    """
    match = _DESIGNATED.fullmatch(text.strip())
    if match and (kind := DESIGNATORS.get(plain(match[1]))):
        return "" if kind == "NUMBER" else kind.title(), match[2]
    return "", text.strip().removeprefix("#").strip()


def role_of(designator: str) -> str:
    """Returns "building", "floor" or "unit": the role of what follows a plain designator."""
    return {"BUILDING": "building", "FLOOR": "floor"}.get(DESIGNATORS.get(designator, ""), "unit")


@lru_cache(maxsize=16384)
def unit_key(text: str, role: str = "unit") -> str:
    """Returns a key for comparing units, or the `role` "floor" or "building". "" is for none.

    >>> unit_key("Apt. 3b"), unit_key("#3B"), unit_key("Unit 03-B"), unit_key("1-2")
    ('3 B', '3 B', '3 B', '1 2')
    >>> unit_key("Hse 5"), unit_key("Bldg 5"), unit_key("Bldg 5", "building")
    ('HOUSE 5', 'BUILDING 5', '5')
    """
    words = (DESIGNATORS.get(word) or POSITIONS.get(word, word) for word in _words(text))
    return " ".join(word for word in words if word not in IMPLIED[role])


@lru_cache(maxsize=4096)
def affix_key(text: str) -> str:
    """Returns a key for comparing the prefixes or the suffixes of numbers.

    >>> affix_key("-a"), affix_key("½"), affix_key(".5")
    ('A', '1 2', '1 2')
    """
    return " ".join(_words(re.sub(r"^\.50*(?![0-9])", "½", text)))


def _words(text: str) -> list[str]:
    """Returns each run of letters, and each run of digits without its leading zeros."""
    spaced = re.sub(r"(?<=[A-Za-z]{2})\.|(?<=[0-9])\.|,", " ", text)
    for fraction, digits in _FRACTIONS.items():
        spaced = spaced.replace(fraction, digits)
    return [word.lstrip("0") or "0" for word in _DIGITS_OR_LETTERS.findall(plain(spaced))]
