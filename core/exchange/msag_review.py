"""The periodic review of the MSAG: the provider's rows beside the roads', to check and to sign."""

from __future__ import annotations

from calendar import monthrange
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import product

from ..checks.msag import MsagComparer
from ..checks.msag_file import Entry, Msag
from ..district.district import District
from ..documents.document import Block, Document, Grid, Heading, Text, long_date
from ..documents.source_data import natural_key
from ..errors import AddressingError
from ..language import tr
from ..lists import first_few, group_by
from ..model.features import Kind, Site
from ..names.keys import name_key
from ..names.places import place_key
from ..omissions import NOTE, Omission
from ..records.agencies import SERVICES, Agency
from ..review.in_force import district_in_force
from .change_report import report_between
from .msag import MsagTable, agree, cells_of, first_in_common, unmatched_addresses
from .zone_values import sites_with_zone_values

_USUAL_MONTHS = 12  # of changes to list, where the standard sets no period


def months_later(day: date, months: int) -> date:
    """
    >>> months_later(date(2028, 2, 29), 12), months_later(date(2027, 1, 31), -2)
    (datetime.date(2029, 2, 28), datetime.date(2026, 11, 30))
    """
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def next_review_text(district: District, reviewed: date) -> str:
    """Returns when the standard wants the next review, or "" if it asks for none."""
    if not (months := district.standard.procedure.msag_review_months):
        return ""
    return tr("The next review is due by {day}.").format(
        day=long_date(months_later(reviewed, months))
    )


