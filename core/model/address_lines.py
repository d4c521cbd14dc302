"""A whole address, as people store and type it.

A line can often be read in several ways: "12 Main St North Andover MA" may be on Main St North.
So every way is tried, and given a cost for what is unusual in it. The lowest cost wins, unless the
caller knows the roads and communities.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from ..names.keys import name_key
from ..names.parts import split_name
from ..names.places import community_key, community_keys
from ..names.regions import COUNTRIES, REGION_CODES, REGIONS
from ..names.registry import REGISTRY
from ..names.routes import JOINED, route_length, system_of
from ..names.words import (
    BEFORE_TITLES,
    COMPASS,
    DIRECTIONS,
    FRENCH_DIRECTIONS,
    ROAD_TYPES,
    SEPARATORS,
    TYPES,
    plain,
)
from .civic_numbers import is_marker, plain_digits, read_number
from .mail_boxes import without_box
from .subaddresses import DESIGNATORS, POSITIONS, role_of

_LONGEST_LINE = 300  # characters; the rest is not read
_LONGEST_ROAD = 12  # words
_LONGEST_LEAD = 12
_MOST_GAINED = 1.1  # what a state, a postcode and a country together take off a cost

_FIGURE = r"[0-9]{1,9}(?:\.[0-9]{1,3})?(?: ?[½¼¾]|[ -][1-7][/⁄][2-8])?"
_ITEM = rf"{_FIGURE}(?:-?(?!ST|ND|RD|TH|IEME)[A-Z]{{1,2}}[0-9]?|-?BIS|-?TER|REAR)?"
_NUMBER = re.compile(
    r"(?:'|# ?|NO\. ?|N[°º] ?)?"
    r"(?P<prefix>(?:MILE ?POST|MILE ?MARKER|MILE|MP|MM|KILOMET(?:RE|ER)|KM)\.? ?"
    r"|[NSEW] ?[0-9]{1,4}[ -]?[NSEW] ?|[A-Z]{1,2}-?|[NSEW] )?"
    rf"{_ITEM}(?:(?: ?[-;&/+,] ?| (?:TO|THRU|AND|ET|À) ){_ITEM}){{0,9}}"
    r"(?: (?P<word>(?:- )?[A-Z]|BIS|TER|QUATER|REAR|FRONT))?",
    re.IGNORECASE,
)
# Camp Rd #5 and Parking Lot 5 are roads' names, so it takes a comma or a word that no road has.
_UNIT_MAY_FOLLOW = re.compile(r",| (?:apt|apartment|suite|unit)\b", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"([1-9][0-9]{0,8}) ([A-Za-z].*)")
_UNIT_THEN_NUMBER = re.compile(r"([0-9]{1,4}[A-Z]?|[A-Z][0-9]{0,3}) ?- ?([0-9]+[A-Z]?)", re.I)
_DESIGNATED_PAIR = re.compile(
    r"^((?:#|(?:APT|APP|UNIT|SUITE|STE)\b)[ .#]*\w+) ?- ?(?=[0-9]+\w? )", re.I
)
_UNIT_BEFORE_ROAD = re.compile(
    r"^(#?[0-9]+[A-Z]?),? ((?:APT|UNIT|SUITE|STE)\.? [0-9]\w*),? (?!RD\b|ROAD\b)(?=\S+ \S)", re.I
)
_CARE_OF = re.compile(r"(?:C/O|C\.O\.|℅|%|ATTN|ATTENTION|CARE OF|A/S)(?!\w)", re.IGNORECASE)
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WORD = re.compile(r"([,;\n\r|]\s*|\s-\s+)?(#?[^\s,;|#]+|#)")
_POSTCODE = re.compile(r"[0-9]{5}(?:[- ]?[0-9]{4})?|[A-Z][0-9][A-Z][ -]?[0-9][A-Z][0-9]")
_GLUED_UNIT = re.compile(r"\b(APT|UNIT|STE|SUITE|BLDG|LOT|RM)[.-]?(?=[0-9])", re.IGNORECASE)
_ORDINAL = re.compile(r"[0-9]+(?:ST|ND|RD|TH|E|ER)|FIRST|SECOND|THIRD|FOURTH|GROUND|TOP")


class Address(NamedTuple):
    """The parts of a line, each as it was written. A part that it lacks is ""."""

    number: str = ""  # with its prefix and suffix, for `read_number` or `listed_number`
    road: str = ""
    building: str = ""
    floor: str = ""
    unit: str = ""
    community: str = ""
    state: str = ""  # or province, as its two letters
    postcode: str = ""
    country: str = ""  # as its two letters
    addressee: str = ""  # what stands before the address, such as "c/o Town Clerk"
    box: str = ""  # "PO Box 12" or "RR 2 Box 14"
    remark: str = ""  # what stands in brackets, or between the road and the community


class Known(NamedTuple):
    """Tests of whether a text is one of a place's road names, or one of its communities."""

    is_road: Callable[[str], object]
    is_community: Callable[[str], object] = lambda _: False

    @classmethod
    def of(cls, roads: Iterable[str], communities: Iterable[str] = ()) -> Known:
        keys, places = set(map(name_key, set(roads))), community_keys(communities)
        return cls(lambda name: name_key(name) in keys, lambda name: community_key(name) in places)


