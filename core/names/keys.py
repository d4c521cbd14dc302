"""When two spellings are one road name."""

import re
from collections.abc import Iterable
from functools import lru_cache

from .numerals import in_digits
from .parts import NameParts, split_name
from .routes import PUBLIC_SYSTEMS, system_of
from .words import (
    COMPASS,
    DIRECTIONS,
    FRENCH_DIRECTIONS,
    FRENCH_TYPES,
    LOCAL_TYPES,
    POST_MODIFIERS,
    SHORTENED,
    SPANISH_TYPES,
    TYPES,
    plain,
)

_WORD = re.compile(r"[^\W_]+")
_BETWEEN_WORDS = re.compile(r"(?<=[^\W_]{2})[.,](?=\w)|(?<=\d)\.(?=\d)")
ONE_FORM = SHORTENED | TYPES | DIRECTIONS | {"SAINT": "STREET", "DOCTOR": "DRIVE"}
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
    base, post_type = parts.base_name.split(), _one_form(parts.post_type)
    pre_type = parts.pre_type
    if system := pre_type and system_of(pre_type.split()):
        pre_type, base = system, _route_number(base)
    else:
        pre_type = _LEADING.get(pre_type) or _one_form(pre_type)
    lettered = parts.base_name in DIRECTIONS and (pre_type or post_type in _LETTERED)
    return NameParts(
        POST_MODIFIERS.get(parts.pre_modifier, parts.pre_modifier),
        DIRECTIONS.get(parts.pre_dir, ""),
        pre_type,
        parts.pre_separator,
        parts.base_name if lettered else " ".join([ONE_FORM.get(word, word) for word in base]),
        post_type,
        DIRECTIONS.get(parts.post_dir) or FRENCH_DIRECTIONS.get(parts.post_dir, ""),
        POST_MODIFIERS.get(parts.post_modifier, ""),
    )


def plain_words(name: str) -> list[str]:
    """Returns a name's words in capitals, without punctuation, and with its numbers in digits."""
    if not name.replace(" ", "").isalnum():
        name = _BETWEEN_WORDS.sub(" ", name).replace("&", " AND ")
    text = plain(name).replace("½", " 1/2")
    if "-" in text:
        text = re.sub(r"\b(NORTH|SOUTH|BY)-(EAST|WEST|PASS)\b", r"\1\2", text)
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


def bare_routes(keys: Iterable[str]) -> list[tuple[str, str]]:
    """Returns pairs of a route's shorter key, which no road has, and the road that it may mean.

    An address on Route 132 is on State Route 132, if no road is called just that.

    >>> ("ROUTE 132", "STATE ROUTE 132") in bare_routes(["STATE ROUTE 132", "PINE ROAD"])
    True
    """
    known = set(keys)
    routes = sorted(key for key in known if key.startswith(_PUBLIC))
    return [(other, key) for key in routes for other in possible_keys(key) if other not in known]


@lru_cache(maxsize=65536)
def possible_keys(name: str) -> list[str]:
    """Returns the keys of other names that this one may stand for, if its text is ambiguous.

    Route 5 may be US Route 5 or State Route 5, and E St may be East St. Use one only where no
    road has the name's own key and just one road has any of these.
    """
    parts = key_parts(name)
    bare = ["HIGHWAY", "ROUTE"]
    if parts.pre_type in PUBLIC_SYSTEMS:
        systems = sorted(PUBLIC_SYSTEMS) if parts.pre_type in bare else bare
        return [parts._replace(pre_type=s).text for s in systems if s != parts.pre_type]
    if parts.post_type in _LETTERED and parts.base_name in DIRECTIONS:
        other = COMPASS.get(parts.base_name) or DIRECTIONS[parts.base_name]
        return [parts._replace(base_name=other).text]
    return []


def _one_form(word: str) -> str:
    return ONE_FORM.get(word, word)


def _route_number(words: list[str]) -> list[str]:
    """Returns a route's number in one form: No. 012 A is 12A."""
    if len(words) > 1 and words[0] == "NO":
        words = words[1:]
    if len(words) == 2 and words[0].isdigit() and len(words[1]) == 1 and words[1].isalpha():
        words = ["".join(words)]
    return [words[0].lstrip("0") or "0", *words[1:]]
