"""Translates names, road classes and site types into NENA's terms."""

from __future__ import annotations

import re
from functools import lru_cache

from ...formats.tables import Values
from ...names.keys import name_key
from ...names.numerals import is_ordinal
from ...names.parts import NameParts, full_pre_type, spell_out
from ...names.registry import STREET_TYPES
from ...names.words import ROAD_TYPES, TYPES, plain
from ...network.classes import RoadClass, read_class
from ...standards.spelling import given_parts, standard_parts, type_of
from ...standards.standard import Standard
from ..name_fitting import four_parts
from .model import DIRECTIONS, PLACE_TYPES, ROAD_CLASSES, SEPARATORS

NAME_FIELDS = (
    "St_PreMod St_PreDir St_PreTyp St_PreSep St_Name St_PosTyp St_PosDir St_PosMod".split()
)
LEGACY_FIELDS = ("LSt_PreDir", "LSt_Name", "LSt_Typ", "LSt_PosDir")
_IN_FULL = {"us highway": "United States Highway"}
_LONGEST_TYPE = 5  # words
_LEADING = ("Corso", "Corte", "Cours", "Lugar", "Piazza", "Placita", "Rancho", "Villa")
_TRAILING = ("Access Road", "Frontage Road", "Haul Road", "Public Access", "Truck Trail")
_CLASSES = {
    RoadClass.FREEWAY: "Primary",
    RoadClass.ARTERIAL: "Secondary",
    RoadClass.COLLECTOR: "Local",
    RoadClass.LOCAL: "Local",
    RoadClass.PRIVATE: "Private",
    RoadClass.TRACK: "Vehicular Trail",
    RoadClass.RAMP: "Ramp",
    RoadClass.SHORELINE: "Other",
}
# NENA's classes are the Census Bureau's, so its codes carry over exactly.
_CLASS_WORDS = {
    "Service Drive": "^s1640$",
    "Walkway/Pedestrian Trail": "^s1710$|walk|foot|pedestrian",
    "Stairway": "^s1720$|stair|steps",
    "Alley": "^s1730$|alley",
    "Parking Lot": "^s1780$|parking",
    "Bike Path or Trail": "^s1820$|bike|cycle",
    "Bridle Path": "^s1830$|bridle",
}
_ONE_WAY = {
    **dict.fromkeys(("B", "BOTH", "N", "NO", "0", "FALSE", "TWO WAY", "BOTH DIRECTIONS"), "B"),
    **dict.fromkeys(("FT", "YES", "1", "SAME DIRECTION"), "FT"),
    **dict.fromkeys(("TF", "-1", "OPPOSITE DIRECTION"), "TF"),
}
# A site gets the first type whose pattern matches, among those that the version has.
_PLACE_WORDS = {
    "care-facility": "nursing|assisted living|care home",
    "fire-station": r"fire (station|hall|dep)|^fire$",
    "post-office": "post office",
    "town-hall": "(town|city) (hall|office)",
    "campground": "campground",
    "phone-box": "public telephone",
    "place-of-worship": "church|worship|temple|mosque|synagogue",
    "school": "school|educational|college",
    "hospital": "hospital|health|clinic",
    "hotel": r"hotel|motel|lodging|\binn\b",
    "government": "government|police|law enforcement|fire station|psap|(town|city) (hall|office)",
    "airport": "airport|air support",
    "library": "library",
    "museum": "museum",
    "restaurant": "restaurant",
    "industrial": "industrial|manufactur",
    "store": r"\b(store|shop|retail)\b",
    "residence": r"resid|dwelling|family|apartment|mobile home|seasonal|condo|duplex|^house$|^camp\b",
}


def name_fields(name: str, stored: NameParts | None, standard: Standard, version: str) -> Values:
    """Returns the eight parts, spelt out. A word that NENA's lists lack is joined to St_Name."""
    given = given_parts(name, standard.names, stored)
    if given.post_type.casefold() not in _allowed(version)["post_type"]:
        # Maine's PR is a pier: what the standard says of a type comes before the postal list.
        given = given._replace(post_type=type_of(given.post_type, standard.names))
    spelt = spell_out(given)
    if given.post_type.casefold() in _allowed(version)["post_type"]:  # Arc is not Arcade here
        spelt = spelt._replace(post_type=given.post_type) if not spelt.post_modifier else spelt
    if not stored:
        spelt = _with_registry_types(spelt, version)
    elif given.base_name != spelt.base_name:  # keep the layer's own split
        spelt = spelt._replace(base_name=given.base_name, post_type="Extension", post_modifier="")
    if (
        f"{spelt.pre_modifier} {spelt.pre_type}".title() in STREET_TYPES[version]
        and not spelt.pre_dir
    ):  # Old County Road
        spelt = spelt._replace(pre_modifier="", pre_type=f"{spelt.pre_modifier} {spelt.pre_type}")
    parts, unlisted = spelt._asdict(), []
    for role, known in _allowed(version).items():
        if word := parts[role]:
            if word.casefold() in known:
                parts[role] = known[word.casefold()]
            else:
                unlisted.append(NameParts._fields.index(role))
    owner, _, way = parts["pre_type"].rpartition(" ")
    if unlisted == [2] and way in STREET_TYPES[version] and not parts["pre_dir"]:  # VT Route 110
        parts["pre_modifier"] = f"{parts['pre_modifier']} {owner}".strip()
        parts["pre_type"], unlisted = way, []
    return dict(zip(NAME_FIELDS, NameParts(**parts).joined(unlisted)))


