"""When two spellings are one road name."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ..lists import group_pairs
from .numerals import in_digits
from .parts import NameParts, short_direction, split_name
from .routes import PUBLIC_SYSTEMS, system_of
from .words import (
    ALSO_WORDS,
    BEFORE_TITLES,
    COMPASS,
    DIRECTIONS,
    FRENCH_DIRECTIONS,
    FRENCH_TYPES,
    LOCAL_TYPES,
    POST_MODIFIERS,
    SHORTENED,
    SPANISH_TYPES,
    TITLES,
    TYPES,
    plain,
)

_WORD = re.compile(r"[^\W_]+")
_OLD_DIRECTION = re.compile(r"^\s*([NS])o\.\s*(?=[^\W\d])", re.IGNORECASE)
_BETWEEN_WORDS = re.compile(r"(?<=[^\W_]{2})[.,](?=\w)|(?<=\d)\.(?=\d)")
# Pr is Pier in Maine and Prairie elsewhere, so it stays as it is.
KEY_TYPES = TYPES | {"PR": "PR"}
# The form of each word of a base name. No two different words have the same.
ONE_FORM = (
    SHORTENED | {w: full for w, full in KEY_TYPES.items() if w not in ALSO_WORDS} | DIRECTIONS
)
# Each abbreviation or title that a key keeps, and a type that may have been meant by it.
_AMBIGUOUS = [
    ("PR", "PIER"),
    ("PR", "PRAIRIE"),
    *((word, TYPES[word]) for word in sorted(ALSO_WORDS)),
    *((title, TYPES[short]) for short, title in TITLES.items()),
]
SWAPS = group_pairs([*_AMBIGUOUS, *((full, word) for word, full in _AMBIGUOUS)])
_SWAPPED = re.compile(rf"\b(?:(?:{'|'.join(SWAPS)}) |PR\b|PIER|PRAIRIE)")
_OTHER_TYPE = {"PK": "PIKE", "TR": "TERRACE"}  # which keys take for Park and Trail
# St and Dr are types before one of these, as in Main St Bridge Rd.
AFTER_TYPES = frozenset({*TYPES, *DIRECTIONS, *POST_MODIFIERS, "ACCESS", "CONNECTOR", "ON", "OFF"})
_LEADING = FRENCH_TYPES | SPANISH_TYPES
_PUBLIC = tuple(f"{system} " for system in PUBLIC_SYSTEMS)
# Towns name these by letter, so E St need not be East St.
_LETTERED = ("STREET", "AVENUE")


@lru_cache(maxsize=131072)
def name_key(name: str) -> str:
    """Returns a name with case, punctuation and abbreviation taken out. Never stored, never shown.

    >>> name_key("State Rte 110") == name_key("VT ROUTE 110") != name_key("US Route 110")
    True
    """
    return key_parts(name).text


def key_parts(name: str) -> NameParts:
    """Returns the parts of a name, each in the form that it has in the key."""
    parts = split_name(" ".join(plain_words(name)))
    base, post_type = parts.base_name.split(), KEY_TYPES.get(parts.post_type, parts.post_type)
    pre_type = parts.pre_type
    if system := pre_type and system_of(pre_type.split()):
        pre_type, base = system, _route_number(base)
    else:
        pre_type = _LEADING.get(pre_type) or TYPES.get(pre_type, pre_type)
    lettered = parts.base_name in DIRECTIONS and (pre_type or post_type in _LETTERED)
    return NameParts(
        POST_MODIFIERS.get(parts.pre_modifier, parts.pre_modifier),
        short_direction(parts.pre_dir),
        pre_type,
        parts.pre_separator,
        parts.base_name if lettered else _base_key(base, bool(pre_type)),
        post_type,
        FRENCH_DIRECTIONS.get(parts.post_dir) or short_direction(parts.post_dir),
        POST_MODIFIERS.get(parts.post_modifier, ""),
    )


def plain_words(name: str) -> list[str]:
    """Returns a name's words in capitals, without punctuation, and with its numbers in digits."""
    if not name.replace(" ", "").isalnum():
        name = _OLD_DIRECTION.sub(r"\1 ", name)
        name = _BETWEEN_WORDS.sub(" ", name).replace("&", " AND ")
    text = plain(name).replace("½", " 1/2")
    if "-" in text:
        text = re.sub(r"\b(NORTH|SOUTH|BY|NORD|SUD)-(EAST|WEST|PASS|EST|OUEST)\b", r"\1\2", text)
    if "MC " in text:
        text = re.sub(r"\bMC +(?=[A-Z]{3})", "MC", text)
    words = in_digits(_WORD.findall(text))
    if len(words) > 1 and POST_MODIFIERS.get(words[-1]) == "EXTENDED":
        words[-1] = "EXTENSION"
    last = len(words) - 1
    while last > 1 and (words[last] in DIRECTIONS or TYPES.get(words[last]) == "EXTENSION"):
        last -= 1
    if last > 0:
        words[last : last + 1] = LOCAL_TYPES.get(words[last], words[last]).split()
    return words


