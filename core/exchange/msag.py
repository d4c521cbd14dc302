"""The MSAG as a spreadsheet, and the rows to insert and delete between two states of the roads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from ..checks.msag_file import Entry
from ..district.district import Change, District
from ..errors import AddressingError
from ..formats.sheet_writer import write_sheet
from ..language import tr
from ..lists import group_by
from ..model.civic_numbers import number_of
from ..model.features import SIDES, Kind, Segment, Site, side_role
from ..model.selection import EVERYTHING, Selection
from ..model.site_types import takes_address
from ..names.keys import name_key
from ..names.places import place_key
from ..omissions import (
    NOTE,
    Omission,
    PreparedExport,
    in_force_part,
    located,
    omission_of,
    range_fault,
)
from ..progress import Progress, no_progress, sub_progress, with_progress
from ..review.versions import with_values
from ..standards.spelling import standard_parts
from .derived_values import with_computed_ranges, with_places_of_points
from .frontages import frontages_of
from .msag_rows import merged_rows
from .zone_values import segments_with_zone_values, sites_with_zone_values

COLUMNS = ("street", "low", "high", "parity", "community", "esn")
DRAFT = "DRAFT"
PARITY_LETTERS = {1: "O", 0: "E", None: "B"}


class MsagTable(NamedTuple):
    rows: list[Entry]
    omissions: list[Omission]
    is_draft: bool
    segments: list[Segment]  # that the rows are made from, with the values derived for them

    @property
    def header(self) -> tuple[str, ...]:
        return (*COLUMNS, "draft") if self.is_draft else COLUMNS

    @property
    def lines(self) -> list[tuple[str | int, ...]]:
        return [(*cells_of(row), DRAFT) if self.is_draft else cells_of(row) for row in self.rows]

    @property
    def prepared(self) -> PreparedExport:
        summary = tr("MSAG rows: {rows:,}. Streets: {streets:,}.").format(
            rows=len(self.rows), streets=len({row.street for row in self.rows})
        )
        return PreparedExport(summary, self.omissions, self._write)

    def _write(self, path: Path, progress: Progress) -> None:
        write_sheet(path, self.header, with_progress(self.lines, progress))


class Difference(NamedTuple):
    """The rows to insert and to delete. A changed row is in both, as MSAG coordinators expect."""

    inserts: list[Entry]
    deletes: list[Entry]

    def __bool__(self) -> bool:
        return bool(self.inserts or self.deletes)

    @property
    def lines(self) -> list[tuple[str | int, ...]]:
        """The cells for "action" and COLUMNS. The deletes (D) come before the inserts (I)."""
        actions = (("D", self.deletes), ("I", self.inserts))
        return [(action, *cells_of(row)) for action, rows in actions for row in rows]

    def save(self, path: str | Path) -> None:
        write_sheet(path, ("action", *COLUMNS), self.lines)


def cells_of(row: Entry) -> tuple[str | int, ...]:
    low, high = row.label(row.low), row.label(row.high)
    return row.street, low, high, PARITY_LETTERS[row.parity], row.community, row.esn


def make_msag(
    district: District,
    with_proposed: bool = False,
    across_gaps: bool = False,
    community: str = "",
    progress: Progress = no_progress,
    computing: bool = False,
    selection: Selection = EVERYTHING,
) -> MsagTable:
    """Makes the MSAG. `community` is for the sides that get none from the layers or a zone."""
    district, omissions = in_force_part(district, with_proposed, [Kind.ROADS])
    segments = segments_with_zone_values(district, omissions)
    blank = [
        r for r in ("community", "esn") if not all(s.on(d, r) for s in segments for d in SIDES)
    ]
    if computing or blank:
        sites = sites_with_zone_values(district)
        frontages = frontages_of(district, segments, sites)
        if computing:
            stage = sub_progress(progress, 0, 0.4)
            segments = with_computed_ranges(district, segments, frontages, omissions, stage)
        segments = with_places_of_points(segments, sites, frontages, omissions, blank)
    if community:
        segments = [in_community(segment, community) for segment in segments]
    rows = merged_rows(segments, district.standard, across_gaps, sub_progress(progress, 0.4, 0.7))
    if not rows and not omissions:
        raise AddressingError(
            tr("No named road has a range, so the MSAG would be empty. Compute the ranges first.")
        )
    unmatched = unmatched_addresses(district, rows)
    if selection.is_partial(Kind.ROADS):
        rows = merged_rows(selection.of(Kind.ROADS, segments), district.standard, across_gaps)
    omissions += [*_unusable(segments), *_doubtful(rows), *unmatched]
    progress(0.8)
    return MsagTable(rows, located(district.plane, segments, omissions), with_proposed, segments)


def msag_rows_in(district: District) -> list[Entry]:
    """Returns the MSAG rows of all the roads. Pass the district through `district_in_force`."""
    return merged_rows(segments_with_zone_values(district, []), district.standard)


def msag_difference(before: District, after: District) -> Difference:
    old, new = msag_rows_in(before), msag_rows_in(after)
    kept = set(old) & set(new)
    return Difference([r for r in new if r not in kept], [r for r in old if r not in kept])


def difference_from(after: District, changes: Iterable[Change]) -> Difference:
    """Returns what `changes` did to the MSAG, given the district that they led to."""
    roads = [change for change in changes if change.kind is Kind.ROADS]
    if not roads:
        return Difference([], [])
    before = after.copy()
    changed = {change.new.uid for change in roads if change.new}
    fids = before.segments.column("fid")
    newer = [fid for fid, uid in zip(fids, before.segments.column("uid")) if uid and uid in changed]
    numbered = enumerate(roads, max(fids, default=0) + 1)
    before.update(Kind.ROADS, [c.old._replace(fid=fid) for fid, c in numbered if c.old], newer)
    return msag_difference(before, after)


def unmatched_addresses(district: District, rows: Sequence[Entry]) -> list[Omission]:
    """Lists the addresses that the rows would not validate, after a note of the match rate."""
    by_key = group_by(rows, lambda row: name_key(row.street))
    # Town names in one layer and town codes in the other would otherwise all differ.
    known = {
        role: {place_key(role, getattr(r, role)) for r in rows} for role in ("community", "esn")
    }
    sites = sites_with_zone_values(district)
    sites = [site for site in sites if site.number and takes_address(district.standard, site)]
    sites = [site for site in sites if not number_of(site).is_marker]
    roles = [r for r in known if any(place_key(r, getattr(s, r)) in known[r] - {""} for s in sites)]

    def rows_of(name: str) -> list[Entry]:
        # A standard may change the type itself: West Virginia's Garden is GDNS.
        spelt = name_key(standard_parts(name, district.standard).text)
        keys = district.road_keys(name)
        return [row for key in keys for row in by_key.get(key) or by_key.get(spelt, [])]

    candidates = {name: rows_of(name) for name in {site.name for site in sites}}
    missing = tr("No row of the MSAG holds this address.")
    elsewhere = tr("The MSAG has this address in another community or ESN.")
    unmatched = []
    for site in sites:
        containing = [row for row in candidates[site.name] if row.holds(site.number or 0)]
        if any(row.prefix for row in containing):
            containing = [r for r in containing if r.has_prefix(number_of(site).range_prefix)]
        if not any(all(agree(role, row, site) for role in roles) for row in containing):
            unmatched.append(omission_of(site, elsewhere if containing else missing, NOTE))
    if unmatched:
        rate = tr("{percent:.1f}% of the addresses match the MSAG. NENA asks for 98%.")
        percent = 1000 * (len(sites) - len(unmatched)) // len(sites) / 10
        unmatched.insert(0, Omission(NOTE, "", rate.format(percent=percent)))
    return unmatched


def first_in_common(one: Entry, other: Entry) -> int | None:
    """Returns the lowest number that two rows of a street both hold."""
    low = max(one.low, other.low, 1)
    both = (n for n in (low, low + 1) if one.holds(n) and other.holds(n))
    return next(both, None) if one.has_prefix(other.prefix) else None


def agree(role: str, one: Entry, other: Entry | Site) -> bool:
    """Whether two have the same community or ESN. A blank agrees with any."""
    values = place_key(role, getattr(one, role)), place_key(role, getattr(other, role))
    return not all(values) or values[0] == values[1]


def in_community(segment: Segment, community: str) -> Segment:
    blank = [side_role(side, "community") for side in SIDES if not segment.on(side, "community")]
    return with_values(segment, **dict.fromkeys(blank, community))


def _unusable(segments: list[Segment]) -> Iterator[Omission]:
    listed = {name_key(s.name_on(side)) for s in segments for side in SIDES if s.range_on(side)}
    for segment in segments:
        for side in SIDES:
            key = name_key(segment.name_on(side))
            if fault := range_fault(segment, side):
                yield omission_of(segment, fault)
            elif not key and segment.range_on(side):
                yield omission_of(segment, tr("It has a range and no name."))
                break
            elif key and key not in listed:
                listed.add(key)
                yield omission_of(segment, tr("No segment of this road has a range."))


def _doubtful(rows: list[Entry]) -> Iterator[Omission]:
    for role, reason in (
        ("community", tr("Rows with no community: {count:,} of {total:,}.")),
        ("esn", tr("Rows with no ESN: {count:,} of {total:,}.")),
    ):
        if count := sum(not getattr(row, role) for row in rows):
            yield Omission(NOTE, "", reason.format(count=count, total=len(rows)))
    streets = group_by(rows, lambda row: (row.street, row.community))
    reason = tr("Number {number} is in two ESNs, {one} and {other}.")
    for (street, _), street_rows in streets.items():
        if len({row.esn for row in street_rows}) == 1:
            continue
        for one, other in combinations(street_rows, 2):
            if (number := first_in_common(one, other)) and not agree("esn", one, other):
                text = reason.format(number=one.label(number), one=one.esn, other=other.esn)
                yield Omission(NOTE, street, text)
