"""The postmaster's adoption of a conversion, which comes before the letters to residents."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, timedelta

from ..district.district import District
from ..errors import AddressingError
from ..language import tr
from ..omissions import NOTE, Omission, omission_of
from ..records.agencies import Adoption
from .conversion_roll import RollEntry


def adoption(day: date, effective: date | None, postmaster: str, note: str = "") -> Adoption:
    if day > date.today():
        raise AddressingError(tr("Record the adoption once it has happened, not before."))
    if effective and effective < day:
        raise AddressingError(tr("The addresses cannot take effect before they are adopted."))
    start = effective.isoformat() if effective else ""
    # One a day, so that recording it again corrects it.
    return Adoption(day.isoformat(), day.isoformat(), start, postmaster.strip(), note.strip())


def last_adoption(district: District) -> Adoption | None:
    return max(district.book.all(Adoption), key=lambda record: record.day, default=None)


def earliest_effective(district: District) -> date:
    """Returns the first day on which addresses may take effect, for letters sent today."""
    return date.today() + timedelta(district.standard.procedure.notice_days)


def adoption_warnings(
    district: District, sent: date, effective: date, entries: Sequence[RollEntry]
) -> list[Omission]:
    """Returns the reasons to hold back a conversion's letters."""
    adopted, least = last_adoption(district), district.standard.procedure.notice_days
    reasons = []
    if not adopted or adopted.day > sent.isoformat():
        reason = tr(
            "The postmaster’s adoption of these addresses is not recorded. Do not send the "
            "letters before it: people would use addresses that the mail and 9-1-1 do not know."
        )
        reasons.append(reason)
    elif adopted.effective and adopted.effective != effective.isoformat():
        reason = tr("The postmaster named another effective date, {day}.")
        reasons.append(reason.format(day=adopted.effective))
    if (days := (effective - sent).days) < least:
        reason = tr("Days of notice: {days}. A conversion should give at least {least}.")
        reasons.append(reason.format(days=days, least=least))
    late = tr("It changed after the postmaster’s adoption.")
    return [Omission(NOTE, "", reason) for reason in reasons] + [
        omission_of(entry.site, late, NOTE)
        for entry in entries
        if adopted and entry.former and entry.former.until > adopted.day
    ]
