"""Compares the roads with an MSAG."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..language import tr
from ..lists import group_by, group_pairs
from ..model.features import SIDES, side_role
from ..names.keys import name_key
from ..names.places import community_key, place_key
from ..numbering.ranges import sides_of
from .addresses.frontage import SideRange
from .collector import Report, middle_of
from .finding import Finding
from .msag_file import Entry, Msag


@dataclass(frozen=True)
class MsagScope:
    """The scope of these findings: one street name, in the file and among the roads."""

    key: str


class Match(NamedTuple):
    matched: int  # the entries that agree with the roads
    total: int
    left_out: int = 0  # the rows that could not be read, which are not in the total
    has_ranges: bool = True  # False if no road has a range, so that only names were compared

    @property
    def rate(self) -> float | None:
        """The share of the rows that match, from 0 to 1. None if nothing could be compared."""
        return self.matched / self.total if self.total and self.has_ranges else None

    @property
    def summary(self) -> str:
        if not self.has_ranges:
            return tr("The roads have no ranges, so only the MSAG’s street names were compared.")
        # Rounded down, so that 97.96 does not pass for NENA's 98.
        percent = 1000 * self.matched // max(1, self.total) / 10
        text = tr("{0:,} of {1:,} rows match the roads ({2:.1f}%).")
        if self.left_out:
            text += " " + tr("Rows that are left out: {3:,}.")
        return text.format(self.matched, self.total, percent, self.left_out)


class MsagComparer:
    """Matches a row if ranges of its name, community and ESN hold its lowest and highest number."""

    def __init__(self, msag: Msag) -> None:
        self._msag = msag
        self._entries = group_by(msag.entries, lambda entry: name_key(entry.street))
        self._matched: dict[str, int] = {}
        self._has_ranges = True

    @property
    def match(self) -> Match:
        total, left_out = len(self._msag.entries), len(self._msag.odd_rows)
        return Match(sum(self._matched.values()), total, left_out, self._has_ranges)

    def affected(self, district: District, keys: set[str]) -> set[str]:
        """Returns these names, and the file's streets that are aliases of them."""
        if has_any_range(district) != self._has_ranges:
            return {*keys, *self._entries}
        aliases = self._aliases(district)
        return keys.union(*(aliases.get(key, ()) for key in keys))

    def compare(self, district: District, keys: Iterable[str] | None = None) -> list[Finding]:
        """Returns the findings for these names, or for all."""
        aliases, findings = self._aliases(district), []
        self._has_ranges = has_any_range(district)
        if keys is None:
            keys = {*self._entries, *district.network.name_keys()}
        for key in sorted(keys):
            report, rows = Report(district, MsagScope(key)), self._entries.get(key, [])
            sides = _sides(district, key)
            if rows:
                others = [other for other in district.road_keys(rows[0].street) if other != key]
                all_sides = sides + [side for other in others for side in _sides(district, other)]
                self._matched[key] = _check_street(report, rows, all_sides)
            if sides or not (rows and district.road_keys(rows[0].street)):
                entries = rows + [e for alias in aliases.get(key, ()) for e in self._entries[alias]]
                _check_overlaps(report, entries, sides)
                _check_listed(report, [side for side in sides if side.high], entries)
            findings += report.findings
        return findings

    def _aliases(self, district: District) -> dict[str, list[str]]:
        pairs = (
            (key, street)
            for street, (entry, *_) in self._entries.items()
            for key in set(district.road_keys(entry.street)) - {street}
        )
        return district.shared(("aliases in", self), lambda: group_pairs(pairs))


def _check_street(report: Report, entries: list[Entry], sides: list[SideRange]) -> int:
    """Returns how many of the entries match."""
    matched = 0
    for rows in group_by(entries, lambda entry: community_key(entry.community)).values():
        first = rows[0]
        if here := [side for side in sides if _agree("community", first, side)]:
            if not has_any_range(report.district):
                continue
            ends = np.array([(side.low, side.high) for side in here])
            matched += sum(_check_entry(report, entry, here, ends) for entry in rows)
        else:
            message = tr("{0} is on row {1} of the file, and is not among the roads.")
            where = ", ".join(filter(None, (first.street, first.community)))
            report.add("msag-extra", message.format(where, first.row), [where], road=first.street)
    return matched


def _sides(district: District, key: str) -> list[SideRange]:
    """Returns every side that has the name. One with no range holds 0 to 0."""
    roads = district.network.named(key)
    segments = {(s.fid, side): s for road in roads for s, side in sides_of(road)}
    return [
        SideRange(segment, side, *sorted(segment.range_on(side) or (0, 0)))
        for (_, side), segment in sorted(segments.items())
    ]