def read_address(text: str, known: Known | None = None) -> Address:
    """Returns the likeliest reading of a line. Any text has one, though its parts may be blank.

    >>> [part for part in read_address("Apt 4, 535 1/2 Pine Rd Alder ME 04901") if part]
    ['535 1/2', 'Pine Rd', 'Apt 4', 'Alder', 'ME', '04901']
    >>> read_address("Pine Rd")[:2]
    ('', 'Pine Rd')
    """
    # A layer has many numbers on each road, and what follows the number is read only once.
    if not known and (match := _PLAIN_NUMBER.fullmatch(text)):
        reading = _likeliest(f"1 {match[2]}")
        if reading.number == "1" and not reading.addressee:
            return Address(match[1], *reading[1:])
    return address_readings(text, known)[0] if known else _likeliest(text)


def split_road(text: str) -> tuple[str, str]:
    """Returns a road's name without a unit that plainly follows it, and that unit or "".

    >>> split_road("ALLEN ST, #14A"), split_road("Allen St Apt 2"), split_road("Camp Rd #5")
    (('ALLEN ST', '#14A'), ('Allen St', 'Apt 2'), ('Camp Rd #5', ''))
    """
    if match := _UNIT_MAY_FOLLOW.search(text):
        road, read = text[: match.start()], read_address(f"1 {text}")
        if read.unit and read == Address(number="1", road=road, unit=read.unit):
            return road, read.unit
    return text, ""


def address_readings(text: str, known: Known | None = None) -> list[Address]:
    """Returns every way to read a line, the likeliest first. There is always at least one."""
    costs: dict[Address, float] = {}
    for cost, reading in _readings(text):
        if known:
            cost -= 8 * bool(reading.road and known.is_road(reading.road))
            cost -= 7 * bool(reading.community and known.is_community(reading.community))
        costs[reading] = min(cost, costs.get(reading, cost))
    return sorted(costs, key=costs.__getitem__) or [Address()]


def read_last_line(text: str) -> Address:
    """Reads a line that has only a community, a state, a postcode and a country, or some of them.

    >>> read_last_line("Port Alder, Maine 04901")[5:8]
    ('Port Alder', 'ME', '04901')
    """
    line = _Line(text[:_LONGEST_LINE])
    return Address(**min(line.tails(0, is_apart=True), key=lambda tail: tail[0])[1])


def split_last_line(text: str) -> tuple[str, str]:
    """Returns what comes before the community, and the rest. The rest is "" if there is no state.

    >>> split_last_line("Town Hall, 12 Pine Rd Alder, ME 04901")
    ('Town Hall, 12 Pine Rd', 'Alder, ME 04901')
    """
    read, text = read_last_line(text), " ".join(text.split())
    if any(map(str.isdigit, read.community)):  # no comma parts it from the road
        read = read_address(text)
    start = text.rfind(read.community) if read.community and read.state else -1
    return (text[:start].strip(" ,"), text[start:]) if start >= 0 else (text, "")


@lru_cache(maxsize=65536)
def _likeliest(text: str) -> Address:
    return min(_readings(text, are_all=False), key=itemgetter(0), default=(0, Address()))[1]


