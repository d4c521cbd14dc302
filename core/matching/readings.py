"""Reads a row's address with the one parser, given the roads and towns of the layers."""

from __future__ import annotations

import re
from functools import lru_cache

from ..model.address_lines import Address, Known, address_readings
from ..names.parts import split_name
from ..names.words import DIRECTIONS, ROAD_TYPES, TYPES, plain
from .results import Listed
from .road_names import Fit, RoadNames
from .towns import Towns

# A plain number, perhaps after a "c/o", and what follows it.
_PLAIN_NUMBER = re.compile(r"(?:(c/o [^,\d]*), *)?([1-9][0-9]{0,8}) +([^\W\d].{0,250})", re.I)
_END_OF_STREET = re.compile("[,;(#]")
_PADDING = re.compile("^00+(?=[0-9])")  # zeros that fill a column of fixed width
_WORD = re.compile(r"\S+")
_ANY_STREET = "1 Alder Rd"  # stands before what follows a road, for that to be read on its own
_MOST_READINGS = 12


class Readings:
    def __init__(self, names: RoadNames, towns: Towns) -> None:
        self._names, self._towns = names, towns
        self._after_number: dict[str, Address] = {}
        self._tails: dict[str, Address | None] = {}
        self._is_near: dict[str, bool] = {}

    def of(self, listed: Listed) -> Address:
        parts = listed.parts
        if parts.number.startswith("00"):
            parts = parts._replace(number=_PADDING.sub("", parts.number))
        if listed.line:
            read = self._line(_PADDING.sub("", listed.line.strip()))
        elif parts.road and not self._is_road(parts.road):
            # A road's own column may go on with a unit or a town, or hold a box.
            read = self._line(f"1 {parts.road}" if parts.number else parts.road)
            if not (read.box or (read.number in ("1", "") and self._is_road(read.road))):
                return parts
            parts = parts._replace(road="")
        else:
            return parts
        return Address(*(own or text for own, text in zip(parts, read))) if any(parts) else read

    def _line(self, line: str) -> Address:
        """A list has many numbers on each road, and what follows the number is read only once."""
        if not (match := _PLAIN_NUMBER.fullmatch(line)):
            return self._parsed(line)
        care_of, number, rest = match.groups("")
        if rest not in self._after_number:
            self._after_number[rest] = self._road_and_tail(rest) or self._parsed(f"1 {rest}")
        read = self._after_number[rest]
        if read.number != "1" or read.addressee:
            return self._parsed(line)
        return Address(number, *read[1:9], care_of, *read[10:])

    def _parsed(self, line: str) -> Address:
        """Returns the likeliest reading that has a known road, or else the likeliest of all."""
        every = address_readings(line)
        usual = every[0]
        if usual.number:
            every = [r for r in every[:_MOST_READINGS] if r.number and not self._cuts(r, usual)]
        else:
            every = every[:_MOST_READINGS]
        readings = [r for r in every if self._names.is_known(r.road)]
        # The whole of a misspelt name counts before a known name that is only its start.
        longest = max((len(reading.road) for reading in readings), default=0)
        near = (
            r for r in every if len(r.road) > longest and (self._has_town(r) or not r.community)
        )
        readings += (r for r in (near if readings else every) if r.road and self._is_road(r.road))
        return max(readings or every or [usual], key=self._rank if readings else self._has_town)

    def _has_town(self, reading: Address) -> bool:
        return self._towns.is_known(reading.community)

    def _rank(self, reading: Address) -> tuple[bool, int, bool]:
        is_exact = self._names.is_known(reading.road)
        return self._has_town(reading), len(reading.road.split()), is_exact

    def _cuts(self, reading: Address, usual: Address) -> bool:
        """Whether a reading takes a word of the usual reading's road for some other part.

        Pine Rd Ext is not Pine Rd in a town called Ext, and nor is Route 5 A unit A on Route 5.
        """
        lost = [word for word in usual.road.split() if word not in reading.road.split()]
        if self._has_town(reading):
            lost = [word for word in lost if word not in reading.community.split()]
            lost = [word for word in lost if plain(word) != reading.state]
        if self._names.is_known(usual.road):
            return bool(lost)
        if lost and reading.state and _is_whole_name(reading.road):
            # A town and its state may end as a road does: White Sulphur Springs MT.
            return _may_end_road(lost[0]) or any(TYPES.get(plain(w)) in ROAD_TYPES for w in lost)
        ends = (
            word for word in lost if _may_end_road(word) and word not in reading.unit.split()[1:]
        )
        return any(ends) or any(word in reading.addressee.split() for word in lost)

    def _road_and_tail(self, text: str) -> Address | None:
        """Reads a road and then a unit and a place, if there is just one way to part them.

        Trying every reading of a line is slow, and a list has few different tails.
        """
        start = _END_OF_STREET.split(text, 1)[0]
        words = list(_WORD.finditer(start))
        if len(words[0][0].strip(".")) == 1 and plain(words[0][0]) not in DIRECTIONS:
            return None  # it may be the number's suffix
        readings = []
        for word in words:
            is_end = word is words[-1] or _may_end_road(word[0])
            if is_end and (tail := self._tail(text[word.end() :])):
                road = " ".join(start[: word.end()].split())
                if self._is_road(road):
                    readings.append(Address(tail.number, road, *tail[2:]))
                    if self._has_town(tail) and not tail.unit.isalnum():
                        break  # no word that follows can be the road's
        if len(readings) != 1:
            return None
        if readings[0].community and not self._has_town(readings[0]):
            longer = words[len(readings[0].road.split()) :]
            if any(self._names.is_known(start[: word.end()]) for word in longer):
                return None
        return readings[0]

    def _tail(self, text: str) -> Address | None:
        """Returns the unit and the place that follow a road, or None if they may be its end."""
        if text not in self._tails:
            first = plain(next(iter(text.split()), ""))
            tail = None
            if first not in TYPES or first == "ST" or text.lstrip().startswith(","):
                known = Known(lambda _: False, self._towns.is_known)
                tail = address_readings(_ANY_STREET + text, known)[0]
                if tail.remark or f"{tail.number} {tail.road}" != _ANY_STREET:
                    tail = None
            self._tails[text] = tail
        return self._tails[text]

    def _is_road(self, name: str) -> bool:
        """Whether a name is a road's, or is near enough to be matched to one."""
        if name not in self._is_near:
            names = self._names
            self._is_near[name] = names.is_known(name) or any(
                fit < Fit.SIMILAR for fit, _ in names.inexact(name)
            )
        return self._is_near[name]


def _is_whole_name(road: str) -> bool:
    parts = split_name(road)
    is_route = bool(parts.pre_type) and parts.base_name[:1].isdigit()
    return is_route or TYPES.get(plain(parts.post_type)) in ROAD_TYPES


@lru_cache(maxsize=65536)
def _may_end_road(word: str) -> bool:
    word = plain(word)
    return word in TYPES or word in DIRECTIONS or word[:1].isdigit()
