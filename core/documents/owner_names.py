"""Owners' names as an assessor's list has them: how to sort them, and how to greet the owners."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from itertools import islice

from ..language import tr
from .parcels import Parcel

_SAMPLE = 5000  # names from which a list's order is judged
_LONG_LIST = 100  # names, from which its given names can be learned
_SURE = 3  # names that must share a given name, unless one has an initial
_TRUST = re.compile(r"\b(trusts?|trustees?|trs?|ttees?|trst|revocable|irrevocable|fiducie)\b", re.I)
_NOT_A_PERSON = re.compile(
    r"\d|\b(llc|l\.l\.c|llp|lp|pc|inc|incorporated|corp|corporation|co|company|ltd|lt[ée]e|limited"
    r"|trust|of|de la|church|parish|diocese|archdiocese|temple|school|college|university|academy"
    r"|institute|hospital|association|assoc|assn|associates|society|foundation|bank|union|farms?"
    r"|club|partners|partnership|properties|realty|holdings?|investments?|enterprises?|ventures"
    r"|group|development|developers|builders|construction|homes|housing|apartments|condominiums?"
    r"|condo|hoa|authority|commission|department|dept|district|town|city|county|state|municipality"
    r"|nation|tribe|chapter|cemetery|railroad|railway|electric|energy|power|services?|management"
    r"|stores?|restaurant|center|centre|cooperative|coop|brothers|bros|sons|estates?|family|usa"
    r"|unknown|owners?|heirs|the)\b",
    re.IGNORECASE,
)
_GENERATION = r"jr|sr|ii|iii|iv"
_AFTER_NAME = re.compile(rf"[ ,]+({_GENERATION}|et ?al|et ux|heirs|trustees?)\b\.?", re.IGNORECASE)
# Words that say how the land is held, or who else holds it, and are no part of a name.
_TENURE = re.compile(
    r"[ ,]+\(?(et ?al|et ux|et vir|life estate|life est|le|l/e|jtwros|jt|h/w|h&w)\b\.?\)?", re.I
)
_AND = re.compile(r"\s*[&;]\s*|\s+(?:and|et)\s+", re.IGNORECASE)
_NAME = re.compile(r"(?:[^\W\d_]|[-'’., ])+")
_AFTER_MC = re.compile(r"(?<=\bMc)\w")
_TITLES = {"MR", "MRS", "MS", "MISS", "DR", "REV", "MME"}
_PARTICLES = {"VAN", "VON", "DE", "DER", "DEN", "DEL", "DELLA", "DI", "DA", "DOS", "DU", "LA", "LE"}
_PARTICLES |= {"ST", "MC", "MAC", "O"}


class OwnerNames:
    """Reads each name in the light of its list, which may put surnames first or last."""

    def __init__(self, parcels: Iterable[Parcel] = ()) -> None:
        owners = (p.owner for p in parcels if p.owner and not _NOT_A_PERSON.search(p.owner))
        names = {_first_owner(owner) for owner in islice(owners, _SAMPLE) if "," not in owner}
        votes = Counter(_shows_surname_first(name.split()) for name in names)
        self._is_surname_first: bool | None = None  # None where the list does not show it
        if votes[True] != votes[False]:
            self._is_surname_first = votes[True] > votes[False]
        self._given_names = _given_names(names, self._is_surname_first)
        self._is_in_capitals = sum(map(str.isupper, names)) > len(names) / 2

    def filed(self, parcel: Parcel) -> str:
        """Returns the owner's name with the surname first, to sort by."""
        name, is_filed = parcel.owner, self._is_surname_first
        if parcel.surname:
            return f"{parcel.surname} {name}"
        if self._is_in_capitals if is_filed is None else is_filed:
            return name
        if "," in _AFTER_NAME.sub("", name) or _NOT_A_PERSON.search(name):
            return name
        first = _first_owner(name).split()
        # John & Mary Smith share the last word.
        words = first if len(first) > 1 else _AFTER_NAME.sub("", name).split()
        return f"{words[-1]} {name}" if words else name

    def salutation(self, parcel: Parcel) -> str:
        """Returns what follows "Dear". A name that cannot be read with confidence is not used.

        >>> [OwnerNames().salutation(Parcel(owner=n)) for n in ("SMITH JOHN E", "ACME LLC")]
        ['John E. Smith', 'Property Owner']
        """
        if _TRUST.search(parcel.owner):
            return tr("Trustee")
        name = _TENURE.sub("", parcel.owner).strip(" ,&")
        people = [] if _NOT_A_PERSON.search(name) else _AND.split(name)
        if not (0 < len(people) <= 2 and all(map(_NAME.fullmatch, people))):
            return tr("Property Owner")
        if self._given_names and not (parcel.surname or self._shows_a_person(name)):
            return tr("Property Owner")
        is_surname_first = False if parcel.surname else self._is_surname_first
        if is_surname_first is None and not name.isupper():
            is_surname_first = False
        return _spoken(people, is_surname_first) or tr("Property Owner")

    def _shows_a_person(self, name: str) -> bool:
        """Tells SMITH JOHN from DUNKIN DONUTS, by an initial, a comma or a known given name."""
        words = name.upper().split()
        return "," in name or any(
            _is_initial(w) or w in self._given_names for w in words if w != "&"
        )


