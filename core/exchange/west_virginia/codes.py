"""The state's codes for an office's own words."""

from __future__ import annotations

import re
from functools import lru_cache

from ...model.features import PROPOSED, Segment
from ...names.keys import key_parts
from ...network.classes import RoadClass, class_of
from .tables import SITE_TYPES, STREET_TYPES, SURFACE_TYPES

DRIVEWAY, OTHER_SITE = 16, "98"
# By route system: its street type, and its name type.
_ROUTES = {
    "INTERSTATE": (22, 5),
    "US ROUTE": (21, 4),
    "FOREST SERVICE ROAD": (13, 4),
    "STATE ROUTE": (20, 3),
    "COUNTY ROAD": (18, 2),
}
_STREET_WORDS = {
    25: "abandon|impassable",
    16: "driveway",
    22: "interstate",
    18: "county",
    20: "state",
}
_CLASSES = {RoadClass.RAMP: 19, RoadClass.PRIVATE: 15, RoadClass.TRACK: 14, RoadClass.LOCAL: 11}
_SURFACE_WORDS = {
    6: "impass",
    5: "unimproved|primitive",
    2: "gravel|stone|aggregate",
    3: "dirt|earth|soil|sand|native",
    1: r"(?<!not )(?<!non-)(?<!un-)\bpaved|asphalt|concrete|bitum|blacktop|brick|chip|macadam",
    9: "unknown",
}
_SITE_WORDS = {
    "R3": "mobile|trailer",
    "R2": "multi|apartment|duplex|condo",
    "R6": "seasonal",
    "B4": "campground",
    "R5": r"\bcamp\b|cabin|cottage|bungalow",
    "A1": "accessory|shed|barn|outbuilding",
    "P2": "health|hospital|clinic|nursing",
    "P3": "church|worship",
    "P4": "school|educational|college",
    "P6": "police|law enforcement",
    "ED": "dry hydrant",
    "EH": "hydrant",
    "EP": "fire pond",
    "P7": r"\bfire\b",
    "P9": "ambulance",
    "P1": "government|town (hall|office|garage)|post office",
    "P5": "cultural|library|museum",
    "P8": "gathering",
    "P0": "cemetery",
    "CF": "farm",
    "CL": "lodging|hotel|motel",
    "C1": "commercial|retail|gas station|bank|store|shop|office|restaurant",
    "I1": "industrial",
    "U1": "utility|substation|tower",
    "B1": "bridge",
    "H1": "hangar",
    "DV": "development|vacant lot",
    "R4": "other residential",
    "R1": "single|resid|dwelling|^house$",
}


def street_type(segment: Segment) -> int:
    text = segment.road_class
    exact = (code for code, label in STREET_TYPES.items() if text.lower() in (code, label.lower()))
    worded = (code for code, words in _STREET_WORDS.items() if re.search(words, text, re.I))
    if segment.status == PROPOSED and not text.isdigit():
        return 23
    if code := next(exact, 0) or _route(segment.name)[0] or next(worded, 0):
        return int(code)
    kind = class_of(segment)
    return 24 if kind is RoadClass.LOCAL and not text else _CLASSES.get(kind, 17)


@lru_cache(maxsize=256)
def surface_type(text: str, has_state_codes: bool) -> int | None:
    """Returns the state's code, or None. A number in an office's own column may mean anything.

    >>> [surface_type(text, False) for text in ("Asphalt", "GRAVEL", "Unpaved", "2")]
    [1, 2, None, None]
    """
    if has_state_codes and text in SURFACE_TYPES:
        return int(text)
    return next((c for c, words in _SURFACE_WORDS.items() if re.search(words, text, re.I)), None)


def name_type(name: str) -> int:
    return _route(name)[1]


def route_number(name: str) -> tuple[str, str]:
    """
    >>> route_number("County Route 21/4"), route_number("US 60"), route_number("Pine Rd")
    (('21', '4'), ('60', ''), ('', ''))
    """
    match = re.search(r"(\d+[A-Z]?)(?:[/-](\d+))?\b", name) if _route(name)[0] else None
    return (match[1], match[2] or "") if match else ("", "")


@lru_cache(maxsize=1024)
def site_code(text: str, label: str) -> str:
    """Returns the state's code for a stored type and its label, or "" if none fits.

    >>> site_code("r1", "r1"), site_code("4", "Seasonal dwelling"), site_code("Silo", "Silo")
    ('R1', 'R6', '')
    """
    if text.upper() in SITE_TYPES:
        return text.upper()
    exact = (code for code, words in SITE_TYPES.items() if words.lower() == label.lower())
    worded = (code for code, words in _SITE_WORDS.items() if re.search(words, label, re.I))
    return next(exact, "") or next(worded, "")


@lru_cache(maxsize=65536)
def _route(name: str) -> tuple[int, int]:
    return _ROUTES.get(key_parts(name).pre_type, (0, 1)) if name else (0, 1)
