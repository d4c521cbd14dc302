"""When two spellings are one community, county, postcode or ESN.

core/layers/postgis/addresses.sql has the same rules, for the database.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from .words import COMPASS, plain

# One form for each word that is often shortened in the name of a place.
PLACE_WORDS = COMPASS | {
    "SAINT": "ST", "SAINTE": "STE", "MT": "MOUNT", "MTN": "MOUNTAIN", "FT": "FORT", "PT": "POINT",
    "TWP": "TOWNSHIP", "PLT": "PLANTATION", "HTS": "HEIGHTS", "JCT": "JUNCTION", "SPGS": "SPRINGS",
    "CTR": "CENTER", "CENTRE": "CENTER", "HBR": "HARBOR", "HARBOUR": "HARBOR", "LK": "LAKE",
    "VLG": "VILLAGE", "UPR": "UPPER", "LWR": "LOWER",
}  # fmt: skip
_WORD = re.compile(r"[^\W_]+")


@lru_cache(maxsize=16384)
def community_key(name: str) -> str:
    """Returns the name without case, accents, punctuation, spaces or abbreviation. "" for none.

    >>> community_key("St. Ann") == community_key("SAINT ANN") != community_key("Ste-Anne")
    True
    """
    words = _WORD.findall(plain(re.sub(r"(?<=[A-Za-z]{2})\.|,", " ", name)))
    return "".join(PLACE_WORDS.get(word, word) for word in words).lstrip("0")


def community_keys(names: Iterable[str]) -> set[str]:
    return set(map(community_key, set(names))) - {""}


def distinct_communities(names: Iterable[str]) -> list[str]:
    """Returns one spelling of each, in alphabetical order, preferring small letters to capitals."""
    spellings = {community_key(name): name for name in sorted(set(names))}
    return sorted((name for key, name in spellings.items() if key), key=str.casefold)


@lru_cache(maxsize=16384)
def place_key(role: str, value: str) -> str:
    """Returns a key for comparing a "community", "county", "postcode" or "esn", or "" for none.

    >>> place_key("esn", "0101"), place_key("postcode", "04901-1234")
    ('101', '4901')
    """
    if role in ("community", "county"):
        return community_key(value)
    key = "".join(_WORD.findall(plain(value)))
    is_zip_plus_four = role == "postcode" and re.fullmatch("[0-9]{9}", key)
    return (key[:5] if is_zip_plus_four else key).lstrip("0")


def same_place(role: str, one: str, other: str) -> bool:
    return place_key(role, one) == place_key(role, other)


def split_zip(text: str) -> tuple[str, str]:
    """Returns a ZIP code and its last four digits, with the zeros that a numeric field dropped.

    >>> split_zip("4901"), split_zip("04901-1234"), split_zip("B3H 4R2")
    (('04901', ''), ('04901', '1234'), ('B3H 4R2', ''))
    """
    match = re.fullmatch(r"([0-9]{3,5})(?:[- ]?([0-9]{4}))?", text)
    if match:
        return match[1].zfill(5), match[2] or ""
    return "" if text == "0" else text, ""