def _given_names(names: set[str], is_surname_first: bool | None) -> set[str]:
    """Returns the words that a list shows to be given names, or none if it is too short to tell."""
    counts: Counter[str] = Counter()
    for words in (name.upper().split() for name in names if " " in name):
        counts[words[1 if is_surname_first else 0]] += _SURE if any(map(_is_initial, words)) else 1
    return {word for word, n in counts.items() if n >= _SURE} if len(names) >= _LONG_LIST else set()


def _first_owner(name: str) -> str:
    return _AND.split(_AFTER_NAME.sub("", name))[0].strip()


def _is_initial(word: str) -> bool:
    return len(word.rstrip(".")) == 1


def _shows_surname_first(words: list[str]) -> bool | None:
    """Returns True for SMITH JOHN E, False for John E Smith, and None where no initial tells."""
    initials = list(map(_is_initial, words))
    if len(words) < 2 or initials[0] or not any(initials):
        return None
    return initials[-1]


def _spoken(people: list[str], is_surname_first: bool | None) -> str:
    """Returns one or two people's names with the given names first, or "" if that is unsure."""
    first, *others = people
    surname, given, generation = _parts(first)
    shown = _shows_surname_first([*surname, *given])
    if "," in _AFTER_NAME.sub("", first) or shown:
        is_surname_first = True
    elif first.split()[0].rstrip(".").upper() in _TITLES:
        is_surname_first = False
    elif shown is False:
        # In a list of SMITH JOHNs, SMITH J EDWARD looks just like a stray JOHN E SMITH.
        is_surname_first = None if is_surname_first else False
    if is_surname_first is None:
        return ""
    if not is_surname_first:
        return _both([_written(person.split()) for person in people])
    if not given or len(given) > 2 + _is_initial(given[-1]):
        return ""
    whole = _written([*given, *surname, *generation])
    if not others:
        return whole
    words = _AFTER_NAME.sub("", others[0]).split()
    their_surname, their_given, their_generation = _parts(others[0])
    if len(words) == 1 or (len(words) == 2 and _is_initial(words[1])):  # & MARY A
        their_surname, their_given = surname, words
    elif their_surname != surname and not ("," in others[0] or _shows_surname_first(words)):
        return ""  # & MARY ANN, or & JONES ANN?
    theirs = _written([*their_given, *their_surname, *their_generation])
    return _both(
        [_written(given) if their_surname == surname and not generation else whole, theirs]
    )


def _parts(name: str) -> tuple[list[str], list[str], list[str]]:
    """Returns the words of the surname, the given names and any Jr., taking the surname as first."""
    generation = re.findall(rf"(?<=[ ,])(?:{_GENERATION})\b", name, re.IGNORECASE)
    before, comma, after = _AFTER_NAME.sub("", name).partition(",")
    words = before.split()
    if comma:
        return words, after.replace(",", " ").split(), generation
    size = 1
    while size < len(words) - 1 and words[size - 1].rstrip(".").upper() in _PARTICLES:
        size += 1
    return words[:size], words[size:], generation


def _written(words: list[str]) -> str:
    """Returns the words as a letter writes them. Only those in capitals have their case changed."""
    written = []
    for word in words:
        bare = word.strip(".,").upper()
        if bare in ("II", "III", "IV"):
            word = bare
        elif _is_initial(word) or bare in ("JR", "SR", "ST", *_TITLES - {"MISS", "MME"}):
            word = f"{bare.title()}."
        elif word.isupper():
            word = _AFTER_MC.sub(lambda letter: letter[0].upper(), word.title())
        written.append(word.strip(","))
    return " ".join(written)


def _both(names: list[str]) -> str:
    return tr("{one} and {other}").format(one=names[0], other=names[1]) if names[1:] else names[0]
