"""The agencies that are told of changes, and the record of what each was told and when."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date, datetime

from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..exchange.change_report import ChangeReport, report_since
from ..language import tr
from ..records.agencies import KINDS, Notice, Recipient
from .history_notes import history_note

_MAILBOX = re.compile(r"[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]+@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+")


def recipients_of(district: District) -> list[Recipient]:
    order = {kind: place for place, kind in enumerate(KINDS)}
    return sorted(
        district.book.all(Recipient),
        key=lambda r: (order.get(r.kind, len(order)), r.name.casefold()),
    )


def notices_to(district: District, recipient: Recipient) -> list[Notice]:
    """Returns the notices to a recipient, newest first."""
    notices = (notice for notice in district.book.all(Notice) if notice.recipient == recipient.key)
    return sorted(notices, key=lambda notice: datetime.fromisoformat(notice.until), reverse=True)


def last_notified(district: District, recipient: Recipient) -> datetime | None:
    moment = next((n.until for n in notices_to(district, recipient) if n.sent), recipient.since)
    return datetime.fromisoformat(moment) if moment else None


def changes_to_report(district: District, recipient: Recipient) -> ChangeReport:
    """Returns what has been saved and has come into force since a recipient was last notified."""
    return report_since(district, last_notified(district, recipient))


def save_recipient(district: District, recipient: Recipient) -> Plan:
    if not recipient.name:
        raise AddressingError(tr("Give the recipient a name."))
    others = (other for other in district.book.all(Recipient) if other.key != recipient.key)
    if recipient.name.casefold() in {other.name.casefold() for other in others}:
        raise AddressingError(tr("{name} is on the list already.").format(name=recipient.name))
    for mailbox in recipient.mailboxes:
        if not _MAILBOX.fullmatch(mailbox):
            raise AddressingError(tr("“{text}” is not an email address.").format(text=mailbox))
    return Plan(tr("Save the recipient {name}").format(name=recipient.name), put=(recipient,))


def remove_recipient(recipient: Recipient) -> Plan:
    """Returns a plan that removes a recipient. Its notices stay in the book."""
    return Plan(tr("Remove the recipient {name}").format(name=recipient.name), drop=(recipient,))


def record_draft(
    district: District, recipient: Recipient, report: ChangeReport, folder: str, who: str
) -> Plan:
    """Returns a plan that records a draft notice, replacing any earlier one that was not sent."""
    since = report.since.isoformat() if report.since else ""
    notice = Notice(recipient=recipient.key, since=since, until=report.until.isoformat())
    notice = replace(notice, summary=report.summary, folder=folder, who=who)
    unsent = tuple(other for other in notices_to(district, recipient) if not other.sent)
    title = tr("Draft a notice to {name}").format(name=recipient.name)
    return Plan(title, put=(notice,), drop=unsent)


def mark_sent(recipient: Recipient, notice: Notice, who: str, day: date) -> Plan:
    if not notice.until[:10] <= day.isoformat() <= date.today().isoformat():
        raise AddressingError(tr("It cannot have been sent before it was drafted, or after today."))
    text = tr("Notice sent to {name} on {day}.").format(name=recipient.name, day=day)
    records = replace(notice, sent=day.isoformat()), history_note(who, f"{text} {notice.summary}")
    return Plan(tr("Mark a notice as sent"), put=records)


def mark_acknowledged(recipient: Recipient, notice: Notice, who: str, day: date) -> Plan:
    if not notice.sent or not notice.sent <= day.isoformat() <= date.today().isoformat():
        raise AddressingError(
            tr("It cannot have been acknowledged before it was sent, or after today.")
        )
    text = tr("{name} acknowledged the notice of {sent} on {day}.").format(
        name=recipient.name, sent=notice.sent, day=day
    )
    records = replace(notice, acknowledged=day.isoformat()), history_note(who, text)
    return Plan(tr("Mark a notice as acknowledged"), put=records)
