"""What was added, changed and retired, between two days or since a moment."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, timezone
from typing import NamedTuple, cast

from ..district.district import Change, District
from ..errors import AddressingError
from ..language import tr
from ..model.features import Kind, Site
from ..records.agencies import SentReport
from ..records.history import HistoryEntry
from ..review.history import all_entries, history_end
from ..review.in_force import changes_in_force, district_in_force
from ..review.versions import RoadOrSite, has_moved, label_of
from .msag import Difference, difference_from

ADDED, CHANGED, RETIRED = "added", "changed", "retired"
POSITION = "position"
# These follow from other values, or say nothing to anyone outside the office.
_UNREPORTED = frozenset(
    """fid uid x y shape status number_label full_address side rising_side segment confidence
    access_lon access_lat""".split()
)
_THE_BEGINNING = datetime(1900, 1, 1, tzinfo=timezone.utc)


class ReportItem(NamedTuple):
    """A change to one address or segment. `old` is None if it was added, `new` if retired."""

    kind: Kind
    old: RoadOrSite | None
    new: RoadOrSite | None
    roles: tuple[str, ...]  # what differs, with POSITION for its place or shape

    @property
    def action(self) -> str:
        if not self.new:
            return RETIRED
        return CHANGED if self.old else ADDED

    @property
    def feature(self) -> RoadOrSite:
        return cast("RoadOrSite", self.new or self.old)


@dataclass(frozen=True)
class ChangeReport:
    district: District  # as it was in force at the end
    items: list[ReportItem]
    since: date | datetime | None  # None: from the start of the history
    until: date | datetime

    def __bool__(self) -> bool:
        return bool(self.items)

    @property
    def msag(self) -> Difference:
        return difference_from(self.district, (Change(*item[:3]) for item in self.items))

    @property
    def outside_edits(self) -> list[HistoryEntry]:
        """The edits made outside the plugin that were found in the period, in force or not."""

        def is_in_period(entry: HistoryEntry) -> bool:
            if isinstance(self.until, datetime):
                start = self.since or _THE_BEGINNING
                return start < datetime.fromisoformat(entry.when) <= self.until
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
    """Reports what came into force from the start of `since` to the end of `until`."""
    if since > until:
        raise AddressingError(tr("The first day is after the last."))
    items = _items(changes_in_force(district, since, until))
    return ChangeReport(district_in_force(district, until), items, since, until)


def report_since(district: District, moment: datetime | None) -> ChangeReport:
    """Reports the differences between what was saved and in force at `moment`, and now.

    Reports that each begin at the last one's `until` miss nothing and repeat nothing, even with
    two in a day or an approval dated back. An unsaved edit is reported once it is saved.
    """
    until = max(history_end(district), moment or _THE_BEGINNING)
    items = _items(changes_in_force(district, moment or _THE_BEGINNING, until))
    return ChangeReport(district_in_force(district), items, moment, until)


def last_report(district: District) -> datetime | None:
    sent = district.book.all(SentReport)
    return max((datetime.fromisoformat(report.until) for report in sent), default=None)


def _items(changes: Iterable[Change]) -> list[ReportItem]:
    items = []
    for change in changes:
        kind, old, new = cast("tuple[Kind, RoadOrSite | None, RoadOrSite | None]", change)
        roles: tuple[str, ...] = ()
        if old and new:
            reported = (role for role in new._fields if role not in _UNREPORTED)
            roles = tuple(role for role in reported if getattr(old, role) != getattr(new, role))
            if has_moved(old, new):
                roles += (POSITION,)
        if roles or bool(old) != bool(new):
            items.append(ReportItem(kind, old, new, roles))
    return sorted(items, key=_order)


def _order(item: ReportItem) -> tuple[bool, str, int, str, str]:
    feature = item.feature
    numbers = [feature.number or 0] if isinstance(feature, Site) else feature.range_on("L") or [0]
    number = min(numbers)
    return item.kind is Kind.ROADS, feature.name.casefold(), number, label_of(feature), feature.uid