def _agree(role: str, entry: Entry, side_range: SideRange) -> bool:
    in_file = place_key(role, getattr(entry, role))
    on_road = place_key(role, side_range.segment.on(side_range.side, role))
    return not in_file or not on_road or in_file == on_road


def _check_entry(report: Report, entry: Entry, here: list[SideRange], ends: np.ndarray) -> bool:
    for number in entry.ends:
        spanning = np.flatnonzero((ends[:, 0] <= number) & (number <= ends[:, 1])).tolist()
        holders = [here[row] for row in spanning if here[row].holds(number)]
        holders = [holder for holder in holders if entry.has_prefix(holder.prefix)]
        if any(_agree("esn", entry, side_range) for side_range in holders):
            continue
        if holders:
            side_range, esn = holders[0], holders[0].segment.on(holders[0].side, "esn")
            message = tr("Row {0} puts {1} {2} in ESN {3}, and the road has {4}.")
        else:
            side_range, esn = here[int(np.abs(ends - number).min(axis=1).argmin())], ""
            message = tr("Row {0} has {1} {2}, which is in none of the road's ranges.")
        message = message.format(entry.row, entry.label(number), entry.street, entry.esn, esn)
        report.segments("msag-range", [side_range.segment], message, *entry.facts, esn)
        return False
    return True


def _check_overlaps(report: Report, entries: list[Entry], sides: list[SideRange]) -> None:
    if len({place_key("esn", entry.esn) for entry in entries} - {""}) < 2:
        return
    for one, other in _overlapping(entries):
        low = max(one.low, other.low, 1)
        both = [n for n in (low, low + 1) if one.holds(n) and other.holds(n)]
        both = both if one.has_prefix(other.prefix) else []
        esns = {place_key("esn", entry.esn) for entry in (one, other)} - {""}
        if both and len(esns) == 2 and len({community_key(e.community) for e in (one, other)}) == 1:
            segment = next((h.segment for h in sides if h.holds(both[0])), None)
            message = tr("Rows {0} and {1} put {2} {3} in two ESNs, {4} and {5}.")
            report.add(
                "msag-overlap",
                message.format(
                    one.row, other.row, one.label(both[0]), one.street, one.esn, other.esn
                ),
                [*one.facts, *other.facts],
                road=segment.name if segment else one.street,
                xy=middle_of(segment.shape) if segment else None,
                segments=(segment.fid,) if segment else (),
            )


def _overlapping(entries: list[Entry]) -> Iterator[tuple[Entry, Entry]]:
    """Yields each pair whose numbers overlap, in the file's order. Repeated rows are left out."""
    running: list[Entry] = []
    distinct = {entry[2:]: entry for entry in reversed(entries)}
    for entry in sorted(distinct.values(), key=lambda entry: (entry.low, entry.row)):
        running = [other for other in running if other.high >= entry.low]
        yield from ((min(other, entry), max(other, entry)) for other in running)
        running.append(entry)


def _check_listed(report: Report, ranged: list[SideRange], entries: list[Entry]) -> None:
    """Reports each community in which some of a road's numbers have no row."""
    lacking = defaultdict(list)
    for side in ranged:
        rows = [entry for entry in entries if _agree("community", entry, side)]
        rows = [entry for entry in rows if entry.has_prefix(side.prefix)]
        if not _covered(side, rows):
            lacking[side.segment.on(side.side, "community"), bool(rows)].append(side)
    for (community, is_listed), sides in lacking.items():
        name = ", ".join(filter(None, (sides[0].segment.name_on(sides[0].side), community)))
        ends = min(h.low for h in sides), max(h.high for h in sides)
        message = tr("{0} is not in the MSAG.")
        if is_listed:
            message = tr("The MSAG lacks some of the numbers {1} to {2} of {0}.")
        segments = [side.segment for side in sides]
        message = message.format(name, *sides[0].labels(*ends))
        report.segments("msag-missing", segments, message, community, *ends)


def _covered(side_range: SideRange, entries: list[Entry]) -> bool:
    step = 1 if side_range.parity is None else 2
    number = side_range.low or step
    while number <= side_range.high:
        entry = max((e for e in entries if e.holds(number)), key=lambda e: e.high, default=None)
        if not entry:
            return False
        skips = step == 2 or entry.parity is None
        number += ((entry.high - number) // step + 1) * step if skips else 1
    return True


def has_any_range(district: District) -> bool:
    """Returns whether any segment has a range, without which nothing can be compared."""
    ends = (district.segments.column(side_role(s, end)) for s in SIDES for end in ("from", "to"))
    return district.shared(
        "has any range", lambda: any(type(n) is int and n > 0 for column in ends for n in column)
    )