class MsagReview:
    """Compares `provided`, the 9-1-1 provider's MSAG, with `own`, which is made from the roads.

    Without it, the roads' rows are listed to be checked by hand.
    """

    def __init__(self, district: District, own: MsagTable, provided: Msag | None) -> None:
        self._whole, self._own = district, own
        self._district = district_in_force(district, with_proposed=own.is_draft).copy()
        self._district.update(Kind.ROADS, own.segments)  # with the ranges and places derived
        self.omissions = list(own.omissions)
        self.differences: list[tuple[str, str]] = []  # a street, and what differs
        self._provided: list[Entry] = []
        self._unmatched: list[Omission] = []
        if provided:
            self._compare(provided)

    @property
    def summary(self) -> str:
        if not self._provided:
            return f"{self._own.prepared.summary} {tr('No provider’s MSAG was compared.')}"
        text = tr(
            "Rows of the provider’s MSAG: {0:,}. Streets that differ from the roads: {1:,}. "
            "Addresses that it would reject or misroute: {2:,}."
        )
        streets = {name_key(street) for street, _ in self.differences}
        return text.format(len(self._provided), len(streets), len(self._unmatched))

    def document(self) -> Document:
        today = date.today()
        blocks: list[Block] = [
            Text(f"{self.summary} {next_review_text(self._district, today)}".strip()),
            Grid((tr("Reviewed by"), tr("Title"), tr("Date")), [("", "", "")], (3, 2, 1), 12),
            *self._difference_blocks(),
            Heading(tr("Emergency service zones")),
            Text(tr("Confirm with each agency that it still answers in these zones.")),
            self._zones(),
            *self._change_blocks(today),
            Heading(tr("Every row, from the roads")),
            Grid((*_header(), tr("Checked")), [(*cells_of(row), "") for row in self._own.rows]),
        ]
        title = tr("Review of the Master Street Address Guide")
        return Document(title, blocks, long_date(today), self._own.is_draft)

    def _compare(self, provided: Msag) -> None:
        own, self._provided = self._own.rows, self._local_rows(provided.entries)
        left_out = tr("Row {row} of the MSAG is left out: {cause}")
        unread = [left_out.format(row=row, cause=cause) for row, cause in provided.odd_rows]
        # Beside the provider's MSAG, notes on matching the roads' own would be taken to be about it.
        reasons = {omission.reason for omission in unmatched_addresses(self._district, own)}
        self.omissions = [omission for omission in self.omissions if omission.reason not in reasons]
        self.omissions += [Omission(NOTE, "", text) for text in unread]
        findings = MsagComparer(Msag(tuple(self._provided))).compare(self._district)
        found = [(f.road, f.message) for f in findings]
        found += _in_other_zones(self._provided, own, {name_key(road) for road, _ in found})
        self.differences = sorted(found, key=lambda pair: natural_key(" ".join(pair)))
        self._district.update(Kind.SITES, list(_with_road_esns(self._district, own)))
        unmatched = unmatched_addresses(self._district, self._provided)
        self._unmatched = [omission for omission in unmatched if omission.subject]

    def _local_rows(self, rows: Sequence[Entry]) -> list[Entry]:
        """Returns the rows of the roads' own communities, since a file may cover a whole county."""
        own = {place_key("community", row.community) for row in self._own.rows}
        if "" in own:
            return list(rows)
        is_local = group_by(rows, lambda row: place_key("community", row.community) in {"", *own})
        others = sorted({row.community for row in is_local.get(False, ())})
        if True not in is_local:
            text = tr(
                "The MSAG is for {0}, and the roads are in {1}. One must be respelt to match."
            )
            ours = sorted({row.community for row in self._own.rows})
            raise AddressingError(text.format(first_few(others, 5), first_few(ours, 5)))
        if others:
            text = tr("No road is in these communities, so their rows are not reviewed: {0}.")
            self.omissions.append(Omission(NOTE, "", text.format(first_few(others, 20))))
        return is_local[True]

    def _difference_blocks(self) -> Iterator[Block]:
        yield from (Text(omission.reason) for omission in self.omissions if not omission.subject)
        if self.differences:
            yield Heading(tr("Differences"))
            yield Grid((tr("Street"), tr("Difference")), self.differences, (1, 3))
            yield Heading(tr("Corrections to send"))
            yield Text(tr("Where the roads are right, ask the provider to make these changes."))
            yield Grid((tr("Action"), *_header()), self.corrections())
        if self._unmatched:
            yield Heading(tr("Addresses that the provider’s MSAG would reject or misroute"))
            rows = sorted(self._unmatched, key=lambda o: natural_key(f"{o.road} {o.subject}"))
            yield Grid((tr("Address"), tr("Why")), [(o.subject, o.reason) for o in rows], (2, 3))

    def corrections(self) -> list[tuple[str | int, ...]]:
        """Returns the rows to delete and to insert, street by street, for those that differ."""

        def facts(row: Entry) -> tuple[object, ...]:
            places = (place_key(role, getattr(row, role)) for role in ("community", "esn"))
            return name_key(row.street), row.low, row.high, row.parity, row.prefix, *places

        streets = {name_key(street) for street, _ in self.differences}
        kept = set(map(facts, self._provided)) & set(map(facts, self._own.rows))
        lines = [
            (action, row)
            for action, rows in ((tr("Delete"), self._provided), (tr("Insert"), self._own.rows))
            for row in rows
            if name_key(row.street) in streets and facts(row) not in kept
        ]
        lines.sort(key=lambda line: natural_key(name_key(line[1].street)))
        return [(action, *cells_of(row)) for action, row in lines]

    def _zones(self) -> Grid:
        """Returns a row for each ESN of the roads, the zones or the provider, with its agencies."""
        book, every = self._district.book, [*self._own.rows, *self._provided, *self._district.zones]
        rows = []
        counts = [
            Counter(place_key("esn", r.esn) for r in rs) for rs in (self._own.rows, self._provided)
        ]
        zones = group_by(self._district.zones, lambda zone: place_key("esn", zone.esn))
        for key, (first, *_) in group_by(every, lambda row: place_key("esn", row.esn)).items():
            agencies = []
            for role in SERVICES:
                texts = {getattr(zone, role) for zone in zones.get(key, ())} - {""}
                names = {(book.get(Agency, text) or Agency()).name or text for text in texts}
                agencies.append(", ".join(sorted(names)))
            numbers = [count[key] for count in counts if count]
            rows.append((first.esn or tr("None"), *agencies, *numbers, ""))
        rows.sort(key=lambda row: natural_key(str(row[0])))
        counted = [tr("Rows"), tr("Provider’s rows")][: 1 + bool(self._provided)]
        return Grid((tr("ESN"), *map(tr, SERVICES.values()), *counted, tr("Checked")), rows)

    def _change_blocks(self, today: date) -> Iterator[Block]:
        months = self._district.standard.procedure.msag_review_months or _USUAL_MONTHS
        since = months_later(today, -months)
        changes = report_between(self._whole, since, today).msag
        yield Heading(tr("Changes to the roads since {day}").format(day=long_date(since)))
        if changes:
            yield Text(tr("Confirm that each of these was reported to the provider."))
            actions = ((tr("Delete"), changes.deletes), (tr("Insert"), changes.inserts))
            rows = [(action, *cells_of(row), "") for action, rows in actions for row in rows]
            yield Grid((tr("Action"), *_header(), tr("Checked")), rows)
        else:
            yield Text(tr("The history has no change to a road’s stored name, range or zone."))


def _header() -> tuple[str, ...]:
    return tr("Street"), tr("Low"), tr("High"), tr("Parity"), tr("Community"), tr("ESN")


def _with_road_esns(district: District, own: list[Entry]) -> Iterator[Site]:
    """Yields the addresses that have no ESN, with that of the roads' rows that hold them."""
    rows = group_by(own, lambda row: name_key(row.street))
    for site in sites_with_zone_values(district):
        if site.number and not site.esn:
            street = rows.get(name_key(site.name), ())
            esns = {r.esn for r in street if r.holds(site.number) and agree("community", r, site)}
            if len(esns) == 1:
                yield site._replace(esn=esns.pop())


def _in_other_zones(
    provided: list[Entry], own: list[Entry], reported: set[str]
) -> Iterator[tuple[str, str]]:
    """Yields the rows whose middle is in another ESN, which `MsagComparer` tests only at the ends."""
    text = tr("Row {0} puts {1} {2} in ESN {3}, and the road has {4}.")
    ours = group_by(own, lambda row: name_key(row.street))
    for key, rows in group_by(provided, lambda row: name_key(row.street)).items():
        for row, other in product(rows, () if key in reported else ours.get(key, ())):
            number = first_in_common(row, other)
            if number and agree("community", row, other) and not agree("esn", row, other):
                facts = row.row, row.label(number), row.street, row.esn, other.esn
                yield row.street, text.format(*facts)
