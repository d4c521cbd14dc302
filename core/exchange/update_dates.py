"""When each feature last changed, from the history or from the layer, for the dates in deliveries."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime, timezone
from email.utils import parsedate_to_datetime
from functools import lru_cache
from typing import NamedTuple

from ..district.district import District
from ..formats.tables import as_time
from ..model.features import Kind
from ..review.history import all_entries

# Where offices keep the day of a feature's last edit, likeliest first.
DATE_COLUMNS = """DateUpdate UPDATED last_edited_date last_edite UpdateDate EditDate LastUpdate
Modified DateUpdated LastUpdated LastEdit LastEditDate DateEdited DateModified ModifiedDate
LastModified ModDate UpdatedAt RevDate RevisionDate""".split()
_EARLIEST_YEAR = 1971  # 1899-12-30, 1900-01-01 and 1970-01-01 are how databases store no date
_US_FORMS = ("%m/%d/%Y", "%m/%d/%Y %H:%M", "%m/%d/%Y %H:%M:%S", "%m/%d/%Y %I:%M:%S %p")


class Update(NamedTuple):
    when: str  # the ISO time of its last saved change
    roles: frozenset[str]  # all that have ever changed
    is_added: bool = False  # the history has its addition, so it did not come with the layer


def updates(district: District, kind: Kind) -> dict[str, Update]:
    """Returns the updates by uid, without changes that are only proposed or not yet in force."""
    by_uid: dict[str, Update] = {}
    today = date.today().isoformat()
    for entry in all_entries(district):
        is_in_force = entry.effective <= today if entry.effective else entry.old == entry.new
        if entry.kind == kind.value and entry.uid and is_in_force:
            old, new = entry.replaced_values, entry.new_values
            roles = {role for role in {*old, *new} if old.get(role) != new.get(role)}
            before = by_uid.get(entry.uid) or Update("", frozenset(), not old)
            by_uid[entry.uid] = before._replace(when=entry.when, roles=before.roles | roles)
    return by_uid


def latest_time(values: Iterable[object]) -> str | None:
    """Returns the latest of the values that are times, in ISO form, or None if none is."""
    return max(filter(None, map(edit_time, values)), key=datetime.fromisoformat, default=None)


@lru_cache(maxsize=65536)
def edit_time(value: object) -> str | None:
    """Returns a stored time of an edit in ISO form, or None. 3/4/2020 is read as March 4.

    >>> edit_time("Wed, 30 Oct 2024 06:25:47 GMT"), edit_time(1730269547000)
    ('2024-10-30T06:25:47.000+00:00', '2024-10-30T06:25:47.000+00:00')
    >>> edit_time(20190304), edit_time("3/4/2019"), edit_time("1899/12/30")
    ('2019-03-04T00:00:00.000+00:00', '2019-03-04T00:00:00.000+00:00', None)
    """
    text = str(value or "").strip().removesuffix(".0")
    time = as_time(_in_other_form(text) or text)
    return time if time and int(time[:4]) >= _EARLIEST_YEAR else None


def _in_other_form(text: str) -> datetime | None:
    if re.fullmatch(r"[0-9]{12,13}", text):  # milliseconds since 1970, as ArcGIS services give
        return datetime.fromtimestamp(int(text) / 1000, timezone.utc)
    digits = {4: ("%Y",), 8: ("%Y%m%d",)}.get(len(text), ()) if text.isdigit() else ()
    for form in _US_FORMS if re.match(r"[0-9]{1,2}/", text) else digits:
        with suppress(ValueError):
            return datetime.strptime(text, form)
    with suppress(ValueError):
        return parsedate_to_datetime(text) if text[:1].isalpha() else None
    return None
