"""Compares the roads with an MSAG, or with a list of addresses."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from ..district import District
from ..language import tr
from ..model import SIDES
from ..names.keys import name_key
from .finding import Finding
from .frontage import Held, held_by
from .msag_file import Entry, read_entries
from .report import Report, middle_of
from .values import folded

MSAG = ("msag",)  # the scope of these findings


@dataclass(frozen=True)
class Msag:
    entries: tuple[Entry, ...]
    is_list: bool = False  # of single addresses, which need not mention every road


class Match(NamedTuple):
    findings: list[Finding]
    matched: int  # the entries that the roads bear out
    total: int

    @property
    def rate(self) -> float:
        """From 0 to 1."""
        return self.matched / self.total if self.total else 0.0

    @property
    def summary(self) -> str:
        # Rounded down, so that 97.96 does not pass for NENA's 98.
        percent = 1000 * self.matched // max(1, self.total) / 10
        return tr("{0:,} of {1:,} rows match the roads ({2}%).").format(
            self.matched, self.total, percent
        )


def read_msag(path: str | Path) -> Msag:
    return Msag(*read_entries(path))


def compare(district: District, msag: Msag) -> Match:
    """A row matches when ranges of its name, community and ESN hold its lowest and highest number."""
    report, matched = Report(district, MSAG), 0
    by_key = defaultdict(list)
    for entry in msag.entries:
        for key in district.road_keys(entry.street) or [name_key(entry.street)]:
            by_key[key].append(entry)
    sides = {key: _sides(district, key) for key in district.network.name_keys()}
    absent = defaultdict(list)
    for entry in msag.entries:
        keys = district.road_keys(entry.street)
        here = [h for key in keys for h in sides[key] if _agree("community", entry, h)]
        if here:
            matched += _check_entry(report, entry, here)
        else:
            absent[entry.street, entry.community].append(entry)
    for (street, community), entries in absent.items():
        message = tr("{0} is on row {1} of the file, and is not among the roads.")
        where = ", ".join(filter(None, (street, community)))
        report.add("msag-extra", message.format(where, entries[0].row), [where], road=street)
    for key, entries in by_key.items():
        _check_overlaps(report, entries, sides.get(key, []))
    if not msag.is_list:
        for key, held in sides.items():
            _check_listed(report, [h for h in held if h.high], by_key.get(key, []))
    return Match(report.findings, matched, len(msag.entries))


def _sides(district: District, key: str) -> list[Held]:
    """Every side that bears the name. One with no range holds 0 to 0."""
    segments = {s.fid: s for road in district.network.named(key) for s in road.segments}
    ranged = {(h.segment.fid, h.side): h for h in held_by(list(segments.values()))}
    return [
        ranged.get((fid, side)) or Held(segments[fid], side, 0, 0)
        for fid in sorted(segments)
        for side in SIDES
        if name_key(segments[fid].name_on(side)) == key
    ]


def _agree(role: str, entry: Entry, held: Held) -> bool:
    values = folded(role, getattr(entry, role)), folded(role, held.segment.on(held.side, role))
    return not all(values) or values[0] == values[1]


def _check_entry(report: Report, entry: Entry, here: list[Held]) -> bool:
    for number in entry.ends:
        holders = [held for held in here if held.holds(number)]
        if any(_agree("esn", entry, held) for held in holders):
            continue
        if holders:
            held, esn = holders[0], holders[0].segment.on(holders[0].side, "esn")
            message = tr("Row {0} puts {1} {2} in ESN {3}, and the road has {4}.")
        else:
            held, esn = min(here, key=lambda h: min(abs(h.low - number), abs(h.high - number))), ""
            message = tr("Row {0} has {1} {2}, which is in none of the road's ranges.")
        message = message.format(entry.row, number, entry.street, entry.esn, esn)
        report.segments("msag-range", [held.segment], message, *entry[1:], esn)
        return False
    return True


def _check_overlaps(report: Report, entries: list[Entry], held: list[Held]) -> None:
    if len({folded("esn", entry.esn) for entry in entries} - {""}) < 2:
        return
    for one, other in combinations(entries, 2):
        low = max(one.low, other.low, 1)
        if low > min(one.high, other.high):
            continue
        both = [n for n in (low, low + 1) if one.holds(n) and other.holds(n)]
        esns = {folded("esn", entry.esn) for entry in (one, other)} - {""}
        if (
            both
            and len(esns) == 2
            and len({folded("community", e.community) for e in (one, other)}) == 1
        ):
            segment = next((h.segment for h in held if h.holds(both[0])), None)
            message = tr("Rows {0} and {1} put {2} {3} in two ESNs, {4} and {5}.")
            report.add(
                "msag-overlap",
                message.format(one.row, other.row, both[0], one.street, one.esn, other.esn),
                [*one[1:], *other[1:]], road=segment.name if segment else one.street,
                xy=segment and middle_of(segment.shape), segments=(segment.fid,) if segment else (),
            )  # fmt: skip


def _check_listed(report: Report, held: list[Held], entries: list[Entry]) -> None:
    """One finding for each community in which some of a road's numbers have no row."""
    lacking = defaultdict(list)
    for each in held:
        own = [entry for entry in entries if _agree("community", entry, each)]
        if not _covered(each, own):
            lacking[each.segment.on(each.side, "community"), bool(own)].append(each)
    for (community, is_listed), sides in lacking.items():
        name = ", ".join(filter(None, (sides[0].segment.name_on(sides[0].side), community)))
        ends = min(h.low for h in sides), max(h.high for h in sides)
        message = (
            tr("The MSAG lacks some of the numbers {1} to {2} of {0}.")
            if is_listed
            else tr("{0} is not in the MSAG.")
        )
        segments = [each.segment for each in sides]
        report.segments("msag-missing", segments, message.format(name, *ends), community, *ends)


def _covered(held: Held, entries: list[Entry]) -> bool:
    step = 1 if held.parity is None else 2
    number = held.low or step
    while number <= held.high:
        entry = max((e for e in entries if e.holds(number)), key=lambda e: e.high, default=None)
        if not entry:
            return False
        skips = step == 2 or entry.parity is None
        number += ((entry.high - number) // step + 1) * step if skips else 1
    return True