def _readings(text: str, are_all: bool = True) -> Iterator[tuple[float, Address]]:
    """Yields each reading with its cost. Without `are_all`, it skips those that cannot win."""
    text = re.sub("[‐‑‒–—−]", "-", plain_digits(text[:_LONGEST_LINE])).strip().strip('"')
    remarks: list[str] = []

    def unbracket(match: re.Match[str]) -> str:
        inside = _Line(match[1])
        if inside.words and inside.subaddress(0, {}) == len(inside.words):
            return f", {match[1]}, "
        remarks.append(match[1].strip())
        return " "

    text, box = without_box(_BRACKETS.sub(unbracket, text))
    text = _UNIT_BEFORE_ROAD.sub(r"\2, \1 ", text)
    line = _Line(_DESIGNATED_PAIR.sub(r"\1, ", _GLUED_UNIT.sub(r"\1 ", text)))
    if box:  # what is left may be only the town
        for cost, tail in line.tails(0, is_apart=True):
            yield cost + 1.5, _address({"box": box}, tail, {"remark": " ".join(remarks)})
    best = math.inf
    for lead_cost, start, lead in line.leads():
        for number_cost, first, number in line.numbers(start):
            if "addressee" in lead and not number and not line.is_apart(start):
                continue
            if not are_all and lead_cost + number_cost - _MOST_GAINED > best:
                continue
            for road_cost, end, road in line.roads(first, bool(number)):
                for tail_cost, tail in line.tails(end, line.is_apart(end), road):
                    others = {"road": road, "box": box, "remark": " ".join(remarks)}
                    cost = lead_cost + number_cost + road_cost + tail_cost
                    if are_all or cost < best:
                        best = cost
                        yield cost, _address(lead, number, tail, others)


def _address(*groups: dict[str, str]) -> Address:
    parts: dict[str, str] = {}
    for group in groups:
        for role, text in group.items():
            _add(parts, role, text)
    return Address(**parts)


def _add(parts: dict[str, str], role: str, text: str) -> None:
    parts[role] = f"{parts.get(role, '')} {text}".strip()


