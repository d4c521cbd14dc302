"""What crews bring back from the field, as the book keeps it."""

from __future__ import annotations

from dataclasses import dataclass

from .book import Record, stored


@stored("civic_verifications")
@dataclass(frozen=True)
class Verification(Record):
    """Somebody stood at a site and checked its address. The latest one for a site counts."""

    site: str = ""  # its uid
    posted_number: str = ""  # as it is on the building or post; "" where none is posted
    who: str = ""
    when: str = ""  # an ISO date and time
    accuracy: float | None = None  # metres, of the GPS fix; None without one
    fix_time: str = ""  # ISO, in UTC
    note: str = ""


@stored("civic_fixes")
@dataclass(frozen=True)
class RecordedFix(Record):
    """The GPS fix from which a site or a road was recorded. For a road, its worst one."""

    subject: str = ""  # the uid of the site or segment
    lon: float | None = None
    lat: float | None = None
    accuracy: float | None = None  # metres
    fix_time: str = ""  # ISO, in UTC
    who: str = ""


@stored("civic_photos")
@dataclass(frozen=True)
class Photo(Record):
    subject: str = ""  # the uid of a site, or the key of a RoadSign
    file: str = ""  # relative to the folder of the book, with forward slashes
    description: str = ""
    taken: str = ""  # an ISO date and time, where that is known


@stored("civic_road_signs")
@dataclass(frozen=True)
class RoadSign(Record):
    lon: float | None = None
    lat: float | None = None
    road: str = ""  # the road that it stands on
    legend: str = ""  # what it says
    condition: str = ""  # "good", "damaged" or "missing"
    who: str = ""
    when: str = ""  # an ISO date and time
    accuracy: float | None = None  # metres, of the GPS fix; None without one


@stored("civic_field_returns")
@dataclass(frozen=True)
class ImportedFieldRow(Record):
    """One version of a field package's row that was dealt with, and is not offered again."""

    subject: str = ""  # the uid of the site that it became, where the crew added it
    field: str = "{}"  # JSON: the row as the crew left it
    office: str = "{}"  # JSON: the site as it was then written
    note: str = ""  # the crew's
    when: str = ""  # an ISO date and time
    copy: str = ""  # the name of the conflicted copy that a new row came in, if it came in one
