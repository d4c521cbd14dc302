"""Road classes, from words, the Census Bureau's MTFCC, West Virginia's codes or FHWA's."""

import re
from enum import Enum
from functools import lru_cache

from ..model.features import SIDES, Segment
from ..names.keys import name_key
from ..names.routes import is_exit
from ..standards.standard import Standard


class RoadClass(Enum):
    """In order of importance."""

    FREEWAY = 0
    ARTERIAL = 1
    COLLECTOR = 2
    LOCAL = 3
    PRIVATE = 4
    TRACK = 5
    RAMP = 6
    SHORELINE = 7


_WORDS = {
    RoadClass.RAMP: r"ramp|crossover|^s1630$|^19$",
    RoadClass.SHORELINE: r"shore|water access",
    RoadClass.TRACK: r"track|trail|driveway|walk|path|stair|seasonal|abandon|impassable|parking"
    r"|unmaintained|non-?essential|^s1(500|7[1258]0|8[23]0)$|^(14|16|25)$",
    RoadClass.PRIVATE: r"private|unpaved|service|alley|^s1(640|7[34]0)$|^(12|13|15)$",
    RoadClass.FREEWAY: r"freeway|interstate|expressway|motorway|^s1100$|^(1|2|22)$",
    RoadClass.COLLECTOR: r"collector|secondary|tertiary|county|^(5|6|18)$",
    RoadClass.LOCAL: r"local|town|residential|municipal",
    RoadClass.ARTERIAL: r"arterial|highway|primary|trunk|state|^s1200$|^(3|4|20|21)$",
}
_CLASS_IN_NAME = re.compile(r"\b(ramp|water access)$", re.IGNORECASE)
# For layers with no classes. Boat Ramp Rd and Exit Glacier Rd are ordinary roads.
_INTERSTATE = re.compile(r"^(interstate |i[- ]?)\d+\w?( \w+)?$", re.IGNORECASE)
_MAIN_ROUTE = re.compile(r"(US ROUTE|STATE ROUTE|ROUTE|HIGHWAY|TRUNK) \d+\w?( [NSEW])?$")  # a key
_NO_FRONTAGE = re.compile(
    r"\bu[- ]?turn\b|\b(turn[- ]?around|cross[- ]?over)$|\bexit \d"
    rf"|{_INTERSTATE.pattern}"
    r"|(?<!boat )\b(on|off)?ramp\b(?! (rd|road|ln|lane|dr|drive|st|street|way)$)",
    re.IGNORECASE,
)


@lru_cache(maxsize=4096)
def read_class(text: str) -> RoadClass:
    """Returns the class that a layer's word or code stands for. The default is LOCAL.

    >>> [read_class(text).name for text in ("Minor Arterial", "S1630", "15", "")]
    ['ARTERIAL', 'RAMP', 'PRIVATE', 'LOCAL']
    """
    text = text.strip().lower()
    return next((kind for kind, words in _WORDS.items() if re.search(words, text)), RoadClass.LOCAL)


def class_of(segment: Segment) -> RoadClass:
    return read_class(_class_in(segment.name) or segment.road_class)


@lru_cache(maxsize=65536)
def _class_in(name: str) -> str:
    named = _CLASS_IN_NAME.search(name)
    return named.group(1) if named else "ramp" * is_exit(name)


def is_impassable(standard: Standard, road_class: str) -> bool:
    """Returns whether the standard gives no name, range or number to a segment of this class."""
    words = standard.numbering.impassable_classes
    return any(word and word.casefold() in road_class.casefold() for word in words)


def apparent_class(segment: Segment) -> RoadClass:
    """Returns its class or, where the layer gives none, the one that its name suggests.

    That is good enough to draw a road by, but not to number it.
    """
    if segment.road_class or class_of(segment) is not RoadClass.LOCAL:
        return class_of(segment)
    if _INTERSTATE.search(segment.name):
        return RoadClass.FREEWAY
    if has_no_frontage(segment):
        return RoadClass.RAMP
    return RoadClass.ARTERIAL if _MAIN_ROUTE.match(name_key(segment.name)) else RoadClass.LOCAL


def is_bare_ramp(segment: Segment) -> bool:
    """Returns whether a segment is a ramp with no range, which takes no addresses."""
    return class_of(segment) is RoadClass.RAMP and not any(map(segment.range_on, SIDES))


def has_no_frontage(segment: Segment) -> bool:
    """Returns whether its class or its name says that it is a ramp, a U-turn or an interstate."""
    return class_of(segment) is RoadClass.RAMP or bool(_NO_FRONTAGE.search(segment.name))


def is_grade_separated(segment: Segment) -> bool:
    """Returns whether its class or its name says that other roads pass over or under it."""
    return class_of(segment) is RoadClass.FREEWAY or has_no_frontage(segment)
