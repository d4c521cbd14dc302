"""Rules for when a row was made or last edited, and by whom."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timezone
from email.utils import format_datetime, parsedate_to_datetime
from time import time

import numpy as np

from ...language import tr
from .context import Context
from .ids import serial_numbers
from .rows import DATE, DATE_TIME, TEXT, Column, Row, RowChange
from .rule import Candidate, Rule
from .sample import FEWEST_ROWS, Sample

_SAYS_EDITED = re.compile(r"edit|updat|upd_|_upd|modif|chang|revis|maj$", re.I)
_SAYS_CREATED = re.compile(r"creat|added|add_?date|entered|entry|assigned", re.I)
# A shapefile cuts created_user and last_edited_user to ten letters.
_SAYS_PERSON = re.compile(r"user|usr|by$|editor|creator|updater|_us(e)?$|^last_edite$", re.I)
_SAYS_USER = re.compile(r"(user|usr)(_?(name|id))?$", re.I)
_SAYS_SOMEONE = re.compile(r"(?i:user|editor|initials|_by$|ed_?by$)|[a-z]By$")
_USER_NAME = re.compile(r"[a-z]{3,12}(?<!day)\d{0,3}|\w+\\[\w.]+|[A-Za-z._]+@[\w.-]+")
_PER_SECOND = {"seconds": 1, "milliseconds": 1000}  # forms that count from 1970
_WEB, _ISO = "web", "iso"  # as in "Sat, 28 Jan 2023 00:24:25 GMT"; as in a date-and-time field
_DAYS = ("%Y-%m-%d", "%Y/%m/%d", "%m/%d/%Y", "%d/%m/%Y", "%d.%m.%Y", "%d-%m-%Y", "%Y%m%d")
_TIMES = ("", " %H:%M:%S", "T%H:%M:%S", "T%H:%M:%SZ", " %H:%M", " %I:%M:%S %p")
_FORMS = (*(day + clock for day in _DAYS for clock in _TIMES), _WEB, _ISO)
_LEADING_ZERO = re.compile(r"(?<![\d:])0(?=\d)")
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
    has_zeros: bool = True  # 02/03/2021 and not 2/3/2021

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
        if self.form in _PER_SECOND:
            return str(int(now.timestamp()) * _PER_SECOND[self.form])
        text = now.strftime(self.form)
        return text if self.has_zeros else _LEADING_ZERO.sub("", text)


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
        is_sure = is_named or _looks_stamped(column, sample) or _rises_with_ids(column, sample)
        texts = list(sample.counts(name))[:30]
        has_zeros = not any(re.search(r"(?<![\d:])\d[/.-]|[/.-]\d\b", text) for text in texts)
        at_each_edit = says_edited if is_named else _is_latest(column, sample)
        yield Candidate(Today(name, at_each_edit, form, has_zeros), is_sure)
        yield Candidate(Today(name, not at_each_edit, form, has_zeros), False)
    elif column.type == TEXT:
        user = sample.context.user.casefold()
        has_user = any(text.casefold() == user for text in sample.counts(name))
        is_sure = bool((is_named and _SAYS_PERSON.search(name)) or _SAYS_USER.search(name))
        yield Candidate(
            Editor(name, says_edited), is_sure or (has_user and sample.filled(name) > 0.9)
        )
        yield Candidate(Editor(name, not says_edited), False)


def holds_people(column: Column, sample: Sample) -> bool:
    """Whether it says who did something: by its name, or by user names in a layer with dates."""
    if _SAYS_SOMEONE.search(column.name):
        return True
    texts = list(sample.counts(column.name))
    are_users = sum(bool(_USER_NAME.fullmatch(text)) for text in texts) > 0.5 * len(texts)
    return are_users and any(date_form(other, sample) for other in sample.columns.values())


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
    if form := _counted_form(texts, may_be_year):
        return form
    dated = [text for text in texts if len(text) >= 8 and re.search(r"(19|20)\d\d", text)]
    for form in _FORMS if len(dated) >= 0.9 * len(texts) else ():
        is_likely = any(_read(text, form) for text in dated[:2])  # quicker than trying all
        if is_likely and sum(bool(_read(text, form)) for text in dated) >= 0.95 * len(dated):
            return form
    return ""


def _counted_form(texts: list[str], is_named: bool) -> str:
    """Returns the unit of times that are counted from 1970, or "" if the numbers may be others."""
    counts = [int(text) for text in texts if re.fullmatch(r"[0-9]{9,13}", text)]
    for form, per_second in _PER_SECOND.items() if len(counts) >= 0.9 * len(texts) else ():
        if all(6e8 < count / per_second < time() + 86400 for count in counts):
            # A parcel's number may be as long, but does not end in just three zeros or a whole hour.
            is_in_seconds = all(count % 1000 == 0 for count in counts)
            is_in_seconds &= sum(count % 10_000 == 0 for count in counts) < 0.4 * len(counts)
            is_in_hours = all(count % (3600 * per_second) == 0 for count in counts)
            return form if is_named or is_in_seconds or is_in_hours else ""
    return ""


def _read(text: str, form: str) -> datetime | None:
    with suppress(ValueError, OverflowError, OSError):
        if form in _PER_SECOND:
            moment = datetime.fromtimestamp(int(text) / _PER_SECOND[form], timezone.utc)
            return moment.replace(tzinfo=None)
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


def _rises_with_ids(column: Column, sample: Sample) -> bool:
    """Whether every row has a date, and rows with higher ids have later ones.

    The rows that were there before dates were kept may have a stand-in, such as 1899-12-30.
    """
    if sample.filled(column.name) < 0.97 or not (form := date_form(column, sample)):
        return False
    read = {text: _read(text, form) for text in sample.counts(column.name)}
    days = {t: d.toordinal() for t, d in read.items() if d and d.year >= _FIRST_YEAR}
    if len(set(days.values())) < FEWEST_ROWS:
        return False
    for numbers in serial_numbers(sample):
        pairs = [(n, days[t]) for n, t in zip(numbers, sample.texts(column.name)) if t in days]
        ranks = [np.searchsorted(np.sort(values), values) for values in zip(*pairs)]
        if np.corrcoef(ranks[0], ranks[1])[0, 1] >= 0.8:
            return True
    return False


def _is_latest(column: Column, sample: Sample) -> bool:
    """Whether another stamp is never later. Alone, a date is not overwritten: it may be the first."""
    for other in sample.columns.values():
        if other != column and (_looks_stamped(other, sample) or _rises_with_ids(other, sample)):
            pairs = [
                (a, b) for a, b in zip(_dates(column, sample), _dates(other, sample)) if a and b
            ]
            later = sum(own.date() > its.date() for own, its in pairs)
            earlier = sum(own.date() < its.date() for own, its in pairs)
            if later > 20 * earlier:
                return True
    return False