def ambiguous_keys(keys: Iterable[str]) -> list[tuple[str, str]]:
    """Returns pairs of a key that no road has, and the key of a road that it may mean.

    An address on Route 132 is on State Route 132, and one on Long Pr is on Long Pier, if no road
    is called just that.

    >>> ("ROUTE 132", "STATE ROUTE 132") in ambiguous_keys(["STATE ROUTE 132", "PINE ROAD"])
    True
    """
    known = set(keys)
    pairs = {(other, key) for key in known if key.startswith(_PUBLIC) for other in _routes(key)}
    pairs |= {(other, key) for key in known if _SWAPPED.search(key) for other in _swapped(key)}
    return sorted(pair for pair in pairs if pair[0] not in known)


@lru_cache(maxsize=65536)
def possible_keys(name: str) -> list[str]:
    """Returns the keys of other names that this one may stand for, if its text is ambiguous.

    Route 5 may be US Route 5 or State Route 5, E St may be East St, and Long Pr may be Long Pier.
    Use one only where no road has the name's own key and just one road has any of these.
    """
    parts = key_parts(name)
    others = _routes(name) + _swapped(parts.text)
    if parts.post_type in _LETTERED and parts.base_name in DIRECTIONS:
        other = COMPASS.get(parts.base_name) or DIRECTIONS[parts.base_name]
        others.append(parts._replace(base_name=other).text)
    if other := _OTHER_TYPE.get(plain(split_name(name).post_type), ""):
        others.append(parts._replace(post_type=other).text)
    return others


def _routes(name: str) -> list[str]:
    parts, bare = key_parts(name), ["HIGHWAY", "ROUTE"]
    if parts.pre_type not in PUBLIC_SYSTEMS:
        return []
    systems = sorted(PUBLIC_SYSTEMS) if parts.pre_type in bare else bare
    return [parts._replace(pre_type=s).text for s in systems if s != parts.pre_type]


def _swapped(key: str) -> list[str]:
    """Returns the key with each ambiguous word in turn read in another way."""
    words = key.split()
    return [
        " ".join([*words[:index], other, *words[index + 1 :]])
        for index, word in enumerate(words)
        for other in SWAPS.get(word, ())
        if index < len(words) - 1 or "PR" in (word, other)
    ]


def _base_key(words: list[str], has_pre_type: bool) -> str:
    forms = [ONE_FORM.get(word, word) for word in words]
    for index, word in enumerate(words[:-1]):
        if word in TITLES:
            after = words[index + 1]
            may_begin = has_pre_type or not index or words[index - 1] in BEFORE_TITLES
            if may_begin and after not in AFTER_TYPES and not after[0].isdigit():
                forms[index] = TITLES[word]
    return " ".join(forms)


def _route_number(words: list[str]) -> list[str]:
    """Returns a route's number in one form: No. 012 A is 12A."""
    if len(words) > 1 and words[0] == "NO":
        words = words[1:]
    if len(words) == 2 and words[0].isdigit() and len(words[1]) == 1 and words[1].isalpha():
        words = ["".join(words)]
    return [words[0].lstrip("0") or "0", *words[1:]]
