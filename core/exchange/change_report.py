"""What was added, changed and retired, between two days or since a moment."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, timezone
from typing import Any, NamedTuple

from ..district.district import Change, District
from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind
from ..records.agencies import SentReport
from ..records.history import Entry
from ..review.history import all_entries
from ..review.history_cutoff import history_end
from ..review.in_force import official, official_changes
from ..review.versions import has_moved, label_of
from .msag import Difference, difference_from

ADDED, CHANGED, RETIRED = "added", "changed", "retired"
POSITION = "position"
# These follow from other values, or say nothing to anyone outside the office.
_UNREPORTED = frozenset(
    """fid uid x y shape status number_label full_address side rising_side segment confidence
    access_lon access_lat""".split()
)
_THE_BEGINNING = datetime(1900, 1, 1, tzinfo=timezone.utc)


class Item(NamedTuple):
    """One address or segment. `old` is None if it was added, and `new` if it was retired."""

    kind: Kind
    old: Any
    new: Any
    roles: tuple[str, ...]  # what differs, with POSITION for its place or shape

    @property
    def action(self) -> str:
        return CHANGED if self.old and self.new else ADDED if self.new else RETIRED

    @property
    def feature(self) -> Any:
        return self.new or self.old


@dataclass(frozen=True)
class ChangeReport:
    district: District  # as it was in force at the end
    items: list[Item]
    since: date | datetime | None  # None: from the start of the history
    until: date | datetime

    def __bool__(self) -> bool:
        return bool(self.items)

    @property
    def msag(self) -> Difference:
        return difference_from(self.district, (Change(*item[:3]) for item in self.items))

    @property
    def outside_edits(self) -> list[Entry]:
        """Those that were found in the period, whether or not they are in force."""

        def is_in_period(entry: Entry) -> bool:
            if isinstance(self.until, datetime):
                return (
                    (self.since or _THE_BEGINNING)
                    < datetime.fromisoformat(entry.when)
                    <= self.until
                )
            return (self.since or date.min) <= entry.day <= self.until

        return [e for e in all_entries(self.district) if e.is_outside and is_in_period(e)]

    @property
    def summary(self) -> str:
        actions = [item.action for item in self.items]
        return tr("Added: {added:,}. Changed: {changed:,}. Retired: {retired:,}.").format(
            **{action: actions.count(action) for action in (ADDED, CHANGED, RETIRED)}
        )

    @property
    def receipt(self) -> SentReport:
        return SentReport(until=self.until.isoformat(), count=len(self.items))


def report_between(district: District, since: date, until: date) -> ChangeReport:
    """What came into force from the start of `since` to the end of `until`."""
    if since > until:
        raise AddressingError(tr("The first day is after the last."))
    items = _items(official_changes(district, since, until))
    return ChangeReport(official(district, until), items, since, until)


def report_since(district: District, moment: datetime | None) -> ChangeReport:
    """What differs between what was saved and in force at `moment`, and what is now.

    Reports that each begin at the last one's `until` miss nothing and repeat nothing, even with
    two in a day or an approval dated back. An unsaved edit is reported once it is saved.
    """
    until = max(history_end(district), moment or _THE_BEGINNING)
    items = _items(official_changes(district, moment or _THE_BEGINNING, until))
    return ChangeReport(official(district), items, moment, until)


def last_report(district: District) -> datetime | None:
    sent = district.book.all(SentReport)
    return max((datetime.fromisoformat(report.until) for report in sent), default=None)


def _items(changes: Iterable[Change]) -> list[Item]:
    items = []
    for kind, old, new in changes:
        roles: tuple[str, ...] = ()
        if old and new:
            reported = (role for role in new._fields if role not in _UNREPORTED)
            roles = tuple(role for role in reported if getattr(old, role) != getattr(new, role))
            roles += (POSITION,) * has_moved(old, new)
        if roles or bool(old) != bool(new):
            items.append(Item(kind, old, new, roles))
    return sorted(items, key=_order)


def _order(item: Item) -> tuple[Any, ...]:
    feature = item.feature
    number = feature.number or 0 if item.kind is Kind.SITES else min(feature.range_on("L") or [0])
    return item.kind is Kind.ROADS, feature.name.casefold(), number, label_of(feature), feature.uid
