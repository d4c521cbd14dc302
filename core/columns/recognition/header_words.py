"""Reads a column's name as words, so that DIRPRE, PreDir and "Prefix direction" are alike."""

from __future__ import annotations

import re
from functools import lru_cache

from ...formats.sheets import header_key

# Each word, and then its other spellings.
_WORDS = """
house hse hous civic civ h; address addr addres add adr addy adresse; number num no nbr nr numb nu
numero; street st str stn road rd rue voie; name nm nam nom; full complete whole label line;
pre prefix pfx prefixe; post pos suf suffix suff sfx suffixe; dir direction directional;
type typ; modifier mod; separator sep; unit apt apartment suite appartement; left l lt lf gauche;
right r rt droite; from fr frm f low lo start begin beg min; to t high hi end max;
range rng; town city community comm municipality muni munic locality ville village;
zip postal postcode; code; esn esz; parity; msag; state province prov; first; last;
mail mailing billing bill; owner own owners ownr taxpayer; id; latitude lat; longitude lon long lng;
site situs service property prop physical location loc premise premises; 1; 2;
other old prev previous former alias alt cross near nearest potential orig legacy lst count cnt
date key node class flag source src phone tel email width length side facing traffic flow status
"""
_SPELLINGS = {word: entry.split()[0] for entry in _WORDS.split(";") for word in entry.split()}
_TOKEN = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_UNKNOWN = "?"
_LONGEST_TOKEN = 24

# By role: the sets of words that its name may have, and after / those that it may have besides.
_OF_STREET = "street name address site msag 1"
_PATTERNS = {
    "number": "house number, address number, street number, site number / address house street site 1",
    "prefix": "number pre, house pre / address house street number site",
    "suffix": "number post, house post / address house street number site",
    "name": f"street name, full street, full name, site street, msag street / full {_OF_STREET}",
    "base_name": f"street name / {_OF_STREET}",
    "pre_dir": f"pre dir / {_OF_STREET}",
    "post_dir": f"post dir / {_OF_STREET}",
    "direction": f"dir / {_OF_STREET}",
    "pre_type": f"pre type / {_OF_STREET}",
    "post_type": f"post type, street type, street post / post {_OF_STREET}",
    "pre_modifier": f"pre modifier / {_OF_STREET}",
    "post_modifier": f"post modifier / {_OF_STREET}",
    "pre_separator": f"separator / pre type {_OF_STREET}",
    "full_address": "address / full street site house 1",
    "unit": "unit / number id address site full 1",
    "community": "town / name msag site address",
    "postcode": "zip, post code / code site address",
    "esn": "esn / number code msag",
    "parity": "parity / address range",
    "from": "from / address house number range street",
    "to": "to / address house number range street",
    "latitude": "latitude / site",
    "longitude": "longitude / site",
    "owner": "owner name, owner 1 / full name 1",
    "owner2": "owner 2 / name",
    "mailing": "mail address, owner address, mail street, owner street, mail 1, mail full / mail owner street address full 1",
    "mailing2": "mail 2, owner address 2 / mail owner street address full",
    "city": "mail town, owner town / mail owner address name",
    "state": "mail state, owner state / mail owner address code",
    "mail_postcode": "mail zip, owner zip / mail owner address code",
    "address": "site address / full street 1",
}


def resembles(header: str, role: str, strictly: bool = False) -> bool:
    """Returns whether a header's words name a role. Unless `strictly`, it may have unknown ones.

    >>> resembles("HNUM", "number"), resembles("LV_APT", "unit"), resembles("FRADDL", "left_from")
    (True, True, True)
    >>> resembles("OwnerAddress1", "full_address"), resembles("UNITCOUNT", "unit")
    (False, False)
    """
    side, _, rest = role.partition("_")
    sided = {side} if side in ("left", "right") else set()
    choices, _, besides = _PATTERNS.get(rest if sided else role, "").partition("/")
    allowed = {*besides.split(), *(() if strictly else _UNKNOWN)}
    return any(
        needed <= words <= needed | allowed
        for needed in ({*choice.split(), *sided} for choice in choices.split(",") if choice)
        for words in readings(header)
    )


def has_word(header: str, *words: str) -> bool:
    return any(not reading.isdisjoint(words) for reading in readings(header))


def is_about_another(header: str) -> bool:
    """Whether a header says that its column is an owner's, a former one, a cross street or such."""
    return all(reading & {"other", "mail", "owner", "from", "to"} for reading in readings(header))


def is_meaningless(header: str) -> bool:
    """Whether a header is only a letter or a count, as c7, Field3 and column_2 are."""
    return bool(re.fullmatch(r"[a-z]?\d*|(col|column|field|var|attr)\d+", header_key(header)))


@lru_cache(maxsize=4096)
def readings(header: str) -> frozenset[frozenset[str]]:
    """Returns each way to read a header as known words. TOADDR has two: to addr, and to add r."""
    found: set[frozenset[str]] = {frozenset()}
    for part in re.split(r"[\s_.:/()-]+", header.replace("#", " no"))[:8]:
        tokens = _TOKEN.findall(part) if part.isascii() else [part]
        for token in filter(None, map(header_key, tokens[:6])):
            options = _divisions(token) if len(token) <= _LONGEST_TOKEN else set()
            found = {words | more for words in found for more in options or [frozenset(_UNKNOWN)]}
    return frozenset(found)


def _divisions(word: str) -> set[frozenset[str]]:
    found = _splits(word)
    if word in _SPELLINGS:
        return {frozenset([_SPELLINGS[word]])} | (found if word == "addr" else set())
    return found


@lru_cache(maxsize=4096)
def _splits(token: str) -> set[frozenset[str]]:
    if not token:
        return {frozenset()}
    return {
        rest | {_SPELLINGS[token[:size]]}
        for size in range(1, len(token) + 1)
        if token[:size] in _SPELLINGS
        for rest in _splits(token[size:])
    }
