"""What reviewers store: exceptions, sign-offs and comments."""

from __future__ import annotations

from dataclasses import dataclass

from ..language import tr
from .book import Record, stored


@stored("civic_exceptions")
@dataclass(frozen=True)
class FindingException(Record):
    """A finding that someone has marked as an exception."""

    code: str = ""
    facts: str = ""  # the finding's digest
    lon: float | None = None
    lat: float | None = None
    road: str = ""
    message: str = ""  # as it read on the day
    reason: str = ""
    who: str = ""
    day: str = ""  # an ISO date

    @property
    def text(self) -> str:
        return tr("Marked as an exception by {who} on {day}: {reason}").format(
            who=self.who, day=self.day, reason=self.reason
        )


@stored("civic_sign_offs")
@dataclass(frozen=True)
class SignOff(Record):
    road: str = ""
    lon: float | None = None  # a point on the road, which tells it from others of its name
    lat: float | None = None
    ticked: str = ""  # the keys of the checklist's items, with spaces between
    who: str = ""  # blank until it is signed
    day: str = ""  # an ISO date
    facts: str = ""  # a digest of the road as it was signed


@stored("civic_comments")
@dataclass(frozen=True)
class Comment(Record):
    number: int | None = None  # counts from 1, and is shown on the pin
    lon: float | None = None
    lat: float | None = None
    road: str = ""
    text: str = ""
    who: str = ""
    day: str = ""  # an ISO date
    resolved: str = ""  # the ISO date on which it was dealt with
    resolved_by: str = ""