class _Line:
    """A line's words. Each method yields the ways to read some of them, each with its cost."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.matches = [m for m in _WORD.finditer(text) if m[2].strip("-.:") or not m[1]]
        self.words = [plain(match[2]).rstrip(":") for match in self.matches]
        self.size = len(self.words)
        # The words that follow a comma or the like.
        self.breaks = {index for index, match in enumerate(self.matches) if match[1]}

    def given(self, start: int, end: int) -> str:
        if start >= end:
            return ""
        return " ".join(
            self.text[self.matches[start].start(2) : self.matches[end - 1].end()].split()
        )

    def is_apart(self, index: int) -> bool:
        return index in self.breaks or index in (0, self.size)

    def leads(self) -> Iterator[tuple[float, int, dict[str, str]]]:
        """Yields where the number may begin, after an addressee and units."""
        is_care_of = bool(_CARE_OF.match(self.text))
        for start in range(min(self.size, _LONGEST_LEAD)):
            if not start:
                cost = 6.0 * is_care_of
            elif is_care_of:
                cost = 0.01 * start + 0.5 * (start not in self.breaks) + 6 * (start == 1)
            elif self.words[0][:1].isdigit():
                cost = 4 + 4 * (start not in self.breaks)
            elif start in self.breaks:
                cost = 1.5
            else:  # the 12 of County Road 12 is no civic number
                before = self.words[start - 1]
                cost = 8 if before in TYPES or before in DIRECTIONS or system_of([before]) else 3
            parts = {"addressee": self.given(0, start)} if start else {}
            yield cost, start, dict(parts)
            while start < (end := self.subaddress(start, parts)) < self.size:
                # Upper and Front begin many road names.
                is_word = end == start + 1 and self.words[start] in POSITIONS
                yield cost + (3 if is_word and end not in self.breaks else 0.25), end, dict(parts)
                start = end

    def numbers(self, start: int) -> Iterator[tuple[float, int, dict[str, str]]]:
        """Yields where the road may begin, after the number or with none."""
        for end in range(start + 1, min(self.size, start + 8) + 1):
            text = self.given(start, end)
            if not (match := _NUMBER.fullmatch(text)) or not read_number(text):
                continue
            prefix, word = match["prefix"] or "", (match["word"] or "").upper()
            cost = -0.3 * (end - start - 1)
            if (joined := JOINED.fullmatch(text)) and system_of([plain(joined[1])]):
                cost += 6  # US5, I-95
            elif len(prefix) == 2 and prefix[1] == " " and not is_marker(prefix):
                cost += 3.5  # N 8780 Elm Dr, but not N 100 E
            if word and end - 1 in self.breaks and word[0] != "-":
                continue
            cost += text.startswith("#") + 5 * (word in COMPASS and end == self.size)  # 100 N
            if word == "FRONT" or (len(word) == 1 and not self._is_suffix(end - 1)):
                cost += 2
            yield cost, end, {"number": text}
            if pair := _UNIT_THEN_NUMBER.fullmatch(text):  # as Canada Post writes it
                yield cost + 1, end, {"unit": pair[1], "number": pair[2]}
        yield 2.5, start, {}

    def _is_suffix(self, index: int) -> bool:
        """Whether a letter after a number is likelier its suffix than a direction or an initial."""
        after = self.words[index + 1] if index + 1 < self.size else ""
        is_initial = self.matches[index][2].endswith(".") or (
            len(after) == 1 and after not in COMPASS
        )
        is_initial = is_initial or after in ("AND", "&")
        return self.is_apart(index + 1) or (self.words[index] in "ABCDR" and not is_initial)

    def roads(self, start: int, has_number: bool) -> Iterator[tuple[float, int, str]]:
        """Yields where the road may end, and its name."""
        if has_number or start:
            yield (0 if start == self.size else 9), start, ""
        for end in range(start + 1, self.size + 1):
            # Washington writes "Main St, NW", and some lists "Main St - North".
            is_direction = self.words[end - 1] in DIRECTIONS and self.is_apart(end)
            if end - 1 > start and end - 1 in self.breaks and not is_direction:
                break
            if end - start > _LONGEST_ROAD and not self.is_apart(end):
                continue
            road = " ".join(match[2] for match in self.matches[start:end])
            words = self.words[start:end]
            has_unit = not route_length(words[words[0] in DIRECTIONS :]) and any(
                self.subaddress(at, {}) > at + (self.words[at] in POSITIONS)
                for at in range(start + 1, end)
            )
            cost = _road_cost(road) + 4 * has_unit
            cost += words[0] in DESIGNATORS and self.subaddress(start, {}) > start + 1
            if not self.is_apart(end) and route_length([*words, self.words[end]]) == len(words):
                cost += 3  # a route, with its number cut off
            yield cost, end, road

    def subaddress(self, start: int, parts: dict[str, str], stop: int | None = None) -> int:
        """Adds to `parts` the unit, floor or building at `start`. Returns where it ends."""
        stop = self.size if stop is None else stop
        words = self.words[start : min(stop, start + 4)]
        words = words[: next((i for i in range(1, 4) if start + i in self.breaks), 4)]
        first, second, *_ = *words, "", ""
        size, role = 0, role_of(first)
        if first in DESIGNATORS or first == "#":
            size = 2 + (second in ("#", "NO", "-") and len(words) > 2)
            value = words[size - 1].lstrip("#") if second else ""
            is_sure = DESIGNATORS.get(first) in ("APARTMENT", "UNIT", "SUITE") and first != "STE"
            is_short = 0 < len(value) <= 2 and value not in TYPES
            is_named = (is_sure or self.is_apart(start + size)) and value and value not in TYPES
            if not (
                _has_digit(value) or is_short or (is_named and (is_sure or role == "building"))
            ):
                size = 0
            elif len(words) == size + 1 and len(words[size]) == 1 and words[size].isalpha():
                size += 1  # Apt 2 B
        elif first.startswith("#"):
            size = 1
        elif _ORDINAL.fullmatch(first) and role_of(second) == "floor":
            size, role = 2, "floor"
        size = size or int(first in POSITIONS)
        if size:
            _add(parts, role, self.given(start, start + size))
        return start + size

    def tails(
        self, start: int, is_apart: bool, road: str = ""
    ) -> Iterator[tuple[float, dict[str, str]]]:
        """Yields the units and the place that may follow the road."""
        stop, last = self.size, {}
        if size := self._ending(start, stop, COUNTRIES.__contains__):
            last["country"] = COUNTRIES[" ".join(self.words[stop - size : stop])]
            stop -= size
        if size := self._ending(start, stop, _POSTCODE.fullmatch):
            before = self.words[stop - size - 1] if stop - size > start else ""
            if before not in DESIGNATORS or before in REGION_CODES:
                last["postcode"] = self.given(stop - size, stop)
                stop -= size
        yield self._tail(start, stop, dict(last), is_apart, road)
        if size := self._ending(start, stop, lambda text: text in REGIONS or text in REGION_CODES):
            name = " ".join(self.words[stop - size : stop])
            last["state"] = REGIONS.get(name, name)
            cost, parts = self._tail(start, stop - size, dict(last), is_apart, road)
            is_ambiguous = name in TYPES or name in DIRECTIONS
            if "community" not in parts:  # Washington is a town too, and Ct a type
                cost += 1 if name in REGIONS or is_ambiguous else -0.1
                cost += 2 * (not is_apart)
            elif name in REGIONS and stop - size not in self.breaks and len(last) == 1:
                cost += 0.4 * (plain(parts["community"]) in BEFORE_TITLES) - 0.2
            else:
                cost += 0.3 if is_ambiguous and self.breaks.isdisjoint(range(start, stop)) else -0.5
            yield cost, parts

    def _ending(self, start: int, stop: int, fits: Callable[[str], object]) -> int:
        """Returns the most words before `stop` that together fit, or 0."""
        sizes = range(min(4, stop - start), 0, -1)
        whole = (n for n in sizes if self.breaks.isdisjoint(range(stop - n + 1, stop)))
        return next((n for n in whole if fits(" ".join(self.words[stop - n : stop]))), 0)

    def _tail(
        self, start: int, stop: int, parts: dict[str, str], is_apart: bool, road: str
    ) -> tuple[float, dict[str, str]]:
        """Reads the words between the road and the state. `parts` has what follows them."""
        cost, has_place, at = -0.25 * len(parts.keys() - {"state"}), bool(parts), start
        while at < stop:
            end = next((index for index in range(at + 1, stop) if index in self.breaks), stop)
            word, is_first = self.words[at], at == start and not is_apart
            if word in POSITIONS and at + 1 < end and (word in ("UPPER", "LOWER", "FRONT")):
                after = at  # Upper Darby
            else:
                after = self.subaddress(at, parts, stop)
            if after > at:
                if is_first and after == at + 1 and word in POSITIONS:
                    cost += 0.5 if _road_cost(road) == 0 else 3  # Ocean Front
            elif road and at == start and _is_bare_unit(word) and (at + 1 == end or has_place):
                after = at + 1
                _add(parts, "unit", self.given(at, after))
                cost += 0 if is_apart else 1 if _road_cost(road) == 0 else 4
            else:
                after = end
                if "community" in parts:
                    _add(parts, "remark", parts["community"])
                parts["community"] = self.given(at, end)
                cost += 0.01 * (end - at) + 3 * any(map(_has_digit, self.words[at:end]))
                cost += 0.75 * (end == at + 1 and word in DIRECTIONS)
                if not self.is_apart(at) and at != start:
                    cost += (
                        0 if has_place else 1 + 6 * (TYPES.get(self.words[end - 1]) in ROAD_TYPES)
                    )
                elif is_first:
                    # Only a state or a postcode shows that a town follows without a comma.
                    is_type = word != "ST" and TYPES.get(word) in (*ROAD_TYPES, "EXTENSION")
                    cost += (0 if has_place and end == stop else 6) + 3 * is_type
                    cost += 0.1 * (word in COMPASS) - 0.05 * (word in COMPASS.values())
            at = after
        return cost, parts


def _has_digit(word: str) -> bool:
    return any(map(str.isdigit, word))


def _is_bare_unit(word: str) -> bool:
    is_letter = len(word) == 1 and word.isalpha() and word not in FRENCH_DIRECTIONS
    return is_letter or (len(word) <= 5 and _has_digit(word) and not _ORDINAL.fullmatch(word))


@lru_cache(maxsize=65536)
def _road_cost(name: str) -> float:
    """Returns 0 for a name that is plainly whole, and more the less it looks like one."""
    parts, words = split_name(name), [plain(word) for word in name.split()]
    base = [plain(word) for word in parts.base_name.split()]
    if not any(map(str.isalnum, "".join(words))):
        return 7
    if len(words) == 1 and (words[0] in COMPASS or TYPES.get(words[0]) in ROAD_TYPES):
        return 7
    # An abbreviated type in the middle has most likely ended the name.
    cost = float(
        any(
            TYPES.get(word, word) != word
            and TYPES[word] in ROAD_TYPES
            and before not in BEFORE_TITLES
            for before, word in pairwise(base[:-1])
        )
    )
    if parts.post_type:
        if plain(parts.post_type) == "ST" and len(base) > 1 and TYPES.get(base[-1]) in ROAD_TYPES:
            cost += 0.5  # the St of St Johnsbury
        is_sure = TYPES[plain(parts.post_type).split()[-1]] in (*ROAD_TYPES, "EXTENSION")
        return cost + (0 if is_sure or plain(parts.post_type) not in TYPES.values() else 1)
    if parts.pre_type:
        is_route = system_of(plain(parts.pre_type).split())
        is_cut = base[-1] in SEPARATORS or base[-1] in ("LA", "THE") or base[-1] in ("EST", "OUEST")
        return cost + (3 if is_cut else 2 if is_route and len(base) > 1 else 0)
    if base[-1].isdigit() and parts.post_dir:
        return cost
    return cost + (1 if len(base) > 1 and base[-1] in REGISTRY else 2)
