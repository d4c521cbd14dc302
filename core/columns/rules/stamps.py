"""Rules for when a row was made or last edited, and by whom."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timezone
from email.utils import format_datetime, parsedate_to_datetime

from ...language import tr
from .context import Context
from .rows import DATE, DATE_TIME, TEXT, Column, Row, RowChange
from .rule import Candidate, Rule
from .sample import FEWEST_ROWS, Sample

_SAYS_EDITED = re.compile(r"edit|updat|upd_|_upd|modif|chang|revis|maj$", re.I)
_SAYS_CREATED = re.compile(r"creat|added|add_?date|entered|entry|assigned", re.I)
_SAYS_PERSON = re.compile(r"user|usr|by$|editor|creator|updater|_us(e)?$", re.I)
_WEB, _ISO = "web", "iso"  # as in "Sat, 28 Jan 2023 00:24:25 GMT"; as in a date-and-time field
_DAYS = ("%Y-%m-%d", "%Y/%m/%d", "%m/%d/%Y", "%d/%m/%Y", "%d.%m.%Y", "%d-%m-%Y", "%Y%m%d")
_TIMES = ("", " %H:%M:%S", "T%H:%M:%S", "T%H:%M:%SZ", " %H:%M", " %I:%M:%S %p")
_FORMS = (*(day + time for day in _DAYS for time in _TIMES), _WEB, _ISO)
_FIRST_YEAR = 1990  # an earlier date is a building's, or stands for "unknown"


@dataclass(frozen=True)
class Stamp(Rule):
    at_each_edit: bool = False

    def stamp(self, context: Context) -> str:
        raise NotImplementedError

    def for_new(self, change: RowChange, context: Context) -> str | None:
        return self.stamp(context)

    def for_copy(self, change: RowChange, before: Row, context: Context) -> str | None:
        return self.stamp(context)

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        edited = (name for name, column in context.rows.columns.items() if column.role != "uid")
        is_edited = self.at_each_edit and (change.alters(edited) or change.is_moved)
        return self.stamp(context) if is_edited else None


@dataclass(frozen=True)
class Today(Stamp):
    KEY = "date"
    form: str = "%Y-%m-%d"

    @property
    def description(self) -> str:
        return tr("The date of the last edit") if self.at_each_edit else tr("The date it was added")

    def stamp(self, context: Context) -> str:
        now = context.now.replace(microsecond=0)
        in_utc = now.astimezone(timezone.utc)
        if self.form == _WEB:
            return format_datetime(in_utc, usegmt=True)
        if self.form == _ISO or self.form.endswith("Z"):
            return in_utc.strftime("%Y-%m-%dT%H:%M:%SZ")
        return now.strftime(self.form)


@dataclass(frozen=True)
class Editor(Stamp):
    KEY = "editor"

    @property
    def description(self) -> str:
        return tr("Who last edited it") if self.at_each_edit else tr("Who added it")

    def stamp(self, context: Context) -> str:
        return context.user


def stamps_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    """Yields the stamps that the column could hold, the likeliest first."""
    name = column.name
    says_edited, says_created = bool(_SAYS_EDITED.search(name)), bool(_SAYS_CREATED.search(name))
    is_named = says_edited or says_created
    if form := date_form(column, sample, is_named):
        is_sure = is_named or _looks_stamped(column, sample)
        at_each_edit = says_edited if is_named else _is_latest(column, sample)
        yield Candidate(Today(name, at_each_edit, form), is_sure)
        yield Candidate(Today(name, not at_each_edit, form), False)
    elif column.type == TEXT:
        user = sample.context.user.casefold()
        has_user = any(text.casefold() == user for text in sample.counts(name))
        is_sure = is_named and bool(_SAYS_PERSON.search(name))
        yield Candidate(
            Editor(name, says_edited), is_sure or (has_user and sample.filled(name) > 0.9)
        )
        yield Candidate(Editor(name, not says_edited), False)


def date_form(column: Column, sample: Sample, may_be_year: bool = False) -> str:
    """Returns how the column's dates are written, or "" if it does not hold dates."""
    if column.type in (DATE, DATE_TIME):
        return _DAYS[0] if column.type == DATE else _ISO
    texts = list(sample.counts(column.name))[:30]
    if not texts:
        is_dated = may_be_year and column.type == TEXT and "date" in column.name.lower()
        return _DAYS[0] if is_dated else ""
    if may_be_year and all(re.fullmatch(r"(19|20)\d\d", text) for text in texts):
        return "%Y"
    dated = [text for text in texts if len(text) >= 8 and re.search(r"(19|20)\d\d", text)]
    for form in _FORMS if len(dated) >= 0.9 * len(texts) else ():
        is_likely = any(_read(text, form) for text in dated[:2])  # quicker than trying all
        if is_likely and sum(bool(_read(text, form)) for text in dated) >= 0.95 * len(dated):
            return form
    return ""


def _read(text: str, form: str) -> datetime | None:
    with suppress(ValueError):
        if form == _WEB:
            return parsedate_to_datetime(text).replace(tzinfo=None)
        if form == _ISO:
            return datetime.fromisoformat(text[:19]) if text[4:5] == "-" else None
        return datetime.strptime(text, form)
    return None


def _dates(column: Column, sample: Sample) -> list[datetime | None]:
    def read() -> list[datetime | None]:
        form = date_form(column, sample)
        return [_read(row.cells[column.name], form) if form else None for row in sample.probes]

    return sample.context.cached(("dates", column.name), read)


def _looks_stamped(column: Column, sample: Sample) -> bool:
    """Whether a program wrote the dates: every row has one, with a time or from a bulk edit."""
    dates = list(filter(None, _dates(column, sample)))
    if len(dates) < max(FEWEST_ROWS, 0.97 * len(sample.probes)):
        return False
    if not all(_FIRST_YEAR <= date.year <= sample.context.now.year for date in dates):
        return False
    has_times = len({date.time() for date in dates}) > 0.2 * len(dates)
    return has_times or max(Counter(d.date() for d in dates).values()) >= max(5, 0.1 * len(dates))


def _is_latest(column: Column, sample: Sample) -> bool:
    """Whether another stamp is never later. Alone, a date is not overwritten: it may be the first."""
    for other in sample.columns.values():
        if other != column and _looks_stamped(other, sample):
            pairs = [
                (a, b) for a, b in zip(_dates(column, sample), _dates(other, sample)) if a and b
            ]
            later = sum(own.date() > its.date() for own, its in pairs)
            earlier = sum(own.date() < its.date() for own, its in pairs)
            if later > 20 * earlier:
                return True
    return False
