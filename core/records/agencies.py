"""Stored agencies, and what was sent to them or adopted by them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..language import translatable
from .book import Record, stored

SERVICES = {
    "fire": translatable("Fire"),
    "police": translatable("Police"),
    "medical": translatable("Medical"),
}

DISPATCH = "9-1-1"
KINDS = {
    DISPATCH: translatable("9-1-1"),
    "post office": translatable("Post office"),
    "assessor": translatable("Assessor"),
    "utility": translatable("Utility"),
    "other": translatable("Other"),
}


@stored("civic_agencies")
@dataclass(frozen=True)
class Agency(Record):
    """Its key is what a zone's fire, police or medical field holds: a name, or a state's id."""

    name: str = ""
    service: str = ""  # a key of SERVICES; "" for another, such as an answering point
    phone: str = ""


@stored("civic_recipients")
@dataclass(frozen=True)
class Recipient(Record):
    name: str = ""
    kind: str = "other"  # a key of KINDS
    email: str = ""  # one or more, separated by commas
    since: str = ""  # the ISO time up to which they need no notice; "" for none

    @property
    def mailboxes(self) -> list[str]:
        return list(filter(None, re.split(r"[,;\s]+", self.email)))

    @property
    def takes_msag(self) -> bool:
        return self.kind == DISPATCH


@stored("civic_notices")
@dataclass(frozen=True)
class Notice(Record):
    recipient: str = ""  # its key
    since: str = ""  # an ISO time
    until: str = ""
    summary: str = ""
    folder: str = ""  # its name, within the office's folder of notices
    sent: str = ""  # an ISO date; "" for a draft that has not been sent
    acknowledged: str = ""
    who: str = ""


@stored("civic_change_reports")
@dataclass(frozen=True)
class SentReport(Record):
    """A change report that was sent. The next one begins where it ended."""

    until: str = ""  # an ISO time, with the office's offset
    count: int = 0


@stored("civic_adoptions")
@dataclass(frozen=True)
class Adoption(Record):
    """The postmaster's confirmation that the Postal Service has adopted a conversion."""

    day: str = ""  # an ISO date, as is `effective`
    effective: str = ""  # from which the addresses may be used, if the postmaster named a day
    postmaster: str = ""
    note: str = ""
