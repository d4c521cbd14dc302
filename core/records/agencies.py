"""Stored agencies, and what was sent to them or adopted by them."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..language import tr, translatable
from .book import Record, stored

SERVICES = {
    "fire": translatable("Fire"),
    "police": translatable("Police"),
    "medical": translatable("Medical"),
    "psap": translatable("PSAP"),
}

DISPATCH = "9-1-1"
KINDS = {
    DISPATCH: translatable("9-1-1"),
    "post office": translatable("Post office"),
    "assessor": translatable("Assessor"),
    "utility": translatable("Utility"),
    "other": translatable("Other"),
}

_DOMAIN_NAME = re.compile(r"[a-z0-9]([a-z0-9-]*[a-z0-9])?(\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)+", re.I)
SERVICE_URI = re.compile(r"(sips?|tel|https?):\S{1,248}", re.I)
WEB_ADDRESS = re.compile(r"https?://\S{1,246}", re.I)


@stored("civic_agencies")
@dataclass(frozen=True)
class Agency(Record):
    """Its key is what a zone's field for the service holds: a name, or a state's id."""

    name: str = ""
    service: str = ""  # a key of SERVICES; "" for another
    phone: str = ""
    # What NG9-1-1 needs to route a call to it.
    agency_id: str = ""  # its internet domain name
    service_uri: str = ""  # such as sip:dispatch@example.org
    vcard_uri: str = ""  # the web address of its contact details

    @property
    def fault(self) -> str:
        """Why its id or a URI is not in the form that NG9-1-1 needs, or "". A blank is no fault."""
        if self.agency_id and not is_domain_name(self.agency_id):
            text = tr("The agency ID of {agency} must be a domain name, such as fire.example.org.")
        elif self.service_uri and not SERVICE_URI.fullmatch(self.service_uri):
            text = tr("The service URI of {agency} must be like sip:dispatch@example.org.")
        elif self.vcard_uri and not WEB_ADDRESS.fullmatch(self.vcard_uri):
            text = tr("The vCard URI of {agency} must be like https://example.org/vcard.")
        else:
            return ""
        return text.format(agency=self.name or self.key)


def is_domain_name(text: str) -> bool:
    return len(text) <= 100 and bool(_DOMAIN_NAME.fullmatch(text))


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
