"""The moment up to which a report of changes is complete."""

from __future__ import annotations

from datetime import date, datetime, time

from ..district.district import District
from .history import all_entries


def history_end(district: District) -> datetime:
    """Returns the time of the last save in the history or, if that is earlier, the start of today.

    It is not the present time. A database stamps each save by its own clock, so a save made just
    after a report could bear an earlier time than this computer gave the report, and be missed.
    """
    today = datetime.combine(date.today(), time.min).astimezone()
    saves = (datetime.fromisoformat(when) for when in {e.when for e in all_entries(district)})
    return max([today, *(moment.astimezone() for moment in saves)])