def _with_registry_types(parts: NameParts, version: str) -> NameParts:
    """Takes out of the base name a type that only NENA's registry has."""
    types, base = _allowed(version)["post_type"], parts.base_name.split()
    # Concession Road 4, Sideroad 15, Farm to Market 1960, Corte del Sol
    words = [*parts.pre_type.split(), *base, *parts.post_type.split()]
    for size in range(min(len(words) - 1, _LONGEST_TYPE), 0, -1):
        before, rest = full_pre_type(" ".join(words[:size])), words[size:]
        is_numbered = len(rest) == 1 and (rest[0][0].isdigit() or len(rest[0]) == 1)
        is_leading = before in _LEADING and not parts.post_type
        if before.casefold() in types and not parts.pre_separator and (is_numbered or is_leading):
            joiners = (n for n in (2, 1) if " ".join(rest[:n]).lower() in SEPARATORS)
            count = next((n for n in joiners if n < len(rest)), 0)
            separator, name = " ".join(rest[:count]), " ".join(rest[count:])
            return parts._replace(
                pre_type=before, pre_separator=separator, base_name=name, post_type=""
            )
    if parts.pre_type or len(base) < 2 or plain(base[-2]) == "THE":
        return parts
    last = TYPES.get(plain(base[-1]), base[-1]) if parts.post_type else base[-1]
    after = f"{last} {parts.post_type}".strip()
    if parts.post_type:
        # 112th Street Court has two words of type, and Pine River Road only one.
        is_whole = is_ordinal(plain(base[-2])) if last in ROAD_TYPES else after.title() in _TRAILING
    elif len(base) > 2 and " ".join(base[-2:]).title() in _TRAILING:
        base, after, is_whole = base[:-1], " ".join(base[-2:]), True
    else:
        is_whole = True
    if not (is_whole and after.casefold() in types):
        return parts
    return parts._replace(base_name=" ".join(base[:-1]), post_type=after)


@lru_cache(maxsize=2)
def _allowed(version: str) -> dict[str, dict[str, str]]:
    """Returns, for each part that has a domain, its values by their lower case."""
    types = _IN_FULL | {word.casefold(): word for word in STREET_TYPES[version]}
    directions = {word.casefold(): word for word in DIRECTIONS}
    return {
        "pre_dir": directions,
        "pre_type": types,
        "pre_separator": {word: word for word in SEPARATORS},
        "post_type": types,
        "post_dir": directions,
    }


def legacy_fields(name: str, stored: NameParts | None, standard: Standard) -> Values:
    """Returns the name as the MSAG has it, in the MSAG's four parts."""
    parts = four_parts(standard_parts(name, standard, stored), 4)
    return dict(zip(LEGACY_FIELDS, map(str.upper, parts)))


def is_legacy_of(values: Values, name: str) -> bool:
    legacy = " ".join(str(values[field]) for field in LEGACY_FIELDS if values.get(field))
    return not legacy or name_key(legacy) == name_key(name)


@lru_cache(maxsize=1024)
def road_class(text: str) -> str:
    """
    >>> road_class("S1730"), road_class("Minor Arterial"), road_class("Primary"), road_class("")
    ('Alley', 'Secondary', 'Primary', '')
    """
    exact = (c for c in ROAD_CLASSES if c.casefold() == text.casefold())
    worded = (c for c, words in _CLASS_WORDS.items() if re.search(words, text, re.IGNORECASE))
    return text and (next(exact, "") or next(worded, "") or _CLASSES[read_class(text)])


def one_way(text: str) -> str:
    """Returns NENA's code. An unclear value is returned unchanged, for the check to list."""
    return _ONE_WAY.get(text.upper(), text)


@lru_cache(maxsize=1024)
def place_type(label: str, version: str) -> str:
    """
    >>> place_type("SINGLE FAMILY DWELLING", "3"), place_type("Fire station", "2")
    ('residence', 'government')
    """
    allowed = PLACE_TYPES[version]
    if not label or label.lower() in allowed:
        return label.lower()
    fitting = (t for t, words in _PLACE_WORDS.items() if re.search(words, label, re.IGNORECASE))
    return next((code for code in fitting if code in allowed), "other")
