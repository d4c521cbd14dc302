"""Numbered routes: the authority for each, and the many ways of writing it."""

import re
from collections.abc import Sequence

from .numerals import CARDINALS
from .regions import STATES
from .words import SHORTENED, TYPES

# Not CO, which is mostly County, nor NE, which is mostly a direction.
STATE_CODES = frozenset(
    """AL AK AZ AR CA CT DE FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NV NH NJ NM NY NC
    ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY AB BC MB NS SK""".split()
)
_AUTHORITIES = {
    "STATE ROUTE": [
        "STATE",
        "ST",
        "PROVINCIAL",
        *STATE_CODES,
        *(f"{c} STATE" for c in STATE_CODES),
    ],
    "US ROUTE": ["US", "U S", "UNITED STATES"],
    "INTERSTATE": ["INTERSTATE"],
    "COUNTY ROAD": ["COUNTY", "CO", "CNTY", "CTY"],
    "TOWN HIGHWAY": ["TOWN", "TOWNSHIP", "TWP"],
    "FOREST SERVICE ROAD": ["FOREST SERVICE", "NATIONAL FOREST", "NFS", "FS", "USFS"],
}
_ALONE = {
    "STATE ROUTE": ["SR", "SH", *(STATE_CODES - {"CT", "IN"})],
    "US ROUTE": ["US", "U S"],
    "INTERSTATE": ["INTERSTATE", "I", "IH"],
    "COUNTY ROAD": ["CR"],
    "TOWN HIGHWAY": ["TH"],
    "FOREST SERVICE ROAD": ["NFR", "FSR"],
    "TRUNK": ["TRUNK"],
}
_WAYS = ("ROUTE", "HIGHWAY", "ROAD")
# From the words before a route's number to the one form that stands for them all.
SYSTEMS = {
    f"{authority} {way}": system
    for system, authorities in _AUTHORITIES.items()
    for authority in authorities
    for way in _WAYS
}
SYSTEMS |= {word: system for system, words in _ALONE.items() for word in words}
SYSTEMS |= {f"{state} {way}": "STATE ROUTE" for state in STATES for way in ("ROUTE", "HIGHWAY")}
_ONE_SPELLING = (
    *_WAYS,
    *(f"{authority} {way}" for authority in ("FIRE", "PRIVATE") for way in (*_WAYS, "LANE")),
    *(f"{authority} {way}" for authority in ("BIA", "INDIAN", "NAVAJO") for way in _WAYS),
    *("FOREST ROAD", "RANGE ROAD", "PRIVATE DRIVE", "FARM ROAD", "FM", "CONCESSION ROAD"),
)
SYSTEMS |= {system: system for system in _ONE_SPELLING}
PUBLIC_SYSTEMS = frozenset({*_AUTHORITIES, "TRUNK", "ROUTE", "HIGHWAY"})
INITIALS = STATE_CODES | {"US", "BIA", "FM", "NFS", "FS", "USFS", "SR", "SH", "CR", "TH", "IH"}
JOINED = re.compile(r"([A-Za-z.]+)(?:-|(?<=[A-Za-z]{2})|(?<=[Ii]))([0-9]+[A-Za-z]?)")
_LONGEST = 3
_EXIT = re.compile(r"\bexit \d+[a-z]?( [nsew]b?)?( on| off)?$|\b(on|off)-?ramp$", re.IGNORECASE)


def is_exit(name: str) -> bool:
    """Returns whether a name is that of a highway's ramp.

    >>> [is_exit(name) for name in ("Hwy 7 EB Exit 12A On", "Elm St Offramp", "Exit 9 Rd")]
    [True, True, False]
    """
    return bool(_EXIT.search(name))


def system_of(words: Sequence[str]) -> str:
    """Returns the route system that these plain words name, or "".

    >>> system_of(["VT", "RTE"]), system_of(["STATE", "HWY"]), system_of(["US"])
    ('STATE ROUTE', 'STATE ROUTE', 'US ROUTE')
    """
    *authority, way = (word.rstrip("-#") for word in words)
    if authority == ["PVT"]:
        authority = [SHORTENED["PVT"]]
    as_given, in_full = (" ".join([*authority, word]) for word in (way, TYPES.get(way, way)))
    return SYSTEMS.get(as_given) or SYSTEMS.get(in_full, "")


def route_length(words: Sequence[str]) -> int:
    """Returns how many of the first words name a route system, if a route number follows them."""
    for size in range(min(_LONGEST, len(words) - 1), 0, -1):
        after = words[size].lstrip("#")
        numbered = after[:1].isdigit() or (after in ("NO", "") and len(words) > size + 1)
        # Route One and County Road KK, but not Al B Smith Rd.
        named = (after in CARDINALS or len(after) <= 2) and len(words) == size + 1
        if (numbered or (named and words[size - 1] in TYPES)) and system_of(words[:size]):
            return size
    return 0
